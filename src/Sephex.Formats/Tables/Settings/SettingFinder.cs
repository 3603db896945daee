using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using static Sephex.Formats.Tables.Settings.Position;

namespace Sephex.Formats.Tables.Settings;

/// <summary>
/// Finds the settings of a sheet, wherever they stand. A label has its value in its own cell, to its right, or below
/// it. A cost may have several, one for each kind of exchanger.
/// </summary>
internal sealed class SettingFinder
{
    /// <summary>A symbol, a unit or an "=" may stand between a label and its value.</summary>
    private const int MostCellsBeforeValue = 2;

    /// <summary>The other two parts of a cost law stand no further than this from any one.</summary>
    private const int ReachOfBlock = 2;

    private const int MostWordsInTitle = 4;

    /// <summary>In characters, as "dTmin" or "beta".</summary>
    private const int LongestSymbol = 5;

    private readonly Sheet sheet;
    private readonly SettingGrid grid;
    private readonly CostScopes scopes;
    private readonly List<TableSetting> settings = [];

    public SettingFinder(Sheet sheet)
    {
        this.sheet = sheet;
        grid = new SettingGrid(sheet);
        scopes = new CostScopes(grid);
    }

    public List<TableSetting> Find()
    {
        if (sheet.IsList)
        {
            return [];
        }

        for (int row = 0; row < sheet.Rows.Count; row++)
        {
            SearchRow(row);
        }

        // Beside "Tmax", "Tmin" is the lowest temperature.
        bool IsLowest(TableSetting setting) => IsSymbol(setting.Label, "tmin");

        if (settings.Any(IsLowest) && sheet.Rows.SelectMany(row => row.Filled).Any(cell => IsSymbol(cell, "tmax")))
        {
            settings.RemoveAll(IsLowest);
        }

        return settings;
    }

    /// <summary>The sheet without the cells of the settings that were found.</summary>
    public Sheet Remainder() => grid.Remainder();

    private static bool IsSymbol(Cell cell, string symbol) =>
        cell.Text is ['T' or 't', ..] && Vocabulary.Letters(cell.Text).StartsWith(symbol, StringComparison.Ordinal);

    private static bool MayHoldLabel(Cell? cell)
    {
        if (cell is not { Number: null, Defect: null })
        {
            return false;
        }

        // Of the texts that begin with a digit, only a formula may be a setting.
        bool beginsAsNumber = cell.Text is [>= '0' and <= '9', ..];
        return beginsAsNumber ? CostFormula.MayBe(cell.Text) : SettingLabel.MayBeIn(cell.Text);
    }

    private void SearchRow(int row)
    {
        if (sheet.IsCutAtSpaces && TakeLine(row))
        {
            return;
        }

        Cell?[] cells = sheet.Rows[row].Cells;
        for (int column = 0; column < cells.Length; column++)
        {
            Position position = new(row, column);
            if (MayHoldLabel(cells[column]) && !grid.IsTaken(position) && !TakePhrase(position))
            {
                TakeLabel(position);
            }
        }
    }

    /// <summary>Cut at spaces, a label of several words is spread over several cells.</summary>
    private bool TakeLine(int row)
    {
        Cell[] cells = [.. sheet.Rows[row].Filled];
        string line = string.Join(' ', cells.Select(cell => cell.Text));
        if (!SettingLabel.MayBeIn(line) || SettingPhrase.Read(cells[0], line) is not SettingPhrase phrase)
        {
            return false;
        }

        settings.AddRange(phrase.Settings);
        grid.Take(Enumerable.Range(0, sheet.Rows[row].Cells.Length).Select(column => new Position(row, column)));
        return true;
    }

    /// <summary>A label and its value in one cell, or a label with a formula in the next.</summary>
    private bool TakePhrase(Position position)
    {
        Cell cell = grid[position]!;
        Position last =
            grid[position + Right] is Cell next && CostFormula.MayBe(next.Text) ? position + Right : position;
        string text = last == position ? cell.Text : $"{cell.Text} = {grid[last]!.Text}";
        if (SettingPhrase.Read(cell, text) is not SettingPhrase phrase)
        {
            return false;
        }

        CostScope beside = scopes.Before(position, Right, reach: 1);
        foreach (TableSetting setting in phrase.Settings)
        {
            settings.Add(setting.Scope == CostScope.None ? setting with { Scope = beside } : setting);
        }

        if (phrase.IsWholeText)
        {
            grid.Take(position, last);
        }

        return true;
    }

    private void TakeLabel(Position position)
    {
        Cell cell = grid[position]!;
        if (SettingLabel.Read(cell.Text) is not SettingLabel label)
        {
            return;
        }

        Position? step = TakeValues(position, label);
        if (step is not null && label.IsCost)
        {
            TakeNeighbours(position, along: step.Value.Across);
        }
        else if (label.Key == SettingKey.UnclearCost && HeadsBlockOfNumbers(position))
        {
            settings.Add(new TableSetting(SettingKey.CostTitle, cell, cell, ""));
        }
    }

