using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Layout;

namespace Sephex.Formats.Tables.Rows;

/// <summary>
/// Tells the rows under a header that are no streams: totals, remarks, and the heads of other tables.
/// </summary>
internal sealed class RowSieve(Table table, ColumnPlan plan, CellReader cellReader)
{
    /// <summary>The share by which a total of rounded numbers may miss their sum.</summary>
    private const double SumTolerance = 1e-3;

    // What tells the heading of another table from a remark: several short cells.
    private const int FewestHeadings = 3;
    private const int MostWordsInHeading = 4;
    private const int CharactersOfRemark = 30;

    /// <summary>Fewer numbers that count up from 1 could be a stream.</summary>
    private const int FewestColumnNumbers = 4;

    private static readonly WordList TotalWords = new(
        "total totals sum subtotal summe gesamt somme suma σ net balance"
    );
    private static readonly WordList WordsBesideTotal = new("grand hot cold streams all");
    private static readonly WordList NotInUse = new("no n false 0 off nein");

    /// <summary>A row called just this is no stream, even if it has both temperatures.</summary>
    private static readonly WordList Statistics = new("average mean max min");

    /// <summary>A row that begins so is no stream, unless it has both temperatures.</summary>
    private static readonly WordList RemarkWords = new(
        "average mean max maximum min minimum count pinch target targets",
        "note notes source page rev revision date"
    );

    /// <summary>Whether any column of quantities has a number in the row.</summary>
    public bool HasQuantity(SheetRow row) => plan.Numeric.Any(column => CellNumbers.IsMeantAsNumber(row[column.Index]));

    /// <summary>Whether a row of text, across the columns of temperatures, heads a table of something else.</summary>
    public bool HeadsOtherTable(SheetRow row, Cell[] values)
    {
        // Cut at spaces, any sentence looks like headings.
        if (values.Length < FewestHeadings || table.Sheet.IsCutAtSpaces)
        {
            return false;
        }

        string[] texts = [.. row.Filled.Select(cell => cell.Text)];
        bool coversTemperatures = plan.EndTemperatures.All(column =>
            row[column.Index]?.Text.Length < CharactersOfRemark
        );
        bool areShort = texts.All(text => text.Split(' ').Length <= MostWordsInHeading);
        bool areDifferent = texts.Distinct().Count() == texts.Length;
        bool beginsAsLabel = texts[0].Contains(':') || StreamKind.Read(texts[0]) is not null;
        return coversTemperatures && areShort && areDifferent && !beginsAsLabel;
    }

    /// <summary>Why a row with quantities is no stream; null when it is one.</summary>
    /// <param name="row">The row.</param>
    /// <param name="values">Its cells that belong to the table and hold a value.</param>
    /// <param name="earlier">The streams above it.</param>
    public Skip? WhyNoStream(SheetRow row, Cell[] values, List<TableRow> earlier)
    {
        if (plan[Role.Active].Any(column => NotInUse.Matches(row[column.Index]?.Text)))
        {
            return new Skip("marked as not in use") { IsSure = true };
        }

        Temperatures temperatures = TemperaturesIn(row);
        if (temperatures != Temperatures.All && IsComment(row))
        {
            return new Skip("a comment");
        }

        Cell? firstText = values.FirstOrDefault(cell => !CellNumbers.IsNumber(cell));
        string[] words = Vocabulary.Words(firstText?.Text ?? "");
        bool mayBeBareTotal = words.Length == 0 && temperatures == Temperatures.None;
        if (NamesTotal(words, temperatures) || (mayBeBareTotal && IsSumOf(row, earlier)))
        {
            return Skip.Total;
        }

        if (NamesRemark(words, temperatures))
        {
            return new Skip("no stream", string.Join(' ', words));
        }

        if (earlier.Count == 0 && NumbersTheColumns(values))
        {
            return new Skip("the columns' numbers") { IsSure = true };
        }

        return null;
    }

