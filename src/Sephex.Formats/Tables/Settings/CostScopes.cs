using Sephex.Formats.Sheets;
using static Sephex.Formats.Tables.Settings.Position;

namespace Sephex.Formats.Tables.Settings;

/// <summary>Tells whether a cost is that of heaters, of coolers or of all exchangers, by the words around it.</summary>
internal sealed class CostScopes(SettingGrid grid)
{
    /// <summary>How many cells from a value the name of its kind of exchanger may stand.</summary>
    private const int Reach = 5;

    private static readonly Stems Heaters = new("heater heating hotutil erhitzer heizer rechauffeur calentador");
    private static readonly Stems Coolers = new("cooler cooling coldutil kuhler refroidisseur enfriador");
    private static readonly Stems General = new(
        "exchange process recovery tauscher ubertrager echangeur intercambiador"
    );
    private static readonly Stems Negation = new("except without other");

    /// <summary>The exchangers that a label or the name of a row speaks of.</summary>
    public static CostScope NamedIn(string text)
    {
        if (Negation.AreIn(text))
        {
            return CostScope.All;
        }

        string[] words = Vocabulary.Words(text);
        bool heaters = Heaters.AreIn(text) || words.Contains("hu");
        bool coolers = Coolers.AreIn(text) || words.Contains("cu");

        // "Exchangers and coolers" names two kinds, but "Cooler exchanger" one.
        bool isList = words.Any(word => word is "and" or "too" or "including") || text.AsSpan().ContainsAny('&', ',');
        bool general = General.AreIn(text) && (isList || !(heaters || coolers));

        CostScope scope = general ? CostScope.All : CostScope.None;
        scope |= heaters ? CostScope.Heaters : CostScope.None;
        scope |= coolers ? CostScope.Coolers : CostScope.None;
        return scope;
    }

    /// <summary>
    /// By the label itself, or by a name on either side of the value, or by the text before the label.
    /// </summary>
    /// <param name="label">Where the cost's label stands.</param>
    /// <param name="value">Where its value stands.</param>
    /// <param name="step">The direction from the one to the other.</param>
    public CostScope Of(Position label, Position value, Position step)
    {
        // "Exchanger fixed cost" may head a column with a row for heaters.
        CostScope[] witnesses =
        [
            NamedIn(grid[label]!.Text) & ~CostScope.All,
            Beside(value, step),
            Before(label, step, reach: 1),
            Before(label, step.Across),
        ];
        return witnesses.FirstOrDefault(scope => scope != CostScope.None);
    }

    /// <summary>That of the name of a value's column in a row of values, or of its row in a column of values.</summary>
    public CostScope Beside(Position value, Position step)
    {
        CostScope before = Before(value, step.Across);
        return before == CostScope.None && step == Down ? Before(value, Left) : before;
    }

    /// <summary>That of the nearest text that names one, going back against the step as far as a blank line.</summary>
    public CostScope Before(Position position, Position step, int reach = Reach)
    {
        for (int distance = 1; distance <= reach; distance++)
        {
            Position other = position + step.Times(-distance);
            if (grid.FollowsGap(other + step, step))
            {
                break;
            }

            CostScope scope = MayNameScope(other) ? NamedIn(grid[other]!.Text) : CostScope.None;
            if (scope != CostScope.None)
            {
                return scope;
            }
        }

        return CostScope.None;
    }

    /// <summary>
    /// "Heater fixed cost" speaks only for its own value, but a title "Heater costs" for those under it.
    /// </summary>
    private bool MayNameScope(Position position)
    {
        if (grid[position] is not Cell cell || grid.IsValue(position) || IsOfStream(position))
        {
            return false;
        }

        return SettingLabel.Read(cell.Text) is null or { Key: SettingKey.UnclearCost };
    }

    /// <summary>"Cooling water" in a row of the table beside or above the costs stands among other numbers.</summary>
    private bool IsOfStream(Position position) =>
        OtherNumbersFrom(position, Right) + OtherNumbersFrom(position, Left) >= SheetRow.LeastNumbersInData;

    /// <summary>Those that are no costs, as far as the next empty cell.</summary>
    private int OtherNumbersFrom(Position position, Position step)
    {
        int numbers = 0;
        for (Position next = position + step; grid[next] is not null; next += step)
        {
            if (grid.IsValue(next) && !grid.IsTaken(next) && !IsUnderCostLabel(next))
            {
                numbers++;
            }
        }

        return numbers;
    }

    private bool IsUnderCostLabel(Position position)
    {
        for (int distance = 1; distance <= Reach + 1; distance++)
        {
            Position above = position + Down.Times(-distance);
            bool isText = grid[above] is not null && !grid.IsValue(above);
            if (isText && SettingLabel.Read(grid[above]!.Text, isAmongCosts: true) is { IsCost: true })
            {
                return true;
            }
        }

        return false;
    }
}
