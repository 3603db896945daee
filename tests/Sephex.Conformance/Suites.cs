namespace Sephex.Conformance;

/// <summary>A folder of cases, and what must hold for each.</summary>
/// <param name="Name">The folder's name.</param>
/// <param name="Check">Returns a line about what it saw, or throws <see cref="CaseFailedException"/>.</param>
internal sealed record Suite(string Name, Func<Case, string> Check)
{
    /// <summary>The file that lists the cases.</summary>
    public string Table { get; init; } = "expected.csv";

    /// <summary>Whether it takes so little time that the unit tests run it too.</summary>
    public bool IsQuick { get; init; }

    public IEnumerable<Case> CasesIn(string folder) => Case.ReadAll(Path.Combine(folder, Name), Table);
}

/// <summary>Every suite. docs/development.md says in words what must hold in each.</summary>
internal static class Suites
{
    public static readonly Suite[] All =
    [
        new("paper", CostChecks.PaperModel) { IsQuick = true },
        new("small", CostChecks.PaperModel) { IsQuick = true },
        new("edge", CostChecks.PaperModel) { IsQuick = true },
        new("scale", CostChecks.Scale),
        new("least-utility", CostChecks.LeastUtility),
        new("total-cost", CostChecks.TotalCost),
        new("joint", CostChecks.Joint),
        new("rough", CostChecks.Rough),
        new("tables", item => TableChecks.Targets(item, "--min-approach", "10")) { IsQuick = true },
        new("more-tables", TableChecks.WithOptions) { IsQuick = true },
        new("targets", item => TableChecks.Targets(item)),
        new("columns", ColumnChecks.Estimate) { IsQuick = true },
        new("equilibrium", EquilibriumChecks.BubblePoint) { Table = "bubble-points.csv", IsQuick = true },
        new("equilibrium", EquilibriumChecks.Azeotrope) { Table = "azeotropes.csv", IsQuick = true },
        new("real-columns", ColumnChecks.RealColumn) { IsQuick = true },
        new("trains", ColumnChecks.Train),
        new("hybrids", PlantChecks.Hybrid) { IsQuick = true },
        new("purity", PlantChecks.Purity),
        new("heat-pumps", PowerChecks.HeatPumps) { IsQuick = true },
        new("recompression", PowerChecks.Recompression) { IsQuick = true },
        new("segments", ExistingChecks.Segments) { IsQuick = true },
        new("area-targets", ExistingChecks.AreaTarget) { IsQuick = true },
        new("surveys", ExistingChecks.Survey),
        new("retrofit", ExistingChecks.Retrofit),
    ];
}
