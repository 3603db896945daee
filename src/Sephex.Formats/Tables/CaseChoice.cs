namespace Sephex.Formats.Tables;

/// <summary>The operating case that the user has named, and whether the input had any use for it.</summary>
internal sealed class CaseChoice(string? name)
{
    /// <summary>Null when the user has named none.</summary>
    public string? Name => name;

    public bool WasUsed { get; private set; }

    /// <summary>
    /// The one of the cases that is meant: by its whole name, or else by some of its words, as "2" for "Case 2". Null
    /// when none or several fit.
    /// </summary>
    public string? Among(IReadOnlyList<string> cases)
    {
        if (name is null)
        {
            return null;
        }

        string[] exact = [.. cases.Where(title => title.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))];
        string[] fitting = exact.Length > 0 ? exact : [.. cases.Where(IsNamedIn)];
        if (fitting is not [string only])
        {
            return null;
        }

        WasUsed = true;
        return only;
    }

    /// <summary>The rivals whose titles name the case, if only some do; else all of them.</summary>
    public List<T> Narrow<T>(List<T> rivals, Func<T, string> titleOf)
    {
        List<T> named = rivals.FindAll(rival => IsNamedIn(titleOf(rival)));
        if (named.Count == 0 || named.Count == rivals.Count)
        {
            return rivals;
        }

        WasUsed = true;
        return named;
    }

    private bool IsNamedIn(string title)
    {
        string[] words = Vocabulary.Words(name ?? "");
        return words.Length > 0 && words.All(Vocabulary.Words(title).Contains);
    }
}
