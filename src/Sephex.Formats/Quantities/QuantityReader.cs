using System.Globalization;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Quantities;

/// <summary>Turns numbers with units into bare numbers. It holds the problem's cost basis and its currency.</summary>
internal sealed class QuantityReader
{
    private const double SecondsPerHour = 3600;

    /// <summary>Rounded so, 350 K is 76.85 °C exactly, and equals the same temperature typed in another unit.</summary>
    private const int TemperatureDecimals = 10;

    /// <summary>A table has the same few units in every row.</summary>
    private readonly Dictionary<string, Unit> knownUnits = [];

    public CostBasis Basis { get; set; } = new();

    /// <summary>The currency that the problem states, or else the first that a price names.</summary>
    public string? Currency { get; set; }

    private double SecondsPerYear => Basis.OperatingHours * SecondsPerHour;

    private double SecondsPerPeriod =>
        Basis.Period switch
        {
            CostPeriod.Year => SecondsPerYear,
            CostPeriod.Hour => SecondsPerHour,
            _ => 1,
        };

    /// <summary>Without the last digits, which a conversion makes noise of and a workbook does not keep.</summary>
    public static double Tidy(double value) =>
        double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>The text's value in the dimension's bare unit.</summary>
    /// <exception cref="QuantityException">The text is no such quantity.</exception>
    public double Read(string text, Dimension dimension)
    {
        QuantityText parts = QuantityText.Split(text);
        if (!double.TryParse(parts.Number, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            throw new QuantityException($"{Quote(text)} is not a number", HowToWriteNumber(parts, dimension));
        }

        return Convert(number, parts.Unit, dimension);
    }

    /// <summary>The number in the dimension's bare unit. Without a unit it is in that already.</summary>
    /// <exception cref="QuantityException">The unit is unknown or measures something else.</exception>
    public double Convert(double number, string unitText, Dimension dimension)
    {
        if (unitText.Length == 0)
        {
            return number;
        }

        Unit unit = Parse(dimension == Dimension.Hours ? WithoutDivisor(unitText) : unitText, dimension);
        KeepOneCurrency(unit, unitText);

        // Only a cost per time has other powers than its bare unit, which is per period.
        bool isPerTime = unit.Powers != dimension.Bare.Powers;
        double period = isPerTime ? SecondsPerPeriod : 1;
        double inBaseUnits = number * unit.Factor * Math.Pow(SecondsPerYear, unit.Years) * period;
        double offset = dimension == Dimension.TemperatureDifference ? 0 : unit.Zero - dimension.Bare.Zero;
        double value = (inBaseUnits + offset) / dimension.Bare.Factor;
        return dimension == Dimension.Temperature ? Math.Round(value, TemperatureDecimals) : Tidy(value);
    }

    private static string HowToWriteNumber(QuantityText parts, Dimension dimension)
    {
        if (parts.Number.Any(char.IsAsciiDigit))
        {
            return "Write a decimal point, and no thousands separator";
        }

        if (dimension.Unit.Length == 0)
        {
            return "Give a number";
        }

        return $"Give a number in {dimension.BareUnit}, or with a unit such as {dimension.Examples}";
    }

    /// <summary>Operating hours are "8000 h" or "8000 h/year" alike.</summary>
    private static string WithoutDivisor(string unitText) => unitText.Split('/')[0].Split(" per ")[0];

    private void KeepOneCurrency(Unit unit, string unitText)
    {
        if (unit.Currency is not string named)
        {
            return;
        }

        Currency ??= named;
        if (Currencies.Canonical(Currency) != named)
        {
            throw new QuantityException(
                $"{Quote(unitText)} is in {named}, but the problem's currency is {Currency}",
                "Convert it: a problem has one currency, that of cost_basis or of its first price"
            );
        }
    }

    private Unit Parse(string text, Dimension dimension)
    {
        if (!knownUnits.TryGetValue(text, out Unit? unit))
        {
            unit = UnitParser.Parse(text, Currency);
        }

        if (unit is not null && dimension.Accepts(unit))
        {
            knownUnits[text] = unit;
            return unit;
        }

        Dimension? measured = unit is null ? null : Dimension.Of(unit);
        string message = measured is null
            ? $"{Quote(text)} is not a known unit of {dimension.Name}"
            : $"{Quote(text)} is a unit of {measured.Name}, not of {dimension.Name}";
        string usualRemedy =
            dimension.Examples.Length == 0 ? "Give a plain number" : $"Use a unit such as {dimension.Examples}";
        throw new QuantityException(message, UnitNames.Objection(text) ?? usualRemedy);
    }
}
