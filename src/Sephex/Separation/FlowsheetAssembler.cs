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
/// Turns flows in the merged superstructure into a flowsheet. Equal mixtures that enter one separator type make one unit. Where
/// several units supply one divider, each gets as few of its outlets as will take its flow.
/// </summary>
internal static class FlowsheetAssembler
{
    public static Flowsheet Assemble(Superstructure superstructure, IReadOnlyList<OutletShare> shares)
    {
        ILookup<Divider, OutletShare> outlets = shares
            .OrderByDescending(share => share.Share)
            .ToLookup(share => share.Outlet.Divider);
        Dictionary<Divider, List<PlannedUnit?>> suppliers = superstructure.Roots.ToDictionary(
            root => root,
            _ => new List<PlannedUnit?> { null }
        );
        List<PlannedUnit> units = [];
        List<PlannedStream> streams = [];
        for (int index = superstructure.Mixtures.Count - 1; index >= 0; index--)
        {
            Mixture mixture = superstructure.Mixtures[index];
            int firstUnit = units.Count;
            PlannedUnit UnitFor(Cut cut)
            {
                if (
                    units.Skip(firstUnit).FirstOrDefault(unit => unit.Operation == cut.Operation)
                    is not PlannedUnit unit
                )
                {
                    units.Add(unit = new PlannedUnit(mixture, cut));
                    foreach (Divider outlet in new[] { cut.Top, cut.Bottom })
                    {
                        suppliers.TryAdd(outlet, []);
                        suppliers[outlet].Add(unit);
                    }
                }

                return unit;
            }

            foreach (Divider divider in mixture.Dividers.Where(suppliers.ContainsKey))
            {
                PlannedUnit?[] sources = [.. suppliers[divider].OrderByDescending(unit => unit?.Share ?? 1)];
                double[] supplied = [.. sources.Select(unit => unit?.Share ?? 1)];
                OutletShare[] wanted = [.. outlets[divider]];
                double[] balanced = Flowsheet.Balance([.. wanted.Select(outlet => outlet.Share)], supplied.Sum());
                foreach ((int source, int target, double share) in Allotment.Match(supplied, balanced))
                {
                    DividerOutlet outlet = wanted[target].Outlet;
                    PlannedUnit? to = outlet.Cut is Cut cut ? UnitFor(cut) : null;
                    to?.Share += share;
                    streams.Add(new PlannedStream(divider, outlet.Number, sources[source], to, share));
                }
            }
        }

        return new Flowsheet(superstructure, units, streams);
    }
}
