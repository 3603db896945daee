using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Problems;
using Sephex.Synthesis;

namespace Sephex.Formats.Sweeps;

/// <summary>Solves the points of a sweep.</summary>
internal sealed class SweepSolver(ProblemSource source, Variation variation, SynthesisOptions options)
{
    public Problem ProblemAt(double value)
    {
        MapNode root = new VariedInput(variation, value).SetIn(source.Document.Root);
        ProblemDocument document = source.Document with { Root = root };
        return document.Load(source.Options with { Purpose = Purpose.Network }).Problem;
    }

    public SweepPoint[] SolveAll(IProgress<int>? progress, CancellationToken cancellation)
    {
        SweepPoint[] points = new SweepPoint[variation.Values.Count];
        int done = 0;

        // Points differ much in their time, so each core takes one at a time.
        OrderablePartitioner<int> indices = Partitioner.Create(
            Enumerable.Range(0, points.Length),
            EnumerablePartitionerOptions.NoBuffering
        );
        ParallelOptions allCores = new() { MaxDegreeOfParallelism = Environment.ProcessorCount };
        try
        {
            Parallel.ForEach(indices, allCores, index =>
            {
                points[index] = Solve(variation.Values[index], cancellation);
                int count = Interlocked.Increment(ref done);
                progress?.Report(count);
            });
        }
        catch (AggregateException error)
        {
            // A caller gets the exception that a single solve would have thrown.
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }

        return points;
    }

    private SweepPoint Solve(double value, CancellationToken cancellation)
    {
        SweepPoint point = new() { Value = value };
        try
        {
            cancellation.ThrowIfCancellationRequested();
            return point with { Network = Synthesizer.Solve(ProblemAt(value), options, null, cancellation) };
        }
        catch (NoNetworkException error)
        {
            return point with { Cause = string.Join("; ", error.Causes), IsInfeasible = true };
        }
        catch (InvalidInputException error)
        {
            return point with { Cause = error.Message, Setting = error.Faults[^1].Setting };
        }
        catch (LimitReachedException error)
        {
            return point with { Cause = error.Message, Setting = error.Setting };
        }
        catch (OperationCanceledException)
        {
            return point with { Cause = "interrupted" };
        }
    }
}
