using System.Globalization;

namespace Sephex.Optimization;

/// <summary>Writes a model as free MPS or CPLEX LP. Names keep only ASCII letters, digits, '_' and '.', so none can become syntax.</summary>
internal sealed class ModelWriter
{
    /// <summary>CBC reads no longer names; this leaves room for a suffix.</summary>
    private const int LongestName = 90;

    private readonly LinearModel model;
    private readonly string title;
    private readonly string[] rowNames;
    private readonly string[] columnNames;

    public ModelWriter(LinearModel model, string title)
    {
        this.model = model;
        this.title = Safe(title);
        Dictionary<string, int> uses = new() { ["cost"] = 1 };
        string Unique(string wanted)
        {
            string stem = Safe(wanted);
            string name = stem;
            while (!uses.TryAdd(name, 1))
            {
                name = $"{stem}_{++uses[stem]}";
            }

            return name;
        }

        rowNames = [.. model.Rows.Select(row => Unique(row.Name))];
        columnNames = [.. Enumerable.Range(0, model.Columns).Select(column => Unique(model.ColumnName(column)))];
    }

    public void WriteMps(TextWriter writer)
    {
        // FREE after the name is how CBC tells this form from the fixed one; other readers ignore it.
        writer.Write($"NAME {title} FREE\nROWS\n N cost\n");
        foreach ((Row row, string name) in model.Rows.Zip(rowNames))
        {
            writer.Write($" {Sense(row).Letter} {name}\n");
        }

        writer.Write("COLUMNS\n");
        for (int column = 0; column < model.Columns; column++)
        {
            writer.Write($" {columnNames[column]} cost {Text(model.CostOf(column))}\n");
            foreach (Entry entry in model.EntriesOf(column))
            {
                writer.Write($" {columnNames[column]} {rowNames[entry.Row]} {Text(entry.Value)}\n");
            }
        }

        writer.Write("RHS\n");
        foreach ((Row row, string name) in model.Rows.Zip(rowNames).Where(pair => Sense(pair.First).Side != 0))
        {
            writer.Write($" rhs {name} {Text(Sense(row).Side)}\n");
        }

        writer.Write("ENDATA\n");
    }

    public void WriteLp(TextWriter writer)
    {
        List<(int Column, double Value)>[] byRow = [.. model.Rows.Select(_ => new List<(int, double)>())];
        for (int column = 0; column < model.Columns; column++)
        {
            foreach (Entry entry in model.EntriesOf(column))
            {
                byRow[entry.Row].Add((column, entry.Value));
            }
        }

        writer.Write($"\\ {title}\nMinimize\n cost:");
        WriteSum(writer, Enumerable.Range(0, model.Columns).Select(column => (column, model.CostOf(column))));
        writer.Write("\nSubject To\n");
        foreach ((int index, Row row) in model.Rows.Index())
        {
            writer.Write($" {rowNames[index]}:");
            WriteSum(writer, byRow[index]);
            writer.Write($" {Sense(row).Sign} {Text(Sense(row).Side)}\n");
        }

        writer.Write("End\n");
    }

    private static (char Letter, string Sign, double Side) Sense(Row row) =>
        row.Lower == row.Upper ? ('E', "=", row.Lower)
        : double.IsFinite(row.Lower) ? ('G', ">=", row.Lower)
        : ('L', "<=", row.Upper);

    private static string Text(double value) => (value + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    private static string Safe(string name) =>
        string.Concat(
            name.Take(LongestName).Select(letter => char.IsAsciiLetterOrDigit(letter) || letter == '.' ? letter : '_')
        );

    private void WriteSum(TextWriter writer, IEnumerable<(int Column, double Value)> terms)
    {
        int written = 0;
        foreach ((int column, double value) in terms)
        {
            writer.Write(
                $"{(written++ > 0 ? "\n   " : " ")}{(value < 0 ? '-' : '+')} {Text(Math.Abs(value))} {columnNames[column]}"
            );
        }

        // The format has no empty sum.
        writer.Write(written == 0 ? $" 0 {columnNames.FirstOrDefault() ?? "nothing"}" : "");
    }
}
