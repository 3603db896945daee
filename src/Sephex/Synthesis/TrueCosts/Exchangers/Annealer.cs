using System.Runtime.CompilerServices;
using Sephex.Numerics;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// One chain of simulated annealing over a layout. It remembers the cheapest feasible layout that it meets. Its
/// temperature is a cost: the usual rise that it accepts.
/// </summary>
internal sealed class Annealer
{
    /// <summary>
    /// A charge on each exchanger, in units of the temperature. There are far more ways to add one than to remove one,
    /// so without a fixed cost a warm chain would fill up with small ones. It fades as the chain cools.
    /// </summary>
    private const double Crowding = 1.5;

    /// <summary>A layout that is cheaper by less than this fraction differs only by rounding.</summary>
    private const double LeastGain = 1e-10;

    // Chances in per cent while polishing.
    private const int ChanceOfPolishingDuties = 60;
    private const int ChanceOfCoarseShift = 20;

    /// <summary>In per cent, in a retrofit that may move exchangers.</summary>
    private const int ChanceOfRepiping = 15;

    // How often a change of a split may be halved: see Dice.Step.
    private const int HalvingsWhenSearching = 6;
    private const int HalvingsWhenPolishing = 18;

    private readonly Dice dice;
    private readonly HeatShift shift;
    private readonly PipingMoves piping;
    private readonly RepipingMoves? repiping;

    public Annealer(Layout start, ulong seed)
    {
        Current = start.Copy();
        Best = start.Copy();
        dice = new Dice(seed);
        Placement placement = new(Current, dice);
        shift = new HeatShift(Current, dice, placement);
        piping = new PipingMoves(Current, dice, placement);
        repiping = start.Problem.Old is { MayMove: true } ? new RepipingMoves(Current, dice, shift) : null;
    }

    /// <summary>The best feasible layout, or the present one until a feasible one has been met.</summary>
    public Layout Result => Best.IsFeasible ? Best : Current;

    public Layout Current { get; }

    /// <summary>Infeasible only until a feasible one has been met.</summary>
    private Layout Best { get; }

    public void ReturnToBest() => Current.CopyFrom(Result);

    /// <summary>At a temperature of zero only duties and splits move, in steps down to the very small.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(long moves, double temperature, CancellationToken cancellation)
    {
        // A copy costs as much as a move for each stream, so in a steady descent only some steps are remembered.
        int movesPerCopy = Current.Problem.Streams;
        long nextCopy = 0;
        for (long move = 0; move < moves && !cancellation.IsCancellationRequested; move++)
        {
            bool changed = temperature > 0 ? TrySearchMove() : TryPolishingMove();
            if (!changed || !Accepts(temperature))
            {
                Current.Undo();
                continue;
            }

            Current.Keep();
            if (move >= nextCopy && RememberIfBest())
            {
                nextCopy = move + movesPerCopy;
            }
        }

        Current.Recalculate();
        RememberIfBest();
    }

    /// <summary>The Metropolis rule. The rise is drawn first, so that the evaluation can stop above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Accepts(double temperature)
    {
        double allowedRise = -temperature * (Math.Log(dice.Fraction()) + (Crowding * Current.Added));
        return Current.Evaluate(allowedRise) <= allowedRise;
    }

    private bool RememberIfBest()
    {
        if (!Current.IsFeasible)
        {
            return false;
        }

        bool isBest = !Best.IsFeasible || Current.Cost < Margin.Below(Best.Cost, LeastGain);
        if (isBest)
        {
            Best.CopyFrom(Current);
        }

        return isBest;
    }

    private bool TrySearchMove() =>
        repiping is not null && dice.Percent(ChanceOfRepiping) ? repiping.Try() : TryDesignMove();

    /// <summary>The mix of moves: each has the rolls from the line above up to its own, out of 100.</summary>
    private bool TryDesignMove() =>
        dice.Roll() switch
        {
            < 20 => shift.Try(mostNew: 0, mayRemove: true),
            < 50 => shift.Try(mostNew: 1, mayRemove: true),
            < 75 => shift.Try(mostNew: 2, mayRemove: true),
            < 80 => shift.Try(mostNew: 3, mayRemove: true),
            < 89 => piping.Resplit(HalvingsWhenSearching),
            < 96 => piping.Reorder(),
            < 99 => piping.Relink(),
            _ => piping.ChangeUtility(),
        };

    private bool TryPolishingMove()
    {
        if (dice.Percent(ChanceOfPolishingDuties))
        {
            return shift.Try(mostNew: 0, mayRemove: dice.Percent(ChanceOfCoarseShift));
        }

        return piping.Resplit(HalvingsWhenPolishing);
    }
}
