using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// What the verifier found wrong, and all its tolerances, which docs/method.md states. Every comparison is written so
/// that a NaN fails it.
/// </summary>
internal sealed class Findings
{
    /// <summary>
    /// Of the quantity that is compared: above what the solver leaves, and far below any measurement.
    /// </summary>
    public const double Relative = 1e-6;

    /// <summary>K: a hundred times the distance at which the models take two temperatures as one.</summary>
    public const double Kelvin = 1e-6;

    /// <summary>Of the plant's heat: what the solver cannot tell from nothing.</summary>
    public const double HeatNoise = 1e-8;

    /// <summary>
    /// Of a component's feed: a product may lack several flows that were each dropped as the solver's noise.
    /// </summary>
    public const double FlowNoise = 1e-7;

    /// <summary>
    /// K, for a mixer: its temperature is a mean over flows that are each within <see cref="Relative"/>.
    /// </summary>
    public const double MixedKelvin = 1e-4;

    /// <summary>Of a figure that follows from a whole column, over whose stages the errors add up.</summary>
    public const double ColumnRelative = 1e-4;

    /// <summary>K, for a column's inlet and ends: the former is rounded to 0.00001 K.</summary>
    public const double ColumnKelvin = 1e-4;

    /// <summary>Lets zero equal zero, and nothing else.</summary>
    private const double NoFloor = 1e-300;

    private readonly List<string> items = [];

    public IReadOnlyList<string> Items => items;

    public void Add(string finding) => items.Add(finding);

    /// <summary><paramref name="floor"/> is a further allowance, in the quantity's own unit.</summary>
    public void Equal(string what, double? stated, double expected, string unit, double floor = NoFloor)
    {
        double allowed = (Relative * Math.Abs(expected)) + floor;
        if (!(Math.Abs((stated ?? double.NaN) - expected) <= allowed))
        {
            Add($"{what} is {Show(stated, unit)} but should be {Show(expected, unit)}");
        }
    }

    /// <summary>Where no temperature is expected, any will do.</summary>
    public void SameTemperature(string what, double? stated, double? expected, double tolerance = Kelvin)
    {
        if (expected is double wanted && !(Math.Abs((stated ?? double.NaN) - wanted) <= tolerance))
        {
            Add($"{what} is {Show(stated, "°C")} but should be {Show(expected, "°C")}");
        }
    }

    public void NearInColumn(SeparatorUnit column, string what, double stated, double expected)
    {
        if (!(Math.Abs(stated - expected) <= ColumnRelative * Math.Abs(expected)))
        {
            Add($"the {what} of column {column.Id} is {Number(stated)} but should be {Number(expected)}");
        }
    }

    private static string Show(double? value, string unit) =>
        value is double number ? $"{Number(number, 9)} {unit}".TrimEnd() : "missing";
}
