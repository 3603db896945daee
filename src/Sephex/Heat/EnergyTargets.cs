namespace Sephex.Heat;

/// <summary>
/// The least heating and cooling that a set of streams needs, in kW, whatever the utilities and prices.
/// </summary>
public sealed record EnergyTargets
{
    /// <summary>The least heating.</summary>
    public required double HotUtility { get; init; }

    /// <summary>The least cooling.</summary>
    public required double ColdUtility { get; init; }

    /// <summary>The heat that then passes from hot streams to cold ones.</summary>
    public required double HeatRecovered { get; init; }

    /// <summary>
    /// The shifted temperatures that no heat passes, °C, hottest first. A threshold or one-sided problem may have none.
    /// </summary>
    public required IReadOnlyList<double> PinchTemperatures { get; init; }

    /// <summary>The heat cascade, hottest first.</summary>
    public required IReadOnlyList<CascadeStep> ProblemTable { get; init; }
}

/// <summary>
/// One interval of the problem table. Its temperatures are shifted: hot streams down and cold ones up by their approach
/// contribution. They are equal for a latent heat.
/// </summary>
public sealed record CascadeStep
{
    /// <summary>°C.</summary>
    public required double UpperTemperature { get; init; }

    /// <summary>°C.</summary>
    public required double LowerTemperature { get; init; }

    /// <summary>What hot streams give here, kW.</summary>
    public required double Released { get; init; }

    /// <summary>What cold streams take here, kW.</summary>
    public required double Absorbed { get; init; }

    /// <summary>What passes down to the next interval when the least hot utility enters at the top, kW.</summary>
    public required double Passed { get; init; }
}
