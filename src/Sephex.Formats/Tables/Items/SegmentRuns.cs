namespace Sephex.Formats.Tables.Items;

/// <summary>
/// Finds consecutive rows that share a name and continue each other, as the segments of one stream do.
/// </summary>
internal static class SegmentRuns
{
    /// <summary>
    /// Every row, in its order. One that continues no other, and that none continues, is a run of one.
    /// </summary>
    public static List<List<StreamRow>> Of(IEnumerable<StreamRow> rows)
    {
        List<List<StreamRow>> runs = [];
        foreach (StreamRow row in rows)
        {
            if (runs is [.., List<StreamRow> last] && Continues(row, last))
            {
                last.Add(row);
            }
            else
            {
                runs.Add([row]);
            }
        }

        return [.. runs.SelectMany(AsStreams)];
    }

    /// <summary>Latent heats at one temperature make no stream, and stay apart.</summary>
    private static IEnumerable<List<StreamRow>> AsStreams(List<StreamRow> run) =>
        run.TrueForAll(row => row.IsIsothermal) ? run.Select(row => new List<StreamRow> { row }) : [run];

    private static bool Continues(StreamRow row, List<StreamRow> run)
    {
        StreamRow last = run[^1];
        bool sharesName = row.Row.Name is not null && row.Row.Name.OneLine == last.Row.Name?.OneLine;
        if (!sharesName || row.Supply.Value != last.Target.Value || !CanBeSegment(row) || !CanBeSegment(last))
        {
            return false;
        }

        bool? runIsHot = run.Select(IsHot).FirstOrDefault(isHot => isHot is not null);
        return runIsHot is null || IsHot(row) is null || runIsHot == IsHot(row);
    }

    private static bool? IsHot(StreamRow row) => row.Row.IsHotByDirection ?? row.Row.Stated?.Kind.IsHot;

    private static bool CanBeSegment(StreamRow row)
    {
        bool hasHeat = (row.Duty ?? row.Capacity) is { Value: not 0 };
        return hasHeat && !row.Row.IsUtility && !ProcessItems.IsOptional(row.Row);
    }
}
