using System.Text;
using System.Text.Json;

namespace Sephex.Formats.Editing;

/// <summary>Finds where the values of JSON text stand. The text has been read without a fault before.</summary>
internal sealed class JsonExtents(string text)
{
    private readonly byte[] bytes = Encoding.UTF8.GetBytes(text);

    // The JSON reader tells offsets in the bytes, so characters are counted here as it moves on.
    private int bytesCounted;
    private int characters;

    public Extent Read()
    {
        JsonReaderOptions options = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        Utf8JsonReader reader = new(bytes, options);
        reader.Read();
        return ReadValue(ref reader);
    }

    private Extent ReadValue(ref Utf8JsonReader reader)
    {
        int start = PositionOf(reader.TokenStartIndex);
        bool isList = reader.TokenType == JsonTokenType.StartArray;
        if (!isList && reader.TokenType != JsonTokenType.StartObject)
        {
            return new Extent(start, PositionOf(reader.BytesConsumed));
        }

        List<Member> members = [];
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject))
        {
            members.Add(ReadMember(ref reader));
        }

        return new Extent(start, PositionOf(reader.BytesConsumed))
        {
            Members = members,
            IsList = isList,
            HasBrackets = true,
        };
    }

    private Member ReadMember(ref Utf8JsonReader reader)
    {
        const int Quotes = 2;
        int start = PositionOf(reader.TokenStartIndex);
        if (reader.TokenType != JsonTokenType.PropertyName)
        {
            return new Member(Key: null, start, start, ReadValue(ref reader));
        }

        string key = reader.GetString()!;
        int keyEnd = PositionOf(reader.TokenStartIndex + reader.ValueSpan.Length + Quotes);
        reader.Read();
        return new Member(key, start, keyEnd, ReadValue(ref reader));
    }

    private int PositionOf(long offset)
    {
        characters += Encoding.UTF8.GetCharCount(bytes, bytesCounted, (int)offset - bytesCounted);
        bytesCounted = (int)offset;
        return characters;
    }
}
