using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;

namespace Sephex.Formats.Tables.Settings;

/// <summary>A cell by its index among the sheet's rows and by its column, or a step from one cell to another.</summary>
internal readonly record struct Position(int Row, int Column)
{
    public static readonly Position Right = new(0, 1);
    public static readonly Position Left = new(0, -1);
    public static readonly Position Down = new(1, 0);

    /// <summary>The step at right angles to this one.</summary>
    public Position Across => new(Column, Row);

    public static Position operator +(Position from, Position step) =>
        new(from.Row + step.Row, from.Column + step.Column);

    public Position Times(int count) => new(count * Row, count * Column);
}

/// <summary>A sheet to be walked in any direction, from which the cells of settings are taken out.</summary>
internal sealed class SettingGrid(Sheet sheet)
{
    private readonly HashSet<Position> taken = [];

    /// <summary>Null for an empty cell, and beyond the sheet. A cell that has been taken is still there.</summary>
    public Cell? this[Position position] =>
        position.Row >= 0 && position.Row < sheet.Rows.Count ? sheet.Rows[position.Row][position.Column] : null;

    /// <summary>A number with any unit, so that one that is not understood is refused and not passed over.</summary>
    public bool IsValue(Position position) =>
        this[position] is Cell cell
        && (cell.Number is not null || cell.Defect is not null || TypedNumber.Of(cell.Text).IsNumber);

    public bool IsUnit(Position position) =>
        this[position] is Cell cell
        && !IsValue(position)
        && (Dimension.InTable(cell.Text) is not null || cell.Text.Contains('/'));

    /// <summary>Whether the step to the position has crossed a blank line, or left the sheet.</summary>
    public bool FollowsGap(Position position, Position step)
    {
        if (step != Position.Down)
        {
            return false;
        }

        if (position.Row <= 0 || position.Row >= sheet.Rows.Count)
        {
            return true;
        }

        return sheet.Rows[position.Row].Place.Line != sheet.Rows[position.Row - 1].Place.Line + 1;
    }

    public bool IsTaken(Position position) => taken.Contains(position);

    public void Take(params IEnumerable<Position> positions) =>
        taken.UnionWith(positions.Where(position => this[position] is not null));

    /// <summary>The sheet without the cells that have been taken.</summary>
    public Sheet Remainder()
    {
        if (taken.Count == 0)
        {
            return sheet;
        }

        SheetRow[] rows = [.. sheet.Rows];
        foreach (IGrouping<int, Position> inRow in taken.GroupBy(position => position.Row))
        {
            Cell?[] cells = [.. rows[inRow.Key].Cells];
            foreach (Position position in inRow)
            {
                cells[position.Column] = null;
            }

            int length = Array.FindLastIndex(cells, cell => cell is not null) + 1;
            rows[inRow.Key] = rows[inRow.Key].With(cells[..length], heldSetting: true);
        }

        return sheet with
        {
            Rows = Array.FindAll(rows, row => row.Cells.Length > 0),
        };
    }
}
