namespace Sephex.Reports.Tables;

/// <summary>Declares a table column by column, so that each heading stands beside what fills it.</summary>
internal sealed class TableBuilder<T>(string title, IEnumerable<T> items)
{
    private readonly List<Column> columns = [];

    public TableBuilder<T> Text(string heading, Func<T, string?> text)
    {
        columns.Add(new Column(heading, text));
        return this;
    }

    public TableBuilder<T> Number(string heading, Func<T, double?> number)
    {
        columns.Add(new Column(heading, item => number(item) is double value and not double.NaN ? value : null));
        return this;
    }

    /// <summary>Leaves out the columns with nothing in them.</summary>
    public DataTable Build(Func<T, string>? key = null)
    {
        T[] all = [.. items];
        Column[] filled = [.. columns.Where(column => all.Any(item => column.Cell(item) is not (null or "")))];
        List<DataRow> rows = [];
        foreach (T item in all)
        {
            rows.Add(new DataRow(key?.Invoke(item), [.. filled.Select(column => column.Cell(item))]));
        }

        return new DataTable(title, [.. filled.Select(column => column.Heading)], rows);
    }

    private sealed record Column(string Heading, Func<T, object?> Cell);
}
