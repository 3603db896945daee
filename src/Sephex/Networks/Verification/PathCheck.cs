using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>Follows each stream that has a path through its splits, exchangers and mixers.</summary>
internal sealed class PathCheck(Network network, IReadOnlyDictionary<SideKey, HeatDemand> demands, Findings findings)
{
    private readonly Dictionary<string, Exchanger> exchangers = network.Exchangers.ToDictionary(exchanger =>
        exchanger.Id
    );

    /// <summary>As a plant that misses its targets does.</summary>
    public bool MayPassTargets { get; init; }

    public void Run()
    {
        foreach (StreamPath path in network.Paths)
        {
            SideKey key = SideKey.Of(path);
            Exchanger[] own =
            [
                .. network.Exchangers.Where(one => SideKey.Of(one.Hot) == key || SideKey.Of(one.Cold) == key),
            ];
            HeatDemand? demand = demands.GetValueOrDefault(key);

            // A utility's flow is whatever its exchangers take.
            double load = demand?.Load ?? own.Sum(exchanger => exchanger.Duty);
            if (demand is null || !(load > 0))
            {
                findings.Add($"a path is given for {Quote(path.Name)}, which is no stream that exchanges heat here");
            }
            else if (PassesEachOnce(path, own))
            {
                Follow(path, new Walk(path.Name, demand, KelvinPerKilowatt: (demand.End - demand.Supply) / load));
            }
        }
    }

    private bool PassesEachOnce(StreamPath path, Exchanger[] own)
    {
        IEnumerable<PathBranch> branches = path.Stages.SelectMany(stage => stage.Branches);
        string[] passed = [.. branches.SelectMany(branch => branch.Exchangers).Order(StringComparer.Ordinal)];
        string[] expected = [.. own.Select(exchanger => exchanger.Id).Order(StringComparer.Ordinal)];
        if (expected.SequenceEqual(passed))
        {
            return true;
        }

        findings.Add($"the path of {path.Name} passes {List(passed)}, but its exchangers are {List(expected)}");
        return false;
    }

    private void Follow(StreamPath path, Walk walk)
    {
        double temperature = walk.Demand.Supply;
        foreach (PathStage stage in path.Stages)
        {
            double fractions = stage.Branches.Sum(branch => branch.Fraction);
            findings.Equal($"the sum of the branch fractions in a stage of {path.Name}", fractions, 1, "");
            double mixed = 0;
            foreach (PathBranch branch in stage.Branches)
            {
                mixed += branch.Fraction * Follow(branch, temperature, walk);
            }

            temperature = mixed;
        }

        double overshoot = Math.Sign(walk.KelvinPerKilowatt) * (temperature - walk.Demand.End);
        if (overshoot > walk.Tolerance && !MayPassTargets)
        {
            findings.Add($"{path.Name} ends at {Celsius(temperature)}, beyond {Celsius(walk.Demand.End)}");
        }
    }

    /// <summary>Returns the temperature at which the branch ends.</summary>
    private double Follow(PathBranch branch, double temperature, Walk walk)
    {
        if (!(branch.Fraction > 0))
        {
            findings.Add($"a branch of {walk.Name} has the fraction {Number(branch.Fraction)}");
        }

        foreach (string id in branch.Exchangers)
        {
            Exchanger exchanger = exchangers[id];
            ExchangerSide side = walk.Demand.IsHot ? exchanger.Hot : exchanger.Cold;
            findings.SameTemperature(
                $"the inlet of {walk.Name} to exchanger {id}",
                side.Inlet,
                temperature,
                walk.Tolerance
            );
            temperature += walk.KelvinPerKilowatt * exchanger.Duty / branch.Fraction;
            findings.SameTemperature(
                $"the outlet of {walk.Name} from exchanger {id}",
                side.Outlet,
                temperature,
                walk.Tolerance
            );
        }

        return temperature;
    }

    /// <summary>
    /// A stream on its path. The change per kW is that of the whole stream, and negative for a hot one.
    /// </summary>
    private sealed record Walk(string Name, HeatDemand Demand, double KelvinPerKilowatt)
    {
        public double Tolerance => Findings.Kelvin + (Findings.Relative * Demand.Span);
    }
}
