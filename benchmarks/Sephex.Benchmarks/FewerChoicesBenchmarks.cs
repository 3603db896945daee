using Sephex.Formats;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Synthesis;
using static System.FormattableString;

namespace Sephex.Benchmarks;

/// <summary>
/// Taking a choice away can never make the optimum cheaper. Where it makes the answer cheaper, the search has missed
/// that much. All solves have the default effort, and run in this process.
/// </summary>
internal static class FewerChoicesBenchmarks
{
    /// <summary>A smaller miss is within what the search for exchangers varies by.</summary>
    private const double AllowedMiss = 0.003;

    private const int RandomProblems = 20;

    /// <summary>The first problems have four components, and the rest five.</summary>
    private const int SmallProblems = 15;

    /// <summary>The comparison with sequential design takes long, and is not needed of the reduced problems.</summary>
    private static readonly SynthesisOptions JointOnly = new() { CompareWithSequential = false };

    public static void SubsetsOfPressures()
    {
        Markdown.Header("Case", "Cost", "Subsets", "With a network", "Cheapest subset, bar", "Against the whole list");
        foreach (string line in File.ReadLines(Bench.Case("trains/expected.csv")).Skip(1))
        {
            string file = line.Split(',')[0];
            Problem problem = ProblemFile.Read(Bench.Case($"trains/{file}"));
            double cost = Synthesizer.Solve(problem).Cost.Total;
            List<double[]> subsets = ProperSubsets(problem.Columns!.Pressures);
            List<Trial> trials = [.. subsets.Select(subset => TryPressures(problem, subset)).OfType<Trial>()];
            Trial? cheapest = trials.MinBy(trial => trial.Cost);
            string name = $"`{Path.GetFileNameWithoutExtension(file)}`";
            Markdown.Row(name, cost, subsets.Count, trials.Count, cheapest?.Name, Against(cheapest, cost));
        }
    }

    public static void DeletedTypes()
    {
        Markdown.Header("Seed", "Components", "Cost", "Types in use", "Cheapest without", "Against all types");
        int held = 0;
        for (int seed = 1; seed <= RandomProblems; seed++)
        {
            int components = seed <= SmallProblems ? 4 : 5;
            Problem problem = ProblemFile.Parse(GeneratedSeparation.Yaml(components, seed));
            Network network = Synthesizer.Solve(problem);
            double cost = network.Cost.Total;
            string[] types = [.. network.Separators.Select(unit => unit.Type).Distinct()];
            Trial? cheapest = types
                .Select(type => TryWithout(problem, type))
                .OfType<Trial>()
                .MinBy(trial => trial.Cost);
            held += cheapest?.Cost < cost * (1 - AllowedMiss) ? 0 : 1;
            Markdown.Row(seed, components, cost, types.Length, cheapest?.Name, Against(cheapest, cost));
        }

        Console.WriteLine(Invariant($"\nNo deletion saves over {AllowedMiss:0.0%} in {held} of {RandomProblems}."));
    }

    /// <summary>Neither the empty one nor the whole.</summary>
    private static List<double[]> ProperSubsets(IReadOnlyList<double> pressures)
    {
        List<double[]> subsets = [];
        int whole = (1 << pressures.Count) - 1;
        for (int members = 1; members < whole; members++)
        {
            subsets.Add([.. pressures.Where((_, place) => (members & (1 << place)) != 0)]);
        }

        return subsets;
    }

    private static Trial? TryPressures(Problem problem, double[] pressures)
    {
        string name = string.Join(", ", pressures.Select(pressure => Invariant($"{pressure}")));
        return Try(name, problem with { Columns = problem.Columns! with { Pressures = pressures } });
    }

    private static Trial? TryWithout(Problem problem, string type) =>
        Try(type, problem with { Separators = [.. problem.Separators.Where(other => other.Name != type)] });

    /// <summary>Null when no network is left.</summary>
    private static Trial? Try(string name, Problem reduced)
    {
        try
        {
            return new Trial(name, Synthesizer.Solve(reduced, JointOnly).Cost.Total);
        }
        catch (NoNetworkException)
        {
            return null;
        }
    }

    private static string Against(Trial? trial, double cost) =>
        trial is null ? "" : Invariant($"{(trial.Cost / cost) - 1:+0.00%;-0.00%}");

    private sealed record Trial(string Name, double Cost);
}
