using Sephex.Problems;

namespace Sephex.Thermodynamics;

/// <summary>The kinds of substance that decide which model suits a mixture.</summary>
internal static class Chemistry
{
    /// <summary>
    /// By CAS number: hydrogen, helium, neon, argon, krypton, xenon, nitrogen, oxygen, air, carbon monoxide, carbon
    /// dioxide, hydrogen sulfide, carbonyl sulfide and nitrous oxide.
    /// </summary>
    private static readonly string[] LightGases =
    [
        "1333-74-0",
        "7440-59-7",
        "7440-01-9",
        "7440-37-1",
        "7439-90-9",
        "7440-63-3",
        "7727-37-9",
        "7782-44-7",
        "132259-10-0",
        "630-08-0",
        "124-38-9",
        "7783-06-4",
        "463-58-1",
        "10024-97-2",
    ];

    /// <summary>By CAS number: hydrogen chloride, hydrogen iodide and nitric acid.</summary>
    private static readonly string[] MineralAcids = ["7647-01-0", "10034-85-2", "7697-37-2"];

    public static bool IsHydrocarbon(this Component component)
    {
        char[] letters = [.. (component.Formula ?? "").Where(char.IsLetter).Distinct().Order()];
        return letters is ['C', 'H'];
    }

    public static bool IsLightGas(this Component component) => LightGases.Contains(component.Cas);

    public static bool IsAcid(this Component component) =>
        MineralAcids.Contains(component.Cas)
        || component.UnifacGroups.Keys.Any(group => group.EndsWith("COOH", StringComparison.OrdinalIgnoreCase));
}
