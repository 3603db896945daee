using Sephex.Formats;
using Sephex.Thermodynamics;

namespace Sephex.Tests.Formats;

public sealed class ComponentTests : IDisposable
{
    /// <summary>Two invented compounds in ChemSep's layout. They boil at 350 and 400 K.</summary>
    private const string Library = """
        <compounds>
        <compound>
        <CompoundID value="N-lightane" /><CAS value="1-11-1" /><MolecularWeight units="kg/kmol" value="80" />
        <CriticalTemperature units="K" value="560" /><NormalBoilingPointTemperature units="K" value="350" />
        <VaporPressure units="Pa"><eqno value="10" /><A value="21.52609" /><B value="3000" /><C value="-50" /><Tmin value="280" /><Tmax value="560" /></VaporPressure>
        <HeatOfVaporization units="J/kmol"><eqno value="106" /><A value="4.8e7" /><B value="0.4" /></HeatOfVaporization>
        <LiquidHeatCapacityCp units="J/kmol/K"><eqno value="3" /><A value="100000" /><B value="100" /><C value="0.2" /><E value="7" /></LiquidHeatCapacityCp>
        </compound>
        <compound>
        <CompoundID value="Heavane" /><CAS value="2-22-2" /><MolecularWeight units="kg/kmol" value="100" />
        <CriticalTemperature units="K" value="600" /><NormalBoilingPointTemperature units="K" value="400" />
        <VaporPressure units="Pa"><eqno value="101" /><A value="29.85755" /><B value="-5000" /><C value="-1" /><D value="1e-6" /><E value="2" /></VaporPressure>
        <HeatOfVaporization units="J/kmol"><eqno value="106" /><A value="5e7" /><B value="0.4" /></HeatOfVaporization>
        <LiquidHeatCapacityCp units="J/kmol/K"><eqno value="16" /><A value="100000" /><B value="400" /><C value="10" /></LiquidHeatCapacityCp>
        <LiquidDensity units="kmol/m3"><eqno value="105" /><A value="1" /><B value="0.25" /><C value="800" /><D value="1" /></LiquidDensity>
        </compound>
        </compounds>
        """;

    private const string Text = """
        component_library: library.xml
        components:
          n lightane: {}
          H: {lookup: 2-22-2}
        feeds:
          F: {temperature: 40, flows: {n lightane: 360 kmol/h, H: 50 mol/s}}
        products:
          P: {flows: {n lightane: {min: 0.1 kmol/s}}}
          Q: {flows: {H: 5}}
        columns: {pressures: [0 barg], forbidden: []}
        utilities:
          Steam: {kind: hot, temperature: 180, price: 200}
          Water: {kind: cold, temperature: 20, price: 10}
        exchangers: {min_approach: 10, area_cost: 0}
        """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Properties_are_found_by_name_or_number_and_follow_each_equation()
    {
        List<string> notes = [];
        Problem problem = ProblemFile.Read(Write(Text, Library), note: notes.Add);
        SeparatorUnit column = Solve(problem).Separators.Single();
        Assert.Empty(notes);
        Assert.Equal([8, 5], problem.Feeds[0].Flows.Values);
        Near((100_000 + 35_000 + 24_500) / 80e3, problem.Components[0].SpecificHeat, 1e-4);
        Near((100_000 + Math.Exp(11)) / 100e3, problem.Components[1].SpecificHeat, 1e-4);
        Near(800, problem.Components[1].LiquidDensity);
        Near(1.01325, problem.Components[0].SaturationPressure(76.85), 1e-4);
        Near(1.01325, problem.Components[1].SaturationPressure(126.85), 1e-4);
        double latentHeat = 48_000 * Math.Pow(1 - (350.0 / 560), 0.4);
        Near((column.Design!.Reflux + 1) * 0.1 * latentHeat, column.LatentHeats.Sum(heat => heat.Releases), 0.005);
    }

    [Theory]
    [InlineData("<eqno value=\"101\" />", "<eqno value=\"200\" />", "uses equation 200, which is not known")]
    [InlineData("<eqno value=\"16\" />", "", "has no LiquidHeatCapacityCp")]
    [InlineData("units=\"Pa\"><eqno value=\"101\"", "units=\"bar\"><eqno value=\"101\"", "is in 'bar', not in Pa")]
    [InlineData("29.85755", "29,85755", "'29,85755', is not a number")]
    [InlineData("</compounds>", "", "not well-formed")]
    [InlineData(
        "<compounds>",
        "<!DOCTYPE compounds [<!ENTITY x SYSTEM \"problem.yaml\">]><compounds>&x;",
        "document type declaration"
    )]
    [InlineData("\"N-lightane\"", "\"N-lightene\"", "The nearest names are 'N-lightene'")]
    [InlineData("1-11-1", "2-22-2", "fits 'N-lightane'")]
    public void A_library_that_cannot_serve_is_refused_with_the_cause(string old, string replacement, string message)
    {
        Outcome outcome = Workspace.Run("solve", Write(Text, Library.With(old, replacement)));
        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("library.xml", "none.xml")]
    [InlineData("2-22-2", "3-33-3")]
    public void A_failed_lookup_is_one_fault(string old, string replacement) =>
        Assert.Single(
            Assert
                .Throws<InvalidInputException>(() => ProblemFile.Read(Write(Text.With(old, replacement), Library)))
                .Faults
        );

