using Sephex.Analysis;
using Sephex.Problems;

namespace Sephex.Reports.Tables;

/// <summary>What would change the answer.</summary>
internal sealed class SensitivityTables(Study study)
{
    /// <summary>A marginal cost below this share of the total is round-off in the duals, and shows as 0.</summary>
    private const double LeastRelativeCost = 1e-11;

    private readonly string money = study.Problem.CostBasis.Unit;

    public DataTable[] All()
    {
        if (study.Sensitivity is not Sensitivity sensitivity)
        {
            return [];
        }

        return
        [
            Marginals("Marginal cost of heat", "Stream", sensitivity.Heats),
            Marginals("Binding limits", "Of", sensitivity.Limits),
            UnusedSeparators(sensitivity.Separators),
            UnusedHeatPumps(sensitivity.HeatPumps),
        ];
    }

    private static string Condition(BreakEven type) =>
        type switch
        {
            { Fall: null } => "not used even if free",
            { IsExact: true } => "more than",
            _ => "no less than",
        };

    private DataTable Marginals(string title, string subject, IReadOnlyList<Marginal> marginals) =>
        DataTable
            .Of(title, marginals)
            .Text(subject, marginal => marginal.Name)
            .Text("Change", marginal => marginal.Change)
            .Number($"Total cost rises by, {money}", marginal => WithoutRoundOff(marginal.Cost))
            .Text("Per", marginal => marginal.Unit)
            .Build();

    private DataTable UnusedSeparators(IReadOnlyList<BreakEven> types) =>
        DataTable
            .Of("Unused separators", types)
            .Text("Type", type => type.Type)
            .Number($"Cost, {money} per kg/s", type => type.Cost)
            .Text("Used if that falls by", Condition)
            .Number("Fall", type => type.Fall)
            .Number("Fall, %", type => type.Cost > 0 ? 100 * type.Fall / type.Cost : null)
            .Build();

    private DataTable UnusedHeatPumps(IReadOnlyList<EntryPrice> types)
    {
        CostBasis basis = study.Problem.CostBasis;
        double hours = basis.OperatingHours / basis.PeriodsPerYear;
        return DataTable
            .Of("Unused heat pumps", types)
            .Text("Type", type => type.Type)
            .Number($"Electricity, {money} per kW", _ => study.Problem.Electricity?.Price)
            .Text("Used if that is", type => type.ElectricityPrice is null ? "not used even if free" : "below")
            .Number("Price", type => type.ElectricityPrice)
            .Number($"Price, {basis.Currency}/kWh", type => type.ElectricityPrice / hours)
            .Build();
    }

    private double WithoutRoundOff(double cost) =>
        Math.Abs(cost) < LeastRelativeCost * study.Network.Turnover ? 0 : cost;
}
