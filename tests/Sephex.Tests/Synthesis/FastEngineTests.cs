using Sephex.Synthesis;

namespace Sephex.Tests.Synthesis;

public class FastEngineTests
{
    private static readonly SynthesisOptions Full = new() { Model = SynthesisModel.Full };

    public static TheoryData<int> Seeds => RandomProblem.Seeds(60);

    /// <summary>Every solve also runs the verifier, so a network that is returned has passed it.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_agrees_with_the_full_model_on_existence_and_is_never_dearer(int seed)
    {
        Problem problem = new RandomProblem(1000 + seed).Next();
        if (CostOf(problem, Full) is not double reference)
        {
            Assert.NotEmpty(Assert.Throws<NoNetworkException>(() => Solve(problem)).Causes);
            return;
        }

        Network network = Solve(problem);
        Assert.Equal(NetworkStatus.Optimal, network.Status);
        Assert.InRange(network.Cost.Total, 0, reference * (1 + 1e-5));
        Assert.InRange(network.LowerBound!.Value, network.Cost.Total * (1 - 1e-5), network.Cost.Total);
        double heat = network.Exchangers.Sum(exchanger => exchanger.Duty);
        Assert.All(network.Exchangers, exchanger =>
            Assert.True(exchanger.Duty > 1e-7 * heat, $"{exchanger.Id} is a sliver")
        );
    }

    [Fact]
    public void The_random_problems_include_both_outcomes()
    {
        int feasible = Enumerable.Range(1001, 60).Count(seed => CostOf(new RandomProblem(seed).Next()) is not null);
        Assert.InRange(feasible, 30, 55);
    }

    [Fact]
    public void Finer_intervals_go_below_the_papers_optimum()
    {
        Network fine = Solve(Example("example-2"), new SynthesisOptions { MaxInterval = 2.5 });
        Assert.InRange(fine.Cost.Total, 86_700, 86_746);
    }

    [Fact]
    public void A_loose_gap_still_gives_a_true_bound()
    {
        Problem problem = ManyStreams(24, areaCost: 100);
        Network loose = Solve(problem, new SynthesisOptions { Gap = 0.05 });
        Network tight = Solve(problem);
        Assert.InRange(loose.LowerBound!.Value, 0.95 * loose.Cost.Total, tight.Cost.Total * (1 + 1e-4));
    }

    [Fact]
    public void A_cancelled_solve_returns_its_best_network_with_a_true_bound()
    {
        Problem problem = ManyStreams(24, areaCost: 100);
        using CancellationTokenSource cancel = new();
        Network early = Synthesizer.Solve(
            problem,
            progress: new CancelAtFirstNetwork(cancel),
            cancellationToken: cancel.Token
        );
        double optimum = Solve(problem).Cost.Total;
        Assert.Equal(NetworkStatus.Feasible, early.Status);
        Assert.True(early.Cost.Total > optimum);
        Assert.InRange(early.LowerBound!.Value, 1, optimum);
    }

    [Fact]
    public void A_network_dearer_than_the_penalty_is_still_found()
    {
        string text = ExampleText("example-1").With("cost: 800", "cost: 1e9");
        Near(CostOf(Sephex.Formats.ProblemFile.Parse(text), Full)!.Value, Solve(text).Cost.Total);
    }

    [Fact]
    public void With_free_area_there_are_few_exchangers()
    {
        // The textbook network of least utility for these four streams has six.
        Assert.InRange(Solve(ExampleText("four-streams").With("area_cost: 60", "area_cost: 0")).Exchangers.Count, 5, 7);
        Assert.InRange(Solve(ManyStreams(24, areaCost: 0)).Exchangers.Count, 24, 3 * 24);
    }

    [Fact]
    public void An_optional_stream_is_used_whole_from_its_supply_end()
    {
        Exchanger only = Assert.Single(
            Solve(
                SteamAndWater
                    + """
                    streams: {Flue: {supply_temperature: 300, target_temperature: 120, heat_capacity_flow: 5, optional: true}}
                    latent_heats: {R: {temperature: 100, absorbs: 200}}
                    """
            ).Exchangers
        );
        Assert.Equal((300, 260), (only.Hot.Inlet, only.Hot.Outlet));
    }

    [Fact]
    public void Sizes_past_a_limit_are_refused_with_what_to_reduce()
    {
        static string Refusal(Problem problem, SynthesisOptions? options = null) =>
            Assert.Throws<LimitReachedException>(() => Solve(problem, options)).Message;
        Problem first = Example("example-1");
        Assert.Contains(
            "Lump",
            Refusal(
                first with
                {
                    Components =
                    [
                        .. first.Components,
                        .. Enumerable.Range(0, 62).Select(number => new Component { Name = $"X{number}" }),
                    ],
                }
            )
        );
        Assert.Contains("wider", Refusal(first, new SynthesisOptions { MaxInterval = 0.01 }));
        Assert.Contains("one section of the plant", Refusal(ManyStreams(2001, 0)));
        Assert.Contains("Round the temperatures", Refusal(ManyStreams(1900, 100)));
        Assert.Contains("default engine", Refusal(ManyStreams(60, 100), Full));
    }

    [Fact]
    public void No_time_at_all_is_a_limit_reached() =>
        Assert.Throws<LimitReachedException>(() =>
            Solve(ManyStreams(200, 100), new SynthesisOptions { TimeLimit = TimeSpan.Zero })
        );

    private static Problem ManyStreams(int count, double areaCost)
    {
        Random random = new(count);
        Problem problem = Example("four-streams");
        PlantStream Next(int number)
        {
            double low = Math.Round(30 + (80 * random.NextDouble()), 2);
            double high = low + Math.Round(5 + (50 * random.NextDouble()), 2);
            return new PlantStream
            {
                Name = $"S{number}",
                SupplyTemperature = number % 2 == 0 ? high : low,
                TargetTemperature = number % 2 == 0 ? low : high,
                HeatCapacityFlow = random.Next(1, 30),
                FilmCoefficient = 1 + (number % 3),
            };
        }

        return problem with
        {
            Streams = [.. Enumerable.Range(0, count).Select(Next)],
            Exchangers = problem.Exchangers! with { Cost = new() { AreaCost = areaCost } },
        };
    }
}
