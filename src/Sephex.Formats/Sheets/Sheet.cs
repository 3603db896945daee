using Sephex.Formats.Documents;

namespace Sephex.Formats.Sheets;

/// <summary>A cell that is not blank.</summary>
/// <param name="Place">Where it stands.</param>
/// <param name="Text">What it shows, trimmed.</param>
internal sealed record Cell(Place Place, string Text)
{
    /// <summary>Set when a workbook stores it as a number.</summary>
    public double? Number { get; init; }

    /// <summary>Why it holds no usable value: an error, a date, or a formula that was never calculated.</summary>
    public string? Defect { get; init; }
}

/// <summary>A row that is not blank.</summary>
internal sealed class SheetRow(Place place, Cell?[] cells)
{
    public Place Place => place;

    public Cell?[] Cells => cells;

    public bool Hidden { get; init; }

    /// <summary>Text with spaces had fewer values here than in other rows, and does not show which are missing.</summary>
    public bool Ragged { get; init; }

    public IEnumerable<Cell> Filled => Cells.OfType<Cell>();

    public Cell? this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : null;
}

/// <summary>A worksheet, or a text file cut into cells. <see cref="Delimiter"/> is null for the former.</summary>
internal sealed record Sheet(Place Place, IReadOnlyList<SheetRow> Rows)
{
    public string Name => Place.Sheet ?? "";

    public char? Delimiter { get; init; }

    public bool Hidden { get; init; }

    /// <summary>Columns as rows. Cells keep their places.</summary>
    public Sheet Transposed()
    {
        int width = Rows.Count == 0 ? 0 : Rows.Max(row => row.Cells.Length);
        IEnumerable<SheetRow> columns = Enumerable
            .Range(0, width)
            .Select(column => new SheetRow(Place with { Column = column + 1 }, [.. Rows.Select(row => row[column])]));
        return this with { Rows = [.. columns.Where(column => column.Filled.Any())] };
    }
}
