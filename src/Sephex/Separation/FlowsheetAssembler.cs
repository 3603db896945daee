using Sephex.Heat;

namespace Sephex.Separation;

/// <summary>One outlet of a divider, by its number there.</summary>
internal sealed record DividerOutlet(Divider Divider, int Number)
{
    /// <summary>Null for an outlet to a product.</summary>
    public Cut? Cut => Number < Divider.Mixture.Cuts.Length ? Divider.Mixture.Cuts[Number] : null;
}

/// <summary>The fraction of its feed that an outlet carries.</summary>
internal sealed record OutletShare(DividerOutlet Outlet, double Share);

/// <summary>
/// Turns flows in the merged superstructure into a flowsheet. Equal mixtures that enter one separator type make one
/// unit. Where several units supply one divider, each gets as few of its outlets as will take its flow.
/// </summary>
internal sealed class FlowsheetAssembler
{
    private readonly ILookup<Divider, OutletShare> outlets;
    private readonly Dictionary<Divider, List<Supplier>> suppliers = [];
    private readonly List<PlannedUnit> units = [];
    private readonly List<PlannedStream> streams = [];

    /// <summary>The units that the mixture in hand goes to.</summary>
    private readonly Dictionary<Operation, PlannedUnit> unitsOfMixture = [];

    private FlowsheetAssembler(IReadOnlyList<OutletShare> shares) =>
        outlets = shares.OrderByDescending(share => share.Share).ToLookup(share => share.Outlet.Divider);

    public static Flowsheet Assemble(Superstructure superstructure, IReadOnlyList<OutletShare> shares)
    {
        FlowsheetAssembler assembler = new(shares);
        foreach (Divider root in superstructure.Roots)
        {
            assembler.Supply(root, new Supplier(Unit: null));
        }

        // From the feeds down, so that all that supplies a mixture is known before it is sent on.
        for (int index = superstructure.Mixtures.Count - 1; index >= 0; index--)
        {
            assembler.SendOn(superstructure.Mixtures[index]);
        }

        return new Flowsheet(superstructure, assembler.units, assembler.streams);
    }

    private void Supply(Divider divider, Supplier supplier)
    {
        suppliers.TryAdd(divider, []);
        suppliers[divider].Add(supplier);
    }

    private void SendOn(Mixture mixture)
    {
        unitsOfMixture.Clear();
        foreach (Divider divider in mixture.Dividers.Where(suppliers.ContainsKey))
        {
            Supplier[] sources = [.. suppliers[divider].OrderByDescending(supplier => supplier.Share)];
            double[] supplied = [.. sources.Select(supplier => supplier.Share)];
            OutletShare[] wanted = [.. outlets[divider]];
            double[] balanced = Flowsheet.Balance([.. wanted.Select(outlet => outlet.Share)], supplied.Sum());
            foreach (Allotment part in Allotment.Match(supplied, balanced))
            {
                DividerOutlet outlet = wanted[part.Demand].Outlet;
                PlannedUnit? to = outlet.Cut is Cut cut ? UnitFor(mixture, cut) : null;
                to?.Share += part.Amount;
                streams.Add(new PlannedStream(divider, outlet.Number, sources[part.Supply].Unit, to, part.Amount));
            }
        }
    }

    private PlannedUnit UnitFor(Mixture mixture, Cut cut)
    {
        if (!unitsOfMixture.TryGetValue(cut.Operation, out PlannedUnit? unit))
        {
            unit = new PlannedUnit(mixture, cut);
            unitsOfMixture[cut.Operation] = unit;
            units.Add(unit);
            Supply(cut.Top, new Supplier(unit));
            Supply(cut.Bottom, new Supplier(unit));
        }

        return unit;
    }

    /// <summary>A unit, or with none the feed itself.</summary>
    private sealed record Supplier(PlannedUnit? Unit)
    {
        public double Share => Unit?.Share ?? 1;
    }
}
