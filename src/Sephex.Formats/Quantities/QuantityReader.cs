using System.Globalization;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Quantities;

/// <summary>Text that is no quantity of the kind that was asked for.</summary>
internal sealed class QuantityException(string message, string remedy) : Exception(message)
{
    public string Remedy => remedy;
}

/// <summary>Turns numbers with units into bare numbers. It holds the problem's cost basis, and its one currency.</summary>
internal sealed class QuantityReader
{
    public CostBasis Basis { get; set; } = new();

    /// <summary>The currency that the problem states, or else the first that a price names.</summary>
    public string? Currency { get; set; }

    /// <summary>With the full-width digits, letters and brackets of East Asian keyboards as their ASCII forms.</summary>
    public static string Narrow(string text) =>
        text.AsSpan().ContainsAnyInRange('\uFF01', '\uFF5E')
            ? string.Concat(
                text.Select(letter => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - 0xFEE0) : letter)
            )
            : text;

    /// <summary>Without the last digits, which a conversion makes noise of and a workbook does not keep.</summary>
    public static double Tidy(double value) =>
        double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Parts "36 t/h" or "$8/GJ" into its number, with any sign and separators, and the rest.</summary>
    public static (string Number, string Unit) Split(string text)
    {
        text = Narrow(text).Trim().Replace('−', '-');
        int start = text.Length > 1 && char.GetUnicodeCategory(text[0]) == UnicodeCategory.CurrencySymbol ? 1 : 0;
        int end = start;
        bool DigitAt(int index) => index < text.Length && char.IsAsciiDigit(text[index]);
        while (
            end < text.Length
            && (
                DigitAt(end)
                || text[end] is '.' or ','
                || (text[end] is '+' or '-' && (end == start || text[end - 1] is 'e' or 'E' or ' '))
                || (
                    text[end] is 'e' or 'E'
                    && end > start
                    && (DigitAt(end + 1) || (DigitAt(end + 2) && text[end + 1] is '+' or '-'))
                )
                || (text[end] is ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’' && DigitAt(end + 1))
            )
        )
        {
            end++;
        }

        return (text[start..end].Trim(), text[..start] + text[end..].Trim());
    }

    /// <exception cref="QuantityException">The text is no such quantity.</exception>
    public double Read(string text, Dimension dimension)
    {
        (string digits, string unit) = Split(text);
        if (double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return Convert(number, unit, dimension);
        }

        throw new QuantityException(
            $"{Quote(text)} is not a number",
            digits.Any(char.IsAsciiDigit) ? "Write a decimal point, and no thousands separator"
                : dimension.Unit.Length == 0 ? "Give a number"
                : $"Give a number in {dimension.BareUnit}, or with a unit such as {dimension.Examples}"
        );
    }

    /// <exception cref="QuantityException">The unit is unknown or measures something else.</exception>
    public double Convert(double number, string unitText, Dimension dimension)
    {
        if (unitText.Length == 0)
        {
            return number;
        }

        // Operating hours are "8000 h" or "8000 h/year" alike.
        Unit unit = Parse(
            dimension == Dimension.Hours ? unitText.Split('/')[0].Split(" per ")[0] : unitText,
            dimension
        );
        if (unit.Currency is string named && UnitNames.Canonical(Currency ??= named) != named)
        {
            throw new QuantityException(
                $"{Quote(unitText)} is in {named}, but the problem's currency is {Currency}",
                "Convert it: a problem has one currency, that of cost_basis or of its first price"
            );
        }

        double year = Basis.OperatingHours * 3600;
        double period =
            unit.Powers == dimension.Bare.Powers
                ? 1
                : Basis.Period switch
                {
                    CostPeriod.Year => year,
                    CostPeriod.Hour => 3600,
                    _ => 1,
                };
        double value = number * unit.Factor * Math.Pow(year, unit.Years) * period;
        value =
            (value + (dimension == Dimension.TemperatureDifference ? 0 : unit.Zero - dimension.Bare.Zero))
            / dimension.Bare.Factor;

        // Without the last digits, 350 K is 76.85 °C exactly, and equals the same temperature typed in another unit.
        return dimension == Dimension.Temperature ? Math.Round(value, 10) : Tidy(value);
    }

    private Unit Parse(string text, Dimension dimension)
    {
        string remedy =
            dimension.Examples.Length == 0 ? "Give a plain number" : $"Use a unit such as {dimension.Examples}";
        Unit? unit = UnitParser.Parse(text, Currency);
        if (unit is not null && dimension.Accepts(unit))
        {
            return unit;
        }

        Dimension? other = unit is null ? null : Dimension.Of(unit);
        throw new QuantityException(
            other is null
                ? $"{Quote(text)} is not a known unit of {dimension.Name}"
                : $"{Quote(text)} is a unit of {other.Name}, not of {dimension.Name}",
            UnitNames.Objection(text) ?? remedy
        );
    }
}
