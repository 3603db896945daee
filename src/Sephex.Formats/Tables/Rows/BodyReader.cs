using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Layout;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Rows;

/// <summary>Goes down one table. Every row is either returned, or reported as a fault, or named as skipped.</summary>
internal sealed class BodyReader
{
    /// <summary>Two temperatures and a heat.</summary>
    private const int QuantitiesOfStream = 3;

    private readonly Table table;
    private readonly Reading reading;
    private readonly SkippedRows skipped;
    private readonly RowSieve sieve;
    private readonly RowReader rowReader;
    private readonly bool isOfUtilities;
    private readonly int headerWidth;
    private readonly List<TableRow> rows = [];

    /// <summary>What the last label, such as "Hot streams", says of the rows under it.</summary>
    private StreamKind? label;

    /// <summary>Why all rows are skipped until the next label; null while they are read.</summary>
    private Skip? aside;

    /// <summary>Whether a blank line or a total stands between the last stream and the present row.</summary>
    private bool isApart;

    public BodyReader(ColumnPlan plan, Reading reading, SkippedRows skipped)
    {
        table = plan.Table;
        this.reading = reading;
        this.skipped = skipped;

        CellReader cellReader = new(plan, reading);
        sieve = new RowSieve(table, plan, cellReader);
        rowReader = new RowReader(plan, cellReader, reading);
        isOfUtilities = table.IsOfUtilities;
        headerWidth = table.Header.Max(row => row.Cells.Length);

        label = StreamKind.Read(table.Title?.Text) ?? StreamKind.Read(table.Sheet.Name);
    }

    public List<TableRow> Read()
    {
        foreach (SheetRow row in table.Above)
        {
            skipped.Add(row, new Skip("above the header"));
        }

        Place previous = table.Header[^1].Place;
        foreach (SheetRow row in table.Body)
        {
            bool isAfterGap = row.Place.Line > previous.Line + 1 && !table.Sheet.IsList;
            Read(row, isAfterGap);
            previous = row.Place;
        }

        rowReader.Warn();
        NoteHiddenRows();
        return rows;
    }

    private void Read(SheetRow row, bool isAfterGap)
    {
        Cell[] values = table.ValuesIn(row);
        isApart |= rows.Count > 0 && (isAfterGap || values.Length == 0);
        if (values.Length == 0)
        {
            return;
        }

        bool hasQuantity = sieve.HasQuantity(row);
        if (!hasQuantity)
        {
            TakeText(row, values);
        }

        StreamKind setting = new(label?.IsHot, isOfUtilities || label?.IsUtility == true);
        if (WhySkipped(row, values, hasQuantity, setting) is Skip skip)
        {
            skipped.Add(row, skip);
            isApart |= rows.Count > 0 && skip == Skip.Total;
        }
        else if (FitsTheColumns(row) && rowReader.Read(row, setting) is TableRow read && IsSurelyStream(read))
        {
            rows.Add(read);
            isApart = false;
        }
    }

    /// <summary>A row of text may label the rows under it, or head scratch work or another table.</summary>
    private void TakeText(SheetRow row, Cell[] values)
    {
        if (values is [Cell lone] && StreamKind.Read(lone.Text) is StreamKind kind)
        {
            label = kind;
            aside = null;
            isApart = false;
        }
        else if (isApart && values is [Cell title] && ScratchWork.IsAnnouncedBy(title))
        {
            aside = Skip.Scratch;
        }
        else if (isApart && sieve.HeadsOtherTable(row, values))
        {
            aside = new Skip("in another table");
        }
    }

    private static Skip WhyNoQuantities(Cell[] values)
    {
        if (values is [Cell lone] && CellNumbers.IsNumber(lone))
        {
            return Skip.Spare;
        }

        return values is [Cell text] && StreamKind.Read(text.Text) is not null
            ? Skip.Label
            : new Skip("no numbers", values[0].Text);
    }

    private Skip? WhySkipped(SheetRow row, Cell[] values, bool hasQuantity, StreamKind setting)
    {
        if (aside is not null)
        {
            return aside;
        }

        if (!hasQuantity)
        {
            return WhyNoQuantities(values);
        }

        if (sieve.WhyNoStream(row, values, rows) is Skip skip)
        {
            return skip;
        }

        if (sieve.IsSpare(row, setting.IsUtility))
        {
            return Skip.Spare;
        }

        return isApart && !setting.IsUtility && IsScratch(row) ? Skip.Scratch : null;
    }

    /// <summary>
    /// Apart from the streams, a row that is far from being one, or that is called "Check", is scratch work.
    /// </summary>
    private bool IsScratch(SheetRow row)
    {
        Cell? name = rowReader.NameIn(row);
        if (ScratchWork.IsAnnouncedBy(name))
        {
            return true;
        }

        bool isNameless = name is null && rows.All(stream => stream.Name is not null);
        int fewest = isNameless ? QuantitiesOfStream : SheetRow.LeastNumbersInData;
        return sieve.CountQuantities(row) < fewest && !(name is not null && sieve.HasTemperatures(row));
    }

    /// <summary>
    /// False, with a fault, for a row that stands apart from named streams and has no name. It has all the numbers of a
    /// stream, but so has a calculation that was copied from one.
    /// </summary>
    private bool IsSurelyStream(TableRow row)
    {
        bool saysNothing = row is { Name: null, Stated: null, IsUtility: false };
        if (!isApart || !saysNothing || rows.Any(stream => stream.Name is null))
        {
            return true;
        }

        bool continuesLast = rows[^1][Role.Target] is Measured end && end.Value == row[Role.Supply]?.Value;
        if (!continuesLast)
        {
            reading.Fail(
                row.Place,
                "this row has no name and stands apart from the streams, so it may be a calculation",
                "Give it a name if it is a stream, or else put a title 'Calculations' above it"
            );
        }

        return continuesLast;
    }

    /// <summary>False, with a fault, when the row's values may stand under the wrong headings.</summary>
    private bool FitsTheColumns(SheetRow row)
    {
        if (row.Ragged)
        {
            reading.Fail(
                row.Place,
                "this row has fewer values than the table has columns",
                "Write - for a missing value, and put names with spaces or numbers in quotes"
            );
            return false;
        }

        // These delimiters also stand inside names and numbers. What follows an empty cell is work at the side.
        bool mayBeCutTooOften = table.Sheet.Delimiter is ',' or ' ';
        IEnumerable<Cell?> overflow = row.Cells.Skip(headerWidth).TakeWhile(cell => cell is not null);
        if (mayBeCutTooOften && overflow.Any(CellNumbers.IsNumber))
        {
            reading.Fail(
                row.Place,
                "this row has more values than the table has columns",
                "Put quotes around a name or number that holds a comma or a space"
            );
            return false;
        }

        return true;
    }

    private void NoteHiddenRows()
    {
        List<SheetRow> hidden = table.Body.FindAll(row => row.Hidden);
        if (hidden.Count > 0)
        {
            string verb = hidden.Count == 1 ? "is" : "are";
            reading.Warn(
                hidden[0].Place,
                $"{Count(hidden.Count, "hidden row")} from here on {verb} read like the others"
            );
        }
    }
}
