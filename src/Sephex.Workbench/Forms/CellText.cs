using Sephex.Formats.Editing;

namespace Sephex.Workbench.Forms;

/// <summary>How a value is typed in one cell. Its numbers and units are left to the library to judge.</summary>
public static class CellText
{
    private const string Any = "any";
    private const string Range = " to ";
    private const string Min = "min";
    private const string Max = "max";

    /// <summary>Whether the value fits one cell, or else needs a form or table of its own.</summary>
    public static bool Fits(KeyDescription key, TypedValue? value) =>
        key.Kind switch
        {
            KeyKind.Section or KeyKind.Named => value?.Text is not null,
            KeyKind.Either => value?.Entries is null,
            KeyKind.List => (value?.Items ?? []).Append(null).All(item => Fits(key.Item!, item))
                && value?.Entries is null,
            _ => true,
        };

    /// <summary>How to type more than a number; empty where there is nothing to say.</summary>
    public static string HintFor(KeyDescription key) =>
        key.Kind switch
        {
            KeyKind.Amount => "Type a number, any, >= 2, <= 5 or 2 to 5.",
            KeyKind.List => "Put a comma and a space between items.",
            KeyKind.Either => string.Concat(key.Forms.Select(HintFor)),
            KeyKind.Number when key.Unit.Length > 0 =>
                $"A bare number is {UnitPhrase(key)}; you may type another unit.",
            _ => "",
        };

    public static string Show(KeyDescription key, TypedValue? value) =>
        value switch
        {
            null or { IsNothing: true } => "",
            { Text: string text } => text,
            { Items: { } items } => ShowList([.. items.Select(item => item.Text ?? item.ToString())]),
            _ when key.Kind == KeyKind.Amount => ShowBounds(value),
            _ => value.ToString(),
        };

    /// <summary>Null for an empty cell.</summary>
    public static TypedValue? Read(KeyDescription key, string typed)
    {
        string text = typed.Trim();
        if (text.Length == 0)
        {
            return null;
        }

        bool isWord = key.Forms.Any(form => form.Choices.Contains(text, StringComparer.OrdinalIgnoreCase));
        bool isList = key.Forms.Prepend(key).Any(form => form.Kind == KeyKind.List) && !isWord;
        if (isList)
        {
            return ReadList(text);
        }

        return key.Kind == KeyKind.Amount ? ReadAmount(text) : TypedValue.Of(text);
    }

    private static string UnitPhrase(KeyDescription key) =>
        key.Unit.StartsWith("per ", StringComparison.Ordinal) ? $"a cost {key.Unit}" : $"in {key.Unit}";

    /// <summary>
    /// A name may hold a comma, as 1,3-butadiene does. With a space after that, semicolons part the items.
    /// </summary>
    private static string ShowList(string[] items) =>
        items.Any(item => item.Contains(", ", StringComparison.Ordinal))
            ? string.Join("; ", items) + ";"
            : string.Join(", ", items);

    private static TypedValue ReadList(string text)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string[] items = text.Contains(';') ? text.Split(';', Tidy) : text.TrimEnd(',').Split(", ", Tidy);
        return TypedValue.ListOf(items.Select(TypedValue.Of));
    }

    private static string ShowBounds(TypedValue bounds) =>
        (bounds[Min]?.Text, bounds[Max]?.Text) switch
        {
            (string min, string max) => $"{min}{Range}{max}",
            (string min, null) => $">= {min}",
            (null, string max) => $"<= {max}",
            _ => Any,
        };

    private static TypedValue ReadAmount(string text)
    {
        static (string, TypedValue) End(string key, string value) =>
            (key, TypedValue.Of(value.TrimStart('>', '<', '=', '≥', '≤').Trim()));

        return text switch
        {
            _ when text.Equals(Any, StringComparison.OrdinalIgnoreCase) => TypedValue.KeysOf(),
            ['>' or '≥', ..] => TypedValue.KeysOf(End(Min, text)),
            ['<' or '≤', ..] => TypedValue.KeysOf(End(Max, text)),
            _ when text.Split(Range) is [string min, string max] => TypedValue.KeysOf(End(Min, min), End(Max, max)),
            _ => TypedValue.Of(text),
        };
    }
}
