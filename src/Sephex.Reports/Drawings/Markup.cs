using System.Globalization;
using System.Text;
using Sephex.Text;

namespace Sephex.Reports.Drawings;

/// <summary>Text and numbers for HTML and SVG.</summary>
internal static class Markup
{
    /// <summary>Safe as content and within a quoted attribute. Characters that XML cannot hold are replaced.</summary>
    public static string Escape(string text)
    {
        StringBuilder safe = new();
        foreach (Rune rune in text.EnumerateRunes())
        {
            safe.Append(
                rune.Value switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '"' => "&quot;",
                    '\'' => "&#39;",
                    '\n' or '\t' or '\r' => " ",
                    < 0x20 or (>= 0x7F and < 0xA0) or (>= 0x202A and <= 0x202E) or 0xFFFE or 0xFFFF => "\uFFFD",
                    _ => rune.ToString(),
                }
            );
        }

        return safe.ToString();
    }

    public static string Coordinate(double value) => Math.Round(value, 1).ToString("0.#", CultureInfo.InvariantCulture);

    /// <summary>To a tenth of a degree.</summary>
    public static string Degrees(double? temperature) =>
        temperature is double value ? Wording.Number(Math.Round(value, 1), 9) : "";

    /// <summary>An estimate that errs on the wide side for Arial and its look-alikes, in pixels.</summary>
    public static double WidthOf(string text, double size) =>
        size
        * text.EnumerateRunes()
            .Sum(rune =>
                rune.Value switch
                {
                    ' ' or '.' or ',' or 'i' or 'l' or 'j' or 't' or 'f' or '/' or '|' or ':' or '(' or ')' => 0.33,
                    'm' or 'w' or 'M' or 'W' or '%' or '@' or >= 0x2000 => 1.0,
                    >= 'A' and <= 'Z' or >= 0x370 => 0.73,
                    _ => 0.58,
                }
            );

    /// <summary>Cuts the middle out of a text that is too wide, since ids differ at their ends.</summary>
    public static string Shorten(string text, double width, double size)
    {
        List<string> letters = [];
        for (TextElementEnumerator elements = StringInfo.GetTextElementEnumerator(text); elements.MoveNext(); )
        {
            letters.Add(elements.GetTextElement());
        }

        for (int kept = Math.Min(letters.Count - 1, 80); kept > 2 && WidthOf(text, size) > width; kept--)
        {
            text = $"{string.Concat(letters[..((kept + 1) / 2)])}…{string.Concat(letters[^(kept / 2)..])}";
        }

        return text;
    }

    public static string Resource(string name)
    {
        using StreamReader reader = new(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
