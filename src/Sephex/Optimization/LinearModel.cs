using System.Runtime.InteropServices;

namespace Sephex.Optimization;

/// <summary>The optimum of a <see cref="LinearModel"/>, in the problem's own units.</summary>
internal sealed record LinearSolution(double Cost, double[] Values);

/// <summary>
/// A minimisation over non-negative columns in the problem's own units, to be solved once or written to a file.
/// </summary>
internal sealed class LinearModel
{
    private readonly List<Row> rows = [];
    private readonly List<Column> columns = [];

    /// <summary>The coefficients of all columns, one column after another.</summary>
    private readonly List<Entry> entries = [];

    public IReadOnlyList<Row> Rows => rows;

    public int Columns => columns.Count;

    /// <summary>Names are made when they are written, as there may be a million.</summary>
    public Func<int, string> ColumnName { get; set; } = column => $"c{column}";

    public int AddRow(Row row)
    {
        rows.Add(row);
        return rows.Count - 1;
    }

    /// <summary><paramref name="scale"/> is the variable's usual size.</summary>
    public int AddColumn(double cost, double scale, List<Entry> coefficients)
    {
        columns.Add(new Column(cost, scale, entries.Count, coefficients.Count));
        entries.AddRange(coefficients);
        return columns.Count - 1;
    }

    public double CostOf(int column) => columns[column].Cost;

    public ReadOnlySpan<Entry> EntriesOf(int column) =>
        CollectionsMarshal.AsSpan(entries).Slice(columns[column].FirstEntry, columns[column].EntryCount);

    /// <summary>
    /// The optimum, or null when there is none. <paramref name="costScale"/> is a small but significant cost.
    /// </summary>
    public LinearSolution? Solve(double costScale, CancellationToken cancellation)
    {
        using LinearProgram program = new(incremental: false);
        foreach (Row row in rows)
        {
            program.AddRow(row.ScaledBounds);
        }

        AddScaledColumns(program, costScale);
        if (!program.Solve(cancellation))
        {
            return null;
        }

        double[] values = new double[Columns];
        for (int column = 0; column < Columns; column++)
        {
            values[column] = program.Values[column] * columns[column].Scale;
        }

        return new LinearSolution(program.Objective * costScale, values);
    }

    private void AddScaledColumns(LinearProgram program, double costScale)
    {
        List<Entry> scaled = [];
        for (int column = 0; column < Columns; column++)
        {
            double scale = columns[column].Scale;
            scaled.Clear();
            foreach (Entry entry in EntriesOf(column))
            {
                scaled.Add(new Entry(entry.Row, entry.Value * scale / rows[entry.Row].Scale));
            }

            program.AddColumn(CostOf(column) * scale / costScale, double.PositiveInfinity, scaled);
        }
    }

    private readonly record struct Column(double Cost, double Scale, int FirstEntry, int EntryCount);
}
