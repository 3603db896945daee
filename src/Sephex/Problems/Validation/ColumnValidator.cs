using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks the components' properties, and the settings of generated columns.</summary>
internal sealed class ColumnValidator(Problem problem, FaultList faults)
{
    private IEnumerable<Component> Distilled =>
        problem.Columns is null
            ? []
            : problem.Components.Where(component =>
                problem.Feeds.Any(feed => feed.Flows.GetValueOrDefault(component.Name) > 0)
            );

    public void Check()
    {
        foreach (Component component in problem.Components)
        {
            CheckProperties($"components.{component.Name}", component);
        }

        foreach (Component component in Distilled)
        {
            string path = $"components.{component.Name}";
            const string Why = "which generated columns need, or name a component_library";
            faults.Require($"{path}.molar_mass", component.MolarMass, $"the molar mass in kg/kmol, {Why}");
            faults.Require(
                $"{path}.vapour_pressure",
                component.VapourPressure?.A,
                $"{{equation: antoine, a: …, b: …, c: …}}, {Why}"
            );
            faults.Require(
                $"{path}.heat_of_vaporisation",
                component.HeatOfVaporisation ?? component.HeatOfVaporisationCurve?.A,
                $"the heat in kJ/kg at the boiling point, {Why}"
            );
        }

        if (problem.Columns is ColumnSettings settings)
        {
            CheckSettings(settings);
        }
    }

    public void Warn()
    {
        foreach (Component component in Distilled)
        {
            if (
                component.BoilingPoint is double boiling
                && component.VapourPressure!.At(boiling) / 1e5 is double found
                && !(Math.Abs((found / Component.Atmosphere) - 1) <= 0.05)
            )
            {
                faults.Add(
                    $"components.{component.Name}",
                    $"the vapour pressure at its boiling point of {Celsius(boiling)} is {Number(found, 4)} bar, which misses one atmosphere by {Percent(Math.Abs((found / Component.Atmosphere) - 1))}",
                    "Check the constants and their equation, and give better ones under vapour_pressure"
                );
            }
        }

        if (
            Distilled
                .Where(component => component.CriticalTemperature is null)
                .Select(component => component.Name)
                .ToArray() is
            { Length: > 0 } unknown
        )
        {
            faults.Add(
                "components",
                $"with no critical_temperature for {List(unknown)}, a column too near the critical point goes unnoticed",
                "Give it"
            );
        }

        if (problem.Columns is not null && problem.CostBasis.Currency is not ("$" or "USD" or "US$"))
        {
            faults.Add(
                "columns",
                $"columns are priced in US dollars, which are taken as {problem.CostBasis.Currency}",
                "Multiply cost_index by the exchange rate, unless you have"
            );
        }

        if (problem.Columns is not null && !problem.HasHeat)
        {
            faults.Add(
                "columns",
                "heat, the main cost of distillation, is not costed, as there are no utilities and no exchangers",
                "Add both"
            );
        }
    }

    private void CheckProperties(string path, Component component)
    {
        faults.Positive($"{path}.molar_mass", component.MolarMass);
        faults.Positive($"{path}.heat_of_vaporisation", component.HeatOfVaporisation);
        faults.Positive($"{path}.liquid_density", component.LiquidDensity);
        faults.Temperature($"{path}.boiling_point", component.BoilingPoint);
        faults.Temperature($"{path}.critical_temperature", component.CriticalTemperature);
        if (component.BoilingPoint >= component.CriticalTemperature)
        {
            faults.Add(
                $"{path}.critical_temperature",
                $"{Celsius(component.CriticalTemperature.Value)} is not above the boiling point",
                "Give both in °C, or with their unit"
            );
        }

        CheckCurve($"{path}.vapour_pressure", component.VapourPressure, Correlation.VapourPressureEquations);
        CheckCurve(
            $"{path}.heat_of_vaporisation",
            component.HeatOfVaporisationCurve,
            Correlation.HeatOfVaporisationEquations
        );
        if (component.VapourPressure is { Equation: 10, B: <= 0 } falling)
        {
            faults.Add(
                $"{path}.vapour_pressure.b",
                $"{(falling.B == 0 ? "is zero" : "is negative")}, so the pressure would not rise with the temperature",
                "Antoine's equation subtracts b/(T + c); give b above zero"
            );
        }

        if (component.HeatOfVaporisationCurve?.Equation == 106)
        {
            faults.Require(
                $"{path}.critical_temperature",
                component.CriticalTemperature,
                "the critical temperature, which equation 106 needs"
            );
        }

        if (component is { HeatOfVaporisation: not null, HeatOfVaporisationCurve: not null })
        {
            faults.Add($"{path}.heat_of_vaporisation", "is given as a number and as a correlation", "Keep one");
        }
    }

