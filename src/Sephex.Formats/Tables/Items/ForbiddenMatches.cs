using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Items;

/// <summary>
/// Reads the pairs that may not exchange heat: from a column that names each row's partners, and from a list of pairs
/// under a label "Forbidden matches".
/// </summary>
internal sealed class ForbiddenMatches(NameIndex names, Reading reading)
{
    private const int MostPairsInNote = 6;
    private const int ExamplesInRemedy = 3;

    private static readonly WordList WordsForNone = new(
        "no 0 false nil keine nein aucun aucune non ninguno ninguna []"
    );

    private readonly OrderedDictionary<MatchPair, Place> pairs = [];

    public void ReadColumns()
    {
        foreach (NamedItem item in names.Items)
        {
            foreach (Cell cell in item.Row.Forbidden.Where(cell => !WordsForNone.Matches(cell.Text)))
            {
                ReadCell(item, cell);
            }
        }
    }

    /// <summary>Reads the lists among the rows of one sheet that are no streams.</summary>
    /// <param name="rows">In the sheet's order.</param>
    /// <param name="sheet">A sheet that is named so needs no label.</param>
    public void ReadLists(IReadOnlyList<SheetRow> rows, Sheet sheet)
    {
        if (rows.Count > 0 && SaysForbidden(sheet.Name))
        {
            ReadList(sheet.Place, rows.Select(TextOf));
            return;
        }

        for (int index = 0; index < rows.Count; index++)
        {
            Cell? label = rows[index].Filled.FirstOrDefault(cell => cell.Number is null && SaysForbidden(cell.Text));
            if (label is null)
            {
                continue;
            }

            List<string> lines = [TextOf(rows[index])];
            while (index + 1 < rows.Count && rows[index + 1].Place.Line == rows[index].Place.Line + 1)
            {
                index++;
                lines.Add(TextOf(rows[index]));
            }

            ReadList(label.Place, lines);
        }
    }

    /// <summary>The key under <c>exchangers</c>, with a note; null when nothing is forbidden.</summary>
    public MapEntry? ToEntry()
    {
        if (pairs.Count == 0)
        {
            return null;
        }

        List<Node> nodes = [];
        foreach ((MatchPair pair, Place place) in pairs)
        {
            nodes.Add(
                new MapNode(place, [Entries.Text("hot", pair.Hot, place), Entries.Text("cold", pair.Cold, place)])
            );
        }

        IEnumerable<string> described = pairs.Keys.Select(pair => $"{Quote(pair.Hot)} with {Quote(pair.Cold)}");
        reading.Note(nodes[0].Place, $"forbidden: {List(described, most: MostPairsInNote)}");
        return new MapEntry("forbidden", nodes[0].Place, new ListNode(nodes[0].Place, nodes));
    }

    private static bool SaysForbidden(string text) => Vocabulary.NotionsOf(text).HasAny(Notion.Forbidden);

    /// <summary>The row's cells, without a label and without the words "hot" and "cold" of a heading.</summary>
    private static string TextOf(SheetRow row)
    {
        IEnumerable<string> texts = row.Filled.Select(cell =>
            SaysForbidden(cell.Text) ? string.Concat(cell.Text.Split(':', 2).Skip(1)) : cell.Text
        );
        return string.Join(", ", texts.Where(text => !string.IsNullOrWhiteSpace(text)));
    }

    private void ReadCell(NamedItem owner, Cell cell)
    {
        if (names.Find(cell.Text) is not List<NamedItem[]> named)
        {
            IEnumerable<NamedItem> partners = names.Items.Where(item => item.IsHot != owner.IsHot);
            string examples = List(partners.Take(ExamplesInRemedy).Select(item => Quote(item.Name)), "or");
            reading.Doubt(
                cell.Place,
                $"forbidden matches: {Quote(cell.OneLine)} is not the name of a stream or utility, nor a list of them",
                $"Use names such as {examples}, or have the column ignored",
                Setting.IgnoredColumns
            );
            return;
        }

        // A cell may also spell out whole pairs, as "H1-C1".
        bool listsPairs = named.Any(items => items[0].IsHot) && named.Any(items => !items[0].IsHot);
        bool isRead = listsPairs
            ? AddPairs(named, cell.Place)
            : named.All(partners => Add([owner], partners, cell.Place));
        if (!isRead)
        {
            reading.Doubt(
                cell.Place,
                $"forbidden matches: {Quote(cell.OneLine)} does not pair a hot side with a cold one",
                $"Name only {(owner.IsHot ? "cold" : "hot")} streams and utilities here, or have the column ignored",
                Setting.IgnoredColumns
            );
        }
    }

    private void ReadList(Place label, IEnumerable<string> lines)
    {
        bool hasPairs = false;
        foreach (string line in lines)
        {
            List<NamedItem[]>? named = names.Find(line);
            bool isHeading =
                named is null && line.Split(", ").All(text => text.Length == 0 || StreamKind.Read(text) is not null);
            if (isHeading)
            {
                continue;
            }

            if (WordsForNone.Matches(line.Trim()) || CellNumbers.IsBlank(new Cell(label, line.Trim())))
            {
                return;
            }

            if (named is null || !AddPairs(named, label))
            {
                reading.Doubt(
                    label,
                    $"under the forbidden matches, {Quote(line.Trim())} is not a pair of a hot and a cold stream",
                    "Give one pair to a row, or name each stream's partners in a column Forbidden"
                );
                return;
            }

            hasPairs = true;
        }

        if (!hasPairs)
        {
            reading.Warn(label, "this speaks of forbidden matches, but no pairs were found under it");
        }
    }

    /// <summary>False unless the names are one or more pairs, each of a hot and a cold side.</summary>
    private bool AddPairs(List<NamedItem[]> named, Place place) =>
        named.Count % 2 == 0 && named.Chunk(2).All(pair => Add(pair[0], pair[1], place));

    /// <summary>False when no item of the one name could exchange heat with any of the other.</summary>
    private bool Add(NamedItem[] first, NamedItem[] second, Place place)
    {
        bool any = false;
        foreach (NamedItem one in first)
        {
            foreach (NamedItem other in second.Where(other => other.IsHot != one.IsHot))
            {
                pairs.TryAdd(
                    one.IsHot ? new MatchPair(one.Name, other.Name) : new MatchPair(other.Name, one.Name),
                    place
                );
                any = true;
            }

            RefuseIfTooMany(place);
        }

        return any;
    }

    /// <summary>A name that many rows share multiplies the pairs.</summary>
    private void RefuseIfTooMany(Place place)
    {
        if (pairs.Count > InputLimits.Rows)
        {
            throw new InvalidInputException(
                place.ToString(),
                $"more pairs are forbidden than the limit of {Number(InputLimits.Rows)}",
                "Give the streams names of their own, or fewer partners"
            );
        }
    }
}
