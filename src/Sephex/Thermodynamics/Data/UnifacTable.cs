using static Sephex.Thermodynamics.Data.EmbeddedTable;

namespace Sephex.Thermodynamics.Data;

/// <summary>A subgroup of modified UNIFAC.</summary>
/// <param name="Number">As published.</param>
/// <param name="Name">As a problem file names it.</param>
/// <param name="MainGroup">The number by which it interacts.</param>
/// <param name="MainName">The name of that main group.</param>
/// <param name="Volume">R.</param>
/// <param name="Surface">Q.</param>
/// <param name="MolarMass">kg/kmol.</param>
internal sealed record Subgroup(
    int Number,
    string Name,
    int MainGroup,
    string MainName,
    double Volume,
    double Surface,
    double MolarMass
);

/// <summary>How one main group acts on another: Ψ = exp(−(A + B T + C T²)/T), with T in K.</summary>
internal sealed record GroupInteraction(double A, double B, double C)
{
    /// <summary>Within one main group.</summary>
    public static readonly GroupInteraction None = new(0, 0, 0);

    public double At(double kelvin) => Math.Exp(-((A / kelvin) + B + (C * kelvin)));
}

/// <summary>
/// The published parameters of modified UNIFAC (Dortmund), by Gmehling and co-workers. They load on first use.
/// </summary>
internal static class UnifacTable
{
    /// <summary>
    /// The share by which groups may miss a molar mass: less than one hydrogen atom in a light molecule.
    /// </summary>
    private const double MassTolerance = 0.005;

    private static readonly Lazy<Subgroup[]> LazySubgroups = new(ReadSubgroups);
    private static readonly Lazy<Dictionary<(int, int), GroupInteraction>> Interactions = new(ReadInteractions);

    public static IReadOnlyList<Subgroup> Subgroups => LazySubgroups.Value;

    public static Subgroup? Named(string name) =>
        Subgroups.FirstOrDefault(group => group.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Counts by published number as counts by name; null when a number is not known.</summary>
    public static OrderedDictionary<string, double>? ByName(IReadOnlyDictionary<int, double> counts)
    {
        OrderedDictionary<string, double> named = [];
        foreach (Subgroup group in Subgroups.Where(group => counts.ContainsKey(group.Number)))
        {
            named[group.Name] = counts[group.Number];
        }

        return named.Count == counts.Count ? named : null;
    }

    /// <summary>kg/kmol, of groups that are all known.</summary>
    public static double MassOf(IReadOnlyDictionary<string, double> groups) =>
        groups.Sum(group => group.Value * Named(group.Key)!.MolarMass);

    public static bool AddUpTo(IReadOnlyDictionary<string, double> groups, double molarMass) =>
        Math.Abs((MassOf(groups) / molarMass) - 1) <= MassTolerance;

    /// <summary>Null when none is published. That is not the same as none.</summary>
    public static GroupInteraction? Between(Subgroup one, Subgroup other) =>
        one.MainGroup == other.MainGroup
            ? GroupInteraction.None
            : Interactions.Value.GetValueOrDefault((one.MainGroup, other.MainGroup));

    private static Subgroup[] ReadSubgroups()
    {
        static Subgroup Parse(string[] cells) =>
            new(
                Number: Whole(cells[0]),
                Name: cells[1],
                MainGroup: Whole(cells[2]),
                MainName: cells[3],
                Volume: Number(cells[4]),
                Surface: Number(cells[5]),
                MolarMass: Number(cells[6])
            );

        return [.. Read("unifac-subgroups.tsv").Select(Parse)];
    }

    private static Dictionary<(int, int), GroupInteraction> ReadInteractions() =>
        Read("unifac-interactions.tsv")
            .ToDictionary(
                cells => (Whole(cells[0]), Whole(cells[1])),
                cells => new GroupInteraction(Number(cells[2]), Number(cells[3]), Number(cells[4]))
            );
}
