using Sephex.Numerics;
using Sephex.Problems;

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

    /// <summary>
    /// Each utility's share at least cost. Empty unless the problem's utilities can serve the streams.
    /// </summary>
    public IReadOnlyList<UtilityShare> Utilities { get; init; } = [];

    /// <summary>The area with those shares by the Bath formula, m². It needs film coefficients or a U.</summary>
    public double? Area { get; init; }

    /// <summary>The fewest exchangers, heaters and coolers that reach those shares, where no subset balances.</summary>
    public int? Units { get; init; }

    /// <summary>What the utilities cost, where they have prices.</summary>
    public double? EnergyCost { get; init; }

    /// <summary>What that many equal exchangers with that area cost, where exchangers have a cost.</summary>
    public double? CapitalCost { get; init; }

    /// <summary>What bears on the shares and the area, or why there are none.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    internal double? TotalCost => EnergyCost + CapitalCost;
}

/// <summary>What one utility gives or takes, at the targets or in a rated network.</summary>
public sealed record UtilityShare
{
    /// <summary>The utility's name in the problem.</summary>
    public required string Name { get; init; }

    /// <summary>kW.</summary>
    public required double Duty { get; init; }

    /// <summary>Duty times price; null without a price.</summary>
    public double? Cost { get; init; }

    internal static UtilityShare Of(Utility utility, double duty) =>
        new()
        {
            Name = utility.Name,
            Duty = Noise.Tidy(duty),

            // Adding zero turns the -0 of an unused credit into 0.
            Cost = utility.Price is double price ? Noise.Tidy(price * duty) + 0.0 : null,
        };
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
