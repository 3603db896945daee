using Sephex.Separation;
using Sephex.Synthesis.TrueCosts.Exchangers;
using Sephex.Synthesis.TrueCosts.Structure.Sketches;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>
/// Searches the flowsheets by their estimates, in generations. In each, several lineages first evolve apart, so that
/// they can settle on different plants. Two more then start from all that is known.
/// </summary>
internal sealed class FlowsheetSearch(UnitPool pool, SketchTerms terms, ulong seed, Budget budget)
{
    // The lineages depend on the pool and never on the cores, so that every machine takes the same path.
    private const int UnitsPerLineage = 4;
    private const int FewestLineages = 2;
    private const int MostLineages = 6;
    private const int MergedLineages = 2;

    // A lineage's moves for each unit of the pool: a few, and one more for every so many units, since their
    // combinations grow faster than they do. So a small problem is soon done.
    private const int LeastStepsPerUnit = 2;
    private const int UnitsPerFurtherStep = 10;

    /// <summary>A lineage does no more work than this, about a second's; see <see cref="Lineage"/>.</summary>
    private const long WorkPerLineage = 400_000;

    /// <summary>A merged lineage has this many times the effort of a separate one.</summary>
    private const int MergedEffort = 2;

    private readonly Dice dice = new(seed);
    private readonly Population all = new();

    /// <summary>
    /// Cheapest first. There is one generation, or with a time to spend as many as still find new flowsheets.
    /// </summary>
    public List<Sketch> Run(IReadOnlyList<Flowsheet> starts)
    {
        int found = RunGeneration(starts);
        while (budget.IsTimed && found > 0 && !budget.IsOver)
        {
            found = RunGeneration(starts: []);
        }

        return all.CheapestFirst();
    }

    /// <summary>Returns how many new flowsheets it found. The first lineage adopts the starts.</summary>
    private int RunGeneration(IReadOnlyList<Flowsheet> starts)
    {
        int count = Math.Clamp(pool.Units.Count / UnitsPerLineage, FewestLineages, MostLineages);
        Lineage[] separate = NewLineages(count);
        foreach (Flowsheet start in starts)
        {
            separate[0].Adopt(start);
        }

        int found = Evolve(separate, effort: 1);
        Lineage[] merged = NewLineages(MergedLineages);
        foreach (Sketch sketch in all.CheapestFirst())
        {
            Array.ForEach(merged, lineage => lineage.Population.Add(sketch));
        }

        return found + Evolve(merged, MergedEffort);
    }

    private Lineage[] NewLineages(int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new Lineage(pool, terms, dice.Bits(), budget))];

    private int Evolve(Lineage[] lineages, int effort)
    {
        long units = pool.Units.Count;
        long steps = effort * units * (LeastStepsPerUnit + (units / UnitsPerFurtherStep));
        SideBySide.Run(lineages.Length, index => lineages[index].Evolve(steps, effort * WorkPerLineage));
        int found = 0;
        foreach (Sketch sketch in lineages.SelectMany(lineage => lineage.Population.CheapestFirst()))
        {
            found += all.Add(sketch) ? 1 : 0;
        }

        return found;
    }
}