    /// <summary>In a block of costs, a label such as "Unit cost" or "Exponent" needs no more words.</summary>
    private void TakeNeighbours(Position position, Position along)
    {
        for (int distance = -ReachOfBlock; distance <= ReachOfBlock; distance++)
        {
            Position neighbour = position + along.Times(distance);
            if (grid[neighbour] is not Cell cell || grid.IsTaken(neighbour) || grid.IsValue(neighbour))
            {
                continue;
            }

            if (SettingLabel.Read(cell.Text, isAmongCosts: true) is { IsCost: true } label)
            {
                TakeValues(neighbour, label);
            }
        }
    }

    /// <summary>The direction in which the label's values were found; null when it has none.</summary>
    private Position? TakeValues(Position position, SettingLabel label)
    {
        if (TakeValues(position, label, Right))
        {
            return Right;
        }

        return !HeadsColumnOfTable(position) && TakeValues(position, label, Down) ? Down : null;
    }

    private bool TakeValues(Position start, SettingLabel label, Position step)
    {
        List<Position> before = [];
        Position first = start + (step == Right ? Right.Times(grid[start]!.Width) : Down);
        while (before.Count < MostCellsBeforeValue && MayStandBeforeValue(first, step))
        {
            before.Add(first);
            first += step;
        }

        // Only a cost has several values. Other labels with several are the names of streams, or head their columns.
        List<Position> values = RunOfValues(first, step, mayHaveGaps: label.IsCost);
        if (values.Count == 0 || (values.Count > 1 && !label.IsCost))
        {
            return false;
        }

        // Without kinds of exchanger above them, several values may be a stream whose name speaks of a cost.
        bool isRowOfValues = step == Right && values.Count > 1;
        if (isRowOfValues && values.Any(value => scopes.Beside(value, step) == CostScope.None))
        {
            if (label.Key != SettingKey.UnclearCost)
            {
                settings.Add(new TableSetting(SettingKey.UnclearCost, grid[start]!, grid[start]!, ""));
            }

            return false;
        }

        Record(start, label, step, values, before);
        return true;
    }

    private bool MayStandBeforeValue(Position position, Position step)
    {
        if (grid.FollowsGap(position, step) || grid.IsValue(position))
        {
            return false;
        }

        if (CellNumbers.IsBlank(grid[position]) || grid.IsUnit(position))
        {
            return true;
        }

        // Below a label, a short word is rather the heading of something else than a symbol.
        string text = grid[position]!.Text;
        return text.Length <= (step == Right ? LongestSymbol : 1) || text.Contains('_') || text is "[-]" or "(-)";
    }

    /// <summary>A block of costs may leave a cell empty, where heaters have no fixed cost, say.</summary>
    private List<Position> RunOfValues(Position first, Position step, bool mayHaveGaps)
    {
        bool IsGapInBlock(Position position) =>
            CellNumbers.IsBlank(grid[position]) && scopes.Beside(position, step) != CostScope.None;

        List<Position> values = [];
        for (Position position = first; !grid.FollowsGap(position, step); position += step)
        {
            if (grid.IsValue(position) && !grid.IsTaken(position))
            {
                values.Add(position);
            }
            else if (!mayHaveGaps || !IsGapInBlock(position))
            {
                break;
            }
        }

        return values;
    }

    private void Record(Position start, SettingLabel label, Position step, List<Position> values, List<Position> before)
    {
        // A unit that follows a single value belongs to it.
        List<Position> around = [.. before];
        if (values is [Position only])
        {
            Position[] after = [only + Right, only + step];
            around.AddRange(after.Where(grid.IsUnit).Take(1));
        }

        string unit = around.Where(grid.IsUnit).Select(position => grid[position]!.Text).LastOrDefault(label.Unit);
        foreach (Position value in values)
        {
            CostScope scope = label.IsCost ? scopes.Of(start, value, step) : CostScope.None;
            settings.Add(new TableSetting(label.Key, grid[start]!, grid[value]!, unit) { Scope = scope });
        }

        grid.Take([start, .. values, .. around]);
    }

    /// <summary>Whether a short title stands over numbers that are no stream table.</summary>
    private bool HeadsBlockOfNumbers(Position title)
    {
        bool isShort = Vocabulary.Words(grid[title]!.Text).Length <= MostWordsInTitle;
        if (!isShort || sheet.Rows[title.Row].LoneCell is null || HeadsColumnOfTable(title + Down))
        {
            return false;
        }

        IEnumerable<SheetRow> below = sheet.Rows.Skip(title.Row + 1).Take(MostCellsBeforeValue);
        return below.Any(row => row.Cells.Any(CellNumbers.IsNumber));
    }

    /// <summary>
    /// Whether it stands among the headings of streams or exchangers, where each row has its own value.
    /// </summary>
    private bool HeadsColumnOfTable(Position position) =>
        HasHeadingOfTableBeside(position, Right) || HasHeadingOfTableBeside(position, Left);

    private bool HasHeadingOfTableBeside(Position position, Position step)
    {
        for (Position next = position + step; grid[next] is Cell cell && !grid.IsValue(next); next += step)
        {
            bool headsStreams =
                Heading.Read([cell.Text])?.Role is Role role && (role.IsTemperature() || role == Role.Duty);
            if (headsStreams && SettingLabel.Read(cell.Text) is null)
            {
                return true;
            }
        }

        return false;
    }
}
