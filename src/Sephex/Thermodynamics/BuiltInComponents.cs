using Sephex.Problems;
using Sephex.Text;
using Sephex.Thermodynamics.Data;

namespace Sephex.Thermodynamics;

/// <summary>
/// The 431 compounds of ChemSep's data, by Harry Kooijman and Ross Taylor, with their modified UNIFAC groups.
/// </summary>
public static class BuiltInComponents
{
    private const int MostSuggestions = 4;

    /// <summary>The compound with a common name or CAS number. Case, spaces and hyphens do not count.</summary>
    /// <returns>It has the library's own name; give it another with <c>with</c>.</returns>
    /// <exception cref="InvalidInputException">There is none. The fault suggests the nearest names.</exception>
    public static Component Get(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return CompoundTable.Instance.Find(name)?.Component
            ?? throw new InvalidInputException(null, Lacks(name), $"{NearestTo(name)}; give one, or a CAS number");
    }

    /// <summary>
    /// The compounds that a name, a part of one, a formula or a CAS number fits, the best fit first; for no text, all.
    /// </summary>
    public static IReadOnlyList<Component> Search(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        CompoundTable table = CompoundTable.Instance;
        string key = CompoundTable.KeyOf(text);
        Compound? named = table.Find(text);
        bool HasFormula(Compound compound) => CompoundTable.KeyOf(compound.Formula) == key;
        bool HasInName(Compound compound) =>
            table.NamesOf(compound).Any(name => CompoundTable.KeyOf(name).Contains(key, StringComparison.Ordinal));

        IEnumerable<Compound> found = table
            .All.Where(compound => compound == named || HasFormula(compound) || HasInName(compound))
            .OrderByDescending(compound => compound == named)
            .ThenByDescending(HasFormula)
            .ThenBy(compound => key.Length == 0 ? 0 : compound.Name.Length)
            .ThenBy(compound => compound.Name, StringComparer.OrdinalIgnoreCase);
        return [.. found.Select(compound => compound.Component)];
    }

    internal static string Lacks(string name) => $"the built-in library has no {Wording.Quote(name)}";

    /// <summary>A sentence without its stop.</summary>
    internal static string NearestTo(string name)
    {
        CompoundTable table = CompoundTable.Instance;
        IEnumerable<string> nearest = Spelling
            .ByLikeness(name, table.All.SelectMany(table.NamesOf))
            .Select(known => table.Find(known)!.Name)
            .Distinct()
            .Take(MostSuggestions);
        return $"The nearest names are {Wording.List(nearest.Select(Wording.Quote))}";
    }
}
