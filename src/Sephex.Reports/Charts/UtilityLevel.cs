using Sephex.Problems;

namespace Sephex.Reports.Charts;

/// <summary>
/// A utility in a chart of temperature against heat: a dotted line in its colour, named in the margin.
/// </summary>
internal static class UtilityLevel
{
    public static string StyleOf(Utility utility) => utility.Kind == UtilityKind.Hot ? "hot" : "cold";

    public static void Draw(Chart chart, Utility utility, double temperature, string name)
    {
        chart.Level($"{StyleOf(utility)} dotted", temperature);
        chart.Name(temperature, StyleOf(utility), name);
    }
}
