using System.Text;
using System.Text.Json;
using Sephex.Problems;

namespace Sephex.Formats.Documents;

/// <summary>Builds nodes from JSON, with their lines. Comments and trailing commas are allowed.</summary>
internal sealed class JsonDocumentReader(string text, string file)
{
    private readonly byte[] bytes = Encoding.UTF8.GetBytes(text);
    private int scanned;
    private int line = 1;
    private int lineStart;

    public Node Read()
    {
        Utf8JsonReader reader = new(
            bytes,
            new JsonReaderOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                MaxDepth = InputLimits.Nesting,
            }
        );
        try
        {
            reader.Read();
            Node root = ReadNode(ref reader);
            reader.Read();
            return root;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            Place place = error is JsonException json
                ? new(file, (int)(json.LineNumber ?? 0) + 1, (int)(json.BytePositionInLine ?? 0) + 1)
                : new(file, line);
            throw new InvalidInputException(
                place.ToString(),
                $"this is not valid JSON ({error.Message.Split(". ")[0].TrimEnd('.')})",
                "Check the commas, quotes and brackets near here"
            );
        }
    }

    private Node ReadNode(ref Utf8JsonReader reader)
    {
        Place place = PlaceOf(reader.TokenStartIndex);
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                List<MapEntry> entries = [];
                while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
                {
                    (string key, Place keyPlace) = (reader.GetString()!, PlaceOf(reader.TokenStartIndex));
                    reader.Read();
                    entries.Add(new MapEntry(key, keyPlace, ReadNode(ref reader)));
                }

                return new MapNode(place, entries);
            case JsonTokenType.StartArray:
                List<Node> items = [];
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    items.Add(ReadNode(ref reader));
                }

                return new ListNode(place, items);
            case JsonTokenType.Null:
                return new ScalarNode(place, null);
            default:
                return new ScalarNode(
                    place,
                    reader.TokenType == JsonTokenType.String
                        ? reader.GetString()
                        : Encoding.UTF8.GetString(reader.ValueSpan)
                );
        }
    }

    private Place PlaceOf(long offset)
    {
        for (; scanned < offset; scanned++)
        {
            if (bytes[scanned] == '\n')
            {
                (line, lineStart) = (line + 1, scanned + 1);
            }
        }

        return new Place(file, line, scanned - lineStart + 1);
    }
}
