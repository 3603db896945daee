using System.Globalization;
using ExcelNumberFormat;
using Sephex.Formats.Quantities;

namespace Sephex.Formats.Sheets;

/// <summary>
/// Finds the unit that a number format shows, as <c>0.00 "MW"</c> does. The user sees that unit in the cell, although
/// the workbook stores a bare number.
/// </summary>
internal sealed class NumberFormats
{
    /// <summary>
    /// Each format is tried on this number. It still shows as a whole one when it is scaled by millions.
    /// </summary>
    private const double Probe = 1e9;

    private static readonly Appearance Plain = new("", Scale: 1);

    private readonly Dictionary<string, Appearance> known = [];

    /// <summary>A stored number with the unit, and on the scale, that its format shows.</summary>
    public Cell Apply(string? format, Cell cell)
    {
        if (format is null)
        {
            return cell;
        }

        if (!known.TryGetValue(format, out Appearance? appearance))
        {
            appearance = AppearanceOf(format);
            known[format] = appearance;
        }

        if (appearance == Plain)
        {
            return cell;
        }

        double shown = cell.Number!.Value / appearance.Scale;
        return cell with
        {
            Number = shown,
            Text = shown.ToString(CultureInfo.InvariantCulture),
            FormatUnit = appearance.Unit,
        };
    }

    private static Appearance AppearanceOf(string format)
    {
        // With a condition, the unit may depend on the value, and so is not that of the stored number.
        bool hasCondition =
            format.Contains("[<", StringComparison.Ordinal) || format.Contains("[>", StringComparison.Ordinal);
        bool hasText = format.AsSpan().ContainsAny('"', '\\', '°') || format.Contains("[$", StringComparison.Ordinal);
        if (hasCondition || !hasText)
        {
            return Plain;
        }

        QuantityText shown = QuantityText.Split(new NumberFormat(format).Format(Probe, CultureInfo.InvariantCulture));
        bool isNumber = double.TryParse(
            shown.Number,
            NumberStyles.Any,
            CultureInfo.InvariantCulture,
            out double number
        );
        if (!isNumber || number <= 0 || shown.Unit.Length == 0)
        {
            return Plain;
        }

        // A comma after the digits shows thousands, so that kW appear as MW. Only with such a unit is that the value.
        bool isScaled = Dimension.InTable(shown.Unit) is Dimension measured && measured != Dimension.Cost;
        return new Appearance(shown.Unit, isScaled ? Probe / number : 1);
    }

    /// <summary>The text after the number, and how many times the stored number is larger than the one shown.</summary>
    private sealed record Appearance(string Unit, double Scale);
}
