using Sephex.Formats;

namespace Sephex.Tests.Support;

/// <summary>
/// Aromatics whose properties are given in place, without groups, so that their columns follow Raoult's law.
/// </summary>
internal static class Binary
{
    /// <summary>The constants are from ChemSep 8.3, © Harry Kooijman and Ross Taylor.</summary>
    public const string InPlace = """
        format: 1

        components:
          Benzene:
            molar_mass: 78.112
            vapour_pressure: {equation: 10, a: 21.075, b: 2977.3, c: -41.505, min_temperature: 338 K, max_temperature: 505.4 K}
            boiling_point: 353.24 K
            critical_temperature: 562.05 K
            heat_of_vaporisation: 393.8 kJ/kg
            specific_heat: 1.914 kJ/(kg K)
            liquid_density: 815 kg/m³
          Toluene:
            molar_mass: 92.138
            vapour_pressure: {equation: 10, a: 20.864, b: 3019.2, c: -60.13, min_temperature: 355.37 K, max_temperature: 526.6 K}
            boiling_point: 383.79 K
            critical_temperature: 591.75 K
            heat_of_vaporisation: 360.4 kJ/kg
            specific_heat: 1.996 kJ/(kg K)
            liquid_density: 780 kg/m³
          Xylene:
            molar_mass: 106.165
            vapour_pressure: {equation: 10, a: 21.116, b: 3447.8, c: -51.968, min_temperature: 370.2 K, max_temperature: 553 K}
            boiling_point: 411.53 K
            critical_temperature: 616.2 K
            heat_of_vaporisation: 337.4 kJ/kg
            specific_heat: 2.101 kJ/(kg K)
            liquid_density: 753 kg/m³

        feeds:
          Aromatics: {temperature: 40 °C, flows: {Benzene: 120 kmol/h, Toluene: 160 kmol/h, Xylene: 100 kmol/h}}

        products:
          Benzene product: {flows: {Benzene: {}}}
          Toluene product: {flows: {Toluene: {}}}
          Xylene product: {flows: {Xylene: {}}}

        columns:
          pressures: [1.1 bar, 2.5 bar]
          recovery: 99%
          reflux_factor: 1.2

        utilities:
          HP steam: {kind: hot, temperature: 250 °C, price: 10 $/GJ}
          MP steam: {kind: hot, temperature: 184 °C, price: 8.5 $/GJ}
          Water: {kind: cold, supply_temperature: 20 °C, target_temperature: 30 °C, price: 0.4 $/GJ}

        exchangers: {min_approach: 10 K, u: 700 W/(m² K), area_cost: 100}
        """;

    public static Problem ThreeComponents => ProblemFile.Parse(InPlace);

    /// <summary>Benzene and toluene at 0.05 kmol/s each, for one generated column at one atmosphere.</summary>
    public static Problem Problem
    {
        get
        {
            Problem all = ProblemFile.Parse(InPlace);
            Component[] two = [.. all.Components.Take(2)];
            Dictionary<string, double> flows = two.ToDictionary(one => one.Name, one => 0.05 * one.MolarMass!.Value);
            return all with
            {
                Components = two,
                Feeds = [all.Feeds[0] with { Flows = flows }],
                Products = [.. all.Products.Take(2)],
                Columns = new ColumnSettings(),
            };
        }
    }

    public static Problem Parse(string old, string replacement) => ProblemFile.Parse(InPlace.With(old, replacement));

    /// <summary>
    /// A problem file that parts two built-in components, fed at 50 kmol/h each unless another flow is given.
    /// </summary>
    public static string Named(string light, string heavy, string columns = "{}", double lightFlow = 50) =>
        FormattableString.Invariant(
            $$"""
            components:
              {{light}}: {}
              {{heavy}}: {}
            feeds:
              Feed:
                temperature: 20
                flows:
                  {{light}}: {{lightFlow}} kmol/h
                  {{heavy}}: 50 kmol/h
            products:
              Top:
                flows:
                  {{light}}: {}
              Bottom:
                flows:
                  {{heavy}}: {}
            columns: {{columns}}
            utilities:
              Steam: {kind: hot, temperature: 250, price: 290}
              Brine: {kind: cold, temperature: -45, price: 100}
            exchangers: {min_approach: 10, u: 0.7, area_cost: 100}
            """
        );
}
