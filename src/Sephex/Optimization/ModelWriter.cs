using System.Globalization;

namespace Sephex.Optimization;

/// <summary>
/// Writes a model as free MPS or CPLEX LP. Names keep only ASCII letters, digits, '_' and '.', so none can become
/// syntax.
/// </summary>
internal sealed class ModelWriter
{
    /// <summary>CBC reads no longer names; this leaves room for a suffix.</summary>
    private const int LongestName = 90;

    private const string ObjectiveName = "cost";

    private readonly LinearModel model;
    private readonly string title;
    private readonly string[] rowNames;
    private readonly string[] columnNames;

    /// <summary>Each name that is taken, with the last suffix that was tried on it.</summary>
    private readonly Dictionary<string, int> taken = new() { [ObjectiveName] = 1 };

    public ModelWriter(LinearModel model, string title)
    {
        this.model = model;
        this.title = Safe(title);
        rowNames = [.. model.Rows.Select(row => Unique(row.Name))];
        columnNames = [.. Enumerable.Range(0, model.Columns).Select(column => Unique(model.ColumnName(column)))];
    }

    public void WriteMps(TextWriter writer)
    {
        // FREE after the name is how CBC tells this form from the fixed one; other readers ignore it.
        writer.Write($"NAME {title} FREE\nROWS\n N {ObjectiveName}\n");
        for (int row = 0; row < rowNames.Length; row++)
        {
            writer.Write($" {RelationOf(row).MpsLetter} {rowNames[row]}\n");
        }

        writer.Write("COLUMNS\n");
        for (int column = 0; column < model.Columns; column++)
        {
            writer.Write($" {columnNames[column]} {ObjectiveName} {Text(model.CostOf(column))}\n");
            foreach (Entry entry in model.EntriesOf(column))
            {
                writer.Write($" {columnNames[column]} {rowNames[entry.Row]} {Text(entry.Value)}\n");
            }
        }

        writer.Write("RHS\n");
        for (int row = 0; row < rowNames.Length; row++)
        {
            double rightSide = RelationOf(row).RightSide;
            if (rightSide != 0)
            {
                writer.Write($" rhs {rowNames[row]} {Text(rightSide)}\n");
            }
        }

        writer.Write("ENDATA\n");
    }

    public void WriteLp(TextWriter writer)
    {
        writer.Write($"\\ {title}\nMinimize\n {ObjectiveName}:");
        WriteSum(writer, Enumerable.Range(0, model.Columns).Select(column => new Term(column, model.CostOf(column))));

        writer.Write("\nSubject To\n");
        List<Term>[] terms = TermsByRow();
        for (int row = 0; row < rowNames.Length; row++)
        {
            Relation relation = RelationOf(row);
            writer.Write($" {rowNames[row]}:");
            WriteSum(writer, terms[row]);
            writer.Write($" {relation.LpSign} {Text(relation.RightSide)}\n");
        }

        writer.Write("End\n");
    }

    /// <summary>Adding zero turns a negative zero into a plain one.</summary>
    private static string Text(double value) => (value + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    private static string Safe(string name) => string.Concat(name.Take(LongestName).Select(SafeLetter));

    private static char SafeLetter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '.' ? letter : '_';

    private string Unique(string wanted)
    {
        string stem = Safe(wanted);
        string name = stem;
        while (!taken.TryAdd(name, 1))
        {
            taken[stem]++;
            name = $"{stem}_{taken[stem]}";
        }

        return name;
    }

    private Relation RelationOf(int index)
    {
        Row row = model.Rows[index];
        if (row.Lower == row.Upper)
        {
            return new Relation('E', "=", row.Lower);
        }

        return double.IsFinite(row.Lower) ? new Relation('G', ">=", row.Lower) : new Relation('L', "<=", row.Upper);
    }

    private List<Term>[] TermsByRow()
    {
        List<Term>[] terms = [.. model.Rows.Select(_ => new List<Term>())];
        for (int column = 0; column < model.Columns; column++)
        {
            foreach (Entry entry in model.EntriesOf(column))
            {
                terms[entry.Row].Add(new Term(column, entry.Value));
            }
        }

        return terms;
    }

    /// <summary>One term to a line, since readers limit the length of a line.</summary>
    private void WriteSum(TextWriter writer, IEnumerable<Term> terms)
    {
        bool isEmpty = true;
        foreach (Term term in terms)
        {
            string lead = isEmpty ? " " : "\n   ";
            char sign = term.Coefficient < 0 ? '-' : '+';
            writer.Write($"{lead}{sign} {Text(Math.Abs(term.Coefficient))} {columnNames[term.Column]}");
            isEmpty = false;
        }

        // The format has no empty sum.
        if (isEmpty)
        {
            writer.Write($" 0 {columnNames.FirstOrDefault() ?? "nothing"}");
        }
    }

    private readonly record struct Term(int Column, double Coefficient);

    private readonly record struct Relation(char MpsLetter, string LpSign, double RightSide);
}
