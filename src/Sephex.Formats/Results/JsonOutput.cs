using System.Text.Encodings.Web;
using System.Text.Json;

namespace Sephex.Formats.Results;

/// <summary>The layout that all JSON output shares.</summary>
internal static class JsonOutput
{
    /// <summary>One object, whose fields <paramref name="fields"/> writes.</summary>
    public static byte[] Write(Action<Utf8JsonWriter> fields)
    {
        JsonWriterOptions options = new()
        {
            Indented = true,
            NewLine = "\n",

            // The relaxed encoder still escapes control characters; it leaves accents readable.
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using MemoryStream bytes = new();
        using (Utf8JsonWriter json = new(bytes, options))
        {
            json.WriteStartObject();
            fields(json);
            json.WriteEndObject();
        }

        bytes.WriteByte((byte)'\n');
        return bytes.ToArray();
    }

    /// <summary>A field with a number, or with null where there is none or it is not known.</summary>
    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is double number and not double.NaN)
        {
            json.WriteNumber(name, WithoutNegativeZero(number));
        }
        else
        {
            json.WriteNull(name);
        }
    }

    /// <summary>A field with a list of numbers.</summary>
    public static void Numbers(this Utf8JsonWriter json, string name, IEnumerable<double> numbers)
    {
        json.WriteStartArray(name);
        foreach (double number in numbers)
        {
            json.WriteNumberValue(WithoutNegativeZero(number));
        }

        json.WriteEndArray();
    }

    /// <summary>A field with an object of numbers.</summary>
    public static void ByName(this Utf8JsonWriter json, string name, IReadOnlyDictionary<string, double> numbers)
    {
        json.WriteStartObject(name);
        foreach ((string key, double number) in numbers)
        {
            json.Number(key, number);
        }

        json.WriteEndObject();
    }

    /// <summary>A field with a list of texts.</summary>
    public static void Texts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    /// <summary>A field with one object, whose own fields <paramref name="fields"/> writes.</summary>
    public static void Object<T>(this Utf8JsonWriter json, string name, T item, Action<T> fields)
    {
        json.WriteStartObject(name);
        fields(item);
        json.WriteEndObject();
    }

    /// <summary>A field with a list of objects, whose own fields <paramref name="fields"/> writes.</summary>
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

    /// <summary>In floating point, -0 + 0 is 0, and every other number stays as it is.</summary>
    private static double WithoutNegativeZero(double number) => number + 0.0;
}
