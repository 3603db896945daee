using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Sephex.Synthesis.TrueCosts;

/// <summary>Runs independent jobs of unequal length on all cores.</summary>
internal static class SideBySide
{
    /// <summary>Jobs start in their order. A fault in one is thrown as it is, so that it keeps its message.</summary>
    public static void Run(int jobs, Action<int> job)
    {
        ParallelOptions options = new() { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Partitioner<int> oneByOne = Partitioner.Create(
            Enumerable.Range(0, jobs),
            EnumerablePartitionerOptions.NoBuffering
        );
        try
        {
            Parallel.ForEach(oneByOne, options, job);
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }
}
