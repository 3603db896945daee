using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;

namespace Sephex.Formats.Workbooks;

/// <summary>
/// A stream in segments has its figures on a sheet of their own. A row of Streams with only its name keeps its place
/// among the other streams.
/// </summary>
internal sealed class StreamPlaces(HashSet<string> inSegments)
{
    /// <summary>By name, its turn on the sheet. Empty unless a row keeps a place.</summary>
    private readonly Dictionary<string, int> turns = [];

    /// <summary>Returns the sheet without the rows that only keep a place.</summary>
    public Sheet TakeFrom(Sheet sheet)
    {
        if (!sheet.Rows.Any(KeepsPlace))
        {
            return sheet;
        }

        foreach (Cell name in sheet.Rows.Select(row => row.Filled.FirstOrDefault()).OfType<Cell>())
        {
            turns.TryAdd(name.Text, turns.Count);
        }

        return sheet with
        {
            Rows = [.. sheet.Rows.Where(row => !KeepsPlace(row))],
        };
    }

    public void PutInOrder(List<MapEntry> root)
    {
        if (root.Find(section => section.Key == "streams") is { Value: MapNode streams } found)
        {
            MapEntry[] ordered =
            [
                .. streams.Entries.OrderBy(stream => turns.GetValueOrDefault(stream.Key, turns.Count)),
            ];
            root[root.IndexOf(found)] = found with { Value = streams with { Entries = ordered } };
        }
    }

    private bool KeepsPlace(SheetRow row) => row.LoneCell is Cell name && inSegments.Contains(name.Text);
}
