using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Layout;

namespace Sephex.Formats.Tables.Rows;

/// <summary>
/// A least approach in a row of its own: "dTmin = 10 K" in one cell, or label, value and unit in several.
/// </summary>
internal static class ApproachSetting
{
    private const int MostParts = 3;

    /// <summary>Null when the row is something else.</summary>
    public static Measured? Read(SheetRow row, ColumnPlan plan, QuantityReader quantities)
    {
        Cell[] parts = PartsOf(row);
        if (parts is not [Cell label, Cell value, ..] || parts.Length > MostParts || CellNumbers.IsNumber(label))
        {
            return null;
        }

        bool hasClearValue = CellNumbers.IsNumber(value) && !CellNumbers.IsDoubtful(value);
        if (!hasClearValue || Heading.Read([label.Text]) is not { Role: Role.MinApproach } heading)
        {
            return null;
        }

        CellNumber number = CellNumbers.Read(value, mark: null, strict: false);
        string unitBeside = parts.Length == MostParts ? parts[^1].Text : "";
        IEnumerable<string> unitsOfTable = plan[Role.Supply].Select(column => column.Heading.Unit);
        string[] units = [number.Unit, unitBeside, heading.Unit, .. unitsOfTable];
        string unit = units.FirstOrDefault(text => Dimension.InTable(text) == Dimension.Temperature, "");
        return Measured.Of(number with { Unit = unit }, Dimension.TemperatureDifference, value.Place, quantities);
    }

    private static Cell[] PartsOf(SheetRow row)
    {
        Cell[] cells = [.. row.Filled.Take(MostParts + 1)];
        if (cells is not [Cell lone])
        {
            return cells;
        }

        return [.. lone.Text.Split('=', ':').Select(text => lone with { Text = text.Trim() })];
    }
}
