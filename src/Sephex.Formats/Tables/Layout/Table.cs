using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;

namespace Sephex.Formats.Tables.Layout;

/// <summary>A column that has a role.</summary>
/// <param name="Index">Its position in a row, from 0.</param>
/// <param name="Cell">The top cell of its heading.</param>
/// <param name="Title">All the text of its heading, on one line.</param>
/// <param name="Heading">What that text means.</param>
internal sealed record TableColumn(int Index, Cell Cell, string Title, Heading Heading)
{
    public Role Role => Heading.Role;
}

/// <summary>The columns from <paramref name="First"/> up to, but without, <paramref name="End"/>.</summary>
internal readonly record struct ColumnSpan(int First, int End)
{
    public static readonly ColumnSpan All = new(0, int.MaxValue);
}

/// <summary>One header with the rows under it, and the rows above it that belong to no table.</summary>
internal sealed record Table(
    Sheet Sheet,
    IReadOnlyList<SheetRow> Above,
    IReadOnlyList<SheetRow> Header,
    IReadOnlyList<TableColumn> Columns
)
{
    /// <summary>All the rows down to the next header, whatever they hold.</summary>
    public List<SheetRow> Body { get; init; } = [];

    /// <summary>Narrower than the sheet where tables stand side by side.</summary>
    public ColumnSpan Span { get; init; } = ColumnSpan.All;

    /// <summary>Whether a column of temperatures holds ranges, such as 15-25, and so gives both ends.</summary>
    public bool HasRanges { get; init; }

    /// <summary>The columns that the user does not want read.</summary>
    public IReadOnlyList<int> Ignored { get; init; } = [];

    /// <summary>Says how a table without a header of its own was understood.</summary>
    public string? Explanation { get; init; }

    /// <summary>The cell just above the header, if it stands alone over this table.</summary>
    public Cell? Title => Above.Count > 0 && ValuesIn(Above[^1]) is [Cell lone] ? lone : null;

    public Place Place => Header[0].Place;

    public bool HasBothTemperatures => HasRanges || (Has(Role.Supply) && Has(Role.Target));

    public IEnumerable<TableColumn> Temperatures => Columns.Where(column => column.Role.IsTemperature());

    /// <summary>Whether only bare words such as "In" and "Out" speak for its temperatures.</summary>
    public bool TemperaturesAreGuessed => Temperatures.All(column => column.Heading.Sureness == Sureness.Guess);

    public bool HasHeat =>
        Has(Role.Duty, Role.HeatCapacityFlow, Role.BareCp)
        || (Has(Role.MassFlow) && Has(Role.SpecificHeat, Role.LatentHeat));

    /// <summary>Whether the rows are utilities unless they say otherwise.</summary>
    public bool IsOfUtilities =>
        IsOnSheetOfUtilities
        || (!HasHeat && Has(Role.Price, Role.MaxDuty))
        || NamesAreOfUtilities
        || (!HasHeat && IsLabelledAsUtilities);

    /// <summary>Whether the columns are enough for streams, for latent heats or for utilities.</summary>
    public bool IsUsable
    {
        get
        {
            bool suitsStreams = HasBothTemperatures && HasHeat;
            bool suitsLatentHeats = Has(Role.Temperature) && Has(Role.Duty);
            return suitsStreams || suitsLatentHeats || (Has(Role.Temperature, Role.Supply) && IsOfUtilities);
        }
    }

    /// <summary>"Streams and utilities" is no such sheet, but "Utility streams" is.</summary>
    private bool IsOnSheetOfUtilities
    {
        get
        {
            Notion notions = Vocabulary.NotionsOf(Sheet.Name);
            bool namesOnlyUtilities = notions.HasAny(Notion.Utility) && !notions.HasAny(Notion.Fluid);
            return namesOnlyUtilities || StreamKind.Read(Sheet.Name) is { IsUtility: true };
        }
    }

    private bool IsLabelledAsUtilities => StreamKind.Read(Title?.Text) is { IsUtility: true };

    private bool NamesAreOfUtilities
    {
        get
        {
            IEnumerable<TableColumn> names = Columns.Where(column => column.Role == Role.Name);
            TableColumn? surest = names.MaxBy(column => column.Heading.Sureness);
            return surest is not null && Vocabulary.NotionsOf(surest.Title).HasAny(Notion.Utility);
        }
    }

    /// <summary>Whether a column has any of the roles.</summary>
    public bool Has(params Role[] roles) => Columns.Any(column => roles.Contains(column.Role));

    /// <summary>The header's cells above one column, top first.</summary>
    public IEnumerable<Cell> HeaderCellsAt(int index) => Header.Select(row => row[index]).OfType<Cell>();

    /// <summary>All the text above one column, on one line.</summary>
    public string TitleAt(int index) => string.Join(' ', HeaderCellsAt(index).Select(cell => cell.OneLine));

    /// <summary>The cells of a row that lie in this table's span and hold a value.</summary>
    public Cell[] ValuesIn(SheetRow row)
    {
        IEnumerable<Cell?> inSpan = row.Cells.Take(Span.End).Skip(Span.First);
        return [.. inSpan.OfType<Cell>().Where(cell => !CellNumbers.IsBlank(cell))];
    }
}
