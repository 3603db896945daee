using Sephex.Formats;
using Sephex.Thermodynamics;
using Sephex.Thermodynamics.Data;

namespace Sephex.Tests.Thermodynamics;

/// <summary>The built-in components.</summary>
public class LibraryTests
{
    private const string OwnPair =
        "{components: [Ethanol, '1,2-dichloroethane'], nrtl: {a12: 0.1, b12: -30, b21: 625, alpha: 0.2}}";

    [Theory]
    [InlineData("butane", "106-97-8")]
    [InlineData("n-Butane", "106-97-8")]
    [InlineData("IPA", "67-63-0")]
    [InlineData("2-propanol", "67-63-0")]
    [InlineData("propene", "115-07-1")]
    [InlineData("MEK", "78-93-3")]
    [InlineData("p-xylene", "106-42-3")]
    [InlineData("CO2", "124-38-9")]
    [InlineData("64-17-5", "64-17-5")]
    public void A_common_name_finds_its_compound(string name, string cas) =>
        Assert.Equal(cas, BuiltInComponents.Get(name).Cas);

    [Theory]
    [InlineData("ethanl", "'Ethanol'")]
    [InlineData("xylene", "'P-xylene'")]
    public void An_unknown_name_gets_the_nearest(string name, string suggested) =>
        Assert.Contains(suggested, Assert.Throws<InvalidInputException>(() => BuiltInComponents.Get(name)).Message);

    [Fact]
    public void Every_compound_is_found_by_its_name_and_its_groups_weigh_what_it_does()
    {
        IReadOnlyList<Component> all = BuiltInComponents.Search("");
        Assert.Equal(431, all.Count);
        Assert.All(all, component => Assert.Equal(component, BuiltInComponents.Get(component.Name)));
        foreach (Component component in all.Where(component => component.UnifacGroups.Count > 0))
        {
            double mass = UnifacTable.MassOf(component.UnifacGroups);
            Near(component.MolarMass!.Value, mass, 0.001);
        }
    }

    [Theory]
    [InlineData("ethanol", "OH(P)")]
    [InlineData("isopropanol", "OH(S)")]
    [InlineData("2-butanol", "OH(S)")]
    [InlineData("tert-butanol", "OH(T)")]
    public void An_alcohol_has_its_own_kind_of_hydroxyl(string name, string group) =>
        Assert.Equal(1, BuiltInComponents.Get(name).UnifacGroups[group]);

    [Theory]
    [InlineData("C8H10", "Ethylbenzene")]
    [InlineData("xylene", "O-xylene")]
    [InlineData("7732-18-5", "Water")]
    public void The_command_searches_by_formula_name_or_number(string text, string listed) =>
        Assert.Contains(listed, Workspace.Succeed("components", text));

    [Fact]
    public void A_property_in_place_wins_and_the_rest_is_looked_up()
    {
        string text = Binary
            .Named("Methanol", "Water")
            .With("  Water: {}\nfeeds", "  Water: {specific_heat: 4}\nfeeds");
        Component water = ProblemFile.Parse(text).Components[1];
        Assert.Equal(4, water.SpecificHeat);
        Near(18.015, water.MolarMass, 1e-4);
    }

    [Fact]
    public void A_component_that_is_fully_given_is_not_looked_up() =>
        Assert.All(ProblemFile.Parse(Binary.InPlace).Components, component => Assert.Null(component.Cas));

    [Fact]
    public void A_misspelt_component_is_one_fault_with_its_place()
    {
        string text = Binary.Named("Methanl", "Water");
        Fault fault = Assert.Single(Assert.Throws<InvalidInputException>(() => ProblemFile.Parse(text)).Faults);
        Assert.Contains("components.Methanl", fault.ToString());
        Assert.Contains("'Methanol'", fault.ToString());
    }

    [Theory]
    [InlineData("whole.yaml")]
    [InlineData("whole.xlsx")]
    public void Import_keeps_the_model_the_pairs_and_every_property(string output)
    {
        using Workspace workspace = new();
        string text = Binary.Named("Ethanol", "1,2-dichloroethane", $"{{model: nrtl, pairs: [{OwnPair}]}}");
        Workspace.Succeed("import", workspace.Write("pair.yaml", text), "--output", workspace.PathOf(output));
        Problem before = ProblemFile.Parse(text);
        Problem after = ProblemFile.Read(workspace.PathOf(output));
        Assert.Equal(before.Components, after.Components);
        Assert.Equivalent(before.Columns, after.Columns, strict: true);
    }
}
