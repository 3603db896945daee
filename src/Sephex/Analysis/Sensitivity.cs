namespace Sephex.Analysis;

/// <summary>The rise of the total cost per unit rise of one input, for small changes.</summary>
/// <param name="Name">The stream, utility or product.</param>
/// <param name="Change">The input, in words.</param>
/// <param name="Unit">What the cost is per.</param>
/// <param name="Cost">Negative when the total falls.</param>
internal sealed record Marginal(string Name, string Change, string Unit, double Cost);

/// <summary>How far the cost of an unused separator type must fall before it is used.</summary>
/// <param name="Type">The type.</param>
/// <param name="Cost">Its present cost per kg/s.</param>
/// <param name="Fall">Null when it would not be used even if it were free.</param>
/// <param name="IsExact">Otherwise the fall is at least this, and may be more.</param>
internal sealed record BreakEven(string Type, double Cost, double? Fall, bool IsExact);

/// <summary>What would change the optimum of the linear model.</summary>
internal sealed record Sensitivity(
    IReadOnlyList<Marginal> Heats,
    IReadOnlyList<Marginal> Limits,
    IReadOnlyList<BreakEven> Separators
);
