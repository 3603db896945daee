using System.Globalization;

namespace Sephex.Text;

/// <summary>Numbers, lists and suggestions for messages, the same in every locale.</summary>
internal static class Wording
{
    /// <summary>At most <paramref name="digits"/> significant digits, but every digit before the point; grouped from 10,000.</summary>
    public static string Number(double value, int digits = 6)
    {
        double size = Math.Abs(value);
        if (size == 0)
        {
            return "0";
        }

        if (!double.IsFinite(value) || size is < 1e-5 or >= 1e15)
        {
            return value.ToString("0.###e0", CultureInfo.InvariantCulture);
        }

        int decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)));
        return value.ToString(
            (Math.Round(size, Math.Min(15, decimals)) >= 10_000 ? "#,0." : "0.") + new string('#', decimals),
            CultureInfo.InvariantCulture
        );
    }

    public static string Celsius(double temperature) => $"{Number(Math.Round(temperature, 6))} °C";

    public static string Percent(double fraction) =>
        Number(100 * fraction, fraction is > 0.001 or < -0.001 ? 3 : 2) + "%";

    public static string Count(long count, string noun, string? plural = null) =>
        $"{Number(count)} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>"A, B and C", cut short after <paramref name="most"/> items.</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and", int most = 8)
    {
        List<string> all = [.. items];
        if (all.Count > most + 1)
        {
            all = [.. all.Take(most), $"{all.Count - most} more"];
        }

        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>Single letters run together, as in ABC.</summary>
    public static string Components(IEnumerable<string> names) =>
        string.Join(names.All(name => name.Length == 1) ? "" : ", ", names);

    public static string Quote(string text) => $"'{(text.Length > 80 ? text[..80] + "…" : text)}'";

    /// <summary>A remedy for an unknown name: the nearest known one if it is close, else the list.</summary>
    public static string Suggest(string unknown, IReadOnlyCollection<string> known, string whenNoneKnown = "Remove it")
    {
        if (known.Count == 0)
        {
            return whenNoneKnown;
        }

        string typed = unknown[..Math.Min(unknown.Length, 60)];
        string nearest = known.Take(2000).MinBy(name => Distance(typed, name))!;
        bool close = Distance(typed, nearest) <= Math.Max(typed.Length, nearest.Length) / 2;
        return close ? $"Did you mean {Quote(nearest)}?" : $"Use one of {List(known.Select(Quote), "or", 14)}";
    }

    /// <summary>The known names that are most like an unknown one; one that holds it counts as nearer.</summary>
    public static IEnumerable<string> Nearest(string unknown, IEnumerable<string> known, int count)
    {
        string typed = unknown[..Math.Min(unknown.Length, 60)];
        return known
            .OrderBy(name =>
                Distance(typed, name) - (name.Contains(typed, StringComparison.OrdinalIgnoreCase) ? 1.5 : 0)
            )
            .Take(count);
    }

    /// <summary>Edits that turn one text into the other, ignoring case; a swap of neighbours counts as one.</summary>
    private static int Distance(string from, string to)
    {
        from = from.ToLowerInvariant();
        to = to[..Math.Min(to.Length, 60)].ToLowerInvariant();
        int[,] edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                int least =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                            edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)
                        );
                bool swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                edits[i, j] = swapped ? Math.Min(least, edits[i - 2, j - 2] + 1) : least;
            }
        }

        return edits[from.Length, to.Length];
    }
}