    private void CheckCurve(string path, Correlation? curve, int[] equations)
    {
        if (curve is null)
        {
            return;
        }

        faults.Temperature($"{path}.min_temperature", curve.MinTemperature);
        faults.Temperature($"{path}.max_temperature", curve.MaxTemperature);
        if (!equations.Contains(curve.Equation))
        {
            faults.Add(
                $"{path}.equation",
                $"equation {Number(curve.Equation)} is not known for this property",
                $"Give constants for equation {List(equations.Select(number => Number(number)), "or")}"
            );
        }

        foreach (
            (string key, double constant) in new[]
            {
                ("a", curve.A),
                ("b", curve.B),
                ("c", curve.C),
                ("d", curve.D),
                ("e", curve.E),
            }.Where(entry => !double.IsFinite(entry.Item2))
        )
        {
            faults.Add($"{path}.{key}", $"{Number(constant)} is not a finite number", "Give a finite number");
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

    private void CheckSettings(ColumnSettings settings)
    {
        void Between(string key, double value, double above, double most, string remedy)
        {
            if (!(value > above && value <= most))
            {
                faults.Add($"columns.{key}", $"{Number(value, 9)} is out of range", remedy);
            }
        }

        if (settings.Pressures.Count is 0 or > Limits.ColumnPressures)
        {
            faults.Add(
                "columns.pressures",
                $"lists {Count(settings.Pressures.Count, "pressure")}",
                $"List 1 to {Limits.ColumnPressures}, in bar"
            );
        }

        foreach ((int index, double pressure) in settings.Pressures.Index())
        {
            Between(
                $"pressures[{index}]",
                pressure,
                1e-4,
                200,
                "Give an absolute pressure above 0.0001 and up to 200 bar, or with a unit such as kPa or barg"
            );
        }

        Between(
            "recovery",
            settings.Recovery,
            0.5,
            1 - 1e-9,
            "Give a fraction above 0.5 and below 1, such as 0.99 or 99%"
        );
        Between(
            "reflux_factor",
            settings.RefluxFactor,
            1.009,
            100,
            "Give the reflux over the minimum, from 1.01 to 100, such as 1.2"
        );
        Between(
            "min_relative_volatility",
            settings.MinRelativeVolatility,
            1,
            1000,
            "Give a number above 1, such as 1.05"
        );
        Between("tray_efficiency", settings.TrayEfficiency, 0.01, 1, "Give a fraction up to 1, such as 0.7 or 70%");
        Between("cost_index", settings.CostIndex, 0, 1e9, "Give the plant cost index, such as 800");
        Between(
            "installation_factor",
            settings.InstallationFactor,
            0,
            100,
            "Give the installed cost over the purchase cost, such as 4"
        );
        Between(
            "annual_charge",
            settings.AnnualCharge,
            0,
            2,
            "Give the share of the investment that is charged each year, such as 0.2 or 20%"
        );
        faults.Surface("columns", settings.Template);
        if (problem.Separators.Any(type => type.Name == ColumnSettings.TypeName))
        {
            faults.Add(
                $"separators.{ColumnSettings.TypeName}",
                $"{Quote(ColumnSettings.TypeName)} is the type of the generated columns",
                "Rename this separator"
            );
        }

        string[] known = [.. problem.Components.Select(component => component.Name)];
        foreach ((int index, ForbiddenCut cut) in settings.Forbidden.Index())
        {
            foreach (
                (string key, string name) in new[] { ("part", cut.Part), ("from", cut.From) }.Where(side =>
                    !known.Contains(side.Item2)
                )
            )
            {
                faults.Add(
                    $"columns.forbidden[{index}].{key}",
                    $"unknown component {Quote(name)}",
                    Suggest(name, known)
                );
            }

            if (cut.Part == cut.From)
            {
                faults.Add(
                    $"columns.forbidden[{index}].from",
                    $"names {Quote(cut.From)} twice",
                    "Name two different components"
                );
            }
        }
    }
}
