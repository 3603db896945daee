using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>Each stream's heat at each temperature, and each latent heat's total.</summary>
internal sealed class HeatBalanceCheck(
    Network network,
    IReadOnlyDictionary<SideKey, HeatDemand> demands,
    Findings findings
)
{
    public void Run()
    {
        ILookup<SideKey, Use> usesOf = network
            .Exchangers.SelectMany(exchanger =>
                new Use[] { new(exchanger.Hot, exchanger.Duty), new(exchanger.Cold, exchanger.Duty) }
            )
            .ToLookup(use => SideKey.Of(use.Side));
        HashSet<SideKey> withPath = [.. network.Paths.Select(SideKey.Of)];
        double plantHeat = demands.Values.Where(demand => !demand.Optional).Sum(demand => demand.Load ?? 0);
        double noise = Findings.HeatNoise * plantHeat;
        foreach ((SideKey key, HeatDemand demand) in demands)
        {
            Use[] uses = [.. usesOf[key]];
            double exchanged = uses.Sum(use => use.Duty);
            double load = demand.Load ?? exchanged;
            double tolerance = (Findings.Relative * load) + noise;
            string what = $"the heat exchanged by {key.Name}";
            if (!demand.Optional)
            {
                findings.Equal(what, exchanged, load, "kW", noise);
            }
            else if (demand.StatedHeat is double stated)
            {
                findings.Equal(what, exchanged, stated, "kW", tolerance);
            }

            if (demand.Span > Findings.Kelvin && !withPath.Contains(key))
            {
                CheckProfile(key.Name, demand, capacity: load / demand.Span, Stretches(demand, uses), tolerance);
            }
        }
    }

    /// <summary>The stream from its supply end, cut wherever an exchanger starts or ends.</summary>
    private static Stretch[] Stretches(HeatDemand demand, Use[] uses)
    {
        IEnumerable<double> ends = uses.SelectMany(use => new[] { use.Side.Inlet, use.Side.Outlet });
        double[] marks = [.. ends.Append(demand.End).Select(demand.DistanceTo).Append(0).Distinct().Order()];
        double[] capacities = new double[marks.Length - 1];
        foreach (Use use in uses)
        {
            double start = demand.DistanceTo(use.Side.Inlet);
            double end = demand.DistanceTo(use.Side.Outlet);
            for (int step = Array.BinarySearch(marks, start); marks[step] < end; step++)
            {
                capacities[step] += use.Duty / (end - start);
            }
        }

        return [.. capacities.Select((capacity, step) => new Stretch(marks[step], marks[step + 1], capacity))];
    }

    /// <summary>
    /// The branches at each temperature must add up to the stream's heat capacity flow. On an optional stream they may
    /// add up to less, but a part that has left for the outlet mixer cannot come back; so the walk starts at the far
    /// end.
    /// </summary>
    private void CheckProfile(string name, HeatDemand demand, double capacity, Stretch[] stretches, double tolerance)
    {
        double misplaced = 0;
        double neededFurtherOn = demand.Optional ? 0 : capacity;
        Mismatch worst = new(stretches[0], Expected: 0, Heat: 0);
        foreach (Stretch stretch in Enumerable.Reverse(stretches))
        {
            double expected = Math.Min(Math.Max(stretch.Capacity, neededFurtherOn), capacity);
            double heat = Math.Abs(stretch.Capacity - expected) * stretch.Width;
            misplaced += heat;
            if (heat > worst.Heat)
            {
                worst = new Mismatch(stretch, expected, heat);
            }

            if (stretch.Width > Findings.Kelvin)
            {
                neededFurtherOn = expected;
            }
        }

        if (!(misplaced <= tolerance))
        {
            string from = Celsius(demand.TemperatureAt(worst.Stretch.From));
            string to = Celsius(demand.TemperatureAt(worst.Stretch.To));
            findings.Add(
                $"between {from} and {to} the exchangers on {name} carry {Number(worst.Stretch.Capacity, 9)} kW/K "
                    + $"but should carry {Number(worst.Expected, 9)} kW/K"
            );
        }
    }

    /// <summary>One side of an exchanger, with its duty in kW.</summary>
    private sealed record Use(ExchangerSide Side, double Duty);

    /// <summary>Between two distances from the supply, K, the exchangers carry this heat capacity flow, kW/K.</summary>
    private sealed record Stretch(double From, double To, double Capacity)
    {
        public double Width => To - From;
    }

    /// <summary>What a stretch should carry, kW/K, and the heat that is misplaced there, kW.</summary>
    private sealed record Mismatch(Stretch Stretch, double Expected, double Heat);
}
