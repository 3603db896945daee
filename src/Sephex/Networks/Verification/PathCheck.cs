using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>Follows each stream that has a path through its splits, exchangers and mixers.</summary>
internal static class PathCheck
{
    public static void Run(
        Network network,
        IReadOnlyDictionary<(SideKind, string), HeatDemand> demands,
        Findings findings
    )
    {
        Dictionary<string, Exchanger> exchangers = network.Exchangers.ToDictionary(exchanger => exchanger.Id);
        foreach (StreamPath path in network.Paths)
        {
            Exchanger[] on =
            [
                .. network.Exchangers.Where(exchanger =>
                    new[] { exchanger.Hot, exchanger.Cold }.Any(side =>
                        side.Kind == path.Kind && side.Name == path.Name
                    )
                ),
            ];
            double load = demands.GetValueOrDefault((path.Kind, path.Name)) is HeatDemand known
                ? known.Load ?? on.Sum(exchanger => exchanger.Duty)
                : 0;
            if (!demands.TryGetValue((path.Kind, path.Name), out HeatDemand? demand) || !(load > 0))
            {
                findings.Add($"a path is given for {Quote(path.Name)}, which is no stream that exchanges heat here");
                continue;
            }

            ExchangerSide SideOf(Exchanger exchanger) => demand.IsHot ? exchanger.Hot : exchanger.Cold;
            string[] own = [.. on.Select(exchanger => exchanger.Id).Order(StringComparer.Ordinal)];
            string[] passed =
            [
                .. path
                    .Stages.SelectMany(stage => stage.Branches)
                    .SelectMany(branch => branch.Exchangers)
                    .Order(StringComparer.Ordinal),
            ];
            if (!own.SequenceEqual(passed))
            {
                findings.Add($"the path of {path.Name} passes {List(passed)}, but its exchangers are {List(own)}");
                continue;
            }

            double perKilowatt = (demand.End - demand.Supply) / load;
            double tolerance = Findings.Kelvin + (Findings.Relative * Math.Abs(demand.End - demand.Supply));
            double temperature = demand.Supply;
            foreach (PathStage stage in path.Stages)
            {
                findings.Equal(
                    $"the sum of the branch fractions in a stage of {path.Name}",
                    stage.Branches.Sum(branch => branch.Fraction),
                    1,
                    ""
                );
                double mixed = 0;
                foreach (PathBranch branch in stage.Branches)
                {
                    double here = temperature;
                    if (!(branch.Fraction > 0))
                    {
                        findings.Add($"a branch of {path.Name} has the fraction {Number(branch.Fraction)}");
                    }

                    foreach (Exchanger exchanger in branch.Exchangers.Select(id => exchangers[id]))
                    {
                        findings.SameTemperature(
                            $"the inlet of {path.Name} to exchanger {exchanger.Id}",
                            SideOf(exchanger).Inlet,
                            here,
                            tolerance
                        );
                        here += perKilowatt * exchanger.Duty / branch.Fraction;
                        findings.SameTemperature(
                            $"the outlet of {path.Name} from exchanger {exchanger.Id}",
                            SideOf(exchanger).Outlet,
                            here,
                            tolerance
                        );
                    }

                    mixed += branch.Fraction * here;
                }

                temperature = mixed;
            }

            if (Math.Sign(perKilowatt) * (temperature - demand.End) > tolerance)
            {
                findings.Add($"{path.Name} ends at {Celsius(temperature)}, beyond {Celsius(demand.End)}");
            }
        }
    }
}
