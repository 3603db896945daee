using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Layout;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Rows;

/// <summary>Reads the quantities in a table's cells. A fault of a whole column is reported once.</summary>
internal sealed class CellReader(ColumnPlan plan, Reading reading)
{
    /// <summary>The share by which a value that a spreadsheet has converted to another unit may be off.</summary>
    private const double ConversionNoise = 1e-6;

    private readonly HashSet<int> columnsWithWrongUnit = [];
    private readonly HashSet<Place> sharedHeats = [];
    private readonly HashSet<Role> rolesInConflict = [];

    /// <summary>The cell's quantity; null, with a fault, when it is none. A price is left in its own unit.</summary>
    public Measured? Measure(Cell cell, SheetRow row, TableColumn column)
    {
        Place place = cell.Place;
        if (cell.IsFromAbove && column.Role is Role.Duty or Role.MaxDuty)
        {
            RefuseSharedHeat(cell, column);
            return null;
        }

        CellNumber? number = null;
        try
        {
            number = plan.Read(cell, row, column);
            if (column.Role == Role.Price)
            {
                return new Measured(number.Value, 0, place);
            }

            return Measured.Of(number, Roles.DimensionOf(column.Role)!, place, reading.Quantities);
        }
        catch (QuantityException error)
        {
            string message = $"{column.Role.Describe()}: {error.Message}";
            bool isFaultOfHeading = number?.Unit == column.Heading.Unit;
            if (!isFaultOfHeading)
            {
                reading.Fail(place, message, error.Remedy, error.Setting);
            }
            else if (columnsWithWrongUnit.Add(column.Index))
            {
                reading.Fail(column.Cell.Place, message, error.Remedy);
            }

            return null;
        }
    }

    /// <summary>A price that has been measured, as text with its unit.</summary>
    public ScalarNode PriceIn(Cell cell, SheetRow row, TableColumn column)
    {
        CellNumber number = plan.Read(cell, row, column);
        return ScalarNode.Quantity(cell.Place, number.Value, PriceUnit(number.Unit));
    }

    /// <summary>
    /// Adds a value to those of its row. False, with a fault, if another column gave a different one.
    /// </summary>
    public bool TryAdd(Dictionary<Role, Measured> values, Role role, Measured value)
    {
        if (values.TryAdd(role, value) || values[role].Matches(value, ConversionNoise))
        {
            return true;
        }

        if (rolesInConflict.Add(role))
        {
            Measured first = values[role];
            reading.Fail(
                value.Place,
                $"two columns give the {role.Describe()}, here {Number(value.Value)} "
                    + $"and in {first.Place.Address} {Number(first.Value)}",
                "Have one of them ignored, or choose a case that its heading names",
                Setting.IgnoredColumns
            );
        }

        return false;
    }

    /// <summary>A temperature that is merged down holds for each row, but a heat flow may be their sum.</summary>
    private void RefuseSharedHeat(Cell cell, TableColumn column)
    {
        if (sharedHeats.Add(cell.Place))
        {
            reading.Fail(
                cell.Place,
                $"the {column.Role.Describe()} is merged over several rows, and may be that of each or of all together",
                "Give each row its own"
            );
        }
    }

    /// <summary>"per kW" is the bare unit, and a currency alone is that per kW.</summary>
    public static string PriceUnit(string unit)
    {
        if (unit.Replace("per ", "/", StringComparison.OrdinalIgnoreCase).Trim() == "/kW")
        {
            return "";
        }

        bool isCurrency = Dimension.InTable(unit) == Dimension.Cost && !unit.Contains('/');
        return isCurrency ? unit + "/kW" : unit;
    }
}
