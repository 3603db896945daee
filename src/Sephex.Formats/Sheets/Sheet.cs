using Sephex.Formats.Documents;

namespace Sephex.Formats.Sheets;

/// <summary>A cell that is not empty.</summary>
/// <param name="Place">Where it stands.</param>
/// <param name="Text">What it shows, trimmed.</param>
internal sealed record Cell(Place Place, string Text)
{
    /// <summary>The text of a cell that holds an error, or a formula with no stored value.</summary>
    public const string ErrorText = "#";

    /// <summary>Set when a workbook stores it as a number.</summary>
    public double? Number { get; init; }

    /// <summary>Why it holds no usable value: an error, a date, or a formula that was never calculated.</summary>
    public string? Defect { get; init; }

    /// <summary>Whether its defect leaves it without any text, as an error does and a date does not.</summary>
    public bool IsError => Defect is not null && Text == ErrorText;

    /// <summary>The text that a stored number's format shows after it, as "MW"; empty when there is none.</summary>
    public string FormatUnit { get; init; } = "";

    /// <summary>How many columns it covers; more than one where cells are merged.</summary>
    public int Width { get; init; } = 1;

    /// <summary>Whether it stands here only because a cell above is merged down over this row.</summary>
    public bool IsFromAbove { get; init; }

    public string OneLine => Text.ReplaceLineEndings(" ");
}

/// <summary>A row that is not empty. Its columns count from 0, and an empty cell is null.</summary>
internal sealed class SheetRow(Place place, Cell?[] cells)
{
    /// <summary>A title or a remark may hold one number, but seldom two.</summary>
    public const int LeastNumbersInData = 2;

    public Place Place => place;

    public Cell?[] Cells => cells;

    public bool Hidden { get; init; }

    /// <summary>Text with spaces had fewer values here than in other rows, and does not show which it lacks.</summary>
    public bool Ragged { get; init; }

    /// <summary>
    /// Whether cells have been taken out of it and read as a setting, so that only its labels may be left.
    /// </summary>
    public bool HeldSetting { get; init; }

    public IEnumerable<Cell> Filled => Cells.OfType<Cell>();

    /// <summary>The one cell of a row that has no other, as a title has; else null.</summary>
    public Cell? LoneCell => Filled.Skip(1).Any() ? null : Filled.FirstOrDefault();

    /// <summary>Whether so many of its cells hold numbers, or were meant to, that it is no title or remark.</summary>
    public bool HoldsData => Cells.Where(CellNumbers.IsMeantAsNumber).Skip(LeastNumbersInData - 1).Any();

    /// <summary>Null also beyond either end of the row.</summary>
    public Cell? this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : null;

    /// <summary>The cell in the column, or the one to its left that is merged across it.</summary>
    public Cell? Covering(int column)
    {
        for (int start = column; start >= 0; start--)
        {
            if (this[start] is Cell cell)
            {
                return start + cell.Width > column ? cell : null;
            }
        }

        return null;
    }

    /// <summary>The same row with other cells.</summary>
    public SheetRow With(Cell?[] others, bool heldSetting = false) =>
        new(place, others)
        {
            Hidden = Hidden,
            Ragged = Ragged,
            HeldSetting = heldSetting,
        };
}

/// <summary>A worksheet, or a text file cut into cells.</summary>
internal sealed record Sheet(Place Place, IReadOnlyList<SheetRow> Rows)
{
    /// <summary>Empty for a text file.</summary>
    public string Name { get; init; } = Place.Sheet ?? "";

    /// <summary>Set where the file's format fixes it, as JSON does.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>Whether its rows are the items of a list, among which there are no gaps or scratch work.</summary>
    public bool IsList { get; init; }

    /// <summary>Null for a worksheet.</summary>
    public char? Delimiter { get; init; }

    public bool Hidden { get; init; }

    public bool IsCutAtSpaces => Delimiter is ' ' or TextSheets.WideSpace;

    /// <summary>Columns as rows. Cells keep their places.</summary>
    public Sheet Transposed()
    {
        int width = Rows.Count == 0 ? 0 : Rows.Max(row => row.Cells.Length);
        List<SheetRow> columns = [];
        for (int column = 0; column < width; column++)
        {
            Cell?[] cells = [.. Rows.Select(row => Turned(row, column))];
            if (cells.Any(cell => cell is not null))
            {
                columns.Add(new SheetRow(Place with { Column = column + 1 }, cells));
            }
        }

        return this with
        {
            Rows = columns,
        };
    }

    /// <summary>Once turned, a number that was merged across is merged down.</summary>
    private static Cell? Turned(SheetRow row, int column)
    {
        Cell? cell = row.Covering(column);
        bool isOwn = row[column] is not null;
        if (cell is null || (!isOwn && cell.Number is null))
        {
            return null;
        }

        return cell with
        {
            Width = 1,
            IsFromAbove = !isOwn,
        };
    }
}
