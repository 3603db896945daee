using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Reports;

/// <summary>Emissions as people read them: in tonnes for a year, and in kg for a shorter period.</summary>
internal sealed class Carbon(Problem problem)
{
    private const double KilogramsPerTonne = 1000;

    private readonly bool isInTonnes = problem.CostBasis.Period == CostPeriod.Year;

    /// <summary>Such as "t/year".</summary>
    public string Unit => $"{(isInTonnes ? "t" : "kg")}/{problem.CostBasis.PeriodName}";

    public string Heading => $"CO₂, {Unit}";

    /// <summary>In <see cref="Unit"/>.</summary>
    public double? Shown(double? kilograms) => isInTonnes ? kilograms / KilogramsPerTonne : kilograms;

    public string Text(double kilograms) => $"{Number(Shown(kilograms)!.Value, 4)} {Unit}";

    /// <summary>A whole sentence; null where there are no factors.</summary>
    public string? Statement(double? emissions)
    {
        if (emissions is not double kilograms)
        {
            return null;
        }

        string cap = problem.MaxEmissions is double most ? $", against a cap of {Text(most)}" : "";
        return $"It emits {Text(kilograms)} of CO₂{cap}.";
    }
}
