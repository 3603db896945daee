using System.Text.Encodings.Web;
using System.Text.Json;

namespace Sephex.Formats.Results;

/// <summary>The layout that all JSON output shares.</summary>
internal static class JsonOutput
{
    /// <summary>One object, whose fields <paramref name="fields"/> writes.</summary>
    public static byte[] Write(Action<Utf8JsonWriter> fields)
    {
        using MemoryStream bytes = new();

        // The relaxed encoder still escapes control characters; it leaves accents readable.
        using (
            Utf8JsonWriter json = new(
                bytes,
                new JsonWriterOptions
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            json.WriteStartObject();
            fields(json);
            json.WriteEndObject();
        }

        bytes.WriteByte((byte)'\n');
        return bytes.ToArray();
    }

    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is double number)
        {
            // Adding zero turns -0 into 0.
            json.WriteNumber(name, number + 0.0);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void Texts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> fields)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            fields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
