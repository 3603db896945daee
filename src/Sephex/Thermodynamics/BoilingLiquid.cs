namespace Sephex.Thermodynamics;

/// <summary>A blend at one pressure, with the temperatures in °C between which it boils.</summary>
internal sealed record BoilingLiquid(Blend Blend, double BubblePoint, double DewPoint)
{
    public bool Boils => double.IsFinite(BubblePoint) && double.IsFinite(DewPoint);

    public static BoilingLiquid At(IPhaseEquilibrium model, Blend blend, double pressure) =>
        new(blend, model.BubblePoint(blend, pressure), model.DewPoint(blend, pressure));
}
