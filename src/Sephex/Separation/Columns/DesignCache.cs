using System.Collections.Concurrent;
using Sephex.Separation.Columns.Stages;

namespace Sephex.Separation.Columns;

/// <summary>What came of a cut: its column, or why it has none.</summary>
/// <param name="Column">Null when there is an objection.</param>
/// <param name="Objection">Null when there is a column.</param>
internal sealed record CutOutcome(RigorousColumn? Column, Objection? Objection);

/// <summary>
/// The designs that this process has worked out. A design depends on its cut alone, and not on the flow or on any
/// price, so a sweep, a report and a diagnosis find here what the first solve paid for. The answers are the same
/// without it.
/// </summary>
internal static class DesignCache
{
    /// <summary>Twice the candidates that one problem may have. When it is full it starts again.</summary>
    private const int MostDesigns = 2 * Problems.Limits.ColumnCandidates;

    private static readonly ConcurrentDictionary<ColumnCut, Lazy<CutOutcome>> Known = [];

    public static bool Has(ColumnCut cut) => Known.ContainsKey(cut);

    public static CutOutcome Design(ShortcutEstimate estimate)
    {
        if (Known.Count > MostDesigns)
        {
            Known.Clear();
        }

        return Known.GetOrAdd(estimate.Cut, _ => new Lazy<CutOutcome>(() => WorkOut(estimate))).Value;
    }

    private static CutOutcome WorkOut(ShortcutEstimate estimate)
    {
        try
        {
            return new CutOutcome(new ColumnDesigner(estimate).Design(), Objection: null);
        }
        catch (NoColumnException failure)
        {
            ObjectionKind kind = failure.IsUndecided ? ObjectionKind.NotConverged : ObjectionKind.Other;
            return new CutOutcome(Column: null, new Objection(failure.Message, kind));
        }
    }
}
