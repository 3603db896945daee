using System.Buffers;
using System.Text;
using Sephex.Problems;

namespace Sephex.Formats.Documents;

/// <summary>
/// Undoes what copying from a web page or a chat does to a problem file. YAML takes a no-break space for a letter, and
/// would fault some line far from the cause. Lines keep their numbers.
/// </summary>
internal static class PastedText
{
    /// <summary>No-break, figure, en, em, thin and ideographic spaces.</summary>
    private const string OddSpaces = "\u00A0\u202F\u2007\u2002\u2003\u2009\u3000";

    /// <summary>The zero-width space, the word joiner, and a byte-order mark that is not at the start.</summary>
    private const string Invisibles = "\u200B\u2060\uFEFF";

    private static readonly SearchValues<char> OddCharacters = SearchValues.Create(OddSpaces + Invisibles);

    /// <summary>The text as it was meant, with a note on each kind of change.</summary>
    /// <exception cref="InvalidInputException">Text stands both inside and outside a code fence.</exception>
    public static string Clean(string text, string file, Reading reading) =>
        WithoutFences(WithPlainSpaces(text, file, reading), file, reading);

    private static string WithPlainSpaces(string text, string file, Reading reading)
    {
        if (!text.AsSpan().ContainsAny(OddCharacters))
        {
            return text;
        }

        string[] lines = text.Split('\n');
        string[] cleaned = Array.ConvertAll(lines, WithPlainSpaces);
        int unchanged = lines.Zip(cleaned).TakeWhile(pair => pair.First == pair.Second).Count();
        if (unchanged < lines.Length)
        {
            reading.Note(
                new Place(file, unchanged + 1),
                "no-break or invisible spaces, as a web page leaves them, are read as plain ones from here on"
            );
        }

        return string.Join('\n', cleaned);
    }

    /// <summary>One in quotes, or between two letters or digits, is part of a name or a quantity, and stays.</summary>
    private static string WithPlainSpaces(string line)
    {
        StringBuilder plain = new();
        int index = 0;
        while (index < line.Length)
        {
            char letter = line[index];
            bool followsWord = index > 0 && char.IsLetterOrDigit(line[index - 1]);
            bool isInsideWord = followsWord && index + 1 < line.Length && char.IsLetterOrDigit(line[index + 1]);
            int length = letter is '"' or '\'' && !followsWord ? LengthOfQuote(line, index) : 1;
            if (isInsideWord || !OddCharacters.Contains(letter))
            {
                plain.Append(line, index, length);
            }
            else if (OddSpaces.Contains(letter))
            {
                plain.Append(' ');
            }

            index += length;
        }

        return plain.ToString();
    }

    /// <summary>With both its quotation marks, or to the end of the line.</summary>
    private static int LengthOfQuote(string line, int start)
    {
        int end = start + 1;
        while (end < line.Length && line[end] != line[start])
        {
            bool escapesNext = line[start] == '"' && line[end] == '\\';
            end += escapesNext ? 2 : 1;
        }

        return Math.Min(end + 1, line.Length) - start;
    }

    private static string WithoutFences(string text, string file, Reading reading)
    {
        if (!text.Contains("```", StringComparison.Ordinal) && !text.Contains("~~~", StringComparison.Ordinal))
        {
            return text;
        }

        // An indented fence may be part of a description, unless the whole text is indented with it.
        string[] lines = text.Split('\n');
        string firstLine = lines.First(line => !string.IsNullOrWhiteSpace(line));
        string margin = firstLine[..^firstLine.TrimStart().Length];
        int[] fences = [.. Enumerable.Range(0, lines.Length).Where(index => IsFence(lines[index], margin))];
        if (fences.Length == 0)
        {
            return text;
        }

        RefuseProse(lines, fences, file);
        foreach (int index in fences)
        {
            lines[index] = "";
        }

        reading.Note(new Place(file, fences[0] + 1), "the code fence is passed over");
        return string.Join('\n', lines);
    }

    private static bool IsFence(string line, string margin) =>
        line.StartsWith(margin + "```", StringComparison.Ordinal)
        || line.StartsWith(margin + "~~~", StringComparison.Ordinal);

    /// <summary>What stands around a fenced block may be the page's prose or the user's own keys.</summary>
    private static void RefuseProse(string[] lines, int[] fences, string file)
    {
        if (fences.Length < 2)
        {
            return;
        }

        bool isInside = false;
        foreach ((int index, string line) in lines.Index())
        {
            if (Array.BinarySearch(fences, index) >= 0)
            {
                isInside = !isInside;
            }
            else if (!isInside && line.Trim() is not ("" or ['#', ..]))
            {
                throw new InvalidInputException(
                    new Place(file, index + 1).ToString(),
                    $"this text stands outside the code fence that begins in line {fences[0] + 1}",
                    "Remove the lines of ```, and any text that was copied with them"
                );
            }
        }
    }
}
