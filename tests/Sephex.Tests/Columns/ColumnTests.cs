using Sephex.Separation;
using Sephex.Separation.Columns;
using Sephex.Synthesis;
using Sephex.Thermodynamics;

namespace Sephex.Tests.Columns;

/// <summary>Generated columns as the candidates of a network.</summary>
public class ColumnTests
{
    [Fact]
    public void Two_columns_are_cheaper_designed_together_with_a_condenser_heating_a_reboiler()
    {
        Network network = Solve(Example("methanol"));
        Assert.Equal(NetworkStatus.Optimal, network.Status);
        Assert.True(network.Cost.Total < 0.95 * network.SequentialCost);
        Assert.Contains(network.Exchangers, exchanger =>
            exchanger.Hot.Name.EndsWith(".condenser", StringComparison.Ordinal)
            && exchanger.Cold.Name.EndsWith(".reboiler", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Two_pressures_give_a_double_effect_unless_that_match_is_forbidden()
    {
        Problem problem = Binary.Problem with { Columns = new() { Pressures = [1.01325, 5] } };
        Assert.Equal([1.01325, 5], Solve(problem).Separators.Select(unit => unit.Design!.Pressure).Order());
        Network apart = Solve(
            problem with
            {
                Exchangers = problem.Exchangers! with { Forbidden = [new("column.condenser", "column.reboiler")] },
            }
        );
        Assert.DoesNotContain(apart.Exchangers, exchanger =>
            exchanger.Hot.Kind == SideKind.Latent && exchanger.Cold.Kind == SideKind.Latent
        );
        Assert.True(apart.Cost.Total > Solve(problem).Cost.Total);
    }

    [Fact]
    public void A_membrane_wins_the_close_pair_until_it_is_dear()
    {
        Problem problem = Example("hybrid");
        Network network = Solve(problem);
        Assert.Contains(network.Streams, stream =>
            stream.From.StartsWith("column", StringComparison.Ordinal)
            && stream.To.StartsWith("Membrane", StringComparison.Ordinal)
        );
        Assert.DoesNotContain(network.Separators, unit => unit.Design?.LightKey == "Propylene");
        Assert.All(
            Solve(
                problem with
                {
                    Separators = [problem.Separators[0] with { Cost = 100 * problem.Separators[0].Cost }],
                }
            ).Separators,
            unit => Assert.NotNull(unit.Design)
        );
    }

    [Fact]
    public void A_typed_separator_that_skips_a_component_feeds_a_column()
    {
        Problem problem = Binary.ThreeComponents;
        Separator extraction = new()
        {
            Name = "X",
            Top = ["Benzene", "Xylene"],
            Bottom = ["Toluene"],
            Cost = 1,
            InletTemperature = 40,
            TopTemperature = 40,
            BottomTemperature = 40,
        };
        Network network = Solve(
            problem with
            {
                Separators = [extraction],
                Columns = problem.Columns! with { Forbidden = [new("Xylene", "Toluene"), new("Benzene", "Toluene")] },
            }
        );
        Assert.All(network.Separators.Where(unit => unit.Design is not null), unit =>
            Assert.Equal(("Benzene", "Xylene"), (unit.Design!.LightKey, unit.Design.HeavyKey))
        );
        Assert.Contains(network.Separators, unit => unit.Design is not null);
    }

    [Fact]
    public void The_full_model_and_the_order_of_the_file_change_nothing()
    {
        Problem problem = Binary.Problem with { Columns = new() { Pressures = [1.01325, 5] } };
        double cost = Solve(problem).Cost.Total;
        Near(cost, Solve(problem, new SynthesisOptions { Model = SynthesisModel.Full }).Cost.Total, 1e-5);
        Near(
            cost,
            Solve(
                problem with
                {
                    Components = [.. problem.Components.Reverse()],
                    Columns = new() { Pressures = [5, 1.01325, 5] },
                }
            ).Cost.Total,
            1e-9
        );
    }

    [Theory]
    [InlineData("[1.1 bar, 2.5 bar]", "[0.05]", "nothing is cold enough for its condenser")]
    [InlineData("[1.1 bar, 2.5 bar]", "[15]", "nothing is hot enough for its reboiler")]
    [InlineData("[1.1 bar, 2.5 bar]", "[40]", "its critical point")]
    [InlineData("recovery: 99%", "min_relative_volatility: 3", "is below 3")]
    [InlineData(
        "recovery: 99%",
        "forbidden: [{part: Toluene, from: Benzene}]",
        "parting Toluene from Benzene is forbidden"
    )]
    public void Check_lists_what_is_left_out_and_solve_gives_it_as_the_cause(
        string old,
        string replacement,
        string reason
    )
    {
        using Workspace workspace = new();
        string file = workspace.Write("btx.yaml", Binary.InPlace.With(old, replacement));
        Assert.Contains(reason, Workspace.Succeed("check", file).Split("Columns left out")[1]);
        Outcome outcome = Workspace.Run("solve", file);
        Assert.Equal(3, outcome.Code);
        Assert.Contains(reason, outcome.Error);
    }

    [Fact]
    public void Too_many_candidates_are_refused()
    {
        Component[] many = [.. BuiltInComponents.Search("ane").Where(one => one.SpecificHeat is not null).Take(40)];
        Product Pure(Component one) =>
            new()
            {
                Name = $"Pure {one.Name}",
                Flows = new Dictionary<string, Bounds> { [one.Name] = default },
            };

        Problem problem = Binary.Problem with
        {
            Components = many,
            Feeds = [Binary.Problem.Feeds[0] with { Flows = many.ToDictionary(one => one.Name, _ => 1.0) }],
            Products = [.. many.Select(Pure)],
        };
        Assert.Contains("candidate columns", Assert.Throws<LimitReachedException>(() => Solve(problem)).Message);
    }

    [Fact]
    public void Out_of_time_each_mixture_still_gets_one_column()
    {
        // No other test has this recovery, so none of these designs is known already.
        Problem problem = Binary.Parse("recovery: 99%", "recovery: 98.765%");
        DesignTime none = new(TimeSpan.Zero);
        Superstructure hurried = new(problem, plan: new() { Time = none }, cancellation: Token);
        Assert.Equal(2, hurried.Operations.Count);
        Assert.Equal(4, none.Skipped);
        Assert.All(hurried.LeftOut, column => Assert.Contains("no time", column.Reason));
    }

    [Fact]
    public void Alternatives_and_the_sequential_design_have_their_profiles_too()
    {
        Problem problem = Binary.ThreeComponents;
        Network sequential = Solve(problem, new SynthesisOptions { Sequential = true });
        IReadOnlyList<Network> alternatives = Solve(problem, new SynthesisOptions { Alternatives = 2 }).Alternatives;
        Assert.NotEmpty(alternatives);
        IEnumerable<SeparatorUnit> units = alternatives.Append(sequential).SelectMany(network => network.Separators);
        Assert.All(units, unit => Assert.Equal(unit.Design!.Stages, unit.Design.Profile.Count));
    }

    [Fact]
    public void The_report_names_the_model_and_draws_each_profile()
    {
        using Workspace workspace = new();
        string file = workspace.Write("methanol.yaml", ExampleText("methanol"));
        Workspace.Succeed("solve", file, "--report", workspace.PathOf("report.html"));
        string page = File.ReadAllText(workspace.PathOf("report.html"));
        Assert.Contains("modified UNIFAC", page);
        Assert.Contains("Temperatures in column-1", page);
        Assert.Contains("Compositions in column-2", page);
    }
}
