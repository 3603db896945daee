using Sephex.Problems;
using Sephex.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Sephex.Formats.Documents;

/// <summary>Builds nodes from YAML events, which keeps duplicate keys for reporting and lets limits act before memory is spent.</summary>
internal sealed class YamlDocumentReader(string text, string file)
{
    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<AnchorName, (Node Node, long Size)> anchors = [];
    private long values;

    public Node Read()
    {
        try
        {
            parser.Consume<StreamStart>();
            Node? root = null;
            while (parser.TryConsume<DocumentStart>(out _))
            {
                Node document = ReadNode(0);
                parser.Consume<DocumentEnd>();
                if (document is not ScalarNode { Text: null })
                {
                    root = root is null
                        ? document
                        : throw Refuse(
                            document.Place,
                            "a second document starts here",
                            "Keep one problem in each file, without a line of ---"
                        );
                }
            }

            return root ?? throw Refuse(new Place(file), "the file is empty", "Start from `sephex example`");
        }
        catch (YamlException error)
        {
            // The scanner places some faults at the start of the file; the last thing read is then the better guess.
            Mark read = parser.Current?.End ?? Mark.Empty;
            throw SyntaxFault(PlaceOf(error.Start.Index == 0 ? read : error.Start), error.Message);
        }
        catch (InvalidOperationException)
        {
            // The scanner throws this, without a place, for some unclosed brackets.
            throw SyntaxFault(
                PlaceOf(parser.Current?.Start ?? Mark.Empty),
                "a bracket or quote from here on is not closed"
            );
        }
    }

    private static InvalidInputException Refuse(Place place, string message, string remedy) =>
        new(place.ToString(), message, remedy);

    private InvalidInputException SyntaxFault(Place place, string message)
    {
        int tabbed = Array.FindIndex(text.Split('\n'), line => line.TrimStart(' ').StartsWith('\t')) + 1;
        bool tabs =
            tabbed > 0 && (message.Contains("tab", StringComparison.Ordinal) || Math.Abs(tabbed - place.Line) <= 1);
        return Refuse(
            tabs ? new Place(file, tabbed, 1) : place,
            $"this is not valid YAML ({message.TrimEnd('.')})",
            tabs
                ? "Indent with spaces, not tabs"
                : "Check the indentation and the brackets near here, and put quotes around text that holds : # or a comma"
        );
    }

    private Place PlaceOf(Mark mark) => new(file, (int)mark.Line, (int)mark.Column);

    private Node ReadNode(int depth)
    {
        Place place = PlaceOf(parser.Current!.Start);
        if (depth > InputLimits.Nesting)
        {
            throw Refuse(
                place,
                $"nesting is deeper than the limit of {InputLimits.Nesting}",
                "Check the brackets and the indentation"
            );
        }

        if (parser.TryConsume<AnchorAlias>(out AnchorAlias? alias))
        {
            if (!anchors.TryGetValue(alias.Value, out (Node Node, long Size) target))
            {
                throw Refuse(
                    place,
                    $"*{alias.Value} refers to no complete anchor above it",
                    $"Define &{alias.Value} first, or put the text in quotes"
                );
            }

            Count(place, target.Size);
            return target.Node;
        }

        long before = values;
        Count(place, 1);
        NodeEvent start = parser.Consume<NodeEvent>();
        Node node = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => new ScalarNode(
                place,
                null
            ),
            Scalar scalar => new ScalarNode(place, scalar.Value),
            SequenceStart => ReadList(place, depth),
            _ => ReadMap(place, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = (node, values - before);
        }

        return node;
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
            string? typed = (parser.Current as Scalar)?.Value;
            Node key = ReadNode(depth + 1);
            string name = typed
                ?? (key as ScalarNode)?.Text
                ?? throw Refuse(
                    key.Place,
                    $"{key.Description} stands where a key should",
                    "Put a name in quotes if it holds brackets"
                );
            Node value = ReadNode(depth + 1);
            IReadOnlyList<Node> merged = value is ListNode list ? list.Items : [value];
            if (name == "<<" && merged.All(item => item is MapNode))
            {
                inherited.AddRange(merged.SelectMany(item => ((MapNode)item).Entries));
            }
            else
            {
                entries.Add(new MapEntry(name, key.Place, value));
            }
        }

        if (inherited.Count > 0)
        {
            entries.AddRange([.. inherited.ExceptBy(entries.Select(entry => entry.Key), entry => entry.Key)]);
        }

        return new MapNode(place, entries);
    }

    private void Count(Place place, long more)
    {
        if ((values += more) > InputLimits.Values)
        {
            throw Refuse(
                place,
                $"with its aliases expanded, the file holds more than the limit of {Wording.Number(InputLimits.Values)} values",
                "Use fewer aliases, or a smaller problem"
            );
        }
    }
}
