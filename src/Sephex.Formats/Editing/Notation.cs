using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Sephex.Formats.Editing;

/// <summary>Writes the values of an edit as YAML or as JSON, to suit the text around them.</summary>
internal sealed partial class Notation
{
    public static readonly Notation Yaml = new();
    public static readonly Notation Json = new();

    private Notation() { }

    public string Key(string key) => this == Yaml && IsPlain(key) ? key : Quoted(key);

    /// <summary>On one line, with brackets.</summary>
    public string Line(TypedValue value) =>
        value switch
        {
            { Text: string text } => Scalar(text),
            { Items: { } items } => $"[{string.Join(", ", items.Select(Line))}]",
            { Entries: { } entries } =>
                $"{{{string.Join(", ", entries.Select(entry => Entry(entry.Key, entry.Value)))}}}",
            _ => "null",
        };

    public string Entry(string key, TypedValue value) => $"{Key(key)}: {Line(value)}";

    /// <summary>Whether YAML reads it back as it is, also between brackets.</summary>
    private static bool IsPlain(string text) => PlainText().IsMatch(text) && text is not ("null" or "Null" or "NULL");

    /// <summary>These escapes mean the same in YAML and JSON.</summary>
    private static string Quoted(string text)
    {
        StringBuilder quoted = new("\"");
        foreach (char letter in text)
        {
            if (letter is '"' or '\\')
            {
                quoted.Append('\\').Append(letter);
            }
            else if (char.IsControl(letter) || (char.IsWhiteSpace(letter) && letter != ' '))
            {
                quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:X4}");
            }
            else
            {
                quoted.Append(letter);
            }
        }

        return quoted.Append('"').ToString();
    }

    [GeneratedRegex(@"\A-?[\p{L}\p{N}\p{Sc}+(]([\p{L}\p{N}\p{Sc} _./()+&%°·^-]*[\p{L}\p{N}\p{Sc}._)%°])?\z")]
    private static partial Regex PlainText();

    [GeneratedRegex(@"\A(true|false|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?)\z")]
    private static partial Regex JsonLiteral();

    private string Scalar(string text)
    {
        bool needsNoQuotes = this == Yaml ? IsPlain(text) : JsonLiteral().IsMatch(text);
        return needsNoQuotes ? text : Quoted(text);
    }
}
