using Microsoft.AspNetCore.Components;
using Sephex.Formats.Editing;

namespace Sephex.Workbench.Forms;

/// <summary>A block of a spreadsheet that was pasted into a table. The page's script raises it.</summary>
public sealed class CellsPastedEventArgs : EventArgs
{
    /// <summary>Each cell is an edit of its own, and a whole table opens faster from the start view.</summary>
    private const int MostCells = 2000;

    /// <summary>Of the cell with the cursor, from 0.</summary>
    public int Row { get; set; }

    /// <summary>From 0, with the names first where the items have some.</summary>
    public int Column { get; set; }

    /// <summary>Rows of cells between tabs.</summary>
    public string Text { get; set; } = "";

    /// <summary>Fills the cells right and down from the cursor, and adds rows as needed.</summary>
    /// <exception cref="FormatException">The block does not fit.</exception>
    public ProblemText Fill(ProblemText text, Slot table, IReadOnlyList<Column> columns)
    {
        string[][] lines =
        [
            .. Text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Select(line => line.Split('\t')),
        ];
        int nameColumns = table.Key.Kind == KeyKind.Named ? 1 : 0;
        int room = nameColumns + columns.Count - Column;
        if (lines.Any(cells => cells.Length > room) || lines.Sum(cells => cells.Length) > MostCells)
        {
            throw new FormatException(
                $"From this cell there is room for {room} columns, and {MostCells} cells can be pasted at a time. "
                    + "A whole table with its headings goes under New or open."
            );
        }

        foreach ((int offset, string[] cells) in lines.Index())
        {
            string? name = Column < nameColumns && cells[0].Trim().Length > 0 ? cells[0].Trim() : null;
            Slot? row = table.In(text).Items.ElementAtOrDefault(Row + offset);
            if (row is null)
            {
                text = table.WithAdded(text, TypedValue.KeysOf(), name);
            }
            else if (name is not null)
            {
                text = References.Renamed(text, row.Path.Steps, name);
            }

            row = table.In(text).Items.ElementAt(Row + offset);
            foreach ((int index, string cell) in cells.Index().Skip(nameColumns - Column))
            {
                text = columns[Column + index - nameColumns].CellIn(row).WithTyped(text, cell);
            }
        }

        return text;
    }
}

/// <summary>Razor finds the page's own events by this class's name.</summary>
[EventHandler("oncellspasted", typeof(CellsPastedEventArgs), enableStopPropagation: true, enablePreventDefault: false)]
public static class EventHandlers;
