using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Layout;

/// <summary>Which column of a table stands for what, in which unit and with which decimal mark.</summary>
internal sealed class ColumnPlan
{
    private const int MostItemsInNote = 20;

    private readonly Table table;
    private readonly TableData data;
    private readonly Dictionary<Role, TableColumn[]> columns;
    private readonly DecimalMarks marks;
    private readonly List<string> assumed;

    public ColumnPlan(Table table, Reading reading, char? givenMark)
    {
        this.table = table;
        data = new TableData(table);
        columns = new ColumnRoles(table, data, reading).Settle();

        ColumnUnits units = new(table, data, reading);
        units.Settle(columns);

        Numeric = [.. Used.Where(column => column.Role.IsNumeric())];
        marks = new DecimalMarks(table.Sheet, data, Numeric, givenMark);
        assumed = [.. units.Assumed, .. marks.Assumed];
    }

    /// <summary>The columns that hold quantities.</summary>
    public IReadOnlyList<TableColumn> Numeric { get; }

    /// <summary>The columns of supply and of target temperatures.</summary>
    public IEnumerable<TableColumn> EndTemperatures => this[Role.Supply].Concat(this[Role.Target]);

    private IEnumerable<TableColumn> Used => columns.Values.SelectMany(group => group);

    public TableColumn[] this[Role role] => columns.GetValueOrDefault(role, []);

    /// <summary>
    /// A cell's number with its own unit, or else that in the cell to its right, or else its column's.
    /// </summary>
    /// <exception cref="QuantityException">The cell holds no number.</exception>
    public CellNumber Read(SheetRow row, TableColumn column)
    {
        CellNumber number = marks.Read(row[column.Index]!, column);

        // In "$8" under "$/GJ", or "20°" under "°C", the cell only repeats the start of the column's unit.
        bool repeatsSign = number.Unit.Length == 1 && column.Heading.Unit.StartsWith(number.Unit[0]);
        if (number.Unit.Length > 0 && !repeatsSign)
        {
            return number;
        }

        return number with
        {
            Unit = data.UnitBeside(row, column) ?? column.Heading.Unit,
        };
    }

    /// <summary>Notes what each column was taken for, which were not used, and what was assumed.</summary>
    public void Explain(Reading reading)
    {
        IEnumerable<string> meanings = Used.OrderBy(column => column.Index).Select(MeaningOf);
        reading.Note(table.Place, $"columns: {string.Join("; ", meanings)}");

        IEnumerable<Cell> unused = data.IndicesBesides(Used).Select(data.HeadingCellAt);
        string[] unusedNames = [.. unused.Where(cell => cell.Text.Length > 0).Select(NameOf)];
        if (unusedNames.Length > 0)
        {
            reading.Note(table.Place, $"columns not used: {List(unusedNames, most: MostItemsInNote)}");
        }

        if (assumed.Count > 0)
        {
            reading.Note(table.Place, $"assumed {List(assumed, most: MostItemsInNote)}");
        }
    }

    private string MeaningOf(TableColumn column)
    {
        string name = NameOf(column.Cell with { Text = column.Title });
        string inUnit = column.Heading.HasUnit ? $" in {column.Heading.Unit}" : "";
        return $"{name} is {column.Role.Describe()}{inUnit}";
    }

    /// <summary>As "B 'Ts'". In a table that runs across, a letter would not tell the headings apart.</summary>
    private string NameOf(Cell heading)
    {
        bool runsDown = table.Place.HasLine || !heading.Place.HasLine;
        return $"{(runsDown ? heading.Place.ColumnName : heading.Place.Address)} {Quote(heading.OneLine)}";
    }
}
