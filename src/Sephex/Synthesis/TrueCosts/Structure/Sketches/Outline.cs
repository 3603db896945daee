using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure.Sketches;

/// <summary>
/// A few units with every stream that could join them to the feeds, the products and each other. Each unit and stream
/// has a share of 1, so its heat is that per unit of share.
/// </summary>
internal sealed class Outline
{
    private readonly PlannedUnit[] planned;
    private readonly List<PlannedStream> streams = [];

    public Outline(Superstructure superstructure, IEnumerable<PoolUnit> offered)
    {
        Units = [.. offered.Distinct().OrderBy(unit => unit.Index)];
        planned = [.. Units.Select(unit => new PlannedUnit(unit.Mixture, unit.Cut) { Share = 1 })];
        Inlets = [.. Units.Select(_ => new List<int>())];
        foreach (Divider root in superstructure.Roots)
        {
            AddOutlets(root, supplier: null);
        }

        foreach (PlannedUnit unit in planned)
        {
            AddOutlets(unit.Cut.Top, unit);
            AddOutlets(unit.Cut.Bottom, unit);
        }

        Flowsheet = new Flowsheet(superstructure, planned, streams);
    }

    /// <summary>In the order of the flowsheet's.</summary>
    public PoolUnit[] Units { get; }

    /// <summary>For each unit, the places of the streams that enter it.</summary>
    public IReadOnlyList<List<int>> Inlets { get; }

    public Flowsheet Flowsheet { get; }

    public List<int> InletsOf(PoolUnit unit) => Inlets[Array.IndexOf(Units, unit)];

    private void AddOutlets(Divider divider, PlannedUnit? supplier)
    {
        Mixture mixture = divider.Mixture;
        for (int place = 0; place < planned.Length; place++)
        {
            PlannedUnit unit = planned[place];
            if (unit.Mixture == mixture)
            {
                int outlet = Array.FindIndex(mixture.Cuts, cut => cut.Operation == unit.Operation);
                Inlets[place].Add(streams.Count);
                streams.Add(new PlannedStream(divider, outlet, supplier, unit, share: 1));
            }
        }

        for (int outlet = mixture.Cuts.Length; outlet < divider.Outlets; outlet++)
        {
            streams.Add(new PlannedStream(divider, outlet, supplier, to: null, share: 1));
        }
    }
}
