using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Layout;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Rows;

/// <summary>Goes down one table. Every row is either returned, or reported as a fault, or named as skipped.</summary>
internal sealed class BodyReader
{
    private readonly Table table;
    private readonly ColumnPlan plan;
    private readonly Reading reading;
    private readonly SkippedRows skipped;
    private readonly RowSieve sieve;
    private readonly RowReader rowReader;
    private readonly bool isOfUtilities;
    private readonly int headerWidth;
    private readonly List<TableRow> rows = [];

    /// <summary>What the last label, such as "Hot streams", says of the rows under it.</summary>
    private StreamKind? label;

    private bool isInOtherTable;

    public BodyReader(Table table, ColumnPlan plan, Reading reading, SkippedRows skipped)
    {
        this.table = table;
        this.plan = plan;
        this.reading = reading;
        this.skipped = skipped;

        CellReader cellReader = new(plan, reading);
        sieve = new RowSieve(table, plan, cellReader);
        rowReader = new RowReader(plan, cellReader, reading);
        isOfUtilities = table.IsOfUtilities;
        headerWidth = table.Header.Max(row => row.Cells.Length);

        Cell? title = table.Above.Count > 0 ? table.Above[^1].LoneCell : null;
        label = StreamKind.Read(title?.Text) ?? StreamKind.Read(table.Sheet.Name);
    }

    /// <summary>A least approach that stands in a row of its own.</summary>
    public Measured? MinApproach { get; private set; }

    public List<TableRow> Read()
    {
        foreach (SheetRow row in table.Above)
        {
            if (!TakeSetting(row))
            {
                skipped.Add(row.Place, new Skip("above the header"));
            }
        }

        Place previous = table.Header[^1].Place;
        foreach (SheetRow row in table.Body)
        {
            Read(row, isAfterGap: row.Place.Line > previous.Line + 1);
            previous = row.Place;
        }

        NoteHiddenRows();
        return rows;
    }

    private void Read(SheetRow row, bool isAfterGap)
    {
        Cell[] values = table.ValuesIn(row);
        if (values.Length == 0 || TakeSetting(row))
        {
            return;
        }

        bool hasQuantity = sieve.HasQuantity(row);
        if (!hasQuantity)
        {
            TakeText(row, values, isAfterGap);
        }

        if (WhySkipped(row, values, hasQuantity) is Skip skip)
        {
            skipped.Add(row.Place, skip);
            return;
        }

        StreamKind setting = new(label?.IsHot, isOfUtilities || label?.IsUtility == true);
        if (FitsTheColumns(row) && rowReader.Read(row, setting) is TableRow read)
        {
            rows.Add(read);
        }
    }

    private bool TakeSetting(SheetRow row)
    {
        Measured? approach = ApproachSetting.Read(row, plan, reading.Quantities);
        MinApproach = approach ?? MinApproach;
        return approach is not null;
    }

    /// <summary>A row of text may label the rows under it, or head another table.</summary>
    private void TakeText(SheetRow row, Cell[] values, bool isAfterGap)
    {
        if (values is [Cell lone])
        {
            label = StreamKind.Read(lone.Text) ?? label;
        }
        else if (isAfterGap && rows.Count > 0 && sieve.HeadsOtherTable(row, values))
        {
            isInOtherTable = true;
        }
    }

    private Skip? WhySkipped(SheetRow row, Cell[] values, bool hasQuantity)
    {
        if (isInOtherTable)
        {
            return new Skip("in another table");
        }

        return hasQuantity ? sieve.WhyNoStream(row, values, rows) : new Skip("no numbers", values[0].Text);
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

        // These delimiters also stand inside names and numbers.
        bool mayBeCutTooOften = table.Sheet.Delimiter is ',' or ' ';
        if (mayBeCutTooOften && row.Cells.Skip(headerWidth).Any(CellNumbers.IsNumber))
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
            reading.Note(
                hidden[0].Place,
                $"{Count(hidden.Count, "hidden row")} from here on {verb} read like the others"
            );
        }
    }
}
