using Sephex.Formats.Problems;
using Sephex.Formats.Quantities;
using Sephex.Formats.Tables;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Workbooks;

/// <summary>A column or a setting of a problem workbook, and the key of the problem file that it stands for.</summary>
/// <param name="Title">Its heading, without a unit.</param>
/// <param name="Path">The keys that lead to its value; none for a column that only names its row.</param>
/// <param name="Holds">What its cells hold.</param>
internal sealed record Field(string Title, string[] Path, Shape Holds)
{
    /// <summary>Null when its cells hold no quantity.</summary>
    public Dimension? Dimension =>
        Holds.InnerQuantity is Quantity quantity ? Measures.DimensionOf(quantity.Measure) : null;

    public string BareUnit => Measures.UnitOf(Holds);

    /// <summary>With the bare unit in brackets, where a user may put another.</summary>
    public string Heading => BareUnit.Length == 0 ? Title : $"{Title} ({BareUnit})";

    /// <summary>A column of text that stands for no declared key.</summary>
    public static Field OfText(string title, params string[] path) => new(title, path, new Label());

    /// <summary>Case, spaces and punctuation do not count.</summary>
    public static bool SameTitle(string typed, string title) =>
        Vocabulary.Words(typed).SequenceEqual(Vocabulary.Words(title));

    /// <summary>
    /// A field for each key that fits in a cell. A nested section gives its own fields, with a prefix to their titles.
    /// </summary>
    public static List<Field> AllOf(IEnumerable<Key> keys)
    {
        List<Field> fields = [];
        foreach (Key key in keys)
        {
            if (key.Holds is Section inner)
            {
                fields.AddRange(AllOf(inner.Keys).Select(field => field.Below(key)));
            }
            else if (FitsInCell(key.Holds))
            {
                fields.Add(new Field(key.Title, [key.Name], key.Holds));
            }
        }

        return fields;
    }

    /// <summary>The column of one component, such as "Flow of A", for a key that gives values by component.</summary>
    public static Field OfComponent(Key key, string component) =>
        new($"{key.TitlePrefix} {component}", [key.Name, component], ((NamedShape)key.Holds).Item);

    private static bool FitsInCell(Shape shape) =>
        shape switch
        {
            NamedShape { IsByComponent: false, Item: Quantity } => true,
            Section or NamedShape => false,
            ListShape list => FitsInCell(list.Item),
            Either either => either.Shapes.Any(FitsInCell),
            _ => true,
        };

    private Field Below(Key section)
    {
        string title = section.TitlePrefix.Length == 0 ? Title : $"{section.TitlePrefix} {Title.ToLowerInvariant()}";
        return new Field(title, [section.Name, .. Path], Holds);
    }
}
