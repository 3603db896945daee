namespace Sephex.Heat;

/// <summary>
/// A range on the shifted scale, where hot temperatures are lowered and cold ones raised by their approach contribution, so that
/// heat may pass wherever the hot side is not below the cold. A latent heat's range is a point.
/// </summary>
internal readonly record struct TemperatureRange(double Low, double High)
{
    /// <summary>Temperatures this close are equal, K: in doubles, 64.1 − 54.1 is less than 10.</summary>
    public const double Tolerance = 1e-8;

    public double Width => High - Low;

    public double Middle => (Low + High) / 2;

    public bool IsPoint => Width <= Tolerance;

    /// <summary>The temperature at a fraction of the way from the low end.</summary>
    public double At(double fraction) => fraction >= 1 ? High : Low + (fraction * Width);

    public TemperatureRange Part(double from, double to) => new(At(from), At(to));

    public TemperatureRange Union(TemperatureRange other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    public bool Matches(TemperatureRange other) =>
        Math.Abs(Low - other.Low) <= Tolerance && Math.Abs(High - other.High) <= Tolerance;

    public bool Touches(TemperatureRange other) =>
        Math.Abs(High - other.Low) <= Tolerance || Math.Abs(Low - other.High) <= Tolerance;

    public bool Holds(double temperature) => Low <= temperature && temperature <= High;
}
