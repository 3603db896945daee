using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Structure.Sketches;

/// <summary>
/// What the exchangers of a cascade would cost. Heat passes straight down from the hot composite curve to the cold
/// one, as in an area target. Each stream and latent heat pays for one exchanger, and the area of a match is priced as
/// a part of an exchanger that serves all of its smaller side.
/// </summary>
internal sealed class ExchangerEstimate
{
    private readonly CascadeRows cascade;
    private readonly SketchTerms terms;

    // Hottest first.
    private readonly HeatSlice[] hotSlices;
    private readonly HeatSlice[] coldSlices;

    // By carrier, for the solution in hand.
    private readonly double[] loads;
    private readonly double[] areas;
    private readonly double[] fixedCosts;

    private readonly List<Contact> contacts = [];

    public ExchangerEstimate(CascadeRows cascade, SketchTerms terms)
    {
        this.cascade = cascade;
        this.terms = terms;
        HeatSlice[] hottestFirst = [.. cascade.Slices.OrderByDescending(slice => slice.Temperature)];
        hotSlices = Array.FindAll(hottestFirst, slice => CarrierOf(slice.Heat).IsHot);
        coldSlices = Array.FindAll(hottestFirst, slice => !CarrierOf(slice.Heat).IsHot);
        loads = new double[cascade.Heats.Length];
        areas = new double[cascade.Heats.Length];
        fixedCosts = new double[cascade.Heats.Length];
    }

    /// <summary>At the program's solution, whose <paramref name="values"/> go by column.</summary>
    public double CostAt(double[] values)
    {
        for (int heat = 0; heat < loads.Length; heat++)
        {
            loads[heat] = cascade.Heats[heat].LoadAt(values);
        }

        Array.Clear(areas);
        Array.Clear(fixedCosts);
        contacts.Clear();
        MatchCompositeCurves();

        double cost = fixedCosts.Sum();
        foreach (Contact contact in contacts)
        {
            double size = Math.Min(SizeOn(contact.Hot), SizeOn(contact.Cold));
            cost += contact.Terms.AreaCost * contact.Area * Math.Pow(size, contact.Terms.Exponent - 1);
        }

        return cost;
    }

    private HeatCarrier CarrierOf(int heat) => cascade.Heats[heat].Carrier;

    /// <summary>m². A utility serves any number of exchangers, so it does not limit the size of one.</summary>
    private double SizeOn(int heat) => CarrierOf(heat).Utility is null ? areas[heat] : double.PositiveInfinity;

    /// <summary>kW.</summary>
    private double DutyOf(HeatSlice slice) => loads[slice.Heat] * slice.Fraction * cascade.UsedPartOf(slice);

    private void MatchCompositeCurves()
    {
        int nextCold = 0;
        double coldLeft = 0;
        foreach (HeatSlice hot in hotSlices)
        {
            double hotLeft = DutyOf(hot);
            while (hotLeft > 0 && (coldLeft > 0 || nextCold < coldSlices.Length))
            {
                if (coldLeft <= 0)
                {
                    coldLeft = DutyOf(coldSlices[nextCold]);
                    nextCold++;
                    continue;
                }

                double duty = Math.Min(hotLeft, coldLeft);
                AddContact(hot, coldSlices[nextCold - 1], duty);
                hotLeft -= duty;
                coldLeft -= duty;
            }
        }
    }

    private void AddContact(HeatSlice hot, HeatSlice cold, double duty)
    {
        HeatCarrier hotCarrier = CarrierOf(hot.Heat);
        HeatCarrier coldCarrier = CarrierOf(cold.Heat);
        if (terms.Between(hotCarrier, coldCarrier) is not MatchTerms match)
        {
            return;
        }

        fixedCosts[hot.Heat] = hotCarrier.Utility is null ? match.FixedCost : 0;
        fixedCosts[cold.Heat] = coldCarrier.Utility is null ? match.FixedCost : 0;
        if (match.AreaCost <= 0)
        {
            return;
        }

        double difference = Math.Max(0, hot.Temperature - cold.Temperature) + match.Approach;
        double area = duty / (match.U!.Value * Math.Max(difference, terms.LeastDifference(hotCarrier, coldCarrier)));
        areas[hot.Heat] += area;
        areas[cold.Heat] += area;
        contacts.Add(new Contact(hot.Heat, cold.Heat, area, match));
    }

    /// <summary>Area, in m², between two carriers that go by their places in the cascade.</summary>
    private readonly record struct Contact(int Hot, int Cold, double Area, MatchTerms Terms);
}
