using Sephex.Analysis;
using Sephex.Problems;
using Sephex.Text;
using Sephex.Thermodynamics;
using static Sephex.Reports.Summaries.Cells;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>How a mixture boils.</summary>
internal sealed class EquilibriumSummary(SummaryWriter writer, Equilibrium equilibrium)
{
    private const int TemperatureDecimals = 2;

    public static string TitleOf(Equilibrium equilibrium) =>
        Wording.List(equilibrium.Components.Select(component => component.Name))
        + $" at {Number(equilibrium.Pressure, 6)} bar";

    /// <summary>Whole sentences.</summary>
    public static IEnumerable<string> AzeotropesOf(Equilibrium equilibrium)
    {
        if (equilibrium.Azeotropes.Count > 0 || equilibrium.Components.Count < 2)
        {
            return equilibrium.Azeotropes.Select(azeotrope => $"{azeotrope.Description}.");
        }

        string pairs = equilibrium.Components.Count > 2 ? " of two components" : "";
        return [$"By this model there is no azeotrope{pairs} at this pressure."];
    }

    public void Print()
    {
        writer.Print($"{TitleOf(equilibrium)}, by {equilibrium.Model.Title()}");
        if (equilibrium.Fractions is not null)
        {
            PrintPoints();
        }

        string[] lines =
        [
            .. AzeotropesOf(equilibrium),
            .. equilibrium.Warnings.Select(warning => $"Warning: {warning}."),
        ];
        if (lines.Length > 0)
        {
            writer.Print();
            Array.ForEach(lines, writer.Print);
        }
    }

    private static string Point(double? temperature) =>
        temperature is null ? "none" : $"{Degrees(temperature, TemperatureDecimals)} °C";

    private void PrintPoints()
    {
        writer.Print();
        writer.Print($"  Bubble point  {Point(equilibrium.BubbleTemperature)}");
        writer.Print($"  Dew point     {Point(equilibrium.DewTemperature)}");
        writer.PrintTable(
            "Mole fractions",
            ["", Right("Mixture"), Right("First bubble"), Right("First drop")],
            equilibrium.Components.Select(Row)
        );
    }

    private string[] Row(Component component) =>
        [
            component.Name,
            Number(equilibrium.Fractions![component.Name]),
            Number(equilibrium.Vapour?[component.Name]),
            Number(equilibrium.Liquid?[component.Name]),
        ];
}
