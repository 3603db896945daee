using Sephex.Problems;
using Sephex.Problems.Validation;
using static Sephex.Text.Wording;

namespace Sephex.Analysis;

/// <summary>
/// Checks what an equilibrium is asked for, by the rules that hold for a column on the same components.
/// </summary>
internal static class EquilibriumValidator
{
    /// <summary>Fractions that are typed to two decimals, such as 0.33 three times, may miss 1 by this much.</summary>
    private const double SumTolerance = 0.011;

    public static void ThrowIfInvalid(IReadOnlyList<Component> components, EquilibriumOptions options)
    {
        List<Fault> faults = [.. ListFaults(components), .. FractionFaults(components, options.Fractions)];
        if (faults.Count == 0)
        {
            faults.AddRange(ProblemValidator.Faults(AsProblem(components, options)).Select(InTermsOfOptions));
        }

        if (faults.Count > 0)
        {
            throw new InvalidInputException(faults);
        }
    }

    private static Fault Fault(string message, string remedy) => new() { Message = message, Remedy = remedy };

    private static IEnumerable<Fault> ListFaults(IReadOnlyList<Component> components)
    {
        if (components.Count is 0 or > Limits.Components)
        {
            yield return Fault($"there are {Number(components.Count)} components", $"Give 1 to {Limits.Components}");
        }

        foreach (IGrouping<string, Component> same in components.GroupBy(component => component.Cas ?? component.Name))
        {
            if (same.Count() > 1)
            {
                yield return Fault($"{List(same.Select(one => Quote(one.Name)))} are one compound", "Name it once");
            }
        }

        foreach (
            string name in components.CountBy(one => one.Name).Where(uses => uses.Value > 1).Select(uses => uses.Key)
        )
        {
            yield return Fault($"the name {Quote(name)} is used twice", "Name each component once");
        }
    }

    private static IEnumerable<Fault> FractionFaults(
        IReadOnlyList<Component> components,
        IReadOnlyList<double>? fractions
    )
    {
        if (fractions is null)
        {
            yield break;
        }

        if (fractions.Count != components.Count)
        {
            yield return Fault($"there are {Count(fractions.Count, "fraction")}", "Give one for each component");
            yield break;
        }

        foreach ((Component component, double fraction) in components.Zip(fractions))
        {
            if (fraction is not (>= 0 and <= 1))
            {
                yield return Fault(
                    $"the mole fraction of {component.Name} is {Number(fraction)}",
                    "Give one from 0 to 1"
                );
            }
        }

        if (Math.Abs(fractions.Sum() - 1) > SumTolerance)
        {
            yield return Fault($"the mole fractions add up to {Number(fractions.Sum())}", "Make them add up to 1");
        }
    }

    /// <summary>An equilibrium needs no specific heat, so any stands in for one that is missing.</summary>
    private static Problem AsProblem(IReadOnlyList<Component> components, EquilibriumOptions options)
    {
        string[] names = [.. components.Select(component => component.Name)];
        return new Problem
        {
            Components =
            [
                .. components.Select(component => component with { SpecificHeat = component.SpecificHeat ?? 1 }),
            ],
            Feeds = [new Feed { Name = "mixture", Flows = names.ToDictionary(name => name, _ => 1.0) }],
            Products = [new Product { Name = "all", Flows = names.ToDictionary(name => name, _ => default(Bounds)) }],
            Columns = new ColumnSettings
            {
                Model = options.Model,
                Pressures = [options.Pressure],
                Pairs = [.. options.Pairs.Where(pair => pair.Components.All(names.Contains))],
            },
        };
    }

    private static Fault InTermsOfOptions(Fault fault) =>
        fault with
        {
            Path = fault.Path.Replace("columns.pressures[0]", "pressure").Replace("columns.", ""),
        };
}
