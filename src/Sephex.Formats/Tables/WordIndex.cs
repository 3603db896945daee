using System.Collections;

namespace Sephex.Formats.Tables;

/// <summary>Words with what each speaks of, filled as a table with one row for each notion.</summary>
internal sealed class WordIndex : IEnumerable<string>
{
    private readonly Dictionary<string, Notion> notions = [];

    /// <summary>Adds the words, which have spaces between them. No word may have two meanings.</summary>
    public void Add(Notion notion, string words)
    {
        foreach (string word in words.Split(' '))
        {
            notions.Add(word, notion);
        }
    }

    public Notion? Find(string word) => notions.TryGetValue(word, out Notion notion) ? notion : null;

    public IEnumerator<string> GetEnumerator() => notions.Keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
