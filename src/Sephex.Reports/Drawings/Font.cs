using System.Globalization;
using System.Text;

namespace Sephex.Reports.Drawings;

/// <summary>Measures text in one of the fonts of drawing.css. Sizes and widths are in pixels.</summary>
internal sealed class Font
{
    public static readonly Font Small = new(11);
    public static readonly Font Normal = new(12);

    /// <summary>Bold letters are as wide as plain ones of the next size.</summary>
    public static readonly Font Bold = new(13);

    /// <summary>No label has room for more, so a very long name is not shortened letter by letter.</summary>
    private const int MostLetters = 80;

    private const int LeastLetters = 3;

    private readonly double size;

    private Font(double size) => this.size = size;

    /// <summary>An estimate that errs on the wide side for Arial and its look-alikes.</summary>
    public double WidthOf(string text) => size * text.EnumerateRunes().Sum(RelativeWidthOf);

    /// <summary>Cuts the middle out of a text that is too wide, since ids differ at their ends.</summary>
    public string Shorten(string text, double width)
    {
        List<string> letters = LettersOf(text);
        string shortened = text;
        int kept = Math.Min(letters.Count - 1, MostLetters);
        while (kept >= LeastLetters && WidthOf(shortened) > width)
        {
            int atEnd = kept / 2;
            int atStart = kept - atEnd;
            shortened = $"{string.Concat(letters[..atStart])}…{string.Concat(letters[^atEnd..])}";
            kept--;
        }

        return shortened;
    }

    /// <summary>
    /// Breaks a text into lines, after a space or a mark where it can. The last line is shortened if there are too
    /// many.
    /// </summary>
    public List<string> Wrap(string text, double width, int mostLines)
    {
        List<string> lines = [];
        List<string> rest = LettersOf(text);
        while (lines.Count < mostLines - 1 && rest.Count > 1 && WidthOf(string.Concat(rest)) > width)
        {
            int fitting = 1;
            while (WidthOf(string.Concat(rest[..(fitting + 1)])) <= width)
            {
                fitting++;
            }

            int lastBreak = rest[..fitting].FindLastIndex(letter => letter is " " or "." or "-" or "_" or "/");
            int length = lastBreak > 0 && rest[fitting] != " " ? lastBreak + 1 : fitting;
            lines.Add(string.Concat(rest[..length]).TrimEnd());
            rest = [.. rest[length..].SkipWhile(letter => letter == " ")];
        }

        lines.Add(Shorten(string.Concat(rest), width));
        return lines;
    }

    /// <summary>As a share of the font's size.</summary>
    private static double RelativeWidthOf(Rune letter)
    {
        const int FirstGreek = 0x370;
        const int FirstSymbolOrIdeograph = 0x2000;
        return letter.Value switch
        {
            ' ' or '.' or ',' or 'i' or 'l' or 'j' or 't' or 'f' or '/' or '|' or ':' or '(' or ')' => 0.33,
            'm' or 'w' or 'M' or 'W' or '%' or '@' or >= FirstSymbolOrIdeograph => 1.0,
            (>= 'A' and <= 'Z') or >= FirstGreek => 0.73,
            _ => 0.58,
        };
    }

    /// <summary>Letters as a reader sees them, each with its accents.</summary>
    private static List<string> LettersOf(string text)
    {
        List<string> letters = [];
        TextElementEnumerator elements = StringInfo.GetTextElementEnumerator(text);
        while (elements.MoveNext())
        {
            letters.Add(elements.GetTextElement());
        }

        return letters;
    }
}
