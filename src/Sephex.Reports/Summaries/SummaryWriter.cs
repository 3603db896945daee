using Sephex.Reports.Tables;

namespace Sephex.Reports.Summaries;

/// <summary>Writes the lines and tables of a summary. Whatever a user's names hold, they stay plain text.</summary>
internal sealed class SummaryWriter(TextWriter output)
{
    public void Print(string line = "") => output.WriteLine(PlainText.Of(line));

    public void PrintWarnings(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Print($"Warning: {warning}.");
        }
    }

    /// <summary>Numbers get four digits, and temperatures one decimal.</summary>
    public void PrintTable(DataTable table)
    {
        TextColumn[] columns = [.. table.Headings.Select((heading, column) => ColumnOf(table, column))];
        PrintTable(table.Title, columns, table.Rows.Select(row => TextsOf(table, row)));
    }

    /// <summary>An empty line, the title and the table; nothing at all when there are no rows.</summary>
    public void PrintTable(string title, TextColumn[] columns, IEnumerable<string[]> rows)
    {
        TextTable table = new(columns, rows);
        if (table.IsEmpty)
        {
            return;
        }

        Print();
        Print(title);
        foreach (string line in table.Lines())
        {
            Print(line);
        }
    }

    private static TextColumn ColumnOf(DataTable table, int column) =>
        new(table.Headings[column].Replace(", ", " ", StringComparison.Ordinal), table.HoldsNumbers(column));

    private static string[] TextsOf(DataTable table, DataRow row)
    {
        string TextOf(object? cell, int column) =>
            cell is double number ? Cells.Degrees(number, table.DecimalsOf(column, number)) : (string?)cell ?? "";

        return [.. row.Cells.Select(TextOf)];
    }
}
