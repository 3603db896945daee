namespace Sephex.Text;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    // A comparison takes the product of the two lengths, so hostile input is cut short.
    private const int LongestName = 60;
    private const int MostNames = 2000;

    /// <summary>In edits: how much nearer a name counts when it holds what was typed.</summary>
    private const double CreditForHolding = 1.5;

    /// <summary>The nearest name, if no more than half of it differs.</summary>
    public static string? Likely(string unknown, IEnumerable<string> known)
    {
        string typed = Shortened(unknown);
        string nearest = known.Take(MostNames).MinBy(name => Distance(typed, name))!;
        return Distance(typed, nearest) <= Math.Max(typed.Length, nearest.Length) / 2 ? nearest : null;
    }

    /// <summary>The nearest first.</summary>
    public static IEnumerable<string> ByLikeness(string unknown, IEnumerable<string> known)
    {
        string typed = Shortened(unknown);
        double Credit(string name) => name.Contains(typed, StringComparison.OrdinalIgnoreCase) ? CreditForHolding : 0;
        return known.OrderBy(name => Distance(typed, name) - Credit(name));
    }

    private static string Shortened(string name) => name[..Math.Min(name.Length, LongestName)];

    /// <summary>Edits that turn one text into the other, ignoring case; a swap of neighbours counts as one.</summary>
    private static int Distance(string typed, string name)
    {
        string from = typed.ToLowerInvariant();
        string to = Shortened(name).ToLowerInvariant();

        // edits[i, j] is for the first i letters of the one and the first j of the other.
        int[,] edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0 ? i + j : LeastEdits(edits, from, to, i, j);
            }
        }

        return edits[from.Length, to.Length];
    }

    private static int LeastEdits(int[,] edits, string from, string to, int i, int j)
    {
        int byDeleting = edits[i - 1, j] + 1;
        int byInserting = edits[i, j - 1] + 1;
        int byReplacing = edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
        int least = Math.Min(Math.Min(byDeleting, byInserting), byReplacing);
        bool swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
        return swapped ? Math.Min(least, edits[i - 2, j - 2] + 1) : least;
    }
}
