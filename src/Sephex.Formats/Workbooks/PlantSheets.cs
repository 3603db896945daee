using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Problems;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Workbooks;

/// <summary>
/// Writes the sheets Streams and Utilities. They are ordinary stream tables, with the headings that their reader knows,
/// and then a column for each further key.
/// </summary>
internal static class PlantSheets
{
    private static readonly string[] FirstHeadings =
    [
        "Name",
        "Type",
        "Supply temperature (°C)",
        "Target temperature (°C)",
    ];

    public static void AddStreams(SheetWriter writer, Problem problem)
    {
        List<Field> last = [.. Field.AllOf(ThermalItemKeys.Surface), .. WorkbookLayout.ExtraStreamColumns];
        List<object?[]> rows = [];
        foreach (PlantStream stream in problem.Streams)
        {
            bool onlyKeepsPlace = stream.Segments.Count > 0;
            rows.Add(onlyKeepsPlace ? [stream.Name] : [.. FirstCells(stream), .. CellsOf(last, "streams", stream)]);
        }

        foreach (LatentHeat heat in problem.LatentHeats)
        {
            rows.Add([.. FirstCells(heat), .. CellsOf(last, "latent_heats", heat)]);
        }

        string[] headings = [.. FirstHeadings, "Heat capacity flow (kW/K)", "Duty (kW)", "Optional"];
        writer.Add(WorkbookLayout.Streams, [.. headings, .. last.Select(field => field.Heading)], rows);
    }

    public static void AddUtilities(SheetWriter writer, Problem problem)
    {
        List<Field> last = [.. Field.AllOf(ThermalItemKeys.Surface), .. WorkbookLayout.ExtraUtilityColumns];
        List<object?[]> rows = [];
        foreach (Utility utility in problem.Utilities)
        {
            rows.Add([.. FirstCells(utility), .. CellsOf(last, "utilities", utility)]);
        }

        string[] headings = [.. FirstHeadings, "Price (per kW)", "Max duty (kW)"];
        writer.Add(WorkbookLayout.Utilities, [.. headings, .. last.Select(field => field.Heading)], rows);
    }

    private static object?[] FirstCells(PlantStream stream) =>
        [
            stream.Name,
            TypeOf(isHot: stream.IsHot),
            stream.SupplyTemperature,
            stream.TargetTemperature,
            stream.HeatCapacityFlow,
            stream.Duty,
            stream.Optional ? "yes" : null,
        ];

    /// <summary>A latent heat is a stream with equal temperatures and a duty.</summary>
    private static object?[] FirstCells(LatentHeat heat) =>
        [
            heat.Name,
            TypeOf(isHot: heat.Releases is not null),
            heat.Temperature,
            heat.Temperature,
            null,
            heat.Load,
            null,
        ];

    private static object?[] FirstCells(Utility utility) =>
        [
            utility.Name,
            TypeOf(isHot: utility.Kind == UtilityKind.Hot),
            IfKnown(utility.SupplyTemperature),
            IfKnown(utility.TargetTemperature ?? utility.SupplyTemperature),
            utility.Price,
            utility.MaxDuty,
        ];

    private static double? IfKnown(double temperature) => double.IsNaN(temperature) ? null : temperature;

    private static string TypeOf(bool isHot) => isHot ? "hot" : "cold";

    private static IEnumerable<object?> CellsOf(List<Field> fields, string section, ThermalItem item)
    {
        MapNode keys = ProblemNodes.Of(ProblemKeys.Root[section].Holds.InnerSection!, item);
        return fields.Select(field => CellValues.Of(field, keys));
    }
}
