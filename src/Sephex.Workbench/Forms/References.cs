using Sephex.Formats.Editing;

namespace Sephex.Workbench.Forms;

/// <summary>
/// Which keys hold the names of other items, so that cells can suggest them and a new name can follow.
/// </summary>
public static class References
{
    private static readonly string[] Sides = ["streams", "latent_heats", "utilities", "feeds"];

    public static IReadOnlyList<NameKind> Kinds { get; } =
    [
        new(
            "components",
            [
                ["components"],
            ],
            ["top", "bottom", "of", "to", "part", "from", "components"]
        ),
        new("sides", [.. Sides.Select(section => new[] { section })], ["hot", "cold"]),
        new(
            "exchangers",
            [
                ["existing", "exchangers"],
            ],
            ["order", "exchangers"]
        ),
    ];

    public static IEnumerable<string> NamesUnder(ProblemText text, params string[] path) =>
        (text.Root?.At(path)?.Entries ?? []).Select(entry => entry.Key);

    /// <summary>The kind of name that a key's texts are, if any.</summary>
    public static NameKind? KindIn(KeyDescription key) => Kinds.FirstOrDefault(kind => kind.Keys.Contains(key.Name));

    /// <summary>Renames an item, and every mention of it.</summary>
    /// <exception cref="FormatException">The name is empty.</exception>
    public static ProblemText Renamed(ProblemText text, IReadOnlyList<string> path, string typed)
    {
        string name = typed.Trim();
        if (name.Length == 0)
        {
            throw new FormatException("A name cannot be empty.");
        }

        text = text.Renamed(path, name);
        NameKind? kind = Kinds.FirstOrDefault(kind => kind.Homes.Any(home => home.SequenceEqual(path.SkipLast(1))));
        if (kind is null || kind.NamesIn(text).Contains(path[^1]))
        {
            // Another item still answers to the old name.
            return text;
        }

        foreach ((string[] place, bool isKey) in Mentions(KeyDescription.Root, text.Root!, [], kind, path[^1]))
        {
            text = isKey ? text.Renamed(place, name) : text.With(place, TypedValue.Of(name));
        }

        return text;
    }

    /// <summary>The places below a value where a name stands, as a text or as a key.</summary>
    private static IEnumerable<(string[] Place, bool IsKey)> Mentions(
        KeyDescription key,
        TypedValue value,
        string[] path,
        NameKind kind,
        string name
    )
    {
        if (value.Text is not null)
        {
            return value.Text == name && KindIn(key) == kind ? [(path, false)] : [];
        }

        if (value.Items is not null)
        {
            return value.Items.SelectMany(
                (item, index) => Mentions(key.Item ?? key, item, [.. path, KeyPath.StepOf(index)], kind, name)
            );
        }

        bool namesAreOfKind = kind == Kinds[0] ? key.IsByComponent : kind == Kinds[1] && key.Name == "order";
        List<(string[], bool)> found = [];
        foreach ((string step, TypedValue inner) in value.Entries ?? [])
        {
            KeyDescription? section = (key.Kind == KeyKind.List ? key.Item! : key).SectionForm();
            if ((section?.Keys.FirstOrDefault(field => field.Name == step) ?? key.Item) is KeyDescription innerKey)
            {
                found.AddRange(Mentions(innerKey, inner, [.. path, step], kind, name));
            }

            if (namesAreOfKind && key.Kind == KeyKind.Named && step == name)
            {
                found.Add(([.. path, step], true));
            }
        }

        return found;
    }
}

/// <summary>Items that are mentioned by name.</summary>
/// <param name="Id">Of the page's list of suggestions.</param>
/// <param name="Homes">The maps in which they are named.</param>
/// <param name="Keys">The keys that mention them.</param>
public sealed record NameKind(string Id, IReadOnlyList<string[]> Homes, IReadOnlyList<string> Keys)
{
    public IEnumerable<string> NamesIn(ProblemText text) =>
        Homes.SelectMany(home => References.NamesUnder(text, home)).Distinct();
}
