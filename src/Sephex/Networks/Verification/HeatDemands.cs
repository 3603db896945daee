using Sephex.Problems;

namespace Sephex.Networks.Verification;

/// <summary>Derives every demand for heat from the problem and a network's material flows.</summary>
internal sealed class HeatDemands
{
    private readonly Problem problem;
    private readonly OrderedDictionary<SideKey, HeatDemand> demands = [];

    /// <summary>By the name of a feed or of a unit's outlet.</summary>
    private readonly Dictionary<string, Origin> origins;

    private HeatDemands(Problem problem)
    {
        this.problem = problem;
        origins = problem.Feeds.ToDictionary(feed => feed.Name, feed => new Origin(feed.Name, feed));
    }

    public static IReadOnlyDictionary<SideKey, HeatDemand> Of(Problem problem, Network network)
    {
        HeatDemands all = new(problem);
        if (!problem.HasHeat)
        {
            return all.demands;
        }

        all.AddPlant();
        foreach (SeparatorUnit unit in network.Separators)
        {
            all.AddUnit(unit);
        }

        foreach (HeatPumpUnit pump in network.HeatPumps.Where(pump => pump.Compressor is null))
        {
            all.AddPump(pump);
        }

        foreach (MaterialStream stream in network.Streams)
        {
            all.AddStream(stream);
        }

        return all.demands;
    }

    /// <summary>kW/K.</summary>
    public static double CapacityOf(Problem problem, MaterialStream stream) =>
        problem.Components.Sum(component =>
            stream.Flows.GetValueOrDefault(component.Name) * (component.SpecificHeat ?? 0)
        );

    private static HeatDemand OfLatent(string ruleName, LatentHeat heat, double multiple)
    {
        double load = multiple * (heat.Releases ?? heat.Absorbs ?? 0);
        return new(ruleName, heat, IsHot: heat.Releases is not null, heat.Temperature, heat.Temperature, load);
    }

    private void AddPlant()
    {
        foreach (PlantStream stream in problem.Streams)
        {
            double supply = stream.SupplyTemperature;
            double target = stream.TargetTemperature;
            SegmentLine? line = stream.Segments.Count > 0 ? new SegmentLine(stream) : null;
            double load = line?.Load ?? stream.Duty ?? stream.HeatCapacityFlow!.Value * Math.Abs(supply - target);
            HeatDemand demand = new(stream.Name, stream, IsHot: supply > target, supply, target, load);
            demands[new(SideKind.Stream, stream.Name)] = demand with { Optional = stream.Optional, Line = line };
        }

        foreach (LatentHeat heat in problem.LatentHeats)
        {
            demands[new(SideKind.Latent, heat.Name)] = OfLatent(heat.Name, heat, multiple: 1);
        }

        foreach (Utility utility in problem.Utilities)
        {
            bool isHot = utility.Kind == UtilityKind.Hot;
            double supply = utility.SupplyTemperature;
            double end = utility.TargetTemperature ?? supply;
            demands[new(SideKind.Utility, utility.Name)] = new(utility.Name, utility, isHot, supply, end, Load: null);
        }
    }

    private void AddUnit(SeparatorUnit unit)
    {
        Separator type = UnitDescription.TypeOf(problem, unit);
        origins[$"{unit.Id}.top"] = new Origin($"{type.Name}.top", type);
        origins[$"{unit.Id}.bottom"] = new Origin($"{type.Name}.bottom", type);
        double inlet = unit.Flows.Values.Sum();
        foreach (LatentHeat heat in type.LatentHeats)
        {
            LatentHeat inherited = heat with
            {
                FilmCoefficient = heat.FilmCoefficient ?? type.FilmCoefficient,
                ApproachContribution = heat.ApproachContribution ?? type.ApproachContribution,
            };
            SideKey key = new(SideKind.Latent, $"{unit.Id}.{heat.Name}");
            demands[key] = OfLatent($"{type.Name}.{heat.Name}", inherited, multiple: inlet);
        }
    }

    /// <summary>Its energy balance: the evaporator takes the heat less the power.</summary>
    private void AddPump(HeatPumpUnit pump)
    {
        HeatPump type = problem.HeatPumps.First(one => one.Name == pump.Type);
        HeatDemand Side(string side, bool isHot, double temperature, double load) =>
            new($"{type.Name}.{side}", type, isHot, temperature, temperature, load);

        demands[new(SideKind.Latent, pump.EvaporatorId)] = Side(
            HeatPump.Evaporator,
            isHot: false,
            pump.EvaporatorTemperature,
            pump.Heat - pump.Power
        );
        demands[new(SideKind.Latent, pump.CondenserId)] = Side(
            HeatPump.Condenser,
            isHot: true,
            pump.CondenserTemperature,
            pump.Heat
        );
    }

    /// <summary>A stream to a product with no temperature of its own may go as far as the ambient one.</summary>
    private void AddStream(MaterialStream stream)
    {
        double supply = stream.SupplyTemperature ?? 0;
        double reached = stream.TargetTemperature ?? supply;
        bool endsFreely = problem.Products.Any(product => product.Name == stream.To && product.Temperature is null);
        bool optional = endsFreely && problem.AmbientTemperature is not null;
        double end = optional ? problem.AmbientTemperature!.Value : reached;
        double capacity = CapacityOf(problem, stream);
        Origin origin = origins[stream.From];
        HeatDemand demand = new(
            origin.RuleName,
            origin.Item,
            supply > end,
            supply,
            end,
            capacity * Math.Abs(supply - end)
        );
        demands[new(SideKind.Stream, stream.Id)] = demand with
        {
            Optional = optional,
            StatedHeat = optional ? capacity * Math.Abs(supply - reached) : null,
        };
    }

    /// <summary>What a material stream takes its rules and its film from.</summary>
    private sealed record Origin(string RuleName, ThermalItem Item);
}
