using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using Sephex.Retrofit;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Tables;

/// <summary>What the summary, the page and the workbook say of a retrofit.</summary>
internal sealed class RetrofitTables(RetrofitPlan plan)
{
    private readonly Problem problem = plan.Problem;
    private readonly Carbon carbon = new(plan.Problem);
    private readonly string money = plan.Problem.CostBasis.Unit;
    private readonly string currency = plan.Problem.CostBasis.Currency;

    /// <summary>Without those that only repeat the step before.</summary>
    public IEnumerable<RetrofitStep> DistinctSteps => plan.Steps.DistinctBy(step => step.Network);

    public string Headline =>
        DistinctSteps.LastOrDefault() is { Capital: > 0 } best
            ? $"With {Count(best.Network.Retrofit!.Changes, "change")}: {Figures(best)}"
            : "No change was found that pays";

    public static string TitleOf(RetrofitStep step) =>
        step.Changes == 0 ? "No change but area" : Count(step.Changes, "change");

    public string Figures(RetrofitStep step)
    {
        string saving = step.Saving >= 0 ? "saves" : "adds";
        string payback = step.Payback is double years ? $", and pays back in {Number(years, 2)} years" : "";
        return $"{Number(step.Capital, 4)} {currency} {saving} {Number(Math.Abs(step.Saving), 4)} {money}{payback}";
    }

    /// <summary>Whole sentences on how to read the figures.</summary>
    public IEnumerable<string> Remarks()
    {
        RetrofitCosts costs = problem.Retrofit!;
        double tolerance = problem.Existing!.AreaTolerance;
        string leeway = tolerance > 0 ? $", with areas allowed {Percent(tolerance)} more" : "";
        string today = plan.Rating.Cost is double cost ? $" Today it costs {Number(cost, 4)}." : "";
        yield return $"Savings are against {Number(plan.Base.Cost.Total, 4)} {money}, "
            + $"the cheapest way to meet the targets with what is there{leeway}.{today}";
        if (plan.Base.Emissions is double emitted)
        {
            string priced = problem.CarbonPrice > 0 ? ", and the costs and savings include its price" : "";
            yield return $"That base emits {carbon.Text(emitted)} of CO₂{priced}.";
        }

        string interest = costs.Interest > 0 ? $"at {Percent(costs.Interest)}" : "without interest";
        yield return $"The net benefit writes the capital off over {Number(costs.Years)} "
            + $"{(costs.Years == 1 ? "year" : "years")} {interest}. "
            + "Each step is a whole project, and need not build on the one before.";
        yield return "Every network is verified, and is the best that a search found. "
            + "It takes exchangers as counter-current with a "
            + "constant U, throttles any that is too large by a bypass, and counts no pressure drop or downtime.";
        if (plan.Steps.Any(step => step.Network.Retrofit!.Units.Any(unit => unit.Fate == UnitFate.Moved)))
        {
            yield return "Check that each moved exchanger is built for its new fluids, pressures and temperatures.";
        }
    }

    /// <summary>One to a row.</summary>
    public DataTable Steps() =>
        DataTable
            .Of("Steps", plan.Steps)
            .Number("Changes", step => step.Changes)
            .Number($"Capital, {currency}", step => step.Capital)
            .Number($"Saving, {money}", step => step.Saving)
            .Number("Payback, years", step => step.Payback is double years ? Math.Round(years, 2) : null)
            .Number($"Net benefit, {money}", step => step.NetBenefit)
            .Number("Heating, kW", step => DutyOf(step.Network, sideOf: exchanger => exchanger.Hot))
            .Number("Cooling, kW", step => DutyOf(step.Network, sideOf: exchanger => exchanger.Cold))
            .Number(carbon.Heading, step => carbon.Shown(step.Network.Emissions))
            .Number("Added area, m²", step => step.Network.Retrofit!.Units.Sum(unit => unit.AddedArea))
            .Text("Remark", step => DistinctSteps.Contains(step) ? null : "a further change does not pay")
            .Build();

    /// <summary>Today, the base and the steps in columns.</summary>
    public DataTable Duties()
    {
        static double? DutyIn(Network network, string id) =>
            network.Exchangers.FirstOrDefault(one => one.Id == id)?.Duty;

        IEnumerable<string> ids = plan
            .Steps.SelectMany(step => step.Network.Retrofit!.Units)
            .Select(unit => unit.Id)
            .Distinct();
        TableBuilder<string> table = DataTable
            .Of("Duties in kW", ids)
            .Text("Exchanger", id => id)
            .Number("Today", id => DutyIn(plan.Rating.Network, id))
            .Number("Base", id => DutyIn(plan.Base, id));
        foreach (RetrofitStep step in DistinctSteps)
        {
            table.Number(TitleOf(step), id => DutyIn(step.Network, id));
        }

        return table.Build();
    }

    public DataTable Actions() =>
        DataTable
            .Of(
                "What to do",
                DistinctSteps.SelectMany(step => step.Actions, (step, action) => (step.Changes, Action: action))
            )
            .Number("Changes", line => line.Changes)
            .Text("Action", line => line.Action)
            .Build();

    public DataTable Exchangers(RetrofitStep step, Keys keys)
    {
        Dictionary<string, ModifiedUnit> units = step.Network.Retrofit!.Units.ToDictionary(unit => unit.Id);
        static double? IfAny(double amount) => amount > 0 ? amount : null;

        DataTable table = EquipmentTables
            .StartExchangers(step.Network.Exchangers)
            .Number("Installed, m²", exchanger => units[exchanger.Id].InstalledArea)
            .Number("Added, m²", exchanger => IfAny(units[exchanger.Id].AddedArea))
            .Text("Work", exchanger => WorkOn(units[exchanger.Id]))
            .Number($"Capital, {currency}", exchanger => IfAny(units[exchanger.Id].Capital))
            .Build(key: exchanger => keys.Exchanger(exchanger.Id));
        return table with { Title = $"Exchangers with {Count(step.Changes, "change")}" };
    }

    /// <summary>Null for one that is left as it is. It is also the style of its mark in the grid.</summary>
    public static string? WorkOn(ModifiedUnit unit) =>
        unit switch
        {
            { Fate: UnitFate.New } => "new",
            { Fate: UnitFate.Moved } => "moved",
            { AddedArea: > 0 } => "enlarged",
            _ => null,
        };

    private static double DutyOf(Network network, Func<Exchanger, ExchangerSide> sideOf) =>
        network
            .Exchangers.Where(exchanger => sideOf(exchanger).Kind == SideKind.Utility)
            .Sum(exchanger => exchanger.Duty);
}
