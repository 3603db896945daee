using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Heat;

/// <summary>
/// The heat side of a problem without its separation: plant streams, latent heats, utilities and match rules.
/// </summary>
internal sealed class Plant
{
    public Plant(Problem problem)
    {
        Problem = problem;
        Rules = new MatchRules(problem.Exchangers);
        IEnumerable<HeatCarrier> carriers =
        [
            .. problem.Streams.Where(stream => stream.Load > 0).Select(Carry),
            .. problem.LatentHeats.Where(heat => heat.Load > 0).Select(Carry),
            .. problem.Utilities.Select(Carry),
        ];
        Carriers = [.. carriers.OrderBy(ByContent)];
    }

    public Problem Problem { get; }

    public MatchRules Rules { get; }

    public IReadOnlyList<HeatCarrier> Carriers { get; }

    /// <summary>Neither the names nor the order in the file may steer the solver to another optimum.</summary>
    private static Rank ByContent(HeatCarrier carrier) =>
        new(
            (int)carrier.Kind,
            carrier.Supply,
            carrier.Target,
            carrier.Load,
            carrier.Utility?.Price,
            carrier.Traits.Film
        );

    private HeatCarrier Carry(PlantStream stream)
    {
        double supply = stream.SupplyTemperature;
        double target = stream.TargetTemperature;
        HeatTraits traits = Rules.TraitsOf(stream.Name, stream);
        return new HeatCarrier(stream.Name, SideKind.Stream, isHot: supply > target, supply, target, traits)
        {
            Load = stream.Load,
            Optional = stream.Optional,
        };
    }

    private HeatCarrier Carry(LatentHeat heat)
    {
        bool isHot = heat.Releases is not null;
        HeatTraits traits = Rules.TraitsOf(heat.Name, heat);
        return new HeatCarrier(heat.Name, SideKind.Latent, isHot, heat.Temperature, heat.Temperature, traits)
        {
            Load = heat.Load,
        };
    }

    private HeatCarrier Carry(Utility utility)
    {
        bool isHot = utility.Kind == UtilityKind.Hot;
        double supply = utility.SupplyTemperature;
        double target = utility.TargetTemperature ?? supply;
        HeatTraits traits = Rules.TraitsOf(utility.Name, utility);
        return new HeatCarrier(utility.Name, SideKind.Utility, isHot, supply, target, traits) { Utility = utility };
    }
}
