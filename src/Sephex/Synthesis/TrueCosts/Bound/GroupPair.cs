using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>Heat that passes from one shifted temperature to another, and its cost per kW.</summary>
internal readonly record struct Contact(Cell Hot, double HotTemperature, Cell Cold, double ColdTemperature, double Cost)
{
    /// <summary>Per kW: how much more the prices of its two sides come to than it costs.</summary>
    public double Gain => Hot.PriceAt(HotTemperature) + Cold.PriceAt(ColdTemperature) - Cost;
}

/// <summary>
/// The least that a kW can cost between two groups: a flat part, and a factor times the real temperature difference
/// to the power of minus an exponent. Summed over an exchanger's heat, that is never more than the exchanger costs;
/// docs/true-costs.md has the proof.
/// </summary>
internal sealed class GroupPair
{
    private readonly double flat;
    private readonly double factor;
    private readonly double exponent;

    /// <summary>K: a real difference less the shifted one.</summary>
    private readonly double approach;

    /// <summary>K, shifted.</summary>
    private readonly double leastDifference;

    /// <summary>K: the hot cell must reach further than this above the cold one.</summary>
    private readonly double leastOverlap;

    private GroupPair(DutyGroup hot, DutyGroup cold, MatchTerms terms, double largest)
    {
        Hot = hot;
        Cold = cold;
        approach = terms.Approach;
        double resistance = 1 / terms.U ?? 0;
        if (terms.Exponent <= 1)
        {
            // The largest exchanger that the pair can have is the cheapest per kW.
            flat = terms.FixedCost / largest;
            exponent = terms.Exponent;
            factor = terms.AreaCost * Math.Pow(largest * resistance, exponent) / largest;
        }
        else
        {
            exponent = 1;
            factor = LeastCostPerArea(terms) * resistance;
        }

        const double Leeway = TemperatureRange.Leeway;
        leastDifference = factor > 0 ? Math.Max(-Leeway, Leeway - approach) : -Leeway;

        // Latent heats may just touch. A stream has no heat at the one temperature where its cell touches another.
        leastOverlap = hot.IsLatent && cold.IsLatent ? leastDifference : Math.Max(Leeway, leastDifference);
    }

    public DutyGroup Hot { get; }

    public DutyGroup Cold { get; }

    /// <summary>Null where they may not, or cannot, exchange heat.</summary>
    public static GroupPair? Between(DutyGroup hot, DutyGroup cold, MatchRules rules)
    {
        if (rules.Between(hot.Traits, cold.Traits) is not MatchTerms terms)
        {
            return null;
        }

        double largest = Math.Min(hot.MostHeatFor(cold), cold.MostHeatFor(hot));
        return largest > 0 ? new GroupPair(hot, cold, terms, largest) : null;
    }

    public bool CanMeet(Cell hot, Cell cold) => hot.Range.High - cold.Range.Low >= leastOverlap;

    /// <summary>Between the cells' cold ends, and between their hot ends, wherever heat can pass.</summary>
    public IEnumerable<Contact> EndContacts()
    {
        foreach (Cell hot in Hot.Cells)
        {
            foreach (Cell cold in Cold.Cells.Where(cold => CanMeet(hot, cold)))
            {
                double coldEnd = hot.Range.Low - cold.Range.Low;
                if (coldEnd > Math.Max(0, leastDifference))
                {
                    yield return new Contact(hot, hot.Range.Low, cold, cold.Range.Low, CostAt(coldEnd));
                }

                double hotEnd = hot.Range.High - cold.Range.High;
                if (hotEnd > Math.Max(0, leastDifference))
                {
                    yield return new Contact(hot, hot.Range.High, cold, cold.Range.High, CostAt(hotEnd));
                }
            }
        }
    }

    /// <summary>Of all temperatures in two cells that <see cref="CanMeet"/>, those with the greatest gain.</summary>
    public Contact BestContact(Cell hot, Cell cold)
    {
        // At any one difference the gain is linear in the temperatures, so they are as high, or as low, as can be.
        bool goesHigh = hot.Slope + cold.Slope > 0;

        // The prices are then linear in the difference, but for a kink where both cells are at that end.
        double kink = goesHigh ? hot.Range.High - cold.Range.High : hot.Range.Low - cold.Range.Low;
        double bestBelowKink = BestDifference(Math.Min(-hot.Slope, cold.Slope));
        double bestAboveKink = BestDifference(Math.Max(-hot.Slope, cold.Slope));
        double unbounded = Math.Max(bestAboveKink, Math.Min(kink, bestBelowKink));

        // The cost is convex in the difference, so the best within limits is the nearest.
        double least = Math.Max(leastDifference, hot.Range.Low - cold.Range.High);
        double difference = Math.Min(hot.Range.High - cold.Range.Low, Math.Max(least, unbounded));
        double hotTemperature = goesHigh
            ? Math.Min(hot.Range.High, cold.Range.High + difference)
            : Math.Max(hot.Range.Low, cold.Range.Low + difference);
        return new Contact(hot, hotTemperature, cold, hotTemperature - difference, CostAt(difference));
    }

    /// <summary>With an exponent above 1, area is cheapest in an exchanger of one certain size.</summary>
    private static double LeastCostPerArea(MatchTerms terms)
    {
        if (terms.FixedCost == 0 || terms.AreaCost == 0)
        {
            return 0;
        }

        double area = Math.Pow(terms.FixedCost / (terms.AreaCost * (terms.Exponent - 1)), 1 / terms.Exponent);
        return terms.CostOf(area) / area;
    }

    /// <summary>Per kW, at a shifted difference.</summary>
    private double CostAt(double difference) =>
        factor > 0 ? flat + (factor * Math.Pow(difference + approach, -exponent)) : flat;

    /// <summary>The shifted difference at which one more K saves as much as it loses in prices, per kW.</summary>
    private double BestDifference(double lossPerKelvin)
    {
        if (lossPerKelvin <= 0)
        {
            return double.PositiveInfinity;
        }

        if (factor == 0)
        {
            return double.NegativeInfinity;
        }

        return Math.Pow(factor * exponent / lossPerKelvin, 1 / (1 + exponent)) - approach;
    }
}
