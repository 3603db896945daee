namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>Sorts figures into classes of like size, and rounds each up to the greatest of its class.</summary>
internal sealed class Ceilings
{
    private readonly Dictionary<double, double> ceilingOf = [];

    /// <summary>No figure is more than <paramref name="ratio"/> times below its ceiling.</summary>
    public Ceilings(IEnumerable<double> figures, double ratio)
    {
        double? ceiling = null;
        foreach (double figure in figures.Distinct().OrderDescending())
        {
            if (ceiling is null || figure * ratio < ceiling)
            {
                ceiling = figure;
            }

            ceilingOf[figure] = ceiling.Value;
        }
    }

    /// <summary>The figure must be one of those that were sorted.</summary>
    public double Of(double figure) => ceilingOf[figure];
}
