using Sephex.Formats.Documents;

namespace Sephex.Formats.Sheets;

/// <summary>A cell that is not empty.</summary>
/// <param name="Place">Where it stands.</param>
/// <param name="Text">What it shows, trimmed.</param>
internal sealed record Cell(Place Place, string Text)
{
    /// <summary>Set when a workbook stores it as a number.</summary>
    public double? Number { get; init; }

    /// <summary>Why it holds no usable value: an error, a date, or a formula that was never calculated.</summary>
    public string? Defect { get; init; }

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

    public IEnumerable<Cell> Filled => Cells.OfType<Cell>();

    /// <summary>The one cell of a row that has no other, as a title has; else null.</summary>
    public Cell? LoneCell => Filled.Skip(1).Any() ? null : Filled.FirstOrDefault();

    /// <summary>Null also beyond either end of the row.</summary>
    public Cell? this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : null;
}

/// <summary>A worksheet, or a text file cut into cells.</summary>
internal sealed record Sheet(Place Place, IReadOnlyList<SheetRow> Rows)
{
    /// <summary>Empty for a text file.</summary>
    public string Name => Place.Sheet ?? "";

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
            Cell?[] cells = [.. Rows.Select(row => row[column])];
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
}
