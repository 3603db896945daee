using Sephex.Heat;
using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure.Sketches;

/// <summary>A carrier whose load is in proportion to the sum of some columns of a program.</summary>
/// <param name="Carrier">The stream, latent heat or utility.</param>
/// <param name="Load">kW where that sum is 1.</param>
/// <param name="Columns">A stream's own share, the shares that enter a unit, or a utility's duty.</param>
internal sealed record VariableHeat(HeatCarrier Carrier, double Load, IReadOnlyList<int> Columns)
{
    /// <summary>kW.</summary>
    public double LoadAt(double[] values)
    {
        double sum = 0;
        for (int index = 0; index < Columns.Count; index++)
        {
            sum += values[Columns[index]];
        }

        return sum > Flowsheet.LeastShare ? Load * sum : 0;
    }
}

/// <summary>The part of a carrier that lies in one interval of a cascade.</summary>
/// <param name="Heat">The carrier's place among those of the cascade.</param>
/// <param name="Interval">Counted from the coldest.</param>
/// <param name="Fraction">Of the carrier's load.</param>
/// <param name="Temperature">Its middle, on the shifted scale.</param>
internal sealed record HeatSlice(int Heat, int Interval, double Fraction, double Temperature);
