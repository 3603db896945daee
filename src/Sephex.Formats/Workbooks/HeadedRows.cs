using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Workbooks;

/// <summary>A column of a sheet whose heading was understood.</summary>
internal sealed record KnownColumn(int Index, CellFormat Format);

/// <summary>A sheet of a problem workbook, parted into its header and the rows below.</summary>
internal sealed class HeadedRows(SheetRow header, SheetRow[] rows)
{
    public SheetRow Header => header;

    public SheetRow[] Rows => rows;

    /// <summary>The number of columns in the widest row.</summary>
    public int Width => rows.Append(header).Max(row => row.Cells.Length);

    /// <summary>The header is the first row that holds the title. Null when there is none.</summary>
    public static HeadedRows? Of(Sheet sheet, string title)
    {
        int above = sheet.Rows.TakeWhile(row => !row.Filled.Any(cell => Field.SameTitle(cell.Text, title))).Count();
        return above < sheet.Rows.Count ? new HeadedRows(sheet.Rows[above], [.. sheet.Rows.Skip(above + 1)]) : null;
    }

    /// <summary>The same, with a note on rows above the header and a fault for a sheet that has lost it.</summary>
    public static HeadedRows? Read(Sheet? sheet, string title, Reading reading)
    {
        if (sheet is null || sheet.Rows.Count == 0)
        {
            return null;
        }

        Place top = sheet.Rows[0].Place;
        if (Of(sheet, title) is not HeadedRows table)
        {
            const string Remedy = "Restore its header, as in an example that is written as a workbook";
            reading.Fail("", top, $"the sheet has no heading {Quote(title)}", Remedy);
            return null;
        }

        int above = sheet.Rows.Count - table.Rows.Length - 1;
        if (above > 0)
        {
            reading.Note(top, $"skipped {Count(above, "row")} above the header");
        }

        return table;
    }

    /// <summary>The first column with this title and no unit; null when there is none.</summary>
    public int? ColumnOf(string title)
    {
        int index = Array.FindIndex(header.Cells, cell => cell is not null && Field.SameTitle(cell.Text, title));
        return index < 0 ? null : index;
    }

    /// <summary>Null when the column's heading is no title, with or without a unit in brackets.</summary>
    /// <param name="index">The column.</param>
    /// <param name="fieldOf">The field that a title stands for, if any.</param>
    /// <param name="lastResort">Is asked about the whole heading, if no part of it is a title.</param>
    public KnownColumn? Recognise(int index, Func<string, Field?> fieldOf, Func<string, Field?> lastResort)
    {
        string heading = (header[index]?.Text ?? "").ReplaceLineEndings(" ");

        // A name or a unit may hold brackets of its own, so each place where a unit could start is tried.
        for (int open = heading.Length - 1; open >= 0; open--)
        {
            if (IsBracketed(heading[open..]) && fieldOf(heading[..open].Trim()) is Field titled)
            {
                return Column(index, titled, unit: heading[(open + 1)..^1].Trim());
            }
        }

        Field? field = fieldOf(heading) ?? lastResort(heading);
        return field is null ? null : Column(index, field, unit: "");
    }

    private static bool IsBracketed(string text) =>
        text is ['(' or '[', .., ')' or ']']
        && text.Count(letter => letter is '(' or '[') == text.Count(letter => letter is ')' or ']');

    private KnownColumn Column(int index, Field field, string unit)
    {
        char? mark = CellNumbers.MarkShownBy(rows.Select(row => row[index]));
        mark ??= CellNumbers.MarkShownBy(rows.SelectMany(row => row.Cells));
        return new KnownColumn(index, new CellFormat(field, unit, mark));
    }
}
