using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>What the verifier found wrong, and its tolerances. Every comparison is written so that a NaN fails it.</summary>
internal sealed class Findings
{
    /// <summary>Of the quantity that is compared.</summary>
    public const double Relative = 1e-6;

    /// <summary>Of the whole that a quantity is part of: a component's feed, or all heat exchanged.</summary>
    public const double Noise = 1e-8;

    public const double Kelvin = 1e-6;

    private readonly List<string> items = [];

    public IReadOnlyList<string> Items => items;

    public void Add(string finding) => items.Add(finding);

    public void Equal(string what, double? stated, double expected, string unit, double floor = 1e-300)
    {
        if (!(stated is double value && Math.Abs(value - expected) <= (Relative * Math.Abs(expected)) + floor))
        {
            Add($"{what} is {Show(stated, unit)} but should be {Show(expected, unit)}");
        }
    }

    public void SameTemperature(string what, double? stated, double? expected, double tolerance = Kelvin)
    {
        if (expected is not null && !(stated is double value && Math.Abs(value - expected.Value) <= tolerance))
        {
            Add($"{what} is {Show(stated, "°C")} but should be {Show(expected, "°C")}");
        }
    }

    private static string Show(double? value, string unit) =>
        value is null ? "missing" : $"{Number(value.Value, 9)} {unit}".TrimEnd();
}
