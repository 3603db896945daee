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
        Tariff = new Tariff(problem);
        IEnumerable<HeatCarrier> carriers =
        [
            .. problem.Streams.Where(stream => stream.Load > 0).SelectMany(stream => Carry(stream, Rules).Segments),
            .. problem.LatentHeats.Where(heat => heat.Load > 0).Select(Carry),
            .. problem.Utilities.Select(utility => Carry(utility, Rules, Tariff)),
        ];
        Carriers = [.. carriers.OrderBy(ByContent)];
    }

    public Problem Problem { get; }

    public MatchRules Rules { get; }

    public Tariff Tariff { get; }

    /// <summary>As the linear models see them: each segment of a stream is one.</summary>
    public IReadOnlyList<HeatCarrier> Carriers { get; }

    /// <summary>The whole stream.</summary>
    public static HeatCarrier Carry(PlantStream stream, MatchRules rules)
    {
        HeatCarrier CarryPart(StreamPart part)
        {
            SideKind kind = part.IsLatent ? SideKind.Latent : SideKind.Stream;
            HeatTraits traits = rules.TraitsOf(stream.Name, part.Surface);
            return new HeatCarrier(stream.Name, kind, stream.IsHot, part.From, part.To, traits)
            {
                Load = part.Load,
                Optional = stream.Optional,
            };
        }

        List<HeatCarrier> parts = stream.Parts().ConvertAll(CarryPart);
        return parts is [HeatCarrier only] ? only : HeatCarrier.Join(parts);
    }

    public static HeatCarrier Carry(Utility utility, MatchRules rules, Tariff tariff)
    {
        bool isHot = utility.Kind == UtilityKind.Hot;
        double supply = utility.SupplyTemperature;
        double target = utility.TargetTemperature ?? supply;
        HeatTraits traits = rules.TraitsOf(utility.Name, utility);
        return new HeatCarrier(utility.Name, SideKind.Utility, isHot, supply, target, traits)
        {
            Utility = tariff.WithCarbon(utility),
            Emissions = tariff.EmissionsOf(utility),
        };
    }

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

    private HeatCarrier Carry(LatentHeat heat)
    {
        bool isHot = heat.Releases is not null;
        HeatTraits traits = Rules.TraitsOf(heat.Name, heat);
        return new HeatCarrier(heat.Name, SideKind.Latent, isHot, heat.Temperature, heat.Temperature, traits)
        {
            Load = heat.Load,
        };
    }
}
