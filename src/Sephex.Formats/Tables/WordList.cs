namespace Sephex.Formats.Tables;

/// <summary>Words of one meaning, in lower case. They are given in groups, with spaces between the words.</summary>
internal sealed class WordList(params string[] groups)
{
    private readonly HashSet<string> words = [.. string.Join(' ', groups).Split(' ')];

    public bool Contains(string word) => words.Contains(word);

    /// <summary>Whether the whole text is one of the words, in any case.</summary>
    public bool Matches(string? text) => text is not null && words.Contains(text.ToLowerInvariant());
}
