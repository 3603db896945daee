using Sephex.Synthesis.TrueCosts;
using Sephex.Synthesis.TrueCosts.Exchangers;

namespace Sephex.Retrofit.Search;

/// <summary>
/// Seeks the best layout for each number of changes. Many short chains of annealing start from the best layouts with
/// as many changes or fewer, since the best change by itself need not be one of the best two.
/// </summary>
internal sealed class RetrofitSearch(RetrofitModel model, Layout start, Dice dice)
{
    /// <summary>Layouts with different changes that are kept for each number of changes.</summary>
    private const int Rivals = 6;

    /// <summary>The best so many of those are refined.</summary>
    private const int Finalists = 2;

    // Without a time limit. The effort is counted, so that a seed gives one answer on every machine.
    private const int Rounds = 6;
    private const int ChainsInRound = 16;

    // A chain's moves grow with the square of the number of exchangers, as the places for a new one do.
    private const long MovesPerSquare = 110;
    private const long LeastMoves = 15_000;
    private const long MostMoves = 200_000;

    private const int CoolingSteps = 40;

    // Temperatures, as fractions of the cost at stake. Chains start between the first two, evenly on a log scale.
    private const double Hottest = 0.05;
    private const double Coolest = 0.004;
    private const double Frozen = 1e-5;

    /// <summary>
    /// The cost of all heat at today's duties, whatever its sign, and of a new unit where that is free.
    /// </summary>
    private readonly double atStake =
        model.Rating.Utilities.Sum(use => Math.Abs(use.Cost ?? 0))
        + (model.Charge * model.Plant.Problem.Retrofit!.NewExchanger)
        + double.Epsilon;

    /// <summary>The cheapest way to run it with no change and no added area; null if none was found.</summary>
    public Layout? AsItStands(Budget budget)
    {
        if (start.Changes > 0)
        {
            return null;
        }

        Layout barred = start.Copy();
        AreaRefinement.SetGrowth(barred, _ => Growth.Barred);
        return Improve([barred], changes: 0, mayGrow: false, budget).FirstOrDefault(layout => layout.IsFeasible);
    }

    /// <summary>
    /// For 0, 1 and more changes, the best layout with no more than so many; null where none was found.
    /// </summary>
    public IEnumerable<Layout?> Steps(Layout? asItStands, int mostChanges, Budget budget)
    {
        List<Layout> rivals = [start];
        if (asItStands?.Copy() is Layout free)
        {
            AreaRefinement.SetGrowth(free, _ => Growth.AsNeeded);
            rivals = [free];
        }

        List<Layout> earlier = [];
        for (int changes = 0; changes <= mostChanges; changes++)
        {
            if (changes >= start.Changes)
            {
                // The time for a step grows with its changes.
                double share = (changes + 1.0) / Enumerable.Range(changes + 1, mostChanges - changes + 1).Sum();
                rivals = Improve([.. rivals, .. earlier], changes, mayGrow: true, budget.Part(share));
                earlier.Add(rivals[0]);
            }

            yield return changes >= start.Changes && rivals[0].IsFeasible ? rivals[0] : null;
        }
    }

    /// <summary>Which pairs are new or moved, and between which neighbours.</summary>
    private static string ChangesOf(Layout layout)
    {
        List<int> marks = [];
        for (int stream = 0; stream < layout.Problem.Streams; stream++)
        {
            foreach (Slot slot in layout.SlotsOf(stream))
            {
                Match match = layout.Matches[slot.Match];
                marks.AddRange(match.IsChange ? [match.OldNumber, match.Hot, match.Cold] : [match.OldNumber]);
            }
        }

        return string.Join(' ', marks);
    }

    private static List<Layout> BestFirst(IEnumerable<Layout> layouts) =>
        [.. layouts.OrderByDescending(layout => layout.IsFeasible).ThenBy(layout => layout.Cost).DistinctBy(ChangesOf)];

    private List<Layout> Improve(List<Layout> starts, int changes, bool mayGrow, Budget budget)
    {
        List<Layout> rivals = [.. BestFirst(starts).Take(Rivals)];
        int rounds = changes == 0 ? 1 : Rounds;
        for (
            int round = 0;
            (budget.IsTimed ? !budget.IsOver : round < rounds) && !budget.Stop.IsCancellationRequested;
            round++
        )
        {
            // Every other chain starts from fewer changes, and so is free to choose anew.
            List<Layout> parents = rivals;
            Layout ParentOf(int chain) =>
                chain % 2 == 0 ? starts[dice.Below(starts.Count)] : parents[dice.Below(parents.Count)];
            Annealer[] chains =
            [
                .. Enumerable.Range(0, ChainsInRound).Select(chain => new Annealer(ParentOf(chain), dice.Bits())),
            ];
            SideBySide.Run(chains.Length, chain => Anneal(chains[chain], chain, changes, budget.Stop));
            rivals = [.. BestFirst(rivals.Concat(chains.Select(chain => chain.Result))).Take(Rivals)];
        }

        Layout[] finalists = [.. rivals.Take(Finalists).Select(layout => layout.Copy())];
        SideBySide.Run(finalists.Length, rank =>
            AreaRefinement.Improve(finalists[rank], model.Flows, mayGrow, budget.Stop)
        );
        return BestFirst(finalists.Concat(rivals));
    }

    private void Anneal(Annealer chain, int number, int changes, CancellationToken stop)
    {
        chain.Current.MostChanges = changes;
        double hottest = Hottest * Math.Pow(Coolest / Hottest, (double)number / ChainsInRound);
        int exchangers = model.Plant.Exchangers.Length + changes;
        long moves = Math.Clamp(MovesPerSquare * exchangers * exchangers, LeastMoves, MostMoves);
        for (int step = 0; step < CoolingSteps; step++)
        {
            double temperature = atStake * hottest * Math.Pow(Frozen / hottest, (double)step / CoolingSteps);
            chain.Run(moves / CoolingSteps, temperature, stop);
        }
    }
}
