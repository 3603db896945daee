using Sephex.Problems;
using Sephex.Text;
using static Sephex.Reports.Summaries.Cells;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>Components, one to a line.</summary>
internal static class ComponentListing
{
    public static void Print(SummaryWriter writer, IReadOnlyList<Component> components)
    {
        TextColumn[] columns =
        [
            "Name",
            "Formula",
            "CAS",
            Right("kg/kmol"),
            Right("Boils °C"),
            Right("Critical °C"),
            Right("bar"),
            "UNIFAC groups",
        ];
        writer.PrintTable(Wording.Count(components.Count, "component"), columns, components.Select(Row));
    }

    public static string GroupsOf(Component component) =>
        string.Join(", ", component.UnifacGroups.Select(group => $"{Number(group.Value)} {group.Key}"));

    private static string[] Row(Component component) =>
        [
            component.Name,
            component.Formula ?? "",
            component.Cas ?? "",
            Number(component.MolarMass),
            Degrees(component.BoilingPoint),
            Degrees(component.CriticalTemperature),
            Number(component.CriticalPressure, 3),
            GroupsOf(component),
        ];
}
