using Sephex.Formats.Documents;
using Sephex.Formats.Tables;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Formats.Problems;

/// <summary>The table that a problem file names for its plant streams, under <c>stream_table</c> or in place of <c>streams</c>.</summary>
internal static class NamedTable
{
    public const string Key = "stream_table";

    public static readonly (string Word, char Mark)[] DecimalMarks = [("point", '.'), ("comma", ',')];

    /// <summary>The table's streams and latent heats join the file's. Its utilities and least approach count only where the file has none.</summary>
    public static ProblemDocument Include(ProblemDocument document, TableOptions given, Purpose purpose)
    {
        List<MapEntry> entries = [.. document.Root.Entries];
        if (
            entries.FirstOrDefault(entry =>
                entry
                    is { Key: Key, Value: not ScalarNode { Text: null } }
                        or { Key: "streams", Value: ScalarNode { Text: not null } }
            )
            is not MapEntry reference
        )
        {
            return document;
        }

        Reading reading = new(document.Files[0]);
        (string file, TableOptions options) = Bind(new Value(reading, reference.Key, reference.Value), given);
        string path = Path.Combine(Path.GetDirectoryName(document.Files[0]) ?? "", file);
        if (!reading.HasFaults && !File.Exists(path))
        {
            reading.Fail(
                reference.Key,
                reference.Value.Place,
                $"there is no file {Wording.Quote(path)}",
                "Give the table's path, relative to the problem file"
            );
        }

        reading.ThrowIfFaulty([]);
        entries.Remove(reference);
        bool hasUtilities = document.Root["utilities"] is MapNode;
        ProblemDocument table = ProblemDocument.Open(
            path,
            options,
            hasUtilities ? Purpose.Targets : purpose,
            mayNameTable: false
        );
        foreach (
            MapEntry section in table.Root.Entries.Where(section =>
                section.Key is "streams" or "latent_heats" or "utilities" or "exchangers"
            )
        )
        {
            int index = entries.FindIndex(entry => entry.Key == section.Key);
            if (section.Key == "utilities" && hasUtilities)
            {
                reading.Note(section.Place, "the table's utilities are not used, as the problem file has its own");
            }
            else if (index < 0)
            {
                entries.Add(section);
            }
            else if (entries[index].Value is MapNode or ScalarNode { Text: null })
            {
                MapNode own = entries[index].Value as MapNode ?? new MapNode(entries[index].Place, []);
                IEnumerable<MapEntry> added = ((MapNode)section.Value).Entries.Where(entry =>
                    section.Key != "exchangers" || own[entry.Key] is null
                );
                entries[index] = entries[index] with { Value = own with { Entries = [.. own.Entries, .. added] } };
            }
        }

        return new ProblemDocument(
            [.. document.Files, path],
            document.Root with
            {
                Entries = entries,
            },
            [.. table.Notes, .. reading.Notes]
        );
    }

    /// <summary>What is given on the command line wins.</summary>
    public static (string File, TableOptions Options) Bind(Value value, TableOptions given) =>
        value.Node is not MapNode
            ? (value.Text(), given)
            : value.Keys(fields =>
            {
                TableOptions own = new(
                    fields["sheet"]?.Items(sheet => sheet.Text()) ?? [],
                    fields["decimal"]?.Choice(DecimalMarks),
                    fields["encoding"]?.Text()
                );
                return (
                    fields.RequiredText("file", "the table's path"),
                    new TableOptions(
                        given.Sheets.Count > 0 ? given.Sheets : own.Sheets,
                        given.DecimalMark ?? own.DecimalMark,
                        given.Encoding ?? own.Encoding
                    )
                );
            });
}
