using Sephex.Formats.Documents;
using Sephex.Formats.Tables;
using Sephex.Problems;
using Sephex.Problems.Keys;
using Sephex.Text;

namespace Sephex.Formats.Problems;

/// <summary>
/// The table that a problem file names for its plant streams, under <c>stream_table</c> or in place of <c>streams</c>.
/// </summary>
internal static class NamedTable
{
    public const string Key = "stream_table";

    private const string Utilities = "utilities";

    public static (string Word, char Mark)[] DecimalMarks
    {
        get
        {
            Choice marks = (Choice)ProblemKeys.StreamTable["decimal"].Holds;
            return Array.ConvertAll(marks.Options, option => (option.Word, (char)option.Meaning));
        }
    }

    /// <summary>
    /// The table's streams and latent heats join the file's. Its utilities and settings count only where the file has
    /// none.
    /// </summary>
    public static ProblemDocument Include(ProblemDocument document, TableOptions given, Purpose purpose)
    {
        MapEntry? reference = document.Root.Entries.FirstOrDefault(NamesTable);
        if (reference is null && given.Case is string name)
        {
            throw new InvalidInputException(
                document.Files[0],
                $"there is no operating case {Wording.Quote(name)}, since this problem file names no table",
                "Choose none"
            );
        }

        return reference is null ? document : Join(document, reference, given, purpose);
    }

    /// <summary>
    /// The options that the caller has <paramref name="given"/> win over the file's, but the columns that either
    /// ignores are ignored.
    /// </summary>
    public static TableSource Bind(Value value, TableOptions given)
    {
        if (value.Node is not MapNode)
        {
            return new TableSource(value.Text(), given);
        }

        return value.Keys(fields => BindKeys(fields, given));
    }

    private static TableSource BindKeys(Fields fields, TableOptions given)
    {
        object? Read(string name)
        {
            Key key = ProblemKeys.StreamTable[name];
            return KeyBinder.Find(key, fields) is Value value ? KeyBinder.Plain.Read(key.Holds, value) : null;
        }

        IReadOnlyList<string> sheets = (IReadOnlyList<string>?)Read("sheet") ?? [];
        char? decimalMark = (char?)Read("decimal");
        string? encoding = (string?)Read("encoding");
        string? operatingCase = (string?)Read("case");
        IReadOnlyList<string> ignored = (IReadOnlyList<string>?)Read("ignore_columns") ?? [];
        bool joins = (bool?)Read("join_segments") ?? false;
        string file = (string?)Read("file") ?? "";
        TableOptions options = new(
            given.Sheets.Count > 0 ? given.Sheets : sheets,
            given.DecimalMark ?? decimalMark,
            given.Encoding ?? encoding
        )
        {
            Case = given.Case ?? operatingCase,
            IgnoredColumns = [.. given.IgnoredColumns, .. ignored],
            JoinSegments = given.JoinSegments || joins,
        };
        return new TableSource(file, options);
    }

    private static bool NamesTable(MapEntry entry) =>
        entry.Key switch
        {
            Key => entry.Value is not ScalarNode { Text: null },
            "streams" => entry.Value is ScalarNode { Text: not null },
            _ => false,
        };

    private static ProblemDocument Join(
        ProblemDocument document,
        MapEntry reference,
        TableOptions given,
        Purpose purpose
    )
    {
        Reading reading = new(document.Files[0]);
        Value value = new(reading, reference.Key, reference.Value);
        TableSource source = Bind(value, given);
        string path = Path.Combine(Path.GetDirectoryName(document.Files[0]) ?? "", source.File);
        if (!reading.HasFaults && !File.Exists(path))
        {
            const string Remedy = "Give the table's path, relative to the problem file";
            value.Fail($"there is no file {Wording.Quote(path)}", Remedy);
        }

        reading.ThrowIfFaulty([]);

        TableOptions options = source.Options with
        {
            UtilitiesAreGiven = document.Root[Utilities] is MapNode,
            CostsAreGiven = TableSections.HasExchangerCosts(document.Root.Entries),
        };
        ProblemDocument table = ProblemDocument.Open(path, options, purpose, mayNameTable: false);

        List<MapEntry> entries = [.. document.Root.Entries];
        entries.Remove(reference);
        foreach (MapEntry section in table.Root.Entries)
        {
            if (section.Key == Utilities && options.UtilitiesAreGiven)
            {
                reading.Note(section.Place, "the table's utilities are not used, as the problem file has its own");
            }
            else if (IsTaken(section, table))
            {
                TableSections.Join(entries, section);
            }
        }

        MapNode root = document.Root with { Entries = entries };
        return new ProblemDocument(
            [.. document.Files, path],
            root,
            [.. document.Notes, .. table.Notes, .. reading.Notes]
        );
    }

    /// <summary>The table may be a workbook with a whole problem, of which only the plant is wanted.</summary>
    private static bool IsTaken(MapEntry section, ProblemDocument table) =>
        table.IsStreamTable || section.Key is "streams" or "latent_heats" or Utilities or TableSections.Exchangers;
}

/// <summary>A table's path as the problem file gives it, and how the table is to be read.</summary>
internal sealed record TableSource(string File, TableOptions Options);
