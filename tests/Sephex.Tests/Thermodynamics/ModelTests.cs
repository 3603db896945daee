using Sephex.Analysis;
using Sephex.Formats;
using Sephex.Thermodynamics;

namespace Sephex.Tests.Thermodynamics;

public class ModelTests
{
    private static readonly ComponentPair EthanolWater = new()
    {
        Components = ["Ethanol", "Water"],
        Nrtl = new NrtlParameters { B12 = -30, B21 = 625 },
    };

    [Theory]
    [InlineData("Propane;N-hexane", ThermodynamicModel.PengRobinson)]
    [InlineData("Carbon dioxide;Ethane", ThermodynamicModel.PengRobinson)]
    [InlineData("N-hexane;Benzene", ThermodynamicModel.Unifac)]
    [InlineData("Methanol;Water", ThermodynamicModel.Unifac)]
    [InlineData("Ammonia;Water", ThermodynamicModel.Ideal)]
    public void The_automatic_model_suits_the_mixture(string names, ThermodynamicModel expected) =>
        Assert.Equal(expected, Equilibrium.Of(Named(names)).Model);

    [Theory]
    [InlineData("Ethanol;Water", ThermodynamicModel.Unifac, 1)]
    [InlineData("Ethanol;Water", ThermodynamicModel.Nrtl, 1)]
    [InlineData("Ethanol;Water", ThermodynamicModel.Ideal, 1)]
    [InlineData("Ethane;Propane", ThermodynamicModel.PengRobinson, 25)]
    public void The_first_bubble_condenses_to_the_liquid_that_it_came_from(
        string names,
        ThermodynamicModel model,
        double bar
    )
    {
        EquilibriumOptions options = new()
        {
            Model = model,
            Pressure = bar,
            Pairs = [EthanolWater],
            Fractions = [0.3, 0.7],
        };
        Equilibrium boiling = Equilibrium.Of(Named(names), options);
        Equilibrium condensing = Equilibrium.Of(Named(names), options with { Fractions = [.. boiling.Vapour!.Values] });
        Near(boiling.BubbleTemperature!.Value, condensing.DewTemperature);
        Near(0.3, condensing.Liquid!.Values.First());
    }

    /// <summary>The textbook form for two components, with either of them named first.</summary>
    [Theory]
    [InlineData("Ethanol;Water", 0.3)]
    [InlineData("Water;Ethanol", 0.7)]
    public void NRTL_follows_its_equation(string names, double first)
    {
        const double X1 = 0.3;
        const double X2 = 0.7;
        EquilibriumOptions options = new()
        {
            Pressure = 1,
            Pairs = [EthanolWater],
            Fractions = [first, 1 - first],
        };
        Equilibrium found = Equilibrium.Of(Named(names), options);
        double celsius = found.BubbleTemperature!.Value;
        double tau12 = -30 / (celsius + 273.15);
        double tau21 = 625 / (celsius + 273.15);
        double g12 = Math.Exp(-0.3 * tau12);
        double g21 = Math.Exp(-0.3 * tau21);
        double logGamma =
            X2 * X2 * ((tau21 * Math.Pow(g21 / (X1 + (X2 * g21)), 2)) + (tau12 * g12 / Math.Pow(X2 + (X1 * g12), 2)));
        Assert.Equal(ThermodynamicModel.Nrtl, found.Model);
        Near(
            X1 * Math.Exp(logGamma) * BuiltInComponents.Get("Ethanol").SaturationPressure(celsius),
            found.Vapour!["Ethanol"]
        );
    }

    [Fact]
    public void The_built_in_kij_gives_carbon_dioxide_and_ethane_their_azeotrope_and_the_users_wins()
    {
        Component[] pair = Named("Carbon dioxide;Ethane");
        ComponentPair none = new() { Components = ["Carbon dioxide", "Ethane"], Kij = 0 };
        EquilibriumOptions options = new() { Pressure = 20 };
        Assert.InRange(Assert.Single(Equilibrium.Of(pair, options).Azeotropes).Fraction, 0.6, 0.72);
        Assert.Empty(Equilibrium.Of(pair, options with { Pairs = [none] }).Azeotropes);
    }

    /// <summary>The equation of state knows nothing of the library's correlation for that heat.</summary>
    [Theory]
    [InlineData("Propane", 2)]
    [InlineData("Propane", 18)]
    [InlineData("Ethylene", 20)]
    public void Peng_Robinson_gives_the_heat_of_vaporisation(string name, double bar)
    {
        Component[] pure = Named(name);
        IPhaseEquilibrium model = new MixtureModel(ThermodynamicModel.PengRobinson, pure, []).At(bar);
        double boiling = Saturation.BubblePoint(model, [1])!.Temperature;
        double Heat(IPhaseEquilibrium by) =>
            by.Evaluate(Phase.Vapour, boiling, [1], new double[1]).Enthalpy
            - by.Evaluate(Phase.Liquid, boiling, [1], new double[1]).Enthalpy;

        Near(Heat(new MixtureModel(ThermodynamicModel.Ideal, pure, []).At(bar)), Heat(model), 0.03);
    }

    [Fact]
    public void Above_the_critical_point_there_is_no_bubble_point_and_the_answer_says_so()
    {
        Equilibrium found = Equilibrium.Of(Named("Ethane;Propane"), new() { Pressure = 80, Fractions = [0.5, 0.5] });
        Assert.Null(found.BubbleTemperature);
        Assert.Contains("no bubble point", found.Warnings[0]);
    }

    [Theory]
    [InlineData("{model: nrtl}", "no NRTL parameters for Methanol with Water")]
    [InlineData("{model: wilson}", "peng-robinson")]
    [InlineData("{pairs: [{components: [Methanol, Watr], kij: 0}]}", "Did you mean 'Water'?")]
    [InlineData("{pairs: [{components: [Methanol], kij: 0}]}", "List two different components")]
    [InlineData("{pairs: [{components: [Methanol, Water]}]}", "neither nrtl nor kij")]
    public void A_mistake_in_the_model_is_named(string columns, string message)
    {
        string text = Binary.Named("Methanol", "Water", columns);
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => ProblemFile.Parse(text)).Message);
    }

    [Theory]
    [InlineData("ethanol=0.6 water=0.6", "add up to")]
    [InlineData("ethanol=much water", "'much'")]
    [InlineData("ethanol ethanol", "twice")]
    [InlineData("ethanol water --pressure 0", "pressure")]
    [InlineData("ethanol water --model nrtl", "your own parameters")]
    [InlineData("ammonia water --model unifac", "no unifac_groups")]
    public void The_command_names_a_mistake(string arguments, string message)
    {
        Outcome outcome = Workspace.Run(["equilibrium", .. arguments.Split(' ')]);
        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void The_command_draws_both_diagrams_of_a_pair()
    {
        using Workspace workspace = new();
        Workspace.Succeed("equilibrium", "ethanol", "water", "--report", workspace.PathOf("pair.html"));
        string page = File.ReadAllText(workspace.PathOf("pair.html"));
        Assert.Contains("T-x-y", page);
        Assert.Contains("x-y diagram", page);
        Assert.Contains("minimum-boiling azeotrope", page);
    }

    private static Component[] Named(string names) => [.. names.Split(';').Select(BuiltInComponents.Get)];
}
