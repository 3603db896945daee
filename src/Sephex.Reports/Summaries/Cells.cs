using Sephex.Text;

namespace Sephex.Reports.Summaries;

/// <summary>Values as they stand in the tables of a summary.</summary>
internal static class Cells
{
    /// <summary>K. A narrower range could show as one temperature at one decimal.</summary>
    private const double NarrowRange = 0.2;

    /// <summary>K. A narrower range is round-off.</summary>
    private const double NoRange = 1e-4;

    /// <summary>Enough to keep every decimal that rounding has left.</summary>
    private const int TemperatureDigits = 9;

    public static string Number(double? value, int digits = 4) =>
        value is double number ? Wording.Number(number, digits) : "";

    /// <summary>"170" or "60 → 110". A narrow range gets the decimals that tell its ends apart.</summary>
    public static string Temperatures(double? from, double? to, int decimals = 1)
    {
        double range = Math.Abs((from - to) ?? 0);
        if (range is > NoRange and < NarrowRange)
        {
            int forTwoDigits = 1 - (int)Math.Floor(Math.Log10(range));
            decimals = Math.Max(decimals, forTwoDigits);
        }

        string start = Degrees(from, decimals);
        string end = Degrees(to, decimals);
        return start == end ? start : $"{start} → {end}";
    }

    public static string Flows(IEnumerable<KeyValuePair<string, double>> flows, int digits = 4) =>
        string.Join(", ", flows.Select(flow => $"{flow.Key} {Number(flow.Value, digits)}"));

    public static string Degrees(double? temperature, int decimals = 1) =>
        temperature is double value and not double.NaN
            ? Wording.Number(Math.Round(value, decimals), TemperatureDigits)
            : "";
}
