using Sephex.Text;

namespace Sephex.Reports.Summaries;

/// <summary>Values as they stand in the tables of a summary.</summary>
internal static class Cells
{
    public static string Number(double? value, int digits = 4) =>
        value is double number ? Wording.Number(number, digits) : "";

    /// <summary>"170" or "60 → 110". A narrow range gets the decimals that tell its ends apart.</summary>
    public static string Temperatures(double? from, double? to, int decimals = 1)
    {
        double change = Math.Abs((from - to) ?? 0);
        decimals = change is > 1e-4 and < 0.2 ? Math.Max(decimals, 1 - (int)Math.Floor(Math.Log10(change))) : decimals;
        string Degrees(double? temperature) =>
            Number(temperature is double value ? Math.Round(value, decimals) : null, 9);
        return Degrees(from) == Degrees(to) ? Degrees(from) : $"{Degrees(from)} → {Degrees(to)}";
    }

    public static string Flows(IEnumerable<KeyValuePair<string, double>> flows, int digits = 4) =>
        string.Join(", ", flows.Select(flow => $"{flow.Key} {Number(flow.Value, digits)}"));
}
