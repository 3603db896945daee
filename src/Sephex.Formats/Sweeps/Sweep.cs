using System.Collections.Concurrent;
using Sephex.Formats.Problems;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Synthesis;

namespace Sephex.Formats.Sweeps;

/// <summary>One point of a sweep: its network, or why it has none.</summary>
internal sealed record SweepPoint(double Value, Network? Network, string? Cause, bool IsInfeasible = false)
{
    public string Status =>
        Network?.Status.ToString().ToLowerInvariant() ?? (IsInfeasible ? "no network" : "not solved");

    /// <summary>Which mixtures go to which separator types, whatever their flows.</summary>
    public string? Structure { get; } =
        Network is null
            ? null
            : string.Join(
                "; ",
                Network
                    .Separators.Select(unit => $"{UnitDescription.KindOf(unit)} on {string.Join('+', unit.Flows.Keys)}")
                    .Distinct()
                    .Order(StringComparer.Ordinal)
            );
}

/// <summary>A problem solved across a range of one input.</summary>
internal sealed record Sweep(Problem Problem, Variation Variation, IReadOnlyList<SweepPoint> Points)
{
    /// <summary>The separation networks that occur, in order. Each goes by its number from 1.</summary>
    public IReadOnlyList<string> Structures { get; } =
        Problem.Feeds.Count == 0 ? [] : [.. Points.Select(point => point.Structure).OfType<string>().Distinct()];

    public static Sweep Run(
        ProblemDocument document,
        Variation variation,
        double? minApproach,
        SynthesisOptions options,
        Action<int> done,
        CancellationToken cancellation
    )
    {
        Problem ProblemAt(int index) =>
            (document with { Root = variation.Apply(document.Root, variation.Values[index]) })
                .Load(minApproach)
                .Problem;

        // Both ends are read first, so that a bad path or range is refused before any work.
        Problem first = ProblemAt(0);
        ProblemAt(variation.Values.Count - 1);
        SweepPoint[] points = new SweepPoint[variation.Values.Count];
        int count = 0;
        OrderablePartitioner<int> indices = Partitioner.Create(
            Enumerable.Range(0, points.Length),
            EnumerablePartitionerOptions.NoBuffering
        );
        Parallel.ForEach(indices, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, index =>
        {
            points[index] = Solve(
                variation.Values[index],
                () => ProblemAt(index),
                options with
                {
                    CompareWithSequential = false,
                },
                cancellation
            );
            done(Interlocked.Increment(ref count));
        });
        return new Sweep(first, variation, points);
    }

    public double? NumberOf(SweepPoint point) =>
        Structures.Contains(point.Structure)
            ? Structures.TakeWhile(structure => structure != point.Structure).Count() + 1
            : null;

    /// <summary>Whether a point's separation network differs from that of the last point before it that has one.</summary>
    public bool ChangesAt(int index) =>
        Points[index].Structure is string here
        && Points.Take(index).LastOrDefault(point => point.Structure is not null) is SweepPoint before
        && before.Structure != here;

    private static SweepPoint Solve(
        double value,
        Func<Problem> problem,
        SynthesisOptions options,
        CancellationToken cancellation
    )
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            return new SweepPoint(value, Synthesizer.Solve(problem(), options, null, cancellation), null);
        }
        catch (NoNetworkException error)
        {
            return new SweepPoint(value, null, string.Join("; ", error.Causes), IsInfeasible: true);
        }
        catch (Exception error)
            when (error is InvalidInputException or LimitReachedException or OperationCanceledException)
        {
            return new SweepPoint(value, null, error is OperationCanceledException ? "interrupted" : error.Message);
        }
    }
}
