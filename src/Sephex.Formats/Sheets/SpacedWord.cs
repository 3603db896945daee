namespace Sephex.Formats.Sheets;

/// <summary>What stands between two gaps of a line, from its first character to just after its last.</summary>
internal sealed record SpacedWord(string Text, int Start, int End)
{
    /// <summary>
    /// An opening quote or bracket with no closing one within so many characters is just a character.
    /// </summary>
    private const int LongestEnclosure = 80;

    public bool IsNumber =>
        Text.TrimStart('-', '+', '−', '.', ',') is [>= '0' and <= '9', ..] && char.IsAsciiDigit(Text[^1]);

    /// <summary>
    /// The words of a line. Quotes and brackets hold their spaces. A unit in brackets stays with the word before it,
    /// unless the line is all units.
    /// </summary>
    /// <param name="line">The line.</param>
    /// <param name="atSingleSpaces">Whether one space is a gap. A tab or two spaces always are.</param>
    public static List<SpacedWord> Split(string line, bool atSingleSpaces)
    {
        List<SpacedWord> words = [];
        int start = 0;
        while (start < line.Length)
        {
            // A header may be written as a comment.
            bool opensComment = words.Count == 0 && line[start] == '#';
            if (opensComment || char.IsWhiteSpace(line[start]))
            {
                start++;
                continue;
            }

            int end = EndOfWord(line, start, atSingleSpaces);
            SpacedWord word = new(line[start..end].Trim().Trim('"'), start, end);
            bool isInBrackets = line[start] is '(' or '[';
            if (atSingleSpaces && isInBrackets && words.Count > 0 && words[^1].MayTakeUnit())
            {
                words[^1] = words[^1].JoinedWith(word);
            }
            else
            {
                words.Add(word);
            }

            start = end + 1;
        }

        return words;
    }

    public SpacedWord JoinedWith(SpacedWord next) => new($"{Text} {next.Text}", Start, next.End);

    /// <summary>In characters; negative for the distance between words that do not overlap.</summary>
    public int OverlapWith(SpacedWord other) => Math.Min(End, other.End) - Math.Max(Start, other.Start);

    private static int EndOfWord(string line, int start, bool atSingleSpaces)
    {
        int end = start;
        while (end < line.Length && !IsGap(line, end, atSingleSpaces))
        {
            // A quote inside a word is an inch sign.
            char? closing = line[end] switch
            {
                '"' when end == start => '"',
                '(' => ')',
                '[' => ']',
                _ => null,
            };
            if (closing is not null)
            {
                int reach = Math.Min(LongestEnclosure, line.Length - end - 1);
                end = Math.Max(end, line.IndexOf(closing.Value, end + 1, reach));
            }

            end++;
        }

        return end;
    }

    private static bool IsGap(string line, int index, bool atSingleSpaces)
    {
        if (line[index] != ' ')
        {
            return line[index] == '\t';
        }

        return atSingleSpaces || index + 1 == line.Length || line[index + 1] is ' ' or '\t';
    }

    /// <summary>Not a number, a unit itself, or the dash that stands for no unit.</summary>
    private bool MayTakeUnit() => !IsNumber && Text is not ([] or ['(' or '[' or '-', ..]);
}
