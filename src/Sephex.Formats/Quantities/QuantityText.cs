using System.Globalization;

namespace Sephex.Formats.Quantities;

/// <summary>A typed quantity such as "36 t/h" or "$8/GJ", in its two parts. Either may be empty.</summary>
/// <param name="Number">The digits, with any sign, separators and exponent.</param>
/// <param name="Unit">All the rest, a leading currency sign included.</param>
internal readonly record struct QuantityText(string Number, string Unit)
{
    /// <summary>What may stand between groups of digits, besides a point or a comma: spaces and apostrophes.</summary>
    public const string DigitGroupers = " \u00A0\u202F\u2009'’";

    // Unicode keeps a full-width copy of the printable ASCII characters, in the same order.
    private const char FirstFullWidth = '\uFF01';
    private const char LastFullWidth = '\uFF5E';
    private const int FullWidthOffset = FirstFullWidth - '!';

    public static QuantityText Split(string text)
    {
        text = Narrow(text).Trim().Replace('−', '-');
        bool currencyLeads = text.Length > 1 && char.GetUnicodeCategory(text[0]) == UnicodeCategory.CurrencySymbol;
        int start = currencyLeads ? 1 : 0;
        int end = start;
        while (end < text.Length && BelongsToNumber(text, start, end))
        {
            end++;
        }

        return new QuantityText(text[start..end].Trim(), text[..start] + text[end..].Trim());
    }

    /// <summary>
    /// With the full-width digits, letters and brackets of East Asian keyboards as their ASCII forms.
    /// </summary>
    public static string Narrow(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(FirstFullWidth, LastFullWidth))
        {
            return text;
        }

        return string.Concat(text.Select(Narrow));
    }

    private static char Narrow(char letter) =>
        letter is >= FirstFullWidth and <= LastFullWidth ? (char)(letter - FullWidthOffset) : letter;

    /// <summary>Whether the character at the index goes on with the number that began at the start.</summary>
    private static bool BelongsToNumber(string text, int start, int index)
    {
        char letter = text[index];
        if (char.IsAsciiDigit(letter) || letter is '.' or ',')
        {
            return true;
        }

        if (letter is '+' or '-')
        {
            return index == start || text[index - 1] is 'e' or 'E' or ' ';
        }

        if (letter is 'e' or 'E')
        {
            bool signedExponent = IsDigitAt(text, index + 2) && text[index + 1] is '+' or '-';
            return index > start && (IsDigitAt(text, index + 1) || signedExponent);
        }

        return DigitGroupers.Contains(letter) && IsDigitAt(text, index + 1);
    }

    private static bool IsDigitAt(string text, int index) => index < text.Length && char.IsAsciiDigit(text[index]);
}
