using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Text;

namespace Sephex.Formats.Tables.Rows;

/// <summary>What a row says it is, and in which cell.</summary>
internal sealed record StatedKind(StreamKind Kind, Place Place);

/// <summary>A stream, latent heat or utility as its row gives it.</summary>
internal sealed record TableRow(SheetRow Source, Cell? Name, bool IsUtility, IReadOnlyDictionary<Role, Measured> Values)
{
    public Place Place => Source.Place;

    /// <summary>Whether its temperatures come from one cell that does not show which of them is the supply.</summary>
    public bool HasOpenRange { get; init; }

    /// <summary>The cells that name the streams with which it may not exchange heat.</summary>
    public IReadOnlyList<Cell> Forbidden { get; init; } = [];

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

    /// <summary>For a utility: what its name says, or else a cell such as "Steam" that gives its type.</summary>
    public bool? IsHotByName
    {
        get
        {
            IEnumerable<Measured> temperatures = Values
                .Where(value => value.Key.IsTemperature())
                .Select(value => value.Value);
            double warmest = temperatures.Max(temperature => temperature.Value);
            IEnumerable<Cell> types = Source.Filled.Except(Forbidden).Where(cell => UtilityNames.IsPlain(cell.Text));
            IEnumerable<Cell> witnesses = types.Prepend(Name).OfType<Cell>();
            return witnesses
                .Select(cell => UtilityNames.IsHot(cell.Text, warmest))
                .FirstOrDefault(isHot => isHot is not null);
        }
    }

    public Measured? this[Role role] => Values.GetValueOrDefault(role);
}
