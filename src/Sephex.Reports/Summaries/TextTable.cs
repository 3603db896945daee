using System.Text;
using Wcwidth;

namespace Sephex.Reports.Summaries;

/// <summary>
/// Aligned columns of plain text, one row to a line, the same in a terminal and a pipe. Columns and rows with nothing
/// in them are left out.
/// </summary>
internal sealed class TextTable(TextColumn[] columns, IEnumerable<string[]> cells)
{
    private const string Gutter = "  ";

    /// <summary>Every character below this one takes one cell of a terminal.</summary>
    private const char FirstCombiningMark = '\u0300';

    private readonly List<string[]> rows = [.. cells.Select(row => Array.ConvertAll(row, PlainText.Of))];

    public bool IsEmpty => rows.Count == 0;

    public IEnumerable<string> Lines()
    {
        string[] headings = Array.ConvertAll(columns, column => column.Heading);
        List<string[]> lines = [headings, .. rows];
        int[] filledColumns = [.. Enumerable.Range(0, columns.Length).Where(IsFilled)];
        int[] widths = new int[columns.Length];
        foreach (int column in filledColumns)
        {
            widths[column] = lines.Max(line => WidthOf(line[column]));
        }

        foreach (string[] line in lines.Where(line => line.Any(cell => cell.Length > 0)))
        {
            StringBuilder text = new();
            foreach (int column in filledColumns)
            {
                text.Append(Gutter).Append(Pad(line[column], widths[column], columns[column]));
            }

            yield return text.ToString().TrimEnd();
        }
    }

    private static string Pad(string cell, int width, TextColumn column)
    {
        string padding = new(' ', width - WidthOf(cell));
        return column.IsRightAligned ? padding + cell : cell + padding;
    }

    private static int WidthOf(string text) =>
        text.All(letter => letter < FirstCombiningMark) ? text.Length : UnicodeWidthOf(text);

    /// <summary>A method of its own, so that the width tables are loaded only for text that needs them.</summary>
    private static int UnicodeWidthOf(string text) =>
        text.EnumerateRunes().Sum(rune => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)));

    private bool IsFilled(int column) => rows.Any(row => row[column].Length > 0);
}
