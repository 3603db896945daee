using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Layout;

/// <summary>
/// The decimal mark of each column: the user's, or the one that the column shows, or else that of the other columns,
/// or else the one that goes with the delimiter.
/// </summary>
internal sealed class DecimalMarks
{
    /// <summary>In °C, K or °F. No process is hotter, so "4.500" among temperatures is not 4500.</summary>
    private const double HighestTemperature = 4000;

    private readonly char? given;
    private readonly Dictionary<int, char?> marksByIndex = [];

    public DecimalMarks(Sheet sheet, TableData data, IReadOnlyList<TableColumn> columns, char? given)
    {
        this.given = given;
        if (given is not null)
        {
            return;
        }

        foreach (TableColumn column in columns)
        {
            bool isTemperature = Roles.DimensionOf(column.Role) == Dimension.Temperature;
            double largest = isTemperature ? HighestTemperature : double.PositiveInfinity;
            marksByIndex[column.Index] = sheet.DecimalMark
                ?? CellNumbers.MarkShownBy(data.CellsAt(column.Index), largest);
        }

        char[] shownByTable = [.. marksByIndex.Values.OfType<char>().Distinct()];
        foreach (TableColumn column in columns)
        {
            if (data.CellsAt(column.Index).FirstOrDefault(CellNumbers.IsDoubtful) is Cell doubtful)
            {
                marksByIndex[column.Index] ??= MarkFromElsewhere(shownByTable, sheet, doubtful);
                SayHowItIsRead(doubtful, marksByIndex[column.Index]);
            }
        }
    }

    /// <summary>Each doubtful number whose reading may surprise, as "that '1,234' means 1234".</summary>
    public List<string> Assumed { get; } = [];

    /// <exception cref="QuantityException">The cell holds no number, or one that can be read both ways.</exception>
    public CellNumber Read(Cell cell, TableColumn column) =>
        CellNumbers.Read(cell, given ?? marksByIndex[column.Index], strict: given is not null);

    /// <summary>For a doubtful cell whose own column shows no mark; null when nothing else does either.</summary>
    public static char? MarkFromElsewhere(char[] shownByTable, Sheet sheet, Cell doubtful)
    {
        if (shownByTable.Length > 0)
        {
            return shownByTable is [char only] ? only : null;
        }

        // Commas between values go with a decimal point, and semicolons with a decimal comma.
        bool hasComma = doubtful.Text.Contains(',');
        return sheet.Delimiter switch
        {
            ',' => '.',
            ';' when hasComma => ',',
            ' ' or TextSheets.WideSpace when !hasComma => '.',
            _ => null,
        };
    }

    /// <summary>A point that is read as a decimal point surprises nobody.</summary>
    private void SayHowItIsRead(Cell doubtful, char? mark)
    {
        if (mark == ',' || (mark == '.' && doubtful.Text.Contains(',')))
        {
            double value = CellNumbers.Read(doubtful, mark, strict: false).Value;
            Assumed.Add($"that {Quote(doubtful.Text)} means {Number(value)}");
        }
    }
}
