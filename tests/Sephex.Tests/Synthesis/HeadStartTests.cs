using System.Globalization;
using Sephex.Formats;
using Sephex.Optimization;
using Sephex.Synthesis;
using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Tests.Synthesis;

/// <summary>The transportation start and the cascades, which only models with many heat balances get.</summary>
public class HeadStartTests
{
    /// <summary>Narrow enough to give the random problems that many balances.</summary>
    private static readonly SynthesisOptions Fine = new() { MaxInterval = 8, CompareWithSequential = false };

    public static TheoryData<int> Seeds => RandomProblem.Seeds(30);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_network_simplex_method_agrees_with_the_general_solver(int seed)
    {
        // Small whole numbers make many ties, and so many pivots that move nothing.
        Random random = new(seed);
        const int Nodes = 30;
        double[] supplies = [.. Enumerable.Range(0, Nodes).Select(_ => random.Next(-4, 5))];
        Arc[] toRoot = [.. supplies.Select((supply, node) => ArcToRoot(node, supply, root: Nodes))];
        List<Arc> arcs = [.. toRoot];
        for (int count = 0; count < 8 * Nodes; count++)
        {
            int from = random.Next(Nodes);
            arcs.Add(new Arc(from, To: (from + random.Next(1, Nodes)) % Nodes, Cost: random.Next(20)));
        }

        NetworkSimplex network = new(supplies, toRoot);
        network.Improve([.. arcs]);

        Near(CheapestFlow(supplies, arcs), network.Cost);
        Near(network.Cost, supplies.Select((supply, node) => supply * network.PriceOf(node)).Sum());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Many_balances_give_a_proven_network_that_is_no_dearer_than_with_few(int seed)
    {
        Problem problem = new RandomProblem(3000 + seed).Next();
        if (CostOf(problem) is not double coarse)
        {
            return;
        }

        Network fine = Solve(problem, Fine);
        Assert.Equal(NetworkStatus.Optimal, fine.Status);
        Assert.InRange(fine.Cost.Total, 0, coarse * (1 + 1e-5));
    }

    [Fact]
    public void The_first_bound_on_streams_with_their_own_films_is_close_and_true()
    {
        Problem problem = OwnFilms(streams: 16);
        using CancellationTokenSource cancel = new();
        Network first = Synthesizer.Solve(
            problem,
            progress: new CancelAtBound(cancel),
            cancellationToken: cancel.Token
        );
        double optimum = Solve(problem).Cost.Total;
        Assert.InRange(first.Cost.Total, optimum * (1 - 1e-4), optimum * 1.02);
        Assert.InRange(first.LowerBound!.Value, optimum * 0.98, optimum);
    }

    [Fact]
    public void A_solve_that_is_stopped_among_cascades_has_better_separators_in_its_draft()
    {
        Problem problem = ProblemFile.Parse(File.ReadAllText(Path.Combine(Repository, "cases/scale/c8-m3.yaml")));
        SynthesisTask task = SynthesisTask.For(problem, Limits.DividerOutlets, Token);
        using CancellationTokenSource cancel = new();
        using ColumnGeneration generation = new(new PooledModel(task), gap: 0, new CancelAfterRounds(5, cancel));
        Assert.Throws<OperationCanceledException>(() => generation.Run(cancel.Token));

        Design? finished = FastEngine.FinishDraft(task, generation.Draft!, generation.Best!.Cost, Token);

        Network network = new NetworkBuilder(task.Plant, finished!).Build(gap: 0);
        Assert.InRange(network.Cost.Total, CostOf(problem)!.Value * (1 - 1e-4), 0.9 * generation.Best.Cost);
    }

    private static Arc ArcToRoot(int node, double supply, int root) =>
        supply >= 0 ? new Arc(node, root, Cost: 25) : new Arc(root, node, Cost: 25);

    private static double CheapestFlow(double[] supplies, List<Arc> arcs)
    {
        using LinearProgram program = new(incremental: false);
        foreach (double supply in supplies)
        {
            program.AddRow(RowBounds.Exactly(supply));
        }

        program.AddRow(RowBounds.Free);
        foreach (Arc arc in arcs)
        {
            program.AddColumn(arc.Cost, double.PositiveInfinity, [new Entry(arc.From, 1), new Entry(arc.To, -1)]);
        }

        Assert.True(program.Solve(Token));
        return program.Objective;
    }

    /// <summary>With a capped utility, and one that has a span.</summary>
    private static Problem OwnFilms(int streams)
    {
        Random random = new(streams);
        PlantStream Next(int number)
        {
            double low = random.Next(50, 150);
            double high = low + random.Next(10, 80);
            return new PlantStream
            {
                Name = string.Create(CultureInfo.InvariantCulture, $"S{number}"),
                SupplyTemperature = number % 2 == 0 ? high : low,
                TargetTemperature = number % 2 == 0 ? low : high,
                HeatCapacityFlow = random.Next(1, 30),
                FilmCoefficient = 0.3 + (2 * random.NextDouble()),
            };
        }

        Problem plant = ProblemFile.Parse(
            """
            streams: {Replaced: {supply_temperature: 100, target_temperature: 50, duty: 1}}
            utilities:
              High: {kind: hot, temperature: 260, price: 200}
              Low: {kind: hot, temperature: 200, price: 120, max_duty: 100}
              Water: {kind: cold, supply_temperature: 15, target_temperature: 25, price: 20}
            exchangers: {min_approach: 10, u: 0.5, area_cost: 50}
            """
        );
        return plant with { Streams = [.. Enumerable.Range(0, streams).Select(Next)] };
    }

    /// <summary>The rounds are counted from the first network.</summary>
    private sealed class CancelAfterRounds(int rounds, CancellationTokenSource source) : IProgress<SynthesisProgress>
    {
        private int seen;

        public void Report(SynthesisProgress value)
        {
            if (value.Cost is null)
            {
                return;
            }

            seen++;
            if (seen == rounds)
            {
                source.Cancel();
            }
        }
    }

    private sealed class CancelAtBound(CancellationTokenSource source) : IProgress<SynthesisProgress>
    {
        public void Report(SynthesisProgress value)
        {
            if (value.LowerBound is not null)
            {
                source.Cancel();
            }
        }
    }
}
