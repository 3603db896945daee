using System.Text;

namespace Sephex.Formats.Quantities;

/// <summary>
/// Reads compound units as engineers write them. Everything after a slash divides, so W/m2K, W/m²/K and W/(m² K) are the same, and
/// simple units may run together.
/// </summary>
internal sealed class UnitParser
{
    private const int LongestUnit = 48;
    private const string Joiners = " ·⋅•∙*×.-_,";

    private readonly string text;
    private readonly string? currency;
    private int position;

    private UnitParser(string text, string? currency) => (this.text, this.currency) = (text, currency);

    /// <summary>Null when the text is no unit.</summary>
    public static Unit? Parse(string text, string? currency = null)
    {
        if (text.Length > LongestUnit)
        {
            return null;
        }

        UnitParser parser = new(Tidy(text), currency);
        Unit? unit = parser.Quotient();
        return parser.position == parser.text.Length ? unit : null;
    }

    private static string Tidy(string text)
    {
        StringBuilder tidy = new(text.Trim());

        // Besides its look-alikes, the degree sign arrives as whatever its byte means in a wrongly guessed code page.
        foreach (string degree in new[] { "Â°", "º", "˚", "⁰", "¡", "ø", "\uFFFD", "° " })
        {
            tidy.Replace(degree, "°");
        }

        tidy.Replace("℃", "°C")
            .Replace("℉", "°F")
            .Replace('\u212A', 'K')
            .Replace('∆', 'Δ')
            .Replace('\u00A0', ' ')
            .Replace('\u202F', ' ')
            .Replace('[', '(')
            .Replace(']', ')');
        tidy.Replace("Â²", "2")
            .Replace('²', '2')
            .Replace('³', '3')
            .Replace('¹', '1')
            .Replace("⁻", "^-")
            .Replace('−', '-')
            .Replace("**", "^");
        string result = tidy.ToString().Replace('_', ' ');
        foreach (
            (string spelt, string meant) in new[]
            {
                (" per ", "/"),
                ("degrees ", "°"),
                ("degree ", "°"),
                ("deg. ", "°"),
                ("deg ", "°"),
                ("delta ", "delta"),
                ("sq ", "sq"),
                ("MM Btu", "MMBtu"),
                ("MM kcal", "MMkcal"),
                ("°celsius", "°C"),
                ("°fahrenheit", "°F"),
                ("(g)", "g"),
                ("(a)", "a"),
                ("bar g", "barg"),
                ("bar a", "bara"),
                ("wt %", "%"),
            }
        )
        {
            result = result.Replace(spelt, meant, StringComparison.OrdinalIgnoreCase);
        }

        return result;
    }

    private Unit? Quotient()
    {
        Unit? unit = Product();
        while (unit is not null && position < text.Length && text[position] == '/')
        {
            position++;
            unit = Product() is Unit divisor ? unit.Times(divisor, -1) : null;
        }

        return unit;
    }

    private Unit? Product()
    {
        Unit? product = null;
        while (true)
        {
            while (position < text.Length && Joiners.Contains(text[position]))
            {
                position++;
            }

            if (position == text.Length || text[position] is '/' or ')')
            {
                return product;
            }

            if (Factors() is not { Count: > 0 } factors)
            {
                return null;
            }

            int exponent = Exponent();
            factors[^1] = exponent == 1 ? factors[^1] : new Unit(1, new()).Times(factors[^1], exponent);
            foreach (Unit factor in factors)
            {
                product = product?.Times(factor) ?? factor;
            }
        }
    }

    private List<Unit>? Factors()
    {
        if (text[position] == '(')
        {
            position++;
            return Quotient() is Unit inner && position < text.Length && text[position++] == ')' ? [inner] : null;
        }

        int start = position;
        while (
            position < text.Length
            && !char.IsAsciiDigit(text[position])
            && !Joiners.Contains(text[position])
            && text[position] is not ('/' or '(' or ')' or '^')
        )
        {
            position++;
        }

        return Split(text[start..position], 3);
    }

    /// <summary>A run of letters as at most <paramref name="most"/> simple units, the longest first.</summary>
    private List<Unit>? Split(string letters, int most)
    {
        for (int length = letters.Length; length > 0 && most > 0; length--)
        {
            if (
                UnitNames.Find(letters[..length], currency) is Unit first
                && (length == letters.Length ? [] : Split(letters[length..], most - 1)) is List<Unit> rest
            )
            {
                return [first, .. rest];
            }
        }

        return null;
    }

    private int Exponent()
    {
        int next = position + (position < text.Length && text[position] == '^' ? 1 : 0);
        bool negative = next < text.Length && text[next] == '-';
        next += negative ? 1 : 0;
        if (next == text.Length || text[next] is < '1' or > '3')
        {
            return 1;
        }

        position = next + 1;
        return (negative ? -1 : 1) * (text[next] - '0');
    }
}
