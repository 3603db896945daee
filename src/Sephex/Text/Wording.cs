using System.Globalization;

namespace Sephex.Text;

/// <summary>Numbers, lists and suggestions for messages, the same in every locale.</summary>
internal static class Wording
{
    // Outside this range a number is written with an exponent.
    private const double SmallestPlain = 1e-5;
    private const double LargestPlain = 1e15;

    private const double LeastGrouped = 10_000;

    /// <summary>The most that <see cref="Math.Round(double, int)"/> takes.</summary>
    private const int MostDecimals = 15;

    private const int LongestQuote = 80;
    private const int MostChoices = 14;

    /// <summary>At most <paramref name="digits"/> significant digits, but every digit before the point.</summary>
    public static string Number(double value, int digits = 6)
    {
        double size = Math.Abs(value);
        if (size == 0)
        {
            return "0";
        }

        if (!double.IsFinite(value) || size is < SmallestPlain or >= LargestPlain)
        {
            return value.ToString("0.###e0", CultureInfo.InvariantCulture);
        }

        int wholeDigits = 1 + (int)Math.Floor(Math.Log10(size));
        int decimals = Math.Max(0, digits - wholeDigits);
        bool grouped = Math.Round(size, Math.Min(MostDecimals, decimals)) >= LeastGrouped;
        string format = (grouped ? "#,0." : "0.") + new string('#', decimals);
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    public static string Celsius(double temperature) => $"{Number(Math.Round(temperature, 6))} °C";

    /// <summary>Three digits, or two below a tenth of a percent.</summary>
    public static string Percent(double fraction) => Number(100 * fraction, Math.Abs(fraction) > 0.001 ? 3 : 2) + "%";

    public static string Count(long count, string noun, string? plural = null)
    {
        string word = count == 1 ? noun : plural ?? noun + "s";
        return $"{Number(count)} {word}";
    }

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

    public static string Quote(string text) => text.Length > LongestQuote ? $"'{text[..LongestQuote]}…'" : $"'{text}'";

    /// <summary>A remedy for an unknown name: the nearest known one if it is close, else the list.</summary>
    public static string Suggest(string unknown, IReadOnlyCollection<string> known, string whenNoneKnown = "Remove it")
    {
        if (known.Count == 0)
        {
            return whenNoneKnown;
        }

        return Spelling.Likely(unknown, known) is string meant
            ? $"Did you mean {Quote(meant)}?"
            : $"Use one of {List(known.Select(Quote), "or", MostChoices)}";
    }

    /// <summary>The known names that are most like an unknown one.</summary>
    public static IEnumerable<string> Nearest(string unknown, IEnumerable<string> known, int count) =>
        Spelling.ByLikeness(unknown, known).Take(count);
}
