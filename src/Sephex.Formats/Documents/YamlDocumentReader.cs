using Sephex.Problems;
using Sephex.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Sephex.Formats.Documents;

/// <summary>
/// Builds nodes from YAML events, which keeps duplicate keys for reporting and lets limits act before memory is spent.
/// </summary>
internal sealed class YamlDocumentReader(string text, string file)
{
    /// <summary>The key under which a map takes over the entries of others.</summary>
    private const string MergeKey = "<<";

    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<AnchorName, Anchored> anchors = [];
    private long valuesRead;

    public Node Read()
    {
        try
        {
            return ReadOnlyDocument();
        }
        catch (YamlException error)
        {
            // The scanner places some faults at the start of the file; the last thing read is then the better guess.
            Mark lastRead = parser.Current?.End ?? Mark.Empty;
            Mark mark = error.Start.Index == 0 ? lastRead : error.Start;
            throw SyntaxFault(PlaceOf(mark), error.Message);
        }
        catch (InvalidOperationException)
        {
            // The scanner throws this, without a place, for some unclosed brackets.
            Mark mark = parser.Current?.Start ?? Mark.Empty;
            throw SyntaxFault(PlaceOf(mark), "a bracket or quote from here on is not closed");
        }
    }

    private static InvalidInputException Refusal(Place place, string message, string remedy) =>
        new(place.ToString(), message, remedy);

    private static ScalarNode ScalarOf(Scalar scalar, Place place)
    {
        bool isNull = scalar is { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" };
        return new ScalarNode(place, isNull ? null : scalar.Value);
    }

    /// <summary>The entries that a merge key brings; null unless its value is a map or a list of maps.</summary>
    private static IEnumerable<MapEntry>? EntriesToMerge(Node value)
    {
        IReadOnlyList<Node> sources = value is ListNode list ? list.Items : [value];
        if (!sources.All(source => source is MapNode))
        {
            return null;
        }

        return sources.Cast<MapNode>().SelectMany(source => source.Entries);
    }

    /// <summary>The file's one document that is not empty.</summary>
    private Node ReadOnlyDocument()
    {
        parser.Consume<StreamStart>();
        Node? root = null;
        while (parser.TryConsume<DocumentStart>(out _))
        {
            Node document = ReadNode(depth: 0);
            parser.Consume<DocumentEnd>();
            if (document is ScalarNode { Text: null })
            {
                continue;
            }

            if (root is not null)
            {
                throw Refusal(
                    document.Place,
                    "a second document starts here",
                    "Keep one problem in each file, without a line of ---"
                );
            }

            root = document;
        }

        if (root is null)
        {
            throw Refusal(new Place(file), "the file is empty", "Start from one of the examples");
        }

        return root;
    }

    private InvalidInputException SyntaxFault(Place place, string cause)
    {
        string message = $"this is not valid YAML ({cause.TrimEnd('.')})";
        if (FirstLineIndentedByTab() is int tabbedLine)
        {
            bool isNearby = Math.Abs(tabbedLine - place.Line) <= 1;
            if (isNearby || cause.Contains("tab", StringComparison.Ordinal))
            {
                return Refusal(new Place(file, tabbedLine, 1), message, "Indent with spaces, not tabs");
            }
        }

        return Refusal(
            place,
            message,
            "Check the indentation and the brackets near here, and put quotes around text that holds : # or a comma"
        );
    }

    private int? FirstLineIndentedByTab()
    {
        int index = Array.FindIndex(text.Split('\n'), line => line.TrimStart(' ').StartsWith('\t'));
        return index < 0 ? null : index + 1;
    }

    private Place PlaceOf(Mark mark) => new(file, (int)mark.Line, (int)mark.Column);

    private Node ReadNode(int depth)
    {
        Place place = PlaceOf(parser.Current!.Start);
        if (depth > InputLimits.Nesting)
        {
            throw Refusal(
                place,
                $"nesting is deeper than the limit of {InputLimits.Nesting}",
                "Check the brackets and the indentation"
            );
        }

        if (parser.TryConsume<AnchorAlias>(out AnchorAlias? alias))
        {
            return Resolve(alias, place);
        }

        long valuesBefore = valuesRead;
        CountValues(1, place);
        NodeEvent start = parser.Consume<NodeEvent>();
        Node node = start switch
        {
            Scalar scalar => ScalarOf(scalar, place),
            SequenceStart => ReadList(place, depth),
            _ => ReadMap(place, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = new Anchored(node, valuesRead - valuesBefore);
        }

        return node;
    }

    private Node Resolve(AnchorAlias alias, Place place)
    {
        if (!anchors.TryGetValue(alias.Value, out Anchored? target))
        {
            throw Refusal(
                place,
                $"*{alias.Value} refers to no complete anchor above it",
                $"Define &{alias.Value} first, or put the text in quotes"
            );
        }

        CountValues(target.Values, place);
        return target.Node;
    }

    private ListNode ReadList(Place place, int depth)
    {
        List<Node> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new ListNode(place, items);
    }

    private MapNode ReadMap(Place place, int depth)
    {
        List<MapEntry> entries = [];
        List<MapEntry> inherited = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            MapEntry entry = ReadEntry(depth + 1);
            if (entry.Key == MergeKey && EntriesToMerge(entry.Value) is IEnumerable<MapEntry> merged)
            {
                inherited.AddRange(merged);
            }
            else
            {
                entries.Add(entry);
            }
        }

        if (inherited.Count > 0)
        {
            // The map's own keys win, and then the first that is inherited.
            string[] ownKeys = [.. entries.Select(entry => entry.Key)];
            entries.AddRange(inherited.ExceptBy(ownKeys, entry => entry.Key));
        }

        return new MapNode(place, entries);
    }

    private MapEntry ReadEntry(int depth)
    {
        // As typed, because "null" may be a name.
        string? typedKey = (parser.Current as Scalar)?.Value;
        Node key = ReadNode(depth);
        string? name = typedKey ?? (key as ScalarNode)?.Text;
        if (name is null)
        {
            throw Refusal(
                key.Place,
                $"{key.Description} stands where a key should",
                "Put a name in quotes if it holds brackets"
            );
        }

        return new MapEntry(name, key.Place, ReadNode(depth));
    }

    private void CountValues(long more, Place place)
    {
        valuesRead += more;
        if (valuesRead > InputLimits.Values)
        {
            string limit = Wording.Number(InputLimits.Values);
            throw Refusal(
                place,
                $"with its aliases expanded, the file holds more than the limit of {limit} values",
                "Use fewer aliases, or a smaller problem"
            );
        }
    }

    /// <summary>A node that aliases may refer to, and how many values it holds.</summary>
    private sealed record Anchored(Node Node, long Values);
}
