using System.Runtime.CompilerServices;
using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// Follows a stream from its supply through its stages, and sets the temperatures of its side of each exchanger. On
/// the way it tidies the links: a stage starts in series, and one with a single branch becomes plain series.
/// </summary>
internal static class StreamWalk
{
    /// <summary><paramref name="load"/> is the heat from the stream's supply to its target, kW.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SetTemperatures(HeatCarrier stream, double load, Span<Slot> slots, MatchTable matches)
    {
        double kelvinPerKilowatt = (stream.Target - stream.Supply) / load;
        double temperature = stream.Supply;
        int start = 0;
        while (start < slots.Length)
        {
            StageSummary summary = Summarise(slots[start..], matches.All);
            Span<Slot> stage = slots.Slice(start, summary.Length);

            // A latent heat is the same everywhere, so branches mean nothing to it.
            if (summary.IsSplit && kelvinPerKilowatt != 0)
            {
                PassBranches(stage, stream.IsHot, temperature, kelvinPerKilowatt * summary.WeightedDuty, matches);
            }
            else
            {
                PassInSeries(stage, stream.IsHot, temperature, kelvinPerKilowatt, matches);
            }

            temperature += kelvinPerKilowatt * summary.Duty;
            start += summary.Length;
        }
    }

    /// <summary>Of the stage that starts at the first slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static StageSummary Summarise(Span<Slot> slots, Match[] matches)
    {
        StageSummary stage = default;
        double weight = slots[0].Weight;
        do
        {
            Slot slot = slots[stage.Length];
            if (stage.Length > 0 && slot.Link == Link.Branch)
            {
                weight = slot.Weight;
                stage.IsSplit = true;
            }

            double duty = matches[slot.Match].Duty;
            stage.Duty += duty;
            stage.WeightedDuty += weight * duty;
            stage.Length++;
        } while (stage.Length < slots.Length && slots[stage.Length].Link != Link.Series);

        return stage;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PassInSeries(
        Span<Slot> stage,
        bool isHot,
        double temperature,
        double kelvinPerKilowatt,
        MatchTable matches
    )
    {
        foreach (ref Slot slot in stage)
        {
            slot.Link = Link.Series;
            slot.Weight = 1;
            temperature = Pass(slot.Match, isHot, temperature, kelvinPerKilowatt, matches);
        }
    }

    /// <summary>
    /// A branch's share of the flow is its weighted duty over the stage's. So its temperature changes per kW by
    /// <paramref name="weightedChange"/>, the stream's change per kW times the stage's weighted duty, over its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PassBranches(
        Span<Slot> stage,
        bool isHot,
        double inlet,
        double weightedChange,
        MatchTable matches
    )
    {
        stage[0].Link = Link.Series;
        double temperature = inlet;
        double kelvinPerKilowatt = 0;
        for (int position = 0; position < stage.Length; position++)
        {
            Slot slot = stage[position];
            if (slot.Link != Link.Follow)
            {
                temperature = inlet;
                kelvinPerKilowatt = weightedChange / (slot.Weight * BranchDuty(stage[position..], matches.All));
            }

            temperature = Pass(slot.Match, isHot, temperature, kelvinPerKilowatt, matches);
        }
    }

    /// <summary>Of the branch that starts at the first slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double BranchDuty(Span<Slot> slots, Match[] matches)
    {
        double duty = matches[slots[0].Match].Duty;
        for (int next = 1; next < slots.Length && slots[next].Link == Link.Follow; next++)
        {
            duty += matches[slots[next].Match].Duty;
        }

        return duty;
    }

    /// <summary>Takes the stream through one exchanger, and returns its outlet temperature.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Pass(int match, bool isHot, double inlet, double kelvinPerKilowatt, MatchTable matches)
    {
        double outlet = inlet + (kelvinPerKilowatt * matches.All[match].Duty);
        matches.SetSide(match, isHot, inlet, outlet);
        return outlet;
    }

    private struct StageSummary
    {
        public int Length;
        public double Duty;

        /// <summary>The sum of each branch's duty times its weight.</summary>
        public double WeightedDuty;

        public bool IsSplit;
    }
}
