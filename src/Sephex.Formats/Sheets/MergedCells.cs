using Sephex.Formats.Documents;
using Sephex.Problems;
using Block = ExcelDataReader.CellRange;

namespace Sephex.Formats.Sheets;

/// <summary>
/// A workbook stores the value of merged cells in the first of them only, but the user sees it in all. Here it gets its
/// width, and is repeated in the rows below.
/// </summary>
internal static class MergedCells
{
    public static List<SheetRow> Spread(List<SheetRow> rows, Block[] blocks, Place sheet)
    {
        // Rows and columns of a block count from 0.
        List<int> rowNumbers = rows.ConvertAll(row => row.Place.Line - 1);
        long visits = 0;
        foreach (Block block in blocks)
        {
            int top = rowNumbers.BinarySearch(block.FromRow);
            if (top < 0 || rows[top][block.FromColumn] is not Cell first)
            {
                continue;
            }

            Cell merged = first with { Width = block.ToColumn - block.FromColumn + 1 };
            rows[top].Cells[block.FromColumn] = merged;
            for (int index = top + 1; index < rows.Count && rowNumbers[index] <= block.ToRow; index++)
            {
                visits++;
                if (HasOwnNumber(rows[index]))
                {
                    rows[index] = WithCell(rows[index], block.FromColumn, merged with { IsFromAbove = true });
                }
            }

            RefuseIfTooMany(visits, sheet);
        }

        return rows;
    }

    /// <summary>A row without one is the second line of a heading or of a stream, and no stream of its own.</summary>
    private static bool HasOwnNumber(SheetRow row) =>
        row.Filled.Any(cell => !cell.IsFromAbove && CellNumbers.IsMeantAsNumber(cell));

    private static SheetRow WithCell(SheetRow row, int column, Cell cell)
    {
        Cell?[] cells = row.Cells;
        Array.Resize(ref cells, Math.Max(cells.Length, column + 1));
        cells[column] = cell;
        return row.With(cells);
    }

    private static void RefuseIfTooMany(long cells, Place sheet)
    {
        if (cells > InputLimits.Cells)
        {
            throw new InvalidInputException(
                sheet.ToString(),
                $"more cells are merged than the limit of {Text.Wording.Number(InputLimits.Cells)}",
                "Copy the stream table alone into a new file"
            );
        }
    }
}
