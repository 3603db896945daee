namespace Sephex.Problems;

/// <summary>
/// The sizes past which a model is refused. docs/limits.md states them, and a test keeps the two equal.
/// </summary>
internal static class Limits
{
    /// <summary>A set of components is one 64-bit word.</summary>
    public const int Components = 64;

    public const int DividerOutlets = 10_000_000;

    public const int Mixtures = 300_000;

    public const int ColumnPressures = 50;

    public const int ColumnCandidates = 5_000;

    public const int ColumnStages = 1_000;

    public const int PlantItems = 2_000;

    public const int RatedExchangers = 2_000;

    public const int RetrofitExchangers = 200;

    public const int RetrofitChanges = 20;

    public const int UtilitiesInTargets = 500;

    public const int HeatPumpTypes = 20;

    public const int Segments = 200;

    public const int Intervals = 2_000;

    public const int HeatBalances = 40_000;

    public const int Composites = 5_000_000;

    public const int FullModelOutlets = 100_000;

    public const int FullModelMatches = 1_500_000;

    public const int FullModelCoefficients = 16_000_000;

    /// <summary>The solver reads 1e20 as infinite, and products of inputs must stay well below that.</summary>
    public const double Magnitude = 1e12;

    /// <summary>°C.</summary>
    public const double Temperature = 10_000;

    /// <summary>°C: beyond any temperature that a problem may state, with any approach.</summary>
    internal const double BeyondAnyTemperature = 4 * Temperature;
}

/// <summary>A size or time limit was reached before any network was found. The message says what to reduce.</summary>
public sealed class LimitReachedException : Exception
{
    internal LimitReachedException(string message, Setting? setting = null)
        : base(message) => Setting = setting;

    /// <summary>The option that the message speaks of, if there is one.</summary>
    public Setting? Setting { get; }
}
