using Sephex.Problems;

namespace Sephex.Networks;

/// <summary>One separator that is built.</summary>
public sealed record SeparatorUnit
{
    /// <summary>The unit's name in this network.</summary>
    public required string Id { get; init; }

    /// <summary>The name of its type in the problem.</summary>
    public required string Type { get; init; }

    /// <summary>The inlet, kg/s by component.</summary>
    public required IReadOnlyDictionary<string, double> Flows { get; init; }

    /// <summary>°C.</summary>
    public double? InletTemperature { get; init; }

    /// <summary>°C.</summary>
    public double? TopTemperature { get; init; }

    /// <summary>°C.</summary>
    public double? BottomTemperature { get; init; }

    /// <summary>The unit's cost, without its exchangers.</summary>
    public required double Cost { get; init; }

    /// <summary>Its condensers, reboilers and the like.</summary>
    public IReadOnlyList<UnitHeat> LatentHeats { get; init; } = [];

    /// <summary>Null but for a generated column.</summary>
    public ColumnDesign? Design { get; init; }

    /// <summary>kg/s at one outlet, as its type or its design says.</summary>
    internal OrderedDictionary<string, double> FlowsAt(Separator type, bool top)
    {
        OrderedDictionary<string, double> outlet = [];
        foreach ((string component, double flow) in Flows)
        {
            bool isListed = (top ? type.Top : type.Bottom).Contains(component);
            double share = Design?.ShareAt(top, component) ?? (isListed ? 1 : 0);
            if (share > 0)
            {
                outlet[component] = share * flow;
            }
        }

        return outlet;
    }
}

/// <summary>A latent heat of a separator that is built.</summary>
public sealed record UnitHeat
{
    /// <summary>The unit's id, a dot and the heat's name, such as <c>S1-1.reboiler</c>.</summary>
    public required string Id { get; init; }

    /// <summary>°C.</summary>
    public required double Temperature { get; init; }

    /// <summary>The heat given off, kW.</summary>
    public double? Releases { get; init; }

    /// <summary>The heat taken up, kW.</summary>
    public double? Absorbs { get; init; }
}

/// <summary>A material stream of the separation network.</summary>
public sealed record MaterialStream
{
    /// <summary>The stream's name in this network.</summary>
    public required string Id { get; init; }

    /// <summary>A feed, <c>UNIT.top</c> or <c>UNIT.bottom</c>.</summary>
    public required string From { get; init; }

    /// <summary>A unit or a product.</summary>
    public required string To { get; init; }

    /// <summary>kg/s by component.</summary>
    public required IReadOnlyDictionary<string, double> Flows { get; init; }

    /// <summary>°C.</summary>
    public double? SupplyTemperature { get; init; }

    /// <summary>The temperature reached, °C.</summary>
    public double? TargetTemperature { get; init; }
}

/// <summary>A counter-current heat exchanger.</summary>
public sealed record Exchanger
{
    /// <summary>The exchanger's name in this network.</summary>
    public required string Id { get; init; }

    /// <summary>kW.</summary>
    public required double Duty { get; init; }

    /// <summary>kW/(m² K); null when area is free and the problem gives none.</summary>
    public double? U { get; init; }

    /// <summary>m²; null without a U, or with no temperature difference at an end.</summary>
    public double? Area { get; init; }

    /// <summary>The exchanger's cost, without its utility.</summary>
    public required double Cost { get; init; }

    /// <summary>The side that gives heat.</summary>
    public required ExchangerSide Hot { get; init; }

    /// <summary>The side that takes heat.</summary>
    public required ExchangerSide Cold { get; init; }
}

/// <summary>One side of an exchanger.</summary>
public sealed record ExchangerSide
{
    /// <summary>What flows on this side.</summary>
    public required SideKind Kind { get; init; }

    /// <summary>An id of this network or a name in the problem.</summary>
    public required string Name { get; init; }

    /// <summary>°C.</summary>
    public required double Inlet { get; init; }

    /// <summary>°C.</summary>
    public required double Outlet { get; init; }
}

/// <summary>What flows on one side of an exchanger.</summary>
public enum SideKind
{
    /// <summary>A material stream or a plant stream.</summary>
    Stream,

    /// <summary>A latent heat of a separator or of the plant.</summary>
    Latent,

    /// <summary>A utility.</summary>
    Utility,
}
