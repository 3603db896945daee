using System.Runtime.InteropServices;

namespace Sephex.Optimization;

/// <summary>A row: an equation, or an inequality with one finite side.</summary>
/// <param name="Name">For people; the writers make it safe and unique.</param>
/// <param name="Lower">The least value.</param>
/// <param name="Upper">The greatest value.</param>
/// <param name="Scale">The row's usual size, which the solver's tolerances are relative to.</param>
internal sealed record Row(string Name, double Lower, double Upper, double Scale)
{
    /// <summary>A name short enough to be one part of a row's or column's.</summary>
    public static string Short(string name) => name.Length > 24 ? $"{name[..12]}_{name[^11..]}" : name;
}

/// <summary>A minimisation over non-negative columns in the problem's own units, to be solved once or written to a file.</summary>
internal sealed class LinearModel
{
    private readonly List<Row> rows = [];
    private readonly List<(double Cost, double Scale, int End)> columns = [];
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

    public int AddColumn(double cost, double scale, List<Entry> coefficients)
    {
        entries.AddRange(coefficients);
        columns.Add((cost, scale, entries.Count));
        return columns.Count - 1;
    }

    public double CostOf(int column) => columns[column].Cost;

    public ReadOnlySpan<Entry> EntriesOf(int column) =>
        CollectionsMarshal.AsSpan(entries)[(column == 0 ? 0 : columns[column - 1].End)..columns[column].End];

    /// <summary>The optimum, or null when there is none. <paramref name="costScale"/> is a small but significant cost.</summary>
    public (double Cost, double[] Values)? Solve(double costScale, CancellationToken cancellation)
    {
        using LinearProgram program = new(incremental: false);
        foreach (Row row in rows)
        {
            program.AddRow(row.Lower / row.Scale, row.Upper / row.Scale);
        }

        List<Entry> scaled = [];
        for (int column = 0; column < Columns; column++)
        {
            double scale = columns[column].Scale;
            scaled.Clear();
            foreach (Entry entry in EntriesOf(column))
            {
                scaled.Add(entry with { Value = entry.Value * scale / rows[entry.Row].Scale });
            }

            program.AddColumn(
                CostOf(column) * scale / costScale,
                double.PositiveInfinity,
                CollectionsMarshal.AsSpan(scaled)
            );
        }

        return program.Solve(cancellation)
            ? (
                program.Objective * costScale,
                [.. program.Values.Select((value, column) => value * columns[column].Scale)]
            )
            : null;
    }
}
