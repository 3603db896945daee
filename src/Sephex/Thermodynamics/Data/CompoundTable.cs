using System.Text;

namespace Sephex.Thermodynamics.Data;

/// <summary>The built-in compounds, by every name that they go by. They load on first use.</summary>
internal sealed class CompoundTable
{
    private static readonly Lazy<CompoundTable> Loaded = new(() => new CompoundTable());

    private readonly Dictionary<string, Compound> byKey = [];
    private readonly Dictionary<Compound, List<string>> namesOf = [];

    private CompoundTable()
    {
        All = [.. EmbeddedTable.Read("compounds.tsv").Select(cells => new Compound(cells))];
        foreach (Compound compound in All)
        {
            namesOf[compound] = [];
            byKey.Add(KeyOf(compound.Cas), compound);
            AddName(compound, compound.Name);

            // N-butane is also butane. In N,n-dimethylformamide the N is an atom, and has no hyphen after it.
            if (compound.Name.StartsWith("N-", StringComparison.Ordinal))
            {
                AddName(compound, compound.Name["N-".Length..]);
            }
        }

        foreach (string[] names in EmbeddedTable.Read("synonyms.tsv"))
        {
            Compound compound = byKey[KeyOf(names[0])];
            foreach (string synonym in names.Skip(1))
            {
                AddName(compound, synonym);
            }
        }
    }

    public static CompoundTable Instance => Loaded.Value;

    public IReadOnlyList<Compound> All { get; }

    /// <summary>
    /// A name without its case, spaces, hyphens and commas, and with sulphur spelt as the table has it.
    /// </summary>
    public static string KeyOf(string name)
    {
        StringBuilder key = new();
        foreach (char letter in name)
        {
            if (letter is >= '₀' and <= '₉')
            {
                // A subscript, as in CO₂, counts as its digit.
                key.Append(letter - '₀');
            }
            else if (char.IsLetterOrDigit(letter))
            {
                key.Append(char.ToLowerInvariant(letter));
            }
        }

        return key.Replace("sulph", "sulf").ToString();
    }

    /// <summary>By name, synonym or CAS number.</summary>
    public Compound? Find(string name) => byKey.GetValueOrDefault(KeyOf(name));

    /// <summary>Its own name first.</summary>
    public IReadOnlyList<string> NamesOf(Compound compound) => namesOf[compound];

    private void AddName(Compound compound, string name)
    {
        byKey.Add(KeyOf(name), compound);
        namesOf[compound].Add(name);
    }
}
