namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>One round of annealing on a layout: its chains, and how each is heated and cooled.</summary>
internal static class Annealing
{
    // Temperatures, as fractions of what an exchanger costs on average.
    private const double Melt = 0.35;
    private const double Reheat = 0.12;
    private const double Freeze = 0.012;
    private const double Descent = 0.01;

    /// <summary>Cooling goes in this many steps, or in more where a step would have over the most moves.</summary>
    private const int CoolingSteps = 100;

    /// <summary>The clock is read between steps, so none may be long.</summary>
    private const long MostMovesPerStep = 50_000;

    // The descent and each quench get one in this many of the round's moves, up to a limit for each stream.
    private const int MovesPerDescentMove = 20;
    private const int MovesPerQuenchMove = 30;
    private const long MostShortMovesPerStream = 3000;

    /// <summary>Where exchangers cost next to nothing, this fraction of the whole cost stands in for them.</summary>
    private const double LeastEquipmentShare = 1e-3;

    /// <summary>The same where splits are limited: the start is then far off, whatever exchangers cost.</summary>
    private const double LeastShareWithSplitLimit = 0.1;

    /// <summary>Keeps the temperature above zero where everything is free.</summary>
    private const double LeastUnitCost = 1e-9;

    /// <summary>One for each chain. Their number is fixed, so that a seed gives one network on every machine.</summary>
    private static readonly double[] StartingTemperatures = [Melt, Reheat];

    /// <summary>Each starts again from the best layout. The last only polishes.</summary>
    private static readonly double[] QuenchTemperatures = [Freeze / 10, Freeze / 100, 0];

    /// <summary>
    /// Replaces the layout with the best result of the chains. Each cools over <paramref name="moves"/> or by the time
    /// that <paramref name="budget"/> ends, whichever comes first.
    /// </summary>
    public static void Improve(Layout layout, Dice dice, long moves, Budget budget)
    {
        Annealer[] chains = [.. StartingTemperatures.Select(_ => new Annealer(layout, dice.Bits()))];
        Budget round = budget.Part(1);
        Parallel.For(0, chains.Length, chain => Anneal(chains[chain], StartingTemperatures[chain], moves, round));

        Layout best = chains[0].Result;
        foreach (Annealer chain in chains)
        {
            if (IsBetter(chain.Result, best))
            {
                best = chain.Result;
            }
        }

        layout.CopyFrom(best);
        layout.Recalculate();
        ShedSlivers(layout);
    }

    /// <summary>With no fixed cost a sliver is next to free, and the chains have no reason to remove it.</summary>
    private static void ShedSlivers(Layout layout)
    {
        Layout trial = layout.Copy();
        if (!trial.RemoveSlivers(trial.MatchesInUse()))
        {
            return;
        }

        trial.Recalculate();
        if (trial.IsFeasible)
        {
            layout.CopyFrom(trial);
        }
    }

    private static bool IsBetter(Layout one, Layout other) =>
        one.IsFeasible == other.IsFeasible ? one.Cost < other.Cost : one.IsFeasible;

    private static void Anneal(Annealer chain, double hottest, long moves, Budget budget)
    {
        // A short descent first sheds the linear answer's many exchangers, and shows what one costs.
        long mostShortMoves = MostShortMovesPerStream * chain.Current.Problem.Streams;
        long descentMoves = Math.Min(moves / MovesPerDescentMove, mostShortMoves);
        chain.Run(descentMoves, Descent * UnitCost(chain.Current), budget.Stop);

        double unitCost = UnitCost(chain.Result);
        Cool(chain, unitCost, hottest, moves, budget);

        long quenchMoves = Math.Min(moves / MovesPerQuenchMove, mostShortMoves);
        foreach (double temperature in QuenchTemperatures)
        {
            chain.ReturnToBest();
            chain.Run(quenchMoves, unitCost * temperature, budget.Stop);
        }
    }

    /// <summary>The temperature falls geometrically with the share of the moves or time that is spent.</summary>
    private static void Cool(Annealer chain, double unitCost, double hottest, long moves, Budget budget)
    {
        long movesPerStep = Math.Clamp(moves / CoolingSteps, 1, MostMovesPerStep);
        long done = 0;
        double cooled = 0;
        while (cooled < 1 && !budget.Stop.IsCancellationRequested)
        {
            double temperature = unitCost * hottest * Math.Pow(Freeze / hottest, cooled);
            chain.Run(movesPerStep, temperature, budget.Stop);
            done += movesPerStep;
            cooled = Math.Max((double)done / moves, budget.Spent);
        }
    }

    /// <summary>What an exchanger costs on average, without its utility.</summary>
    private static double UnitCost(Layout layout)
    {
        int[] inUse = layout.MatchesInUse();
        double equipment = 0;
        foreach (int index in inUse)
        {
            Match match = layout.Matches[index];
            PairCost pair = layout.Problem.PairOf(match);
            equipment += pair.CostOf(match, pair.Approach) - (pair.Price * match.Duty);
        }

        double leastShare = layout.Problem.MaxSplits is null ? LeastEquipmentShare : LeastShareWithSplitLimit;
        equipment = Math.Max(equipment, leastShare * Math.Abs(layout.Cost));
        return Math.Max(LeastUnitCost, equipment / Math.Max(1, inUse.Length));
    }
}
