using System.Text;
using System.Text.Json;
using Sephex.Problems;

namespace Sephex.Formats.Documents;

/// <summary>Builds nodes from JSON, with their lines. Comments and trailing commas are allowed.</summary>
internal sealed class JsonDocumentReader(string text, string file)
{
    private readonly byte[] bytes = Encoding.UTF8.GetBytes(text);

    // The JSON reader tells only offsets in the bytes, so lines are counted here as it moves on.
    private int countedUpTo;
    private int line = 1;
    private int lineStart;

    public Node Read()
    {
        JsonReaderOptions options = new()
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = InputLimits.Nesting,
        };
        Utf8JsonReader reader = new(bytes, options);
        try
        {
            reader.Read();
            Node root = ReadNode(ref reader);

            // This throws if anything follows the root.
            reader.Read();
            return root;
        }
        catch (JsonException error)
        {
            int errorLine = (int)(error.LineNumber ?? 0) + 1;
            int errorColumn = (int)(error.BytePositionInLine ?? 0) + 1;
            throw SyntaxFault(new Place(file, errorLine, errorColumn), error);
        }
        catch (InvalidOperationException error)
        {
            // A string with a broken escape gives this, without a place.
            throw SyntaxFault(new Place(file, line), error);
        }
    }

    private static InvalidInputException SyntaxFault(Place place, Exception error)
    {
        string firstSentence = error.Message.Split(". ")[0].TrimEnd('.');
        return new InvalidInputException(
            place.ToString(),
            $"this is not valid JSON ({firstSentence})",
            "Check the commas, quotes and brackets near here"
        );
    }

    private Node ReadNode(ref Utf8JsonReader reader)
    {
        Place place = PlaceOf(reader.TokenStartIndex);
        return reader.TokenType switch
        {
            JsonTokenType.StartObject => ReadMap(ref reader, place),
            JsonTokenType.StartArray => ReadList(ref reader, place),
            JsonTokenType.Null => new ScalarNode(place, null),
            JsonTokenType.String => new ScalarNode(place, reader.GetString()),
            _ => new ScalarNode(place, Encoding.UTF8.GetString(reader.ValueSpan)),
        };
    }

    private MapNode ReadMap(ref Utf8JsonReader reader, Place place)
    {
        List<MapEntry> entries = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            string key = reader.GetString()!;
            Place keyPlace = PlaceOf(reader.TokenStartIndex);
            reader.Read();
            entries.Add(new MapEntry(key, keyPlace, ReadNode(ref reader)));
        }

        return new MapNode(place, entries);
    }

    private ListNode ReadList(ref Utf8JsonReader reader, Place place)
    {
        List<Node> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(ReadNode(ref reader));
        }

        return new ListNode(place, items);
    }

    private Place PlaceOf(long offset)
    {
        while (countedUpTo < offset)
        {
            if (bytes[countedUpTo] == '\n')
            {
                line++;
                lineStart = countedUpTo + 1;
            }

            countedUpTo++;
        }

        return new Place(file, line, countedUpTo - lineStart + 1);
    }
}
