using Sephex.Formats.Documents;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Rows;

namespace Sephex.Formats.Tables.Items;

/// <summary>The streams, the latent heats or the utilities of a problem file, as rows are added to them.</summary>
/// <param name="key">The section's key.</param>
/// <param name="noun">Begins the name of a row that has none.</param>
internal sealed class Section(string key, string noun)
{
    private readonly List<Item> items = [];

    public bool IsEmpty => items.Count == 0;

    /// <summary>The keys that any row may have.</summary>
    public static IEnumerable<MapEntry> SurfaceOf(TableRow row)
    {
        // Tables fill an unknown film coefficient with 0.
        if (row[Role.Film] is { Value: not 0 } film)
        {
            yield return Entries.Quantity("film_coefficient", film);
        }

        if (row[Role.Contribution] is Measured contribution)
        {
            yield return Entries.Quantity("approach_contribution", contribution);
        }
    }

    /// <summary>Adds an item with its own keys, and with those that any row may have.</summary>
    /// <param name="row">Where it comes from.</param>
    /// <param name="isHot">Whether it gives heat.</param>
    /// <param name="entries">Its own keys.</param>
    /// <param name="suffix">Follows the row's name, for a second item of one row.</param>
    public void Add(TableRow row, bool isHot, List<MapEntry> entries, string suffix = "") =>
        items.Add(new Item(row, isHot, new MapNode(row.Place, [.. entries, .. SurfaceOf(row)]), suffix));

    /// <summary>
    /// The section. Items without a name, or with one that is taken, get one. All are added to the list.
    /// </summary>
    public MapEntry ToEntry(List<NamedItem> named)
    {
        HashSet<string> typedNames = [.. items.Select(item => item.Name).OfType<string>()];
        Dictionary<string, int> usesOfStem = [];
        List<MapEntry> members = [];
        foreach (Item item in items)
        {
            MapEntry member = new(UniqueName(item, typedNames, usesOfStem), item.Keys.Place, item.Keys);
            members.Add(member);
            named.Add(new NamedItem(member.Key, item.IsHot, item.Row) { Suffix = item.Suffix });
        }

        return Entries.Map(key, members, members[0].Place);
    }

    /// <summary>As "Feed", "Feed (2)", "Feed (3)", passing over any name that another row has typed.</summary>
    private string UniqueName(Item item, HashSet<string> typedNames, Dictionary<string, int> usesOfStem)
    {
        // A row of a table that runs across has a column in place of a line.
        Place place = item.Keys.Place;
        string stem = item.Name ?? $"{noun} {(place.HasLine ? place.Line : place.Column)}";
        while (true)
        {
            int use = usesOfStem.GetValueOrDefault(stem) + 1;
            usesOfStem[stem] = use;
            string name = use == 1 ? stem : $"{stem} ({use})";
            if (name == item.Name || !typedNames.Contains(name))
            {
                return name;
            }
        }
    }

    private sealed record Item(TableRow Row, bool IsHot, MapNode Keys, string Suffix)
    {
        public string? Name { get; } = Row.Name is null ? null : Row.Name.OneLine + Suffix;
    }
}
