using Sephex.Analysis;
using Sephex.Formats;
using Sephex.Separation.Columns.Stages;
using Sephex.Synthesis;
using Sephex.Thermodynamics;

namespace Sephex.Tests.Columns;

/// <summary>The design of one column, stage by stage.</summary>
public class StageTests
{
    /// <summary>With equal molar heats of vaporisation and next to no sensible heat, the flows are constant.</summary>
    [Theory]
    [InlineData(0.99, 1.2)]
    [InlineData(0.999, 1.5)]
    [InlineData(0.95, 2.0)]
    public void With_constant_flows_a_column_is_that_of_McCabe_and_Thiele(double recovery, double factor)
    {
        static Component Levelled(Component real) =>
            real with
            {
                HeatOfVaporisation = 32_000 / real.MolarMass,
                SpecificHeat = 1e-4,
                CriticalTemperature = null,
            };

        Problem problem = Binary.Problem with
        {
            Components = [.. Binary.Problem.Components.Select(Levelled)],
            Columns = new() { Recovery = recovery, RefluxFactor = factor },
        };
        ColumnDesign design = DesignOf(problem);
        (int stages, int feedStage) = SteppedColumn.Step(recovery, design.Reflux);
        Near(SteppedColumn.MinimumReflux(recovery), design.MinimumReflux, 0.005);
        Near(factor * design.MinimumReflux, design.Reflux);
        Assert.Equal(stages, design.Stages);
        Assert.InRange(design.FeedStage, feedStage - 1, feedStage + 1);
    }

    [Fact]
    public void A_binary_column_has_the_temperatures_duties_and_size_of_a_hand_calculation()
    {
        SeparatorUnit column = Solve(Binary.Problem).Separators.Single();
        double condenser = column.LatentHeats.Sum(heat => heat.Releases ?? 0);
        double reboiler = column.LatentHeats.Sum(heat => heat.Absorbs ?? 0);
        Assert.Equal(80.3, column.TopTemperature!.Value, 0.3);
        Assert.Equal(110.1, column.BottomTemperature!.Value, 0.3);
        Assert.Equal(92.1, column.InletTemperature!.Value, 0.3);
        Near((column.Design!.Reflux + 1) * 3.9056 * 393.8, condenser, 0.005);
        Near(condenser - (3.9056 * 1.914 * 11.8) + (4.6069 * 1.996 * 18), reboiler, 0.005);

        // Sieve trays run at a vapour velocity times the root of its density of about 1.5 to 2.2, in SI units.
        double density = 101.325 * 78.112 / (8.314 * 353.2);
        double vapour = condenser / 393.8;
        double area = Math.PI / 4 * Math.Pow(column.Design.Diameter, 2);
        Assert.InRange(vapour / Math.Sqrt(density) / area, 1.5, 2.2);
    }

    [Fact]
    public void A_very_easy_cut_gets_the_least_reflux_and_few_stages()
    {
        ColumnDesign design = DesignOf(ProblemFile.Parse(Binary.Named("Pentane", "Dodecane")));
        Assert.InRange(design.MinimumReflux, 0, 0.02);
        Assert.Equal(0.1, design.Reflux);
        Assert.InRange(design.Stages, 2, 8);
    }

    /// <summary>Acetone and water nearly meet at the top, so a pure top pinches there and not at the feed.</summary>
    [Fact]
    public void A_tangent_pinch_raises_the_minimum_reflux()
    {
        const double Recovery = 0.9999;
        Problem problem = ProblemFile.Parse(Binary.Named("Acetone", "Water", "{recovery: 0.9999}"));
        EquilibriumOptions equalMoles = new() { Fractions = [0.5, 0.5] };
        double overFeed = Equilibrium.Of(problem.Components, equalMoles).Vapour!["Acetone"];
        double byFeedPinch = (Recovery - overFeed) / (overFeed - 0.5);
        Assert.True(DesignOf(problem).MinimumReflux > 1.5 * byFeedPinch);
    }

