using Sephex.Formats.Tables.Layout;

namespace Sephex.Formats.Tables.Rows;

/// <summary>A table with those of its rows that are streams, latent heats or utilities.</summary>
internal sealed record ReadTable(ColumnPlan Plan, List<TableRow> Rows)
{
    public Table Table => Plan.Table;
}