    /// <summary>
    /// Whether it is a row of a template that was never filled in. It may have a number, a name, defaults, and formulas
    /// that give 0 or an error, but it has no temperatures and no heat.
    /// </summary>
    public bool IsSpare(SheetRow row, bool isOfUtilities)
    {
        bool hasZeroDegrees = false;
        bool hasPrice = false;
        foreach (TableColumn column in plan.Numeric)
        {
            Cell? cell = row[column.Index];
            bool isHeat = column.Role is Role.Duty or Role.HeatCapacityFlow or Role.MassFlow;
            if (CellNumbers.IsBlank(cell) || (isHeat && IsFailedFormula(cell!)))
            {
                continue;
            }

            bool isZero = CellNumbers.IsZero(cell);
            if (!isZero && (isHeat || column.Role.IsTemperature()))
            {
                return false;
            }

            hasZeroDegrees |= column.Role.IsTemperature();
            hasPrice |= column.Role == Role.Price && !isZero;
        }

        // A refrigerant may well be at 0 °C, and a named utility with a price lacks its temperature by mistake.
        bool isNamed = plan[Role.Name].Any(column => row[column.Index] is Cell name && !CellNumbers.IsNumber(name));
        return !isNamed || !(hasPrice || (isOfUtilities && hasZeroDegrees));
    }

    /// <summary>Whether the row has all the temperatures that a stream needs.</summary>
    public bool HasTemperatures(SheetRow row) => TemperaturesIn(row) == Temperatures.All;

    /// <summary>How many of the columns of quantities have a number in the row.</summary>
    public int CountQuantities(SheetRow row) =>
        plan.Numeric.Count(column => CellNumbers.IsMeantAsNumber(row[column.Index]));

    /// <summary>An error as a workbook holds it, or as it is saved in text.</summary>
    private static bool IsFailedFormula(Cell cell) => cell.Text.StartsWith('#');

    /// <summary>"Total condenser" with its temperatures is a stream.</summary>
    private static bool NamesTotal(string[] words, Temperatures temperatures)
    {
        if (!words.Any(TotalWords.Contains))
        {
            return false;
        }

        return temperatures == Temperatures.None
            || words.All(word => TotalWords.Contains(word) || WordsBesideTotal.Contains(word));
    }

    private static bool NamesRemark(string[] words, Temperatures temperatures)
    {
        if (temperatures == Temperatures.All)
        {
            return words is [string only] && Statistics.Contains(only);
        }

        return words is [string first, ..] && RemarkWords.Contains(first);
    }

    /// <summary>Forms number their columns under the header, as (1), (2), (3).</summary>
    private static bool NumbersTheColumns(Cell[] values) =>
        values.Length >= FewestColumnNumbers
        && values.Index().All(cell => cell.Item.Text.Trim('(', ')') == $"{cell.Index + 1}");

    private bool IsComment(SheetRow row) =>
        table.Sheet.Delimiter is not null && row[0]?.Text is ['#', ..] or ['/', '/', ..];

    private Temperatures TemperaturesIn(SheetRow row)
    {
        bool HasNumber(TableColumn column) => CellNumbers.IsNumber(row.Covering(column.Index));

        int ends = plan.EndTemperatures.Count(HasNumber);
        bool HasRange(TableColumn column) => CellRange.Read(row[column.Index]) is not null;

        if (ends >= 2 || plan[Role.Temperature].Any(HasNumber) || table.Temperatures.Any(HasRange))
        {
            return Temperatures.All;
        }

        return ends == 0 ? Temperatures.None : Temperatures.OneEnd;
    }

    private bool IsSumOf(SheetRow row, List<TableRow> earlier)
    {
        foreach (TableColumn column in plan.Numeric)
        {
            Cell? cell = row[column.Index];
            if (!CellNumbers.IsNumber(cell) || cellReader.Measure(cell!, row, column) is not Measured total)
            {
                continue;
            }

            double sum = earlier.Sum(stream => stream[column.Role]?.Value ?? 0);
            double tolerance = total.Rounding + (SumTolerance * Math.Abs(total.Value));
            if (earlier.Count > 1 && Math.Abs(total.Value - sum) <= tolerance)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>How many of the temperatures that a stream needs a row has.</summary>
    private enum Temperatures
    {
        None,
        OneEnd,
        All,
    }
}
