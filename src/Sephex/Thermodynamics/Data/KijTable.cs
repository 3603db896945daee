namespace Sephex.Thermodynamics.Data;

/// <summary>
/// Peng-Robinson interaction parameters from ChemSep's collection of DECHEMA's values, for pairs in which at least one
/// component is no hydrocarbon. They load on first use.
/// </summary>
internal static class KijTable
{
    private static readonly Lazy<List<string[]>> Rows = new(() => EmbeddedTable.Read("kij.tsv"));

    /// <summary>By CAS number; null when the table has none.</summary>
    public static double? Between(string? one, string? other)
    {
        string[]? row = Rows.Value.Find(row =>
            (row[0] == one && row[1] == other) || (row[0] == other && row[1] == one)
        );
        return row is null ? null : EmbeddedTable.Number(row[2]);
    }
}
