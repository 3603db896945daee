using System.Globalization;
using System.Text;

namespace Sephex.Reports.Drawings;

/// <summary>Text and numbers for HTML and SVG.</summary>
internal static class Markup
{
    /// <summary>Safe as content and within a quoted attribute.</summary>
    public static string Escape(string text)
    {
        StringBuilder safe = new();
        foreach (Rune letter in text.EnumerateRunes())
        {
            safe.Append(Escape(letter));
        }

        return safe.ToString();
    }

    /// <summary>To a tenth of a pixel.</summary>
    public static string Coordinate(double value) => Math.Round(value, 1).ToString("0.#", CultureInfo.InvariantCulture);

    /// <summary>A style sheet or script that is built into this assembly.</summary>
    public static string Resource(string name)
    {
        using StreamReader reader = new(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static string Escape(Rune letter) =>
        letter.Value switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '"' => "&quot;",
            '\'' => "&#39;",
            '\n' or '\t' or '\r' => " ",
            _ when IsUnfit(letter) => Rune.ReplacementChar.ToString(),
            _ => letter.ToString(),
        };

    /// <summary>What XML cannot hold, and what would reorder the text around it.</summary>
    private static bool IsUnfit(Rune letter)
    {
        bool setsDirection = letter.Value is >= 0x202A and <= 0x202E;
        bool isNoCharacter = letter.Value is 0xFFFE or 0xFFFF;
        return Rune.IsControl(letter) || setsDirection || isNoCharacter;
    }
}
