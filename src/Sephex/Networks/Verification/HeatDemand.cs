using Sephex.Problems;

namespace Sephex.Networks.Verification;

/// <summary>What one stream, latent heat or utility asks of the exchangers, derived from the problem and the material flows.</summary>
/// <param name="RuleName">The name that match rules know it by.</param>
/// <param name="Item">The source of its film coefficient and approach contribution.</param>
/// <param name="IsHot">Whether it gives heat.</param>
/// <param name="Supply">°C.</param>
/// <param name="End">The farthest that it goes, °C.</param>
/// <param name="Load">The heat from supply to end, kW; null for a utility, whose flow is free.</param>
internal sealed record HeatDemand(
    string RuleName,
    ThermalItem Item,
    bool IsHot,
    double Supply,
    double End,
    double? Load
)
{
    public bool Optional { get; init; }

    /// <summary>The heat that an optional stream's stated outlet temperature implies, kW.</summary>
    public double? StatedHeat { get; init; }

    public static double CapacityOf(Problem problem, MaterialStream stream) =>
        problem.Components.Sum(component =>
            stream.Flows.GetValueOrDefault(component.Name) * (component.SpecificHeat ?? 0)
        );

    public static IReadOnlyDictionary<(SideKind, string), HeatDemand> All(Problem problem, Network network)
    {
        OrderedDictionary<(SideKind, string), HeatDemand> demands = [];
        if (!problem.HasHeat)
        {
            return demands;
        }

        foreach (PlantStream stream in problem.Streams)
        {
            (double supply, double target) = (stream.SupplyTemperature, stream.TargetTemperature);
            double load = stream.Duty ?? stream.HeatCapacityFlow!.Value * Math.Abs(supply - target);
            demands[(SideKind.Stream, stream.Name)] = new(stream.Name, stream, supply > target, supply, target, load)
            {
                Optional = stream.Optional,
            };
        }

        foreach (LatentHeat heat in problem.LatentHeats)
        {
            demands[(SideKind.Latent, heat.Name)] = OfLatent(heat.Name, heat, 1);
        }

        foreach (Utility utility in problem.Utilities)
        {
            double supply = utility.SupplyTemperature;
            demands[(SideKind.Utility, utility.Name)] = new(
                utility.Name,
                utility,
                utility.Kind == UtilityKind.Hot,
                supply,
                utility.TargetTemperature ?? supply,
                null
            );
        }

        Dictionary<string, (string RuleName, ThermalItem Item)> sources = problem.Feeds.ToDictionary(
            feed => feed.Name,
            feed => (feed.Name, (ThermalItem)feed)
        );
        foreach (SeparatorUnit unit in network.Separators)
        {
            Separator type = UnitDescription.TypeOf(problem, unit);
            sources[unit.Id + ".top"] = (type.Name + ".top", type);
            sources[unit.Id + ".bottom"] = (type.Name + ".bottom", type);
            foreach (LatentHeat heat in type.LatentHeats)
            {
                LatentHeat inherited = heat with
                {
                    FilmCoefficient = heat.FilmCoefficient ?? type.FilmCoefficient,
                    ApproachContribution = heat.ApproachContribution ?? type.ApproachContribution,
                };
                demands[(SideKind.Latent, $"{unit.Id}.{heat.Name}")] = OfLatent(
                    $"{type.Name}.{heat.Name}",
                    inherited,
                    unit.Flows.Values.Sum()
                );
            }
        }

        foreach (MaterialStream stream in network.Streams)
        {
            double supply = stream.SupplyTemperature ?? 0;
            double reached = stream.TargetTemperature ?? supply;
            bool optional =
                problem.AmbientTemperature is not null
                && problem.Products.Any(product => product.Name == stream.To && product.Temperature is null);
            double end = optional ? problem.AmbientTemperature!.Value : reached;
            double capacity = CapacityOf(problem, stream);
            (string ruleName, ThermalItem item) = sources[stream.From];
            demands[(SideKind.Stream, stream.Id)] = new(
                ruleName,
                item,
                supply > end,
                supply,
                end,
                capacity * Math.Abs(supply - end)
            )
            {
                Optional = optional,
                StatedHeat = optional ? capacity * Math.Abs(supply - reached) : null,
            };
        }

        return demands;
    }

    private static HeatDemand OfLatent(string ruleName, LatentHeat heat, double multiple) =>
        new(
            ruleName,
            heat,
            heat.Releases is not null,
            heat.Temperature,
            heat.Temperature,
            multiple * (heat.Releases ?? heat.Absorbs ?? 0)
        );
}
