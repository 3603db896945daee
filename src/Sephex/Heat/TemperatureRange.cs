namespace Sephex.Heat;

/// <summary>
/// A range on the shifted scale, where hot temperatures are lowered and cold ones raised by their approach
/// contribution, so that heat may pass wherever the hot side is not below the cold. A latent heat's range is a point.
/// </summary>
internal readonly record struct TemperatureRange(double Low, double High)
{
    // These four must agree, and stay within the verifier's 1e-6 K.

    /// <summary>Temperatures this close are equal, K: in doubles, 64.1 − 54.1 is less than 10.</summary>
    public const double Tolerance = 1e-8;

    /// <summary>K: for a difference of temperatures that may each have been moved by <see cref="Tolerance"/>.</summary>
    public const double Leeway = 10 * Tolerance;

    /// <summary>K: an exchanger with no more than this at an end would need an infinite area.</summary>
    public const double LeastDrivingForce = 100 * Tolerance;

    /// <summary>
    /// K: the finest cut in any stream, some ten times the last digit of a temperature.
    /// </summary>
    public const double FinestCut = 1e-12;

    public double Width => High - Low;

    public double Middle => (Low + High) / 2;

    public bool IsPoint => Width <= Tolerance;

    /// <summary>
    /// K: the tolerance for temperatures within a span. Below 1 K it falls in proportion, since on a stream that spans
    /// 0.0001 K the usual one would be a ten-thousandth of the heat.
    /// </summary>
    public static double ResolutionWithin(double span) =>
        span <= Tolerance ? Tolerance : Math.Clamp(Tolerance * span, FinestCut, Tolerance);

    /// <summary>The temperature at a fraction of the way from the low end.</summary>
    public double At(double fraction) => fraction >= 1 ? High : Low + (fraction * Width);

    public TemperatureRange Part(double from, double to) => new(At(from), At(to));

    public TemperatureRange Union(TemperatureRange other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    public bool Matches(TemperatureRange other) => Same(Low, other.Low, other) && Same(High, other.High, other);

    public bool Touches(TemperatureRange other) => Same(High, other.Low, other) || Same(Low, other.High, other);

    public bool Holds(double temperature) => Low <= temperature && temperature <= High;

    private bool Same(double end, double otherEnd, TemperatureRange other)
    {
        // Two points are latent heats, or else the merest parts of a stream.
        double width = Math.Max(Width, other.Width);
        double tolerance = width is > 0 and <= Tolerance ? FinestCut : ResolutionWithin(width);
        return Math.Abs(end - otherEnd) <= tolerance;
    }
}
