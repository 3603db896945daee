using System.Text;
using ExcelDataReader;
using Sephex.Formats.Documents;

namespace Sephex.Formats.Sheets;

/// <summary>Cuts text into cells, at a delimiter or at spaces.</summary>
internal static class TextSheets
{
    /// <summary>Stands for runs of two or more spaces, which leave names with single spaces whole.</summary>
    public const char WideSpace = '\u2003';

    public static readonly char[] Delimiters = ['\t', ';', ',', '|', WideSpace, ' '];

    public static Sheet Cut(string text, string path, char delimiter)
    {
        Place place = new(path) { IsTable = true };
        if (delimiter is ' ' or WideSpace)
        {
            return new Sheet(place, AtSpaces(text, place, delimiter == ' ' ? 1 : 2)) { Delimiter = delimiter };
        }

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        ExcelReaderConfiguration configuration = new()
        {
            AutodetectSeparators = [delimiter],
            FallbackEncoding = Encoding.UTF8,
        };
        using IExcelDataReader reader = ExcelReaderFactory.CreateCsvReader(
            new MemoryStream(Encoding.UTF8.GetBytes(text)),
            configuration
        );
        return new Sheet(place, WorkbookReader.ReadRows(reader, place)) { Delimiter = delimiter };
    }

    private static List<SheetRow> AtSpaces(string text, Place sheet, int gap)
    {
        List<(int Line, List<Word> Words)> lines = [];
        long count = 0;
        foreach ((int index, string line) in text.Split('\n').Index())
        {
            if (Words(line, gap) is { Count: > 0 } words)
            {
                lines.Add((index + 1, words));
                WorkbookReader.RefuseIfTooLarge(sheet with { Line = index + 1 }, lines.Count, 0, count += words.Count);
            }
        }

        // The columns are those of the lines of numbers: as many as most have, or as the fullest has where they are aligned.
        List<List<Word>> data =
        [
            .. lines.Select(line => line.Words).Where(words => words.Count(word => word.IsNumber) >= 2),
        ];
        int fullest = data.Count == 0 ? 0 : data.Max(words => words.Count);
        Word[] spans =
        [
            .. Enumerable
                .Range(0, fullest)
                .Select(column => SpanOf(data.Where(words => words.Count == fullest).Select(words => words[column]))),
        ];
        bool aligned = gap > 1 && spans.Zip(spans.Skip(1)).All(pair => pair.First.End < pair.Second.Start);
        List<SheetRow> rows = [];
        List<(int Line, List<Word> Words)> joined =
        [
            .. lines.Select(line => (line.Line, gap == 1 ? JoinName(line.Words) : line.Words)),
        ];
        int width = joined
            .Where(line => line.Words.Count(word => word.IsNumber) >= 2)
            .Select(line => line.Words.Count)
            .DefaultIfEmpty()
            .Max();
        foreach ((int index, (int line, List<Word> shortened)) in joined.Index())
        {
            bool isData = shortened.Count(word => word.IsNumber) >= 2;
            List<Word> words = isData ? shortened : lines[index].Words;
            int[] columns =
            [
                .. words.Select((word, column) => aligned && words.Count < width ? Nearest(spans, word) : column),
            ];
            Cell?[] cells = new Cell?[columns.Max() + 1];
            foreach ((Word word, int column) in words.Zip(columns))
            {
                cells[column] = new Cell(
                    sheet with
                    {
                        Line = line,
                        Column = column + 1,
                    },
                    $"{cells[column]?.Text} {word.Text}".Trim()
                );
            }

            // A header with more words than there are columns cannot be laid over them.
            bool ragged = isData ? !aligned && words.Count < width : words.Count > width;
            rows.Add(new SheetRow(sheet with { Line = line }, cells) { Ragged = ragged });
        }

        return rows;
    }

    private static Word SpanOf(IEnumerable<Word> words) =>
        new("", words.Min(word => word.Start), words.Max(word => word.End));

    private static int Nearest(Word[] spans, Word word) =>
        spans.Index().MaxBy(span => Math.Min(span.Item.End, word.End) - Math.Max(span.Item.Start, word.Start)).Index;

    /// <summary>Words in a row are one name, unless the last says what kind of stream it is.</summary>
    private static List<Word> JoinName(List<Word> words)
    {
        List<Word> joined = [];
        foreach ((int index, Word word) in words.Index())
        {
            bool isKind =
                word.Text.ToLowerInvariant() is "hot" or "cold" or "h" or "c" or "hu" or "cu" or "-"
                && (index + 1 == words.Count || words[index + 1].IsNumber);
            if (joined.Count > 0 && !word.IsNumber && !joined[^1].IsNumber && !isKind)
            {
                joined[^1] = new Word($"{joined[^1].Text} {word.Text}", joined[^1].Start, word.End);
            }
            else
            {
                joined.Add(word);
            }
        }

        return joined;
    }

    /// <summary>Quotes and brackets hold their spaces, and a unit in brackets stays with the word before it unless the line is all units.</summary>
    private static List<Word> Words(string line, int gap)
    {
        List<Word> words = [];
        bool IsGap(int at) =>
            at >= line.Length
            || line[at] == '\t'
            || (line[at] == ' ' && (gap == 1 || at + 1 == line.Length || line[at + 1] is ' ' or '\t'));
        for (int start = 0, end; start < line.Length; start = end + 1)
        {
            end = start;
            if (char.IsWhiteSpace(line[start]) || (words.Count == 0 && line[start] == '#'))
            {
                continue;
            }

            for (; !IsGap(end); end++)
            {
                int bracket = "\"([".IndexOf(line[end], StringComparison.Ordinal);
                end =
                    bracket < 0 || (bracket == 0 && end > start)
                        ? end
                        : Math.Max(end, line.IndexOf("\")]"[bracket], end + 1, Math.Min(80, line.Length - end - 1)));
            }

            Word word = new(line[start..end].Trim().Trim('"'), start, end);
            if (
                gap == 1
                && words.Count > 0
                && line[start] is '(' or '['
                && words[^1].Text is not ([] or ['(' or '[' or '-', ..])
                && !words[^1].IsNumber
            )
            {
                words[^1] = new Word($"{words[^1].Text} {word.Text}", words[^1].Start, end);
            }
            else
            {
                words.Add(word);
            }
        }

        return words;
    }

    private sealed record Word(string Text, int Start, int End)
    {
        public bool IsNumber =>
            Text.TrimStart('-', '+', '−', '.', ',') is [>= '0' and <= '9', ..] && char.IsAsciiDigit(Text[^1]);
    }
}
