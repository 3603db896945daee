using Sephex.Formats.Documents;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Sheets;

/// <summary>Counts the rows of one sheet as they are read, so that one past the limits is refused early.</summary>
internal sealed class SheetLimits
{
    private int rows;
    private long cells;

    /// <summary>Counts a row of so many cells.</summary>
    /// <param name="place">The row's place.</param>
    /// <param name="rowCells">Up to the last that is not empty.</param>
    /// <param name="areColumns">False for the words of a line, which may be a long remark.</param>
    public void CountRow(Place place, int rowCells, bool areColumns = true)
    {
        rows++;
        cells += rowCells;
        if (rows > InputLimits.Rows || cells > InputLimits.Cells || (areColumns && rowCells > InputLimits.Columns))
        {
            throw new InvalidInputException(
                place.ToString(),
                $"the table is larger than the limit of {Number(InputLimits.Rows)} rows, "
                    + $"{InputLimits.Columns} columns or {Number(InputLimits.Cells)} cells",
                "Copy the stream table alone into a new file"
            );
        }
    }
}
