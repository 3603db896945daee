using Sephex.Formats.Documents;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Rows;

namespace Sephex.Formats.Tables.Items;

/// <summary>
/// Tells which end of a range such as "250-300" is the supply. Many write the lower temperature first, whichever way
/// the stream runs.
/// </summary>
internal static class TemperatureRanges
{
    /// <summary>The rows with their temperatures in order. A row whose direction nothing shows is a fault.</summary>
    public static List<TableRow> InOrder(List<TableRow> rows, Reading reading)
    {
        bool someStreamFalls = rows.Any(row => row is { HasOpenRange: true, IsUtility: false, IsHotByDirection: true });
        List<TableRow> ordered = [];
        foreach (TableRow row in rows)
        {
            if (!row.HasOpenRange || row.IsHotByDirection is not bool falls)
            {
                ordered.Add(row);
            }
            else if (IsHot(row, falls, someStreamFalls) is bool isHot)
            {
                ordered.Add(isHot == falls ? row : Reversed(row));
            }
            else
            {
                using IDisposable? scope = row.IsUtility ? reading.OnlyForNetworks() : null;
                reading.Fail(
                    row[Role.Supply]!.Place,
                    $"the range of {row.Title} does not show whether it is heated or cooled",
                    "Add a column Type with hot or cold, or write it with an arrow, as 15 -> 25"
                );
            }
        }

        return ordered;
    }

    private static bool? IsHot(TableRow row, bool falls, bool someStreamFalls)
    {
        bool? byName = row.IsUtility ? row.IsHotByName : null;
        if ((row.Stated?.Kind.IsHot ?? row.IsHotByLabel ?? byName) is bool said)
        {
            return said;
        }

        // Nobody writes the higher first without meaning it, and a table that does so once does so throughout.
        bool risesSurely = row.IsUtility ? row[Role.Target]!.Value <= UtilityNames.WarmestCoolant : someStreamFalls;
        return falls || risesSurely ? falls : null;
    }

    private static TableRow Reversed(TableRow row)
    {
        Dictionary<Role, Measured> values = new(row.Values)
        {
            [Role.Supply] = row[Role.Target]!,
            [Role.Target] = row[Role.Supply]!,
        };
        return row with { Values = values };
    }
}
