using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;

namespace Sephex.Formats.Tables.Layout;

/// <summary>Which column of a table stands for what, in which unit and with which decimal mark.</summary>
internal sealed class ColumnPlan
{
    private readonly Dictionary<Role, TableColumn[]> columns;
    private readonly Dictionary<int, int?> unitColumns;
    private readonly DecimalMarks marks;

    /// <summary>Settles the columns of a table.</summary>
    /// <param name="table">The table.</param>
    /// <param name="reading">Takes the faults.</param>
    /// <param name="givenMark">The user's decimal mark.</param>
    /// <param name="choice">The user's operating case, which may choose among columns.</param>
    /// <param name="degreesElsewhere">The unit of the temperatures in the table before this.</param>
    public ColumnPlan(Table table, Reading reading, char? givenMark, CaseChoice choice, string? degreesElsewhere)
    {
        Table = table;
        Data = new TableData(table);
        columns = new ColumnRoles(table, Data, choice, reading).Settle();

        ColumnUnits units = new(table, Data, degreesElsewhere, reading);
        units.Settle(columns);

        Numeric = [.. Used.Where(column => column.Role.IsNumeric())];
        unitColumns = Numeric.ToDictionary(column => column.Index, Data.UnitColumnOf);
        marks = new DecimalMarks(table.Sheet, Data, Numeric, givenMark);
        Assumed = [.. units.Assumed, .. marks.Assumed];
    }

    public Table Table { get; }

    public TableData Data { get; }

    /// <summary>The columns that hold quantities.</summary>
    public IReadOnlyList<TableColumn> Numeric { get; }

    /// <summary>The units and decimal marks that the table did not state.</summary>
    public IReadOnlyList<string> Assumed { get; }

    /// <summary>The unit of the temperatures; null when each cell has its own.</summary>
    public string? Degrees => ColumnUnits.UnitOfTemperatures(columns);

    /// <summary>The columns of supply and of target temperatures.</summary>
    public IEnumerable<TableColumn> EndTemperatures => this[Role.Supply].Concat(this[Role.Target]);

    public IEnumerable<TableColumn> Used => columns.Values.SelectMany(group => group);

    /// <summary>The positions of the columns that are neither read nor ignored.</summary>
    public IEnumerable<int> Unused => Data.IndicesBesides(Used).Except(unitColumns.Values.OfType<int>());

    public TableColumn[] this[Role role] => columns.GetValueOrDefault(role, []);

    /// <summary>A cell's number with its own unit, or else that in a column of units, or else its column's.</summary>
    /// <exception cref="QuantityException">The cell holds no number.</exception>
    public CellNumber Read(Cell cell, SheetRow row, TableColumn column)
    {
        CellNumber number = marks.Read(cell, column);
        Cell? beside = unitColumns[column.Index] is int index ? row[index] : null;
        string ofColumn = beside is { Number: null } ? beside.Text : column.Heading.Unit;
        if (cell.FormatUnit.Length > 0)
        {
            return number with { Unit = UnitOfFormatted(cell, column, ofColumn) };
        }

        // In "$8" under "$/GJ", or "20°" under "°C", the cell only repeats the start of the column's unit.
        bool repeatsSign = number.Unit.Length == 1 && column.Heading.Unit.StartsWith(number.Unit[0]);
        return number.Unit.Length > 0 && !repeatsSign ? number : number with { Unit = ofColumn };
    }

    /// <summary>Whether a number is the same quantity in both.</summary>
    private static bool AreSame(Unit first, Unit second, Dimension dimension)
    {
        bool haveSameZero = first.Zero == second.Zero || dimension == Dimension.TemperatureDifference;
        return haveSameZero
            && first.Years == second.Years
            && QuantityReader.Tidy(first.Factor) == QuantityReader.Tidy(second.Factor);
    }

    /// <summary>A format is easily copied along with a cell, so it does not overrule a unit that was typed.</summary>
    private string UnitOfFormatted(Cell cell, TableColumn column, string ofColumn)
    {
        Dimension dimension = Roles.DimensionOf(column.Role)!;
        bool columnStatesUnit =
            ofColumn.Length > 0 && Table.Columns.Any(typed => typed.Index == column.Index && typed.Heading.HasUnit);
        if (!columnStatesUnit)
        {
            // What only looks like a unit stands as one, to be refused.
            bool isOddUnit =
                Dimension.InTable(cell.FormatUnit) is null && HeadingText.LooksLikeUnit(cell.FormatUnit.Trim('°'));
            return isOddUnit || CellNumbers.UnitOf(cell).Length > 0 ? cell.FormatUnit : ofColumn;
        }

        Unit? shown = UnitParser.Parse(CellNumbers.UnitOf(cell));
        Unit? stated = UnitParser.Parse(ofColumn);
        if (shown is not null && stated is not null && dimension.Accepts(shown) && !AreSame(shown, stated, dimension))
        {
            throw new QuantityException(
                $"the cell's number format shows {cell.FormatUnit}, but its column is in {ofColumn}",
                "Correct the format or the heading"
            );
        }

        return ofColumn;
    }
}
