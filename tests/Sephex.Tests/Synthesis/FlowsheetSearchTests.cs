using Sephex.Formats;
using Sephex.Separation;
using Sephex.Synthesis;
using Sephex.Synthesis.TrueCosts;
using Sephex.Synthesis.TrueCosts.Pumps;
using Sephex.Synthesis.TrueCosts.Structure;
using Sephex.Synthesis.TrueCosts.Structure.Sketches;

namespace Sephex.Tests.Synthesis;

/// <summary>The search for separators under fixed costs, and the estimates that guide it.</summary>
public class FlowsheetSearchTests
{
    /// <summary>The condenser of High can drive the reboiler of Low. Alone, either takes 1,000 kW.</summary>
    private const string TwoPressures = """
        components: {A: {specific_heat: 1}, B: {specific_heat: 1}}
        feeds: {F: {temperature: 50, flows: {A: 5, B: 5}}}
        products: {P: {flows: {A: {}}}, Q: {flows: {B: {}}}}
        separators:
          Low:
            {top: [A], bottom: [B], cost: 100, fixed_cost: 20000,
             inlet_temperature: 50, top_temperature: 50, bottom_temperature: 50,
             latent_heats: {condenser: {temperature: 60, releases: 100},
                            reboiler: {temperature: 80, absorbs: 100}}}
          High:
            {top: [A], bottom: [B], cost: 200, fixed_cost: 20000,
             inlet_temperature: 50, top_temperature: 50, bottom_temperature: 50,
             latent_heats: {condenser: {temperature: 90, releases: 100},
                            reboiler: {temperature: 110, absorbs: 100}}}
        utilities:
          Steam: {kind: hot, temperature: 130, price: 100}
          Water: {kind: cold, temperature: 20, price: 10}
        exchangers: {min_approach: 10, u: 1, fixed_cost: 1000, area_cost: 0}
        """;

    private const double OneColumn = 20_000 + 1000 + (1000 * 110) + (2 * 1000);
    private const double DoubleEffect = 40_000 + 1500 + (500 * 110) + (3 * 1000);

    public static TheoryData<int> Seeds => RandomProblem.Seeds(30);

    [Fact]
    public void Two_units_that_pay_only_together_are_found() => Near(DoubleEffect, Solve(TwoPressures).Cost.Total);

    [Theory]
    [InlineData("area_cost: 0", "area_cost: 0, forbidden: [{hot: High.condenser, cold: Low.reboiler}]")]
    [InlineData("min_approach: 10", "min_approach: 11")]
    public void A_double_effect_that_is_not_allowed_gives_way_to_one_column(string old, string replacement) =>
        Near(OneColumn, Solve(TwoPressures.With(old, replacement)).Cost.Total);

    [Fact]
    public void The_search_adds_a_unit_to_its_start_and_keeps_the_rivals()
    {
        List<Sketch> sketches = Search(ProblemFile.Parse(TwoPressures));
        Assert.Equal(["High Low", "Low", "High"], sketches.Select(TypesOf));

        // The estimate has an exchanger for each of the four latent heats, though two of them share one.
        Near(DoubleEffect + 1000, sketches[0].Estimate);
        Near(OneColumn, sketches[1].Estimate);
    }

    [Fact]
    public void An_estimate_without_heat_recovery_prices_area_by_the_true_law()
    {
        string text = TwoPressures.With("area_cost: 0", "area_cost: 300, area_exponent: 0.5");
        Problem problem = ProblemFile.Parse(text);
        problem = problem with { Exchangers = problem.Exchangers! with { UtilitiesOnly = true } };
        double reboilerArea = 1000.0 / (130 - 80);
        double condenserArea = 1000.0 / (60 - 20);
        double expected = OneColumn + (300 * Math.Sqrt(reboilerArea)) + (300 * Math.Sqrt(condenserArea));
        Near(expected, Search(problem)[0].Estimate);
    }

    [Fact]
    public void An_estimate_takes_only_what_it_can_use_of_an_optional_stream()
    {
        // 600 kW of it are hot enough for the reboiler of Low, and the rest needs no cooler.
        const string Flue =
            "\nstreams: {Flue: {supply_temperature: 120, target_temperature: 40, duty: 1600, " + "optional: true}}";
        Sketch low = Search(ProblemFile.Parse(TwoPressures + Flue)).Single(sketch => TypesOf(sketch) == "Low");
        Near(OneColumn - (600 * 100) + 1000, low.Estimate);
    }

    [Fact]
    public void A_capped_utility_rules_out_the_flowsheets_that_need_more()
    {
        Problem problem = ProblemFile.Parse(TwoPressures.With("price: 100}", "price: 100, max_duty: 600}"));
        Assert.Equal(["High Low"], Search(problem).Select(TypesOf));
    }

    /// <summary>
    /// With nothing fixed and area free, a sketch of all units is the linear problem in another form.
    /// </summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_sketch_agrees_with_the_linear_engine(int seed)
    {
        Problem drawn = new RandomProblem(13_000 + seed).Next();
        SynthesisTask task = SynthesisTask.For(drawn, Limits.DividerOutlets, Token);
        if (task.HasHeat)
        {
            // A cascade knows no forbidden match, and could pass a part of one utility's span to another utility.
            Problem allowed = drawn with
            {
                Exchangers = (drawn.Exchangers ?? new()) with { Forbidden = [] },
                Utilities = [.. drawn.Utilities.Select(utility => utility with { TargetTemperature = null })],
            };
            task = SynthesisTask.For(allowed, Limits.DividerOutlets, Token).WithFreeArea(allowed.Utilities);
        }

        UnitPool pool = new(task, seeds: []);
        OfferedUnit[] offer = [.. pool.Units.Select(unit => new OfferedUnit(unit, Surcharge: 0))];
        using Sketcher sketcher = new(offer, pool, new SketchTerms(task, task), Token);
        Sketch? best = sketcher.Run(goal: 0).MinBy(sketch => sketch.Estimate);
        double? optimum = CostOf(task.Plant.Problem);
        Assert.Equal(optimum is null, best is null);
        Near(optimum ?? 0, best?.Estimate ?? 0, 1e-4);
    }

    [Fact]
    public void Lineages_that_run_side_by_side_give_the_same_flowsheets_every_time()
    {
        Problem problem = Example("example-2").WithTrueCosts(fixedCost: 500, exponent: 0.8);
        string[] Found() => [.. Search(problem).Select(sketch => $"{sketch.Signature}: {sketch.Estimate:R}")];

        string[] first = Found();
        Assert.True(first.Length > 1);
        Assert.Equal(first, Found());
    }

    private static string TypesOf(Sketch sketch) =>
        string.Join(' ', sketch.Units.Select(used => used.Unit.Cut.Operation.Type).Order(StringComparer.Ordinal));

    /// <summary>Starts from the cheapest separators, heat aside.</summary>
    private static List<Sketch> Search(Problem problem)
    {
        SynthesisTask task = SynthesisTask.For(problem, Limits.DividerOutlets, Token);
        SynthesisTask linear = LinearStandIn.For(task);
        Budget untimed = new(time: null, Token);
        FlowsheetChoice choice = new(
            task,
            linear,
            new PumpChoice(task, linear, untimed),
            new SynthesisOptions(),
            raiseBound: _ => { }
        );
        Flowsheet[] starts = [choice.CheapestSeparators(linear.WithoutHeat(), untimed)!];
        return new FlowsheetSearch(new UnitPool(task, starts), new SketchTerms(task, linear), seed: 1, untimed).Run(
            starts
        );
    }
}
