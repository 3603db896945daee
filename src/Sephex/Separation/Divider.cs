using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Separation;

/// <summary>A mixture in one state. Its outlets are numbered: first the mixture's cuts, then its products.</summary>
internal sealed class Divider(int index, Mixture mixture, Source source)
{
    public int Index => index;

    public Mixture Mixture => mixture;

    public Source Source => source;

    public int Outlets => mixture.Cuts.Length + mixture.Products.Length;

    public Destination DestinationOf(int outlet)
    {
        int cuts = mixture.Cuts.Length;
        return outlet < cuts ? mixture.Cuts[outlet].Operation.Inlet : mixture.Products[outlet - cuts];
    }
}

/// <summary>The state in which material leaves a feed or a separator.</summary>
/// <param name="Index">Its place among all sources of the superstructure.</param>
/// <param name="Temperature">°C; NaN when the problem gives none.</param>
/// <param name="Traits">Those of the streams that leave it.</param>
internal sealed record Source(int Index, double Temperature, HeatTraits Traits)
{
    public double? KnownTemperature => double.IsNaN(Temperature) ? null : Temperature;
}

/// <summary>Where a stream ends: a separator's inlet, or a product.</summary>
/// <param name="Index">Its place among all destinations of the superstructure.</param>
/// <param name="Temperature">The temperature that a stream is brought to, °C; null when it exchanges no heat.</param>
/// <param name="Optional">Whether a stream may stop short of that temperature.</param>
/// <param name="Product">Null for a separator.</param>
internal sealed record Destination(int Index, double? Temperature, bool Optional, Product? Product)
{
    /// <summary>
    /// The heat that a stream from <paramref name="source"/> gives or takes on its way here; null for none.
    /// </summary>
    public HeatCarrier? CarrierFrom(Source source, string name, double heatCapacity, string? description = null)
    {
        double supply = source.Temperature;
        double target = Temperature ?? supply;
        double span = Math.Abs(target - supply);
        if (double.IsNaN(span) || span <= TemperatureRange.Leeway)
        {
            return null;
        }

        return new HeatCarrier(name, SideKind.Stream, isHot: supply > target, supply, target, source.Traits)
        {
            Load = heatCapacity * span,
            Optional = Optional,
            Description = description ?? name,
        };
    }
}
