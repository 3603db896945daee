using Sephex.Formats.Documents;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Rows;

namespace Sephex.Formats.Tables.Items;

/// <summary>
/// Some tables give the heat of hot streams as positive and that of cold ones as negative, and some the reverse.
/// </summary>
internal static class SignConvention
{
    /// <summary>
    /// Whether a positive heat is that of a hot stream, as most of the streams have it; the others are faults. Null
    /// when no heat has a sign, or no stream shows what it means.
    /// </summary>
    public static bool? HotIsPositive(List<TableRow> streams, Reading reading)
    {
        if (!streams.Any(row => SignedHeat(row)?.Value < 0))
        {
            return null;
        }

        List<TableRow> witnesses = streams.FindAll(row => HotIsPositiveIn(row) is not null);
        if (witnesses.Count == 0)
        {
            return null;
        }

        bool hotIsPositive = 2 * witnesses.Count(row => HotIsPositiveIn(row) == true) >= witnesses.Count;
        foreach (TableRow row in witnesses.Where(row => HotIsPositiveIn(row) != hotIsPositive))
        {
            reading.Fail(
                SignedHeat(row)!.Place,
                $"the sign of the heat of {row.Title} contradicts its temperatures, by the signs of the other rows",
                "Correct the signs or the temperatures, or make all heats positive"
            );
        }

        return hotIsPositive;
    }

    private static Measured? SignedHeat(TableRow row) => row[Role.Duty] ?? row[Role.HeatCapacityFlow];

    /// <summary>The convention that one row follows; null when it has no heat, or may be hot or cold.</summary>
    private static bool? HotIsPositiveIn(TableRow row)
    {
        bool? isHot = row.IsHotByDirection ?? row.Stated?.Kind.IsHot;
        if (isHot is null || SignedHeat(row) is not { Value: not 0 } heat)
        {
            return null;
        }

        bool isPositive = heat.Value > 0;
        return isHot == isPositive;
    }
}
