using Sephex.Problems;

namespace Sephex.Networks.Verification;

/// <summary>What each old exchanger brings to a retrofit: as given, or as its measured duty implies.</summary>
internal sealed class InstalledUnits(ExistingNetwork existing, Modification modification)
{
    private readonly Dictionary<string, ExistingExchanger> given = existing.Exchangers.ToDictionary(one => one.Name);
    private readonly ILookup<string, Exchanger> rated = modification.AsRated.ToLookup(exchanger => exchanger.Id);

    /// <summary>Whether it is an old exchanger between the two sides that it had.</summary>
    public bool KeepsItsPair(Exchanger exchanger) =>
        given.TryGetValue(exchanger.Id, out ExistingExchanger? old)
        && old.Hot == exchanger.Hot.Name
        && old.Cold == exchanger.Cold.Name;

    /// <summary>Null where it has the U of any match between its sides.</summary>
    public double? OwnUOf(Exchanger exchanger)
    {
        if (!KeepsItsPair(exchanger))
        {
            return null;
        }

        ExistingExchanger old = given[exchanger.Id];
        return old is { Duty: > 0, Area: not null } ? rated[old.Name].Single().U : old.U;
    }

    /// <summary>m²; null for a heater or cooler that is large enough.</summary>
    public double? AreaOf(ExistingExchanger old)
    {
        if (old.Area is not null || old.Duty is null)
        {
            return old.Area;
        }

        Exchanger today = rated[old.Name].Single();
        bool isHeaterOrCooler = today.Hot.Kind == SideKind.Utility || today.Cold.Kind == SideKind.Utility;
        return isHeaterOrCooler ? null : today.Area ?? 0;
    }
}
