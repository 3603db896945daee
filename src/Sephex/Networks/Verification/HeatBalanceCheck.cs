using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>Each stream's heat at each temperature, and each latent heat's total.</summary>
internal static class HeatBalanceCheck
{
    public static void Run(
        Network network,
        IReadOnlyDictionary<(SideKind, string), HeatDemand> demands,
        Findings findings
    )
    {
        ILookup<(SideKind, string), (ExchangerSide Side, double Duty)> placed = network
            .Exchangers.SelectMany(exchanger =>
                new[] { (Side: exchanger.Hot, exchanger.Duty), (Side: exchanger.Cold, exchanger.Duty) }
            )
            .ToLookup(use => (use.Side.Kind, use.Side.Name));
        HashSet<(SideKind, string)> withPath = [.. network.Paths.Select(path => (path.Kind, path.Name))];
        double floor =
            Findings.HeatNoise * demands.Values.Where(demand => !demand.Optional).Sum(demand => demand.Load ?? 0);
        foreach (((SideKind kind, string name), HeatDemand demand) in demands)
        {
            (ExchangerSide Side, double Duty)[] uses = [.. placed[(kind, name)]];
            double exchanged = uses.Sum(use => use.Duty);
            double load = demand.Load ?? exchanged;
            double tolerance = (Findings.Relative * load) + floor;
            if (!demand.Optional || demand.StatedHeat is not null)
            {
                findings.Equal(
                    $"the heat exchanged by {name}",
                    exchanged,
                    demand.StatedHeat ?? load,
                    "kW",
                    demand.Optional ? tolerance : floor
                );
            }

            double span = Math.Abs(demand.Supply - demand.End);
            if (span > Findings.Kelvin && !withPath.Contains((kind, name)))
            {
                CheckProfile(name, demand, load / span, uses, tolerance, findings);
            }
        }
    }

    /// <summary>
    /// Walks the stream from its supply end. The branches at each temperature must add up to its heat capacity flow. On an optional
    /// stream they may add up to less, but a part that has left for the outlet mixer cannot come back.
    /// </summary>
    private static void CheckProfile(
        string name,
        HeatDemand demand,
        double capacity,
        (ExchangerSide Side, double Duty)[] uses,
        double tolerance,
        Findings findings
    )
    {
        double sign = demand.IsHot ? 1 : -1;
        double Distance(double temperature) => sign * (demand.Supply - temperature);
        double[] marks =
        [
            .. uses.SelectMany(use => new[] { Distance(use.Side.Inlet), Distance(use.Side.Outlet) })
                .Append(0)
                .Append(Distance(demand.End))
                .Distinct()
                .Order(),
        ];
        double[] branches = new double[marks.Length];
        foreach ((ExchangerSide side, double duty) in uses)
        {
            (double start, double end) = (Distance(side.Inlet), Distance(side.Outlet));
            for (int step = Array.BinarySearch(marks, start); marks[step] < end; step++)
            {
                branches[step] += duty / (end - start);
            }
        }

        double wrong = 0;
        double needed = demand.Optional ? 0 : capacity;
        (double Heat, int Step, double Expected) worst = default;
        for (int step = marks.Length - 2; step >= 0; step--)
        {
            double width = marks[step + 1] - marks[step];
            double expected = Math.Min(Math.Max(branches[step], needed), capacity);
            double heat = Math.Abs(branches[step] - expected) * width;
            wrong += heat;
            worst = heat > worst.Heat ? (heat, step, expected) : worst;
            needed = width > Findings.Kelvin ? expected : needed;
        }

        if (!(wrong <= tolerance))
        {
            findings.Add(
                $"between {Celsius(demand.Supply - (sign * marks[worst.Step]))} and {Celsius(demand.Supply - (sign * marks[worst.Step + 1]))} "
                    + $"the exchangers on {name} carry {Number(branches[worst.Step], 9)} kW/K but should carry {Number(worst.Expected, 9)} kW/K"
            );
        }
    }
}
