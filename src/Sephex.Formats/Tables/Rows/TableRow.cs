using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Text;

namespace Sephex.Formats.Tables.Rows;

/// <summary>What a row says it is, and in which cell.</summary>
internal sealed record StatedKind(StreamKind Kind, Place Place);

/// <summary>A stream, latent heat or utility as its row gives it.</summary>
internal sealed record TableRow(Place Place, Cell? Name, bool IsUtility, IReadOnlyDictionary<Role, Measured> Values)
{
    public StatedKind? Stated { get; init; }

    /// <summary>What the label above it or its sheet's name says.</summary>
    public bool? IsHotByLabel { get; init; }

    /// <summary>As text with its unit, since money is converted only when the problem's cost basis is known.</summary>
    public ScalarNode? Price { get; init; }

    public Cell? Optional { get; init; }

    /// <summary>What messages call it.</summary>
    public string Title => Name is null ? "this row" : Wording.Quote(Name.Text);

    /// <summary>Whether it cools; null when it has one temperature.</summary>
    public bool? IsHotByDirection
    {
        get
        {
            double? drop = this[Role.Supply]?.Value - this[Role.Target]?.Value;
            return drop is null or 0 ? null : drop > 0;
        }
    }

    public Measured? this[Role role] => Values.GetValueOrDefault(role);
}
