namespace Sephex.Formats.Quantities;

/// <summary>
/// Reads compound units as engineers write them. Everything after a slash divides, so W/m2K, W/m²/K and W/(m² K) are
/// the same, and simple units may run together. Each step reads on from the present position, and gives null where the
/// text is no unit.
/// </summary>
internal sealed class UnitParser
{
    /// <summary>In characters. Longer text is a remark, and is not worth the search.</summary>
    private const int LongestUnit = 48;

    /// <summary>As in "hft2F". With more, ordinary words would pass for units.</summary>
    private const int MostUnitsRunTogether = 3;

    /// <summary>What may stand between the factors of a product.</summary>
    private const string Joiners = " ·⋅•∙*×.-_,";

    private readonly string text;
    private readonly string? currency;
    private int position;

    private UnitParser(string text, string? currency)
    {
        this.text = text;
        this.currency = currency;
    }

    private bool AtEnd => position == text.Length;

    /// <summary>Null when the text is no unit.</summary>
    public static Unit? Parse(string text, string? currency = null)
    {
        if (text.Length > LongestUnit)
        {
            return null;
        }

        UnitParser parser = new(UnitSpelling.Normalise(text), currency);
        Unit? unit = parser.ReadQuotient();
        return parser.AtEnd ? unit : null;
    }

    private static bool EndsName(char letter) =>
        char.IsAsciiDigit(letter) || Joiners.Contains(letter) || letter is '/' or '(' or ')' or '^';

    /// <summary>Steps over the character if it is the next.</summary>
    private bool Take(char expected)
    {
        if (AtEnd || text[position] != expected)
        {
            return false;
        }

        position++;
        return true;
    }

    private Unit? ReadQuotient()
    {
        Unit? unit = ReadProduct();
        while (unit is not null && Take('/'))
        {
            Unit? divisor = ReadProduct();
            unit = divisor is null ? null : unit.Times(divisor, -1);
        }

        return unit;
    }

    private Unit? ReadProduct()
    {
        Unit? product = null;
        while (true)
        {
            while (!AtEnd && Joiners.Contains(text[position]))
            {
                position++;
            }

            if (AtEnd || text[position] is '/' or ')')
            {
                return product;
            }

            List<Unit>? factors = Take('(') ? ReadRestOfBracket() : ReadNames();
            if (factors is null)
            {
                return null;
            }

            // In "hft2" the exponent is that of the foot alone.
            int exponent = ReadExponent();
            if (exponent != 1)
            {
                factors[^1] = Unit.One.Times(factors[^1], exponent);
            }

            foreach (Unit factor in factors)
            {
                product = product is null ? factor : product.Times(factor);
            }
        }
    }

    private List<Unit>? ReadRestOfBracket()
    {
        Unit? inner = ReadQuotient();
        if (inner is null || !Take(')'))
        {
            return null;
        }

        return [inner];
    }

    private List<Unit>? ReadNames()
    {
        int start = position;
        while (!AtEnd && !EndsName(text[position]))
        {
            position++;
        }

        return SplitIntoUnits(text[start..position], MostUnitsRunTogether);
    }

    /// <summary>A run of letters as at most <paramref name="most"/> simple units, the longest first.</summary>
    private List<Unit>? SplitIntoUnits(string letters, int most)
    {
        if (most == 0)
        {
            return null;
        }

        for (int length = letters.Length; length > 0; length--)
        {
            if (UnitNames.Find(letters[..length], currency) is not Unit first)
            {
                continue;
            }

            if (length == letters.Length)
            {
                return [first];
            }

            if (SplitIntoUnits(letters[length..], most - 1) is List<Unit> rest)
            {
                return [first, .. rest];
            }
        }

        return null;
    }

    /// <summary>As in m2, m^2 or K-1; 1 where there is none. No unit here needs more than a cube.</summary>
    private int ReadExponent()
    {
        int start = position;
        Take('^');
        int sign = Take('-') ? -1 : 1;
        if (AtEnd || text[position] is < '1' or > '3')
        {
            position = start;
            return 1;
        }

        int size = text[position] - '0';
        position++;
        return sign * size;
    }
}