    [Theory]
    [InlineData("Methanol", "Water", 1.01325)]
    [InlineData("Ethane", "Propane", 25)]
    public void With_one_stage_less_no_feed_stage_meets_the_recoveries(string light, string heavy, double pressure)
    {
        Component[] pair = [BuiltInComponents.Get(light), BuiltInComponents.Get(heavy)];
        MixtureModel model = new ModelChoice(ThermodynamicModel.Auto, [], pair).For(pair);
        IPhaseEquilibrium equilibrium = model.At(pressure);
        ColumnCut cut = new(model, pressure, [0.5, 0.5], 1, 0.99, 1.2);
        SaturationPoint Boil(double[] flows) => Saturation.BubblePoint(equilibrium, Fractions.Of(flows))!;

        SaturationPoint feed = Boil(cut.Feed);
        ShortcutEstimate estimate = new(
            cut,
            feed,
            Boil(ShortcutEstimate.TopFlows(cut)),
            Boil(ShortcutEstimate.BottomFlows(cut))
        );
        RigorousColumn column = new ColumnDesigner(estimate).Design();
        double feedEnthalpy = equilibrium.Evaluate(Phase.Liquid, feed.Temperature, cut.Feed, new double[2]).Enthalpy;
        StageSolver solver = new(equilibrium, cut, feedEnthalpy);
        int fewer = column.Profile.Shape.Stages - 1;
        for (int feedStage = 2; feedStage < fewer; feedStage++)
        {
            StageProfile guess = FirstGuess.For(
                equilibrium,
                estimate,
                new ColumnShape(fewer, feedStage),
                column.Reflux
            );
            StageProfile shorter = solver.Solve(guess, Specifications.RefluxAndBottoms(column.Reflux, 0.5))!;
            Assert.True(shorter.LeakAtTop.LogShare > cut.AllowedAtTop, $"fed on stage {feedStage}");
        }
    }

    [Theory]
    [InlineData("Ethanol", "Water", 50, "minimum-boiling azeotrope at 78.5 °C, with 88.6% Ethanol")]
    [InlineData("Ethanol", "Water", 0.5, "minimum-boiling azeotrope")]
    [InlineData("Acetone", "Chloroform", 50, "maximum-boiling azeotrope")]
    [InlineData("Water", "1-butanol", 50, "two-liquid azeotrope")]
    public void No_cut_parts_an_azeotrope_however_dilute_the_feed(string light, string heavy, double flow, string named)
    {
        string text = Binary.Named(light, heavy, lightFlow: flow);
        string message = Assert.Throws<NoNetworkException>(() => Solve(text)).Message;
        Assert.Contains(named, message);
        Assert.Contains("such as a membrane", message);
    }

    [Theory]
    [InlineData("Ethanol", "Water", "{model: ideal}", "it may not work at all")]
    [InlineData("Benzene", "Toluene", "{model: ideal}", "taken as ideal, as was asked")]
    [InlineData("Acetic acid", "Propionic acid", "{}", "pair up in the vapour")]
    [InlineData("Methanol", "Water", "{pressures: [12]}", "takes the vapour as an ideal gas")]
    [InlineData("Propane", "Butane", "{pressures: [25]}", "near its critical point")]
    [InlineData("Benzene", "Toluene", "{pressures: [0.2]}", "its vacuum system is not priced")]
    public void A_weakness_is_said_in_the_result_and_the_summary(
        string light,
        string heavy,
        string columns,
        string warning
    )
    {
        string text = Binary.Named(light, heavy, columns);
        Assert.Contains(warning, string.Join('\n', DesignOf(ProblemFile.Parse(text)).Warnings));
        using Workspace workspace = new();
        Assert.Contains(warning, Workspace.Succeed("solve", workspace.Write("pair.yaml", text)));
    }

    [Fact]
    public void Components_without_groups_are_ideal_and_the_warning_says_what_they_lack()
    {
        ColumnDesign design = DesignOf(Binary.Problem);
        Assert.Equal(ThermodynamicModel.Ideal, design.Model);
        Assert.Contains("Benzene and Toluene have no unifac_groups", design.Warnings[0]);
    }

    [Fact]
    public void A_correlation_outside_its_range_is_a_warning_on_the_column()
    {
        Network network = Solve(Binary.Parse("max_temperature: 505.4 K", "max_temperature: 90 °C"));
        IEnumerable<string> warnings = network.Separators.SelectMany(unit => unit.Design!.Warnings);
        Assert.Contains("the vapour pressure of Benzene holds up to 90 °C", string.Join('\n', warnings));
    }

    private static ColumnDesign DesignOf(Problem problem) => Solve(problem).Separators.Single().Design!;
}
