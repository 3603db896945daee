using Sephex.Problems;
using Sephex.Thermodynamics.Data;
using Sephex.Thermodynamics.Models;
using static Sephex.Text.Wording;

namespace Sephex.Thermodynamics;

/// <summary>Which model serves each mixture of a problem's components.</summary>
internal sealed class ModelChoice
{
    private readonly IReadOnlyList<ComponentPair> pairs;

    /// <summary>Null when each mixture has the model that suits it.</summary>
    private readonly ThermodynamicModel? forAll;

    /// <param name="asked">What the user asked for.</param>
    /// <param name="pairs">The user's parameters.</param>
    /// <param name="components">All that may be distilled.</param>
    public ModelChoice(
        ThermodynamicModel asked,
        IReadOnlyList<ComponentPair> pairs,
        IReadOnlyList<Component> components
    )
    {
        this.pairs = pairs;
        IsAutomatic = asked == ThermodynamicModel.Auto;
        if (!IsAutomatic)
        {
            forAll = asked;
        }
        else if (BestFor(components) == ThermodynamicModel.PengRobinson)
        {
            // The heavier cuts of a gas plant run under pressure too.
            forAll = ThermodynamicModel.PengRobinson;
        }
    }

    public bool IsAutomatic { get; }

    public IReadOnlyList<ComponentPair> Pairs => pairs;

    public static ModelChoice Of(Problem problem) =>
        new(problem.Columns!.Model, problem.Columns.Pairs, Distilled(problem));

    /// <summary>The components that a generated column may meet.</summary>
    public static Component[] Distilled(Problem problem)
    {
        bool IsFed(Component component) => problem.Feeds.Any(feed => feed.Flows.GetValueOrDefault(component.Name) > 0);
        return problem.Columns is null ? [] : [.. problem.Components.Where(IsFed)];
    }

    public MixtureModel For(IReadOnlyList<Component> mixture) => new(forAll ?? BestFor(mixture), mixture, pairs);

    /// <summary>For two components of a mixture. They may have data that the whole mixture lacks.</summary>
    public MixtureModel ForPair(MixtureModel mixture, Component one, Component other) =>
        mixture.Kind == ThermodynamicModel.Ideal ? For([one, other]) : new(mixture.Kind, [one, other], pairs);

    /// <summary>What a model would need and these components lack, in words; null when it can serve.</summary>
    public string? Lacking(ThermodynamicModel kind, IReadOnlyList<Component> mixture) =>
        kind switch
        {
            ThermodynamicModel.PengRobinson => LackingForPengRobinson(mixture),
            ThermodynamicModel.Unifac => LackingForUnifac(mixture),
            ThermodynamicModel.Nrtl => LackingForNrtl(mixture),
            _ => null,
        };

    private static string? LackingForPengRobinson(IReadOnlyList<Component> mixture)
    {
        foreach (Component component in mixture)
        {
            string?[] keys =
            [
                component.CriticalTemperature is null ? "critical_temperature" : null,
                component.CriticalPressure is null ? "critical_pressure" : null,
                component.AcentricFactor is null ? "acentric_factor" : null,
                component.IdealGasHeatCapacity is null ? "ideal_gas_heat_capacity" : null,
            ];
            if (keys.Any(key => key is not null))
            {
                return $"{component.Name} has no {List(keys.OfType<string>(), "or")}";
            }
        }

        return null;
    }

    private static string? LackingForUnifac(IReadOnlyList<Component> mixture)
    {
        string[] without = [.. mixture.Where(one => one.UnifacGroups.Count == 0).Select(one => one.Name)];
        if (without.Length > 0)
        {
            return $"{List(without)} {(without.Length == 1 ? "has" : "have")} no unifac_groups";
        }

        Subgroup[] groups = [.. ModifiedUnifac.GroupsIn(mixture)];
        string Holder(Subgroup group) => mixture.First(one => ModifiedUnifac.GroupsIn([one]).Contains(group)).Name;
        foreach (Subgroup one in groups)
        {
            if (groups.FirstOrDefault(other => UnifacTable.Between(one, other) is null) is Subgroup other)
            {
                return $"no UNIFAC interaction is published between the groups {one.MainName} (in {Holder(one)}) "
                    + $"and {other.MainName} (in {Holder(other)})";
            }
        }

        return null;
    }

    private string? LackingForNrtl(IReadOnlyList<Component> mixture)
    {
        List<string> missing = [];
        foreach ((int index, Component one) in mixture.Index())
        {
            foreach (Component other in mixture.Skip(index + 1))
            {
                if (!pairs.Any(pair => pair.Nrtl is not null && pair.IsOf(one.Name, other.Name)))
                {
                    missing.Add($"{one.Name} with {other.Name}");
                }
            }
        }

        return missing.Count == 0 ? null : $"there are no NRTL parameters for {List(missing)}";
    }

    /// <summary>The user's own parameters win. Hydrocarbons without groups still have the equation of state.</summary>
    private ThermodynamicModel BestFor(IReadOnlyList<Component> mixture)
    {
        if (mixture.Count > 1 && LackingForNrtl(mixture) is null)
        {
            return ThermodynamicModel.Nrtl;
        }

        bool simpleFluids = mixture.All(component => component.IsHydrocarbon() || component.IsLightGas());
        bool equationServes = simpleFluids && LackingForPengRobinson(mixture) is null;
        if (equationServes && mixture.Any(component => (component.BoilingPoint ?? component.NormalBoilingPoint()) < 0))
        {
            return ThermodynamicModel.PengRobinson;
        }

        if (LackingForUnifac(mixture) is null)
        {
            return ThermodynamicModel.Unifac;
        }

        return equationServes ? ThermodynamicModel.PengRobinson : ThermodynamicModel.Ideal;
    }
}
