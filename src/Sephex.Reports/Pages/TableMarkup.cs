using System.Globalization;
using System.Text;
using Sephex.Reports.Tables;
using static Sephex.Reports.Drawings.Markup;

namespace Sephex.Reports.Pages;

/// <summary>A table on the page.</summary>
internal static class TableMarkup
{
    /// <summary>With more columns, a table is printed in smaller type.</summary>
    private const int MostRoomyColumns = 14;

    /// <summary>With fewer rows, a table is printed in one piece.</summary>
    private const int LeastRowsToBreak = 12;

    public static string Of(DataTable table)
    {
        string wide = table.Headings.Count > MostRoomyColumns ? " wide" : "";
        string brief = table.Rows.Count < LeastRowsToBreak ? " short" : "";
        string[] alignments = [.. table.Headings.Select((_, column) => AlignmentOf(table, column))];
        IEnumerable<string> headings = table.Headings.Select(
            (heading, column) => $"<th scope=\"col\"{alignments[column]}>{Escape(heading)}</th>"
        );

        StringBuilder rows = new();
        foreach (DataRow row in table.Rows)
        {
            IEnumerable<string> cells = row.Cells.Select(
                (cell, column) => $"<td{alignments[column]}>{ContentOf(cell, table, column)}</td>"
            );
            rows.Append(row.Key is null ? "<tr>" : $"<tr data-key=\"{row.Key}\">");
            rows.AppendJoin("", cells).Append("</tr>\n");
        }

        return $"<div class=\"table{wide}{brief}\"><table><caption>{Escape(table.Title)}</caption>\n"
            + $"<thead><tr>{string.Concat(headings)}</tr></thead>\n"
            + $"<tbody>\n{rows}</tbody></table></div>\n";
    }

    private static string AlignmentOf(DataTable table, int column) =>
        table.HoldsNumbers(column) ? " class=\"number\"" : "";

    private static string ContentOf(object? cell, DataTable table, int column) =>
        cell switch
        {
            double number => Format(number, table.DecimalsOf(column, number)),
            string text => Escape(text),
            _ => "",
        };

    /// <summary>One decimal stays even when it is zero, so that temperatures line up.</summary>
    private static string Format(double value, int decimals)
    {
        // Adding zero turns -0 into 0.
        double rounded = Math.Round(value, decimals) + 0.0;
        string text = rounded.ToString("N" + decimals, CultureInfo.InvariantCulture);
        if (decimals > 1)
        {
            text = text.TrimEnd('0').TrimEnd('.');
        }

        return text.Replace('-', '−');
    }
}
