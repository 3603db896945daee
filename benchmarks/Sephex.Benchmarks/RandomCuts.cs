using Sephex.Problems;
using Sephex.Separation;
using Sephex.Separation.Columns;
using Sephex.Synthesis;
using Sephex.Thermodynamics;

namespace Sephex.Benchmarks;

/// <summary>
/// How often the stage calculation converges. Mixtures are drawn from the built-in compounds by a seed, and every cut
/// of each, and of its parts, is designed. Each mixture is then solved, so that the verifier sees the columns that are
/// built.
/// </summary>
internal static class RandomCuts
{
    private const int Mixtures = 400;
    private const int MostComponents = 6;

    /// <summary>K. Two mixtures in three are of compounds that boil within this of a common temperature.</summary>
    private const double Neighbourhood = 70;

    // bar.
    private const double LowestPressure = 0.1;
    private const double HighestPressure = 30;

    private const string Designed = "Designed";
    private const string NotConverged = "Not converged";

    private static readonly double[] Recoveries = [0.9, 0.99, 0.99, 0.999, 0.99999];
    private static readonly double[] RefluxFactors = [1.05, 1.2, 1.2, 2];

    private static readonly Component[] Compounds =
    [
        .. BuiltInComponents
            .Search("")
            .Where(compound => compound is { SpecificHeat: not null, BoilingPoint: not null }),
    ];

    /// <summary>The words that tell each reason.</summary>
    private static readonly (string Words, string Outcome)[] Reasons =
    [
        ("did not converge", NotConverged),
        ("azeotrope", "Left out: it would part an azeotrope"),
        ("critical point", "Left out: near or above the critical point"),
        ("relative volatility", "Left out: the keys are too close"),
        ("stages", "Left out: too many stages"),
    ];

    public static void Run()
    {
        List<string> outcomes = [];
        int verified = 0;
        for (int seed = 0; seed < Mixtures; seed++)
        {
            Problem problem = ProblemOf(seed);
            Superstructure candidates = new(problem);
            outcomes.AddRange(candidates.Operations.Select(_ => Designed));
            outcomes.AddRange(candidates.LeftOut.Select(OutcomeOf));
            verified += VerifiedColumnsOf(problem);
        }

        Markdown.Header("Outcome", "Cuts");
        foreach (
            (string outcome, int count) in outcomes.CountBy(outcome => outcome).OrderByDescending(row => row.Value)
        )
        {
            Markdown.Row(outcome, count);
        }

        Markdown.Row("All", outcomes.Count);
        Markdown.Row("Of those designed, built in a network and verified", verified);
    }

    private static string OutcomeOf(LeftOutColumn column) =>
        Reasons.FirstOrDefault(reason => column.Reason.Contains(reason.Words, StringComparison.Ordinal)).Outcome
        ?? $"Left out: {column.Reason}";

    /// <summary>A network that fails verification ends the benchmark.</summary>
    private static int VerifiedColumnsOf(Problem problem)
    {
        try
        {
            return Synthesizer.Solve(problem).Separators.Count;
        }
        catch (NoNetworkException)
        {
            return 0;
        }
    }

    private static Problem ProblemOf(int seed)
    {
        Random random = new(seed);
        Component[] components = Draw(random, onlyHydrocarbons: seed % 3 == 0, asNeighbours: seed % 3 != 2);
        double pressure = LowestPressure * Math.Pow(HighestPressure / LowestPressure, random.NextDouble());

        // The flows span two decades.
        double Flow(Component component) => Math.Pow(10, 2 * random.NextDouble() - 1);
        Product Pure(Component component) =>
            new()
            {
                Name = $"Pure {component.Name}",
                Flows = new Dictionary<string, Bounds> { [component.Name] = default },
            };

        return new Problem
        {
            Components = components,
            Feeds = [new Feed { Name = "Feed", Flows = components.ToDictionary(component => component.Name, Flow) }],
            Products = [.. components.Select(Pure)],
            Columns = new ColumnSettings
            {
                Pressures = [pressure],
                Recovery = Recoveries[random.Next(Recoveries.Length)],
                RefluxFactor = RefluxFactors[random.Next(RefluxFactors.Length)],
            },
        };
    }

    private static Component[] Draw(Random random, bool onlyHydrocarbons, bool asNeighbours)
    {
        Component[] pool = [.. Compounds.Where(compound => !onlyHydrocarbons || compound.IsHydrocarbon())];
        double middle = pool[random.Next(pool.Length)].BoilingPoint!.Value;
        Component[] neighbours =
        [
            .. pool.Where(compound => Math.Abs(compound.BoilingPoint!.Value - middle) < Neighbourhood),
        ];
        if (asNeighbours && neighbours.Length >= MostComponents)
        {
            pool = neighbours;
        }

        random.Shuffle(pool);
        return pool[..random.Next(2, MostComponents + 1)];
    }
}
