using Sephex.Numerics;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Finds what a valid problem allows but probably does not mean.</summary>
internal sealed class ProblemWarnings(Problem problem, Purpose purpose)
{
    /// <summary>
    /// The share by which the vapour pressure at the boiling point may miss one atmosphere unremarked.
    /// </summary>
    private const double BoilingPressureTolerance = 0.05;

    private readonly FaultList warnings = new();

    public IReadOnlyList<Fault> Find()
    {
        WarnOfFreeArea();
        WarnOfFreeSeparatorHeat();
        if (purpose == Purpose.Network)
        {
            new PowerValidator(problem, warnings).Warn();
        }

        if (problem.Columns is not null)
        {
            List<Component> distilled = ComponentValidator.FedComponents(problem);
            distilled.ForEach(WarnOfMissedBoilingPoint);
            WarnOfUnknownCriticalPoints(distilled);
            WarnOfColumnCosts();
            WarnOfUnusedParameters(problem.Columns, distilled);
        }

        if (purpose is Purpose.Targets or Purpose.Rating && problem.Exchangers?.MinApproach is null)
        {
            WarnOfMissingContributions();
        }

        foreach (PlantStream stream in problem.Streams.Where(stream => stream.Load == 0))
        {
            warnings.Add($"streams.{stream.Name}", "carries no heat", "Check its temperatures and size");
        }

        return warnings.Items;
    }

    private void WarnOfFreeArea()
    {
        if (purpose == Purpose.Network && problem.HasHeat && problem.Exchangers?.Cost.AreaCost is null)
        {
            warnings.Add(
                "exchangers.area_cost",
                "is missing, so area is taken as free",
                "Give the cost per m², or 0 to ask for least utility cost"
            );
        }
    }

    private void WarnOfFreeSeparatorHeat()
    {
        static bool UsesHeat(Separator type) => type.LatentHeats.Count > 0 || type.InletTemperature is not null;
        if (!problem.HasHeat && problem.Separators.Any(UsesHeat))
        {
            warnings.Add(
                "separators",
                "heat is not costed, as there are no utilities and no exchangers",
                "Add both to design the heat exchangers too"
            );
        }
    }

    private void WarnOfMissedBoilingPoint(Component component)
    {
        if (component.BoilingPoint is not double boiling)
        {
            return;
        }

        double pressure = component.VapourPressure!.At(boiling) / Physical.PascalsPerBar;
        double miss = Math.Abs((pressure / Physical.Atmosphere) - 1);
        if (double.IsNaN(miss) || miss > BoilingPressureTolerance)
        {
            warnings.Add(
                $"components.{component.Name}",
                $"the vapour pressure at its boiling point of {Celsius(boiling)} is {Number(pressure, 4)} bar, "
                    + $"which misses one atmosphere by {Percent(miss)}",
                "Check the constants and their equation, and give better ones under vapour_pressure"
            );
        }
    }

    private void WarnOfUnknownCriticalPoints(List<Component> distilled)
    {
        List<Component> lacking = distilled.FindAll(component => component.CriticalTemperature is null);
        if (lacking.Count > 0)
        {
            string names = List(lacking.Select(component => component.Name));
            warnings.Add(
                "components",
                $"with no critical_temperature for {names}, a column too near the critical point goes unnoticed",
                "Give it"
            );
        }
    }

    private void WarnOfColumnCosts()
    {
        if (problem.CostBasis.Currency is not ("$" or "USD" or "US$"))
        {
            warnings.Add(
                "columns",
                $"columns are priced in US dollars, which are taken as {problem.CostBasis.Currency}",
                "Multiply cost_index by the exchange rate, unless you have"
            );
        }

        if (!problem.HasHeat)
        {
            warnings.Add(
                "columns",
                "heat, the main cost of distillation, is not costed, as there are no utilities and no exchangers",
                "Add both"
            );
        }
    }

    private void WarnOfUnusedParameters(ColumnSettings settings, List<Component> distilled)
    {
        if (settings.Pairs.Count == 0)
        {
            return;
        }

        ModelChoice choice = ModelChoice.Of(problem);
        ThermodynamicModel model = choice.For(distilled).Kind;
        string? gap = choice.Lacking(ThermodynamicModel.Nrtl, distilled);
        if (model != ThermodynamicModel.Nrtl && settings.Pairs.Any(pair => pair.Nrtl is not null))
        {
            string why = gap is null ? "" : $", as {gap}";
            warnings.Add(
                "columns.pairs",
                $"the whole mixture is worked out with {model.Title()} and not with the NRTL parameters{why}",
                "To use them throughout, give every pair and set model: nrtl"
            );
        }

        if (model != ThermodynamicModel.PengRobinson && settings.Pairs.Any(pair => pair.Kij is not null))
        {
            warnings.Add(
                "columns.pairs",
                $"the whole mixture is worked out with {model.Title()}, which has no kij",
                "To use it, set model: peng-robinson"
            );
        }
    }

    private void WarnOfMissingContributions()
    {
        List<ThermalItem> lacking = [.. problem.PlantSurfaces.Where(item => item.ApproachContribution is null)];
        if (lacking.Count > 0)
        {
            string names = List(lacking.Select(item => item.Name).Distinct());
            warnings.Add(
                "",
                $"with no minimum approach, the missing approach contribution of {names} is taken as 0 K",
                "Fill it in, or give a minimum approach",
                Setting.MinApproach
            );
        }
    }
}
