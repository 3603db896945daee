using Sephex.Formats.Documents;

namespace Sephex.Formats.Sheets;

/// <summary>
/// Cuts text whose values are parted by spaces into cells. Its columns are those of its lines of numbers. Where those
/// are aligned, a line with fewer values shows by their positions which it lacks.
/// </summary>
internal sealed class SpacedText
{
    private readonly Place sheet;
    private readonly List<Line> lines = [];

    /// <summary>The most values that a line of numbers has.</summary>
    private readonly int width;

    /// <summary>The characters that each column covers; null when the columns are not aligned.</summary>
    private readonly SpacedWord[]? alignedColumns;

    /// <summary>With <paramref name="atSingleSpaces"/> one space parts two values; otherwise it takes two.</summary>
    public SpacedText(string text, Place sheet, bool atSingleSpaces)
    {
        this.sheet = sheet;
        SheetLimits limits = new();
        foreach ((int index, string line) in text.Split('\n').Index())
        {
            List<SpacedWord> words = SpacedWord.Split(line, atSingleSpaces);
            if (words.Count == 0)
            {
                continue;
            }

            limits.CountRow(sheet with { Line = index + 1 }, words.Count, areColumns: false);
            bool isData = words.Count(word => word.IsNumber) >= SheetRow.LeastNumbersInData;
            lines.Add(new Line(index + 1, isData && atSingleSpaces ? WithNamesJoined(words) : words, isData));
        }

        List<Line> data = lines.FindAll(line => line.IsData);
        width = data.Count == 0 ? 0 : data.Max(line => line.Words.Count);
        alignedColumns = atSingleSpaces ? null : AlignedColumnsOf(data.FindAll(line => line.Words.Count == width));
    }

    public List<SheetRow> Rows() => lines.ConvertAll(RowOf);

    /// <summary>Words in a row are one name, unless the last says what kind of stream it is.</summary>
    private static List<SpacedWord> WithNamesJoined(List<SpacedWord> words)
    {
        List<SpacedWord> joined = [];
        foreach ((int index, SpacedWord word) in words.Index())
        {
            bool isLastOfText = index + 1 == words.Count || words[index + 1].IsNumber;
            bool isKind =
                isLastOfText && word.Text.ToLowerInvariant() is "hot" or "cold" or "h" or "c" or "hu" or "cu" or "-";
            bool followsText = joined.Count > 0 && !joined[^1].IsNumber;
            if (followsText && !word.IsNumber && !isKind)
            {
                joined[^1] = joined[^1].JoinedWith(word);
            }
            else
            {
                joined.Add(word);
            }
        }

        return joined;
    }

    private SpacedWord[]? AlignedColumnsOf(List<Line> fullLines)
    {
        SpacedWord[] columns = new SpacedWord[width];
        for (int column = 0; column < width; column++)
        {
            int start = fullLines.Min(line => line.Words[column].Start);
            int end = fullLines.Max(line => line.Words[column].End);
            if (column > 0 && columns[column - 1].End >= start)
            {
                return null;
            }

            columns[column] = new SpacedWord("", start, end);
        }

        return columns;
    }

    private SheetRow RowOf(Line line)
    {
        Place place = sheet with { Line = line.Number };
        int[] columns = ColumnsOf(line);
        Cell?[] cells = new Cell?[columns.Max() + 1];
        foreach ((SpacedWord word, int column) in line.Words.Zip(columns))
        {
            // Two words may fall into one column.
            string text = $"{cells[column]?.Text} {word.Text}".Trim();
            cells[column] = new Cell(place with { Column = column + 1 }, text);
        }

        return new SheetRow(place, cells) { Ragged = IsRagged(line) };
    }

    /// <summary>The column of each of the line's words.</summary>
    private int[] ColumnsOf(Line line)
    {
        if (alignedColumns is null || line.Words.Count >= width)
        {
            return [.. Enumerable.Range(0, line.Words.Count)];
        }

        int NearestColumn(SpacedWord word) => alignedColumns.Index().MaxBy(span => span.Item.OverlapWith(word)).Index;

        return [.. line.Words.Select(NearestColumn)];
    }

    private bool IsRagged(Line line)
    {
        if (line.IsData)
        {
            return alignedColumns is null && line.Words.Count < width;
        }

        // A header with more words than there are columns cannot be laid over them.
        return line.Words.Count > width;
    }

    private sealed record Line(int Number, List<SpacedWord> Words, bool IsData);
}
