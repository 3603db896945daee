namespace Sephex.Reports.Summaries;

/// <summary>Writes the lines and tables of a summary. Whatever a user's names hold, they stay plain text.</summary>
internal sealed class SummaryWriter(TextWriter output)
{
    public void Print(string line = "") => output.WriteLine(PlainText.Of(line));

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
}