    [Fact]
    public void A_property_in_place_mends_a_record_and_may_be_molar()
    {
        string file = Write(
            Text.With("2-22-2}", "2-22-2, specific_heat: 200 J/(mol K), heat_of_vaporisation: 30 kJ/mol}"),
            Library.With("<eqno value=\"16\" />", "<eqno value=\"99\" />")
        );
        Component heavy = ProblemFile.Read(file).Components[1];
        Assert.Equal((2, 300, null), (heavy.SpecificHeat, heavy.HeatOfVaporisation, heavy.HeatOfVaporisationCurve));
    }

    [Fact]
    public void A_vapour_pressure_that_misses_the_boiling_point_is_a_warning() =>
        Assert.Contains(
            "misses one atmosphere by 10.5%",
            Workspace.Run("solve", Write(Text, Library.With("29.85755", "29.95755"))).Error
        );

    [Fact]
    public void The_library_is_never_written_over()
    {
        Assert.Equal(2, Workspace.Run("solve", Write(Text, Library), "--json", workspace.PathOf("library.xml")).Code);
        Assert.Equal(Library, File.ReadAllText(workspace.PathOf("library.xml")));
    }

    [Theory]
    [InlineData("whole.yaml")]
    [InlineData("whole.xlsx")]
    public void Import_writes_the_properties_in_place(string output)
    {
        string file = Write(
            Text.With(
                "[0 barg], forbidden: []",
                "[1.013, 2.5], approach_contribution: 4, forbidden: [{part: H, from: n lightane}]"
            ),
            Library
        );
        Workspace.Succeed("import", file, "--output", workspace.PathOf(output));
        Problem before = ProblemFile.Read(file),
            after = ProblemFile.Read(workspace.PathOf(output));
        Assert.Equal(before.Components, after.Components);
        Assert.Equivalent(before.Columns, after.Columns, strict: true);
    }

    /// <summary>Each is the example's equation for benzene in other units.</summary>
    [Theory]
    [InlineData("equation: antoine, a: 4.152756, b: 1293.025, c: -41.505")]
    [InlineData("equation: antoine-mmhg, a: 7.027853, b: 1293.025, c: 231.645")]
    public void The_forms_of_Antoine_s_equation_agree(string constants) =>
        Near(
            Binary.Problem.Components[0].SaturationPressure(100),
            Binary
                .Parse("equation: 10, a: 21.075, b: 2977.3, c: -41.505", constants)
                .Components[0]
                .SaturationPressure(100),
            1e-5
        );

    [Theory]
    [InlineData("    molar_mass: 106.165\n", "", "the built-in library has no 'Xylene'")]
    [InlineData("    heat_of_vaporisation: 337.4 kJ/kg\n", "", "what generated columns need")]
    [InlineData("equation: 10, a: 21.075", "a: 21.075", "antoine (log10, bar, K)")]
    [InlineData("equation: 10, a: 21.075", "equation: 12, a: 21.075", "equation 12 is not known")]
    [InlineData("b: 2977.3", "b: -2977.3", "would not rise")]
    [InlineData("recovery: 99%", "recovery: 99", "99 is out of range")]
    [InlineData("reflux_factor: 1.2", "reflux_factor: 1", "1 is out of range")]
    [InlineData("[1.1 bar, 2.5 bar]", "[101325]", "up to 200 bar")]
    [InlineData("[1.1 bar, 2.5 bar]", "[]", "lists 0 pressures")]
    [InlineData("recovery: 99%", "forbidden: [{part: Benzen, from: Xylene}]", "Did you mean 'Benzene'?")]
    [InlineData(
        "    molar_mass: 78.112\n",
        "    molar_mass: 78.112\n    lookup: 71-43-3\n",
        "the built-in library has no '71-43-3'"
    )]
    public void A_mistake_is_named(string old, string replacement, string message) =>
        Assert.Contains(Assert.Throws<InvalidInputException>(() => Binary.Parse(old, replacement)).Faults, fault =>
            fault.ToString().Contains(message, StringComparison.Ordinal)
        );

    private string Write(string problem, string library)
    {
        workspace.Write("library.xml", library);
        return workspace.Write("problem.yaml", problem);
    }
}
