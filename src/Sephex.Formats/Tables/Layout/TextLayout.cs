using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;

namespace Sephex.Formats.Tables.Layout;

/// <summary>Tells how a text is delimited and encoded, by trying what makes the best table of it.</summary>
internal static class TextLayout
{
    private const int LinesToTellDelimiter = 300;
    private const int CharactersToCountDelimiters = 5000;

    /// <summary>The delimiter under which the start of the text makes the best table; null if none makes any.</summary>
    public static char? DelimiterOf(string text, string path)
    {
        string start = string.Join('\n', text.Split('\n', LinesToTellDelimiter + 1).Take(LinesToTellDelimiter));
        char? best = null;
        int mostColumns = 0;
        foreach (char delimiter in TextSheets.Delimiters)
        {
            if (!start.Contains(delimiter == TextSheets.WideSpace ? ' ' : delimiter))
            {
                continue;
            }

            foreach (Table table in SheetContent.Of(TextSheets.Cut(start, path, delimiter)).Tables)
            {
                if (table.IsUsable)
                {
                    return delimiter;
                }

                if (table.Columns.Count > mostColumns)
                {
                    best = delimiter;
                    mostColumns = table.Columns.Count;
                }
            }
        }

        return best;
    }

    /// <summary>For a text that makes no table: the commonest delimiter, or the space if there is no other.</summary>
    public static char LikelyDelimiterOf(string text)
    {
        string start = text[..Math.Min(text.Length, CharactersToCountDelimiters)];
        char commonest = TextSheets
            .Delimiters.Where(delimiter => delimiter != ' ')
            .MaxBy(delimiter => start.AsSpan().Count(delimiter));
        return start.Contains(commonest) ? commonest : ' ';
    }

    /// <summary>How many headings and units are understood. A degree sign or a Δ tells code pages apart.</summary>
    public static int SenseOf(string text, string path)
    {
        text = text.ReplaceLineEndings("\n");
        if (DelimiterOf(text, path) is not char delimiter)
        {
            return 0;
        }

        List<Table> tables = SheetContent.Of(TextSheets.Cut(text, path, delimiter)).Tables;
        TableColumn[] columns = [.. tables.SelectMany(table => table.Columns)];
        return columns.Length + columns.Count(column => Dimension.InTable(column.Heading.Unit) is not null);
    }
}
