using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Heat;

/// <summary>The heat side of a problem without its separation: plant streams, latent heats, utilities and match rules.</summary>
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

        // Ordered by content, so that neither the names nor the order in the file can steer the solver to another optimum.
        Carriers =
        [
            .. carriers.OrderBy(carrier => new Rank(
                (int)carrier.Kind,
                carrier.Supply,
                carrier.Target,
                carrier.Load,
                carrier.Utility?.Price,
                carrier.Traits.Film
            )),
        ];
    }

    public Problem Problem { get; }

    public MatchRules Rules { get; }

    public IReadOnlyList<HeatCarrier> Carriers { get; }

    private HeatCarrier Carry(PlantStream stream) =>
        new(
            stream.Name,
            SideKind.Stream,
            stream.SupplyTemperature > stream.TargetTemperature,
            stream.SupplyTemperature,
            stream.TargetTemperature,
            Rules.TraitsOf(stream.Name, stream)
        )
        {
            Load = stream.Load,
            Optional = stream.Optional,
        };

    private HeatCarrier Carry(LatentHeat heat) =>
        new(
            heat.Name,
            SideKind.Latent,
            heat.Releases is not null,
            heat.Temperature,
            heat.Temperature,
            Rules.TraitsOf(heat.Name, heat)
        )
        {
            Load = heat.Load,
        };

    private HeatCarrier Carry(Utility utility) =>
        new(
            utility.Name,
            SideKind.Utility,
            utility.Kind == UtilityKind.Hot,
            utility.SupplyTemperature,
            utility.TargetTemperature ?? utility.SupplyTemperature,
            Rules.TraitsOf(utility.Name, utility)
        )
        {
            Utility = utility,
        };
}
