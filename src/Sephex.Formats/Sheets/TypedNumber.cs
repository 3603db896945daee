using System.Buffers;
using System.Globalization;
using Sephex.Formats.Quantities;

namespace Sephex.Formats.Sheets;

/// <summary>A cell's text as a number, read once with a decimal point and once with a decimal comma.</summary>
/// <param name="Digits">With the sign, separators and exponent.</param>
/// <param name="Unit">Whatever follows the digits.</param>
/// <param name="ByPoint">Null when the digits are no number with a decimal point.</param>
/// <param name="ByComma">Null when the digits are no number with a decimal comma.</param>
internal readonly record struct TypedNumber(string Digits, string Unit, double? ByPoint, double? ByComma)
{
    private const int DigitsInGroup = 3;

    /// <summary>As in India's 12,34,567, where only the last group has three.</summary>
    private const int DigitsInIndianGroup = 2;

    private static readonly SearchValues<char> Groupers = SearchValues.Create(QuantityText.DigitGroupers);

    public bool IsNumber => ByPoint is not null || ByComma is not null;

    /// <summary>Whether it reads both ways, with different values. Only a form such as 1,234 does.</summary>
    public bool IsDoubtful => ByPoint is not null && ByComma is not null && ByPoint != ByComma;

    public static TypedNumber Of(string text)
    {
        // Most cells of a large table hold a plain number, which needs none of the care below.
        if (IsPlain(text))
        {
            double value = double.Parse(text, CultureInfo.InvariantCulture);
            return new TypedNumber(text, "", value, text.Contains('.') ? null : value);
        }

        QuantityText parts = QuantityText.Split(WithLeadingMinus(text));
        if (parts.Number.Length == 0)
        {
            return new TypedNumber("", parts.Unit, ByPoint: null, ByComma: null);
        }

        return new TypedNumber(parts.Number, parts.Unit, Parse(parts.Number, '.'), Parse(parts.Number, ','));
    }

    /// <summary>Whether the text is digits with at most a decimal point, which cannot part thousands.</summary>
    public static bool IsPlain(ReadOnlySpan<char> text)
    {
        int point = text.IndexOfAnyExceptInRange('0', '9');
        if (point < 0)
        {
            return !text.IsEmpty;
        }

        ReadOnlySpan<char> decimals = text[(point + 1)..];
        return point > 0
            && text[point] == '.'
            && decimals.Length is 1 or 2
            && !decimals.ContainsAnyExceptInRange('0', '9');
    }

    /// <summary>The comma for the point, and the point for the comma.</summary>
    public static char OtherMark(char mark) => mark == '.' ? ',' : '.';

    public double? By(char mark) => mark == ',' ? ByComma : ByPoint;

    /// <summary>
    /// Accountants write a negative number in brackets, and some programs with the sign behind. An apostrophe in front
    /// tells a spreadsheet to keep a number as text.
    /// </summary>
    private static string WithLeadingMinus(string text) =>
        text.TrimStart('\'') switch
        {
            ['(', .. string inner, ')'] => "-" + inner,
            ['–', .. string rest] => "-" + rest,
            [>= '0' and <= '9', .., '-'] all => "-" + all[..^1],
            string plain => plain,
        };

    /// <summary>Null unless the digits are a number with this decimal mark, rightly grouped if at all.</summary>
    private static double? Parse(string digits, char mark)
    {
        int endOfWhole = digits.AsSpan().IndexOfAny(mark, 'e', 'E');
        string whole = endOfWhole < 0 ? digits : digits[..endOfWhole];
        string rest = digits[whole.Length..];
        if (rest.Contains(OtherMark(mark)) || WithoutGrouping(whole, OtherMark(mark)) is not string ungrouped)
        {
            return null;
        }

        string plain = ungrouped + rest.Replace(mark, '.');
        bool isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber ? value : null;
    }

    /// <summary>Null when the separators do not part thousands.</summary>
    private static string? WithoutGrouping(string whole, char separator)
    {
        if (!whole.Contains(separator) && !whole.AsSpan().ContainsAny(Groupers))
        {
            return whole;
        }

        string[] groups = whole.TrimStart('-', '+').Split([.. QuantityText.DigitGroupers, separator]);
        bool startsRightly = groups[0].Length is > 0 and <= DigitsInGroup && groups[0][0] != '0';
        bool goesOnRightly = groups[1..^1].All(group => group.Length is DigitsInIndianGroup or DigitsInGroup);
        bool endsRightly = groups[^1].Length == DigitsInGroup;
        if (!startsRightly || !goesOnRightly || !endsRightly)
        {
            return null;
        }

        string sign = whole[0] == '-' ? "-" : "";
        return sign + string.Concat(groups);
    }
}
