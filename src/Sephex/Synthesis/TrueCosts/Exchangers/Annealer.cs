using System.Runtime.CompilerServices;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>One chain of simulated annealing over a layout. It remembers the cheapest feasible layout that it meets.</summary>
internal sealed class Annealer
{
    /// <summary>
    /// A charge on each exchanger, in units of the temperature. There are far more ways to add one than to remove one, so without a
    /// fixed cost a warm chain would fill up with small ones. It fades as the chain cools.
    /// </summary>
    private const double Crowding = 1.5;

    private readonly Dice dice;
    private readonly HeatShift shift;
    private readonly int streams;

    public Annealer(Layout start, ulong seed)
    {
        (Current, Best, dice, streams) = (start.Copy(), start.Copy(), new Dice(seed), start.Problem.Streams);
        shift = new HeatShift(Current, dice);
    }

    public Layout Current { get; }

    /// <summary>Infeasible only until a feasible one has been met.</summary>
    public Layout Best { get; }

    public void ReturnToBest() => Current.CopyFrom(Best.IsFeasible ? Best : Current);

    /// <summary>At a temperature of zero only duties and splits move, in steps down to the very small.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(long moves, double temperature, CancellationToken cancellation)
    {
        for (long move = 0, copied = -streams; move < moves && !cancellation.IsCancellationRequested; move++)
        {
            if (
                temperature > 0 ? Propose()
                : dice.Percent(60) ? shift.Try(0, mayRemove: dice.Percent(20))
                : Resplit(18)
            )
            {
                double allowed = -temperature * (Math.Log(dice.Fraction()) + (Crowding * Current.Added));
                if (Current.Evaluate(allowed) <= allowed)
                {
                    Current.Keep();

                    // A copy costs as much as many moves, so in a steady descent only some steps are copied.
                    copied = move - copied >= streams && Remember() ? move : copied;
                    continue;
                }
            }

            Current.Undo();
        }

        Current.Recalculate();
        Remember();
    }

    private bool Remember()
    {
        bool better = Current.IsFeasible && (!Best.IsFeasible || Current.Cost < Best.Cost * (1 - 1e-10));
        if (better)
        {
            Best.CopyFrom(Current);
        }

        return better;
    }

    private bool Propose() =>
        dice.Below(100) switch
        {
            < 20 => shift.Try(0, mayRemove: true),
            < 50 => shift.Try(1, mayRemove: true),
            < 75 => shift.Try(2, mayRemove: true),
            < 80 => shift.Try(3, mayRemove: true),
            < 89 => Resplit(6),
            < 96 => Reorder(),
            < 99 => Relink(),
            _ => ChangeUtility(),
        };

    private bool Resplit(int halvings)
    {
        int stream = dice.Below(streams);
        Span<Slot> slots = Current.SlotsOf(stream);
        int position = dice.Below(slots.Length);
        if (
            slots.Length < 2
            || slots[position].Link == Link.Follow
            || (
                slots[position].Link == Link.Series
                && (position + 1 == slots.Length || slots[position + 1].Link == Link.Series)
            )
        )
        {
            return false;
        }

        double factor = 1 + dice.Step(halvings);
        return (Current.Edit(stream)[position].Weight *= dice.Percent(50) ? factor : 1 / factor) is > 1e-4 and < 1e4;
    }

    private bool Reorder()
    {
        int stream = dice.Below(streams);
        int length = Current.SlotsOf(stream).Length;
        if (length < 2)
        {
            return false;
        }

        int position = dice.Below(length);
        int match = Current.SlotsOf(stream)[position].Match;
        Current.RemoveAt(stream, position);
        return shift.PlaceBeside(stream, dice.Below(length - 1), match);
    }

    private bool Relink()
    {
        int stream = dice.Below(streams);
        int length = Current.SlotsOf(stream).Length;
        if (length < 2)
        {
            return false;
        }

        ref Slot slot = ref Current.Edit(stream)[1 + dice.Below(length - 1)];
        slot.Link = (Link)(((int)slot.Link + 1 + dice.Below(2)) % 3);
        return true;
    }

    private bool ChangeUtility()
    {
        int stream = dice.Below(streams);
        (int[] utilities, int length) = (Current.Problem.Utilities[stream], Current.SlotsOf(stream).Length);
        if (utilities.Length < 2 || length == 0)
        {
            return false;
        }

        int index = Current.SlotsOf(stream)[dice.Below(length)].Match;
        (int hot, int cold, int utility) = (
            Current.Matches[index].Hot,
            Current.Matches[index].Cold,
            utilities[dice.Below(utilities.Length)]
        );
        if (Math.Max(hot, cold) < streams)
        {
            return false;
        }

        Current.Assign(index, hot == stream ? hot : utility, cold == stream ? cold : utility);
        return true;
    }
}
