namespace Sephex.Analysis;

/// <summary>
/// What would change the optimum of the linear model. The figures come from its duals, and hold for small changes, one
/// at a time. At a kink of the cost they lie between the slopes on its two sides.
/// </summary>
public sealed record Sensitivity
{
    /// <summary>The cost of more heat in each plant stream and latent heat.</summary>
    public IReadOnlyList<Marginal> Heats { get; init; } = [];

    /// <summary>
    /// The cost of moving each cap, on a utility or on emissions, and each product specification that binds.
    /// </summary>
    public IReadOnlyList<Marginal> Limits { get; init; } = [];

    /// <summary>The separator types that the network does not use.</summary>
    public IReadOnlyList<BreakEven> Separators { get; init; } = [];

    /// <summary>The types of heat pump that the network does not use, and likewise recompression.</summary>
    public IReadOnlyList<EntryPrice> HeatPumps { get; init; } = [];
}

/// <summary>The price of electricity at which an unused type of heat pump would be used.</summary>
public sealed record EntryPrice
{
    /// <summary>The name of the type, or <c>recompression</c>.</summary>
    public required string Type { get; init; }

    /// <summary>Per kW and period, without carbon; null when it would not be used even if power were free.</summary>
    public double? ElectricityPrice { get; init; }
}

/// <summary>The rise of the total cost per unit rise of one input, for small changes.</summary>
public sealed record Marginal
{
    /// <summary>The stream, utility or product.</summary>
    public required string Name { get; init; }

    /// <summary>The input, in words, such as <c>more heat released</c>.</summary>
    public required string Change { get; init; }

    /// <summary>
    /// What the cost is per: <c>kW</c>, <c>kg/s</c>, <c>t/year</c> of CO₂, or <c>0.01</c> of a fraction or ratio.
    /// </summary>
    public required string Unit { get; init; }

    /// <summary>In the problem's cost basis; negative when the total falls.</summary>
    public required double Cost { get; init; }
}

/// <summary>How far the cost of an unused separator type must fall before it is used.</summary>
public sealed record BreakEven
{
    /// <summary>The name of the separator type.</summary>
    public required string Type { get; init; }

    /// <summary>Its present cost per kg/s.</summary>
    public required double Cost { get; init; }

    /// <summary>In the unit of <see cref="Cost"/>; null when it would not be used even if it were free.</summary>
    public double? Fall { get; init; }

    /// <summary>When false, the fall is at least <see cref="Fall"/>, and may be more.</summary>
    public bool IsExact { get; init; }
}
