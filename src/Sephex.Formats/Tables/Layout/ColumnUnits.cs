using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Layout;

/// <summary>
/// Gives a unit to each column that has none: that of the other temperatures, or the one that a title gives, or the
/// bare unit.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="data">Its rows of numbers.</param>
/// <param name="degreesElsewhere">The unit of the temperatures in the table before this, if there is one.</param>
/// <param name="reading">Takes the faults.</param>
internal sealed class ColumnUnits(Table table, TableData data, string? degreesElsewhere, Reading reading)
{
    /// <summary>The rows of text inside a table that are searched for a remark on its units.</summary>
    private const int RemarksToSearch = 50;

    private static readonly Role[] TemperatureRoles = [Role.Supply, Role.Target, Role.Temperature];

    private static readonly string[] WordsBeforeUnit = [" in ", " In ", " IN ", "(", "[", ":", ", "];

    /// <summary>Each unit that was given, as "kW for duty".</summary>
    public List<string> Assumed { get; } = [];

    public void Settle(Dictionary<Role, TableColumn[]> columns)
    {
        foreach (Role role in columns.Keys.Order().ToList())
        {
            string? degrees = UnitOfTemperatures(columns);
            columns[role] = [.. columns[role].Select(column => WithUnit(column, degrees))];
        }
    }

    /// <summary>Null when no column of temperatures has a unit.</summary>
    public static string? UnitOfTemperatures(Dictionary<Role, TableColumn[]> columns)
    {
        IEnumerable<TableColumn> temperatures = TemperatureRoles.SelectMany(role =>
            columns.GetValueOrDefault(role, [])
        );
        return temperatures.FirstOrDefault(column => column.Heading.HasUnit)?.Heading.Unit;
    }

    /// <summary>Fahrenheit and Rankine have the smaller degrees.</summary>
    public static bool IsUnitedStatesCustomary(string degrees) => UnitParser.Parse(degrees)?.Factor < 1;

    /// <summary>The pieces of a title that stand where a unit might.</summary>
    private static IEnumerable<string> UnitCandidatesIn(Cell title)
    {
        string[] pieces = $" {title.Text}".Split(WordsBeforeUnit, StringSplitOptions.None);
        foreach (string piece in pieces.Skip(1))
        {
            string phrase = piece.Split([',', ';', ']'])[0].Trim().TrimEnd('.');
            yield return phrase;
            yield return phrase.Split(')')[0];
            yield return phrase.Split(' ')[0];
        }
    }

    private static bool IsBareNumber(Cell cell) => CellNumbers.UnitOf(CellRange.Read(cell)?.To ?? cell).Length == 0;

    private TableColumn WithUnit(TableColumn column, string? degrees)
    {
        if (Roles.DimensionOf(column.Role) is not Dimension dimension || !LacksUnit(column))
        {
            return column;
        }

        bool isInDegrees = dimension == Dimension.Temperature || dimension == Dimension.TemperatureDifference;
        string? shown = isInDegrees && degrees is not null ? degrees : UnitInTitles(dimension);
        if (isInDegrees)
        {
            shown ??= degreesElsewhere;
        }

        if (shown is null && degrees is not null && IsUnitedStatesCustomary(degrees))
        {
            reading.Fail(
                column.Cell.Place,
                $"{Quote(column.Title)} has no unit, and with temperatures in {degrees} "
                    + $"it need not be {dimension.Unit}",
                $"Add its unit to the heading, such as {dimension.Examples}"
            );
        }

        string unit = shown ?? dimension.Unit;
        Assumed.Add($"{unit} for {column.Role.Describe()}");
        return column with { Heading = column.Heading with { Unit = unit } };
    }

    /// <summary>A bare price stays bare, since its currency and period are the problem's.</summary>
    private bool LacksUnit(TableColumn column) =>
        column.Role != Role.Price
        && !column.Heading.HasUnit
        && data.HasSome(column.Index, IsBareNumber)
        && !HasUnitsBeside(column);

    private bool HasUnitsBeside(TableColumn column) =>
        data.UnitColumnOf(column) is int index && data.HasSome(index, cell => cell.Number is null);

    /// <summary>As in "All temperatures in K" or "Duties [MW]". Of single letters, only K is plainly a unit.</summary>
    private string? UnitInTitles(Dimension dimension)
    {
        IEnumerable<SheetRow> remarks = table.Body.Except(data.Rows).Take(RemarksToSearch);
        IEnumerable<Cell> titles = table.Above.Concat(remarks).SelectMany(row => row.Filled);
        IEnumerable<string> candidates = titles.SelectMany(UnitCandidatesIn);
        return candidates.FirstOrDefault(unit =>
            (unit.Length > 1 || unit == "K") && Dimension.InTable(unit) == dimension
        );
    }
}
