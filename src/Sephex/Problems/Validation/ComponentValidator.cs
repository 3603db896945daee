using Sephex.Thermodynamics;
using Sephex.Thermodynamics.Data;
using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks that a component's properties agree, and that it has those which the problem needs.</summary>
internal sealed class ComponentValidator(Problem problem, FaultList faults)
{
    /// <summary>Those that some feed brings. No property is asked of the others.</summary>
    public static List<Component> FedComponents(Problem problem)
    {
        HashSet<string> fed = [];
        foreach (Feed feed in problem.Feeds)
        {
            foreach ((string component, double flow) in feed.Flows)
            {
                if (flow > 0)
                {
                    fed.Add(component);
                }
            }
        }

        return [.. problem.Components.Where(component => fed.Contains(component.Name))];
    }

    public void Check()
    {
        List<Component> fed = FedComponents(problem);
        if (problem.HasHeat || problem.Columns is not null)
        {
            fed.ForEach(RequireSpecificHeat);
        }

        foreach (Component component in problem.Components)
        {
            CheckProperties(component);
        }

        if (problem.Columns is not null)
        {
            fed.ForEach(RequirePropertiesForColumns);
        }
    }

    private static string PathOf(Component component, string key) => $"components.{component.Name}.{key}";

    private void RequireSpecificHeat(Component component) =>
        faults.Require(
            PathOf(component, "specific_heat"),
            component.SpecificHeat,
            "the specific heat in kJ/(kg K), which heat balances need"
        );

    private void RequirePropertiesForColumns(Component component)
    {
        const string Why = "which generated columns need";
        faults.Require(PathOf(component, "molar_mass"), component.MolarMass, $"the molar mass in kg/kmol, {Why}");
        faults.Require(
            PathOf(component, "vapour_pressure"),
            component.VapourPressure,
            $"{{equation: antoine, a: …, b: …, c: …}}, {Why}"
        );
        faults.Require(
            PathOf(component, "heat_of_vaporisation"),
            (object?)component.HeatOfVaporisation ?? component.HeatOfVaporisationCurve,
            $"the heat in kJ/kg at the boiling point, {Why}"
        );
    }

    private void CheckProperties(Component component)
    {
        if (component.BoilingPoint >= component.CriticalTemperature)
        {
            faults.Add(
                PathOf(component, "critical_temperature"),
                $"{Celsius(component.CriticalTemperature.Value)} is not above the boiling point",
                "Give both in °C, or with their unit"
            );
        }

        if (component.VapourPressure is Correlation pressure)
        {
            CheckVapourPressure(PathOf(component, "vapour_pressure"), pressure);
        }

        if (component.HeatOfVaporisationCurve is Correlation heat)
        {
            CheckHeatOfVaporisation(component, heat);
        }

        if (component.IdealGasHeatCapacity is Correlation capacity)
        {
            CheckCurve(PathOf(component, "ideal_gas_heat_capacity"), capacity, Correlation.HeatCapacityEquations);
        }

        if (component.UnifacGroups.Count > 0)
        {
            CheckGroups(PathOf(component, "unifac_groups"), component);
        }
    }

    private void CheckGroups(string path, Component component)
    {
        string[] unknown = [.. component.UnifacGroups.Keys.Where(name => UnifacTable.Named(name) is null)];
        foreach (string name in unknown)
        {
            string[] known = [.. UnifacTable.Subgroups.Select(group => group.Name)];
            faults.Add($"{path}.{name}", $"unknown subgroup {Quote(name)}", Suggest(name, known));
        }

        if (
            unknown.Length == 0
            && component.MolarMass is double molarMass
            && !UnifacTable.AddUpTo(component.UnifacGroups, molarMass)
        )
        {
            faults.Add(
                path,
                $"the groups weigh {Number(UnifacTable.MassOf(component.UnifacGroups), 5)} kg/kmol, "
                    + $"and the molar mass is {Number(molarMass, 5)}",
                "Count each atom of the molecule in one group"
            );
        }
    }

    private void CheckVapourPressure(string path, Correlation curve)
    {
        CheckCurve(path, curve, Correlation.VapourPressureEquations);
        if (curve is { Equation: Equations.Antoine, B: <= 0 })
        {
            string sign = curve.B == 0 ? "zero" : "negative";
            faults.Add(
                $"{path}.b",
                $"is {sign}, so the pressure would not rise with the temperature",
                "Antoine's equation subtracts b/(T + c); give b above zero"
            );
        }
    }

    private void CheckHeatOfVaporisation(Component component, Correlation curve)
    {
        string path = PathOf(component, "heat_of_vaporisation");
        CheckCurve(path, curve, Correlation.HeatOfVaporisationEquations);
        if (curve.Equation == Equations.Watson)
        {
            faults.Require(
                PathOf(component, "critical_temperature"),
                component.CriticalTemperature,
                "the critical temperature, which equation 106 needs"
            );
        }

        if (component.HeatOfVaporisation is not null)
        {
            faults.Add(path, "is given as a number and as a correlation", "Keep one");
        }
    }

    private void CheckCurve(string path, Correlation curve, int[] equations)
    {
        if (!equations.Contains(curve.Equation))
        {
            string known = List(equations.Select(equation => Number(equation)), "or");
            faults.Add(
                $"{path}.equation",
                $"equation {Number(curve.Equation)} is not known for this property",
                $"Give constants for equation {known}"
            );
        }

        if (curve.MinTemperature >= curve.MaxTemperature)
        {
            faults.Add(
                $"{path}.max_temperature",
                $"{Celsius(curve.MaxTemperature.Value)} is not above min_temperature",
                "Swap them or correct one"
            );
        }
    }
}
