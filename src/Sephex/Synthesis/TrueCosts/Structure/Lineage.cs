using Sephex.Numerics;
using Sephex.Separation;
using Sephex.Synthesis.TrueCosts.Exchangers;
using Sephex.Synthesis.TrueCosts.Structure.Sketches;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>
/// A population that improves by moves of its own. It shares nothing that changes with any other, so that the timing
/// of threads cannot bear on it.
/// </summary>
internal sealed class Lineage(UnitPool pool, SketchTerms terms, ulong seed, Budget budget)
{
    /// <summary>A sketch is worth finishing if it may come within this fraction of the best.</summary>
    private const double GoalMargin = 0.015;

    /// <summary>The first steps of a lineage invent flowsheets, for its moves to start from.</summary>
    private const int InventedAtStart = 6;

    /// <summary>One set of units is offered this often at most, since only its surcharges then differ.</summary>
    private const int MostOffersOfOneSet = 2;

    // Work is counted in rows solved again. Setting a sketch up takes as long as this many solves, and one of its
    // rows as long as this many of the planner's columns.
    private const int SolvesPerSetUp = 6;
    private const int PlannerColumnsPerRow = 5;

    private readonly Dice dice = new(seed);
    private readonly Dictionary<string, int> timesOffered = [];
    private long sketchWork;

    public Population Population { get; } = new();

    /// <summary>Starts from the units of a flowsheet.</summary>
    public void Adopt(Flowsheet flowsheet) =>
        TryStep(() => [.. pool.UnitsOf(flowsheet).Select(unit => new OfferedUnit(unit, Surcharge: 0))]);

    /// <summary>Makes moves until it has made so many, has done so much work, or the budget is over.</summary>
    public void Evolve(long steps, long work)
    {
        using RoutePlanner planner = new(pool);
        FlowsheetMoves moves = new(pool, planner, dice, budget.Stop);
        int invented = Population.IsEmpty ? InventedAtStart : 0;
        for (long step = 0; step < steps && !budget.IsOver; step++)
        {
            bool invents = step < invented || Population.IsEmpty;
            TryStep(() => invents ? moves.Invent() : moves.Change(Population));
            if (sketchWork + (planner.ColumnsSolved / PlannerColumnsPerRow) > work)
            {
                return;
            }
        }
    }

    private void TryStep(Func<List<OfferedUnit>> move)
    {
        try
        {
            List<OfferedUnit> offer = move();
            if (offer.Count > 0 && CountOffer(offer) <= MostOffersOfOneSet)
            {
                Judge(offer);
            }
        }
        catch (OperationCanceledException)
        {
            // The budget is over too, which ends the search.
        }
        catch (InvalidOperationException)
        {
            // The solver could not settle this program. That loses one trial, and no answer rests on it.
        }
    }

    private int CountOffer(List<OfferedUnit> offer)
    {
        string set = string.Join(' ', offer.Select(offered => offered.Unit.Index).Order());
        timesOffered[set] = timesOffered.GetValueOrDefault(set) + 1;
        return timesOffered[set];
    }

    private void Judge(List<OfferedUnit> offer)
    {
        using Sketcher sketcher = new(offer, pool, terms, budget.Stop);
        sketchWork += (long)sketcher.Rows * SolvesPerSetUp;
        foreach (Sketch sketch in sketcher.Run(goal: Margin.Above(Population.BestEstimate, GoalMargin)))
        {
            Population.Add(sketch);
        }

        sketchWork += (long)sketcher.Rows * sketcher.Solves;
    }
}
