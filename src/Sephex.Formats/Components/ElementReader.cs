using System.Globalization;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Formats.Components;

/// <summary>The two attributes of an element in a ChemSep file.</summary>
internal sealed record LibraryElement(string? Value, string? Unit);

/// <summary>
/// Reads the elements of one compound. Each method takes the key that would mend a fault in that element.
/// </summary>
internal sealed class ElementReader(Dictionary<string, LibraryElement> elements, Action<string, string> fail)
{
    /// <summary>Hides what the change from K to °C leaves.</summary>
    private const int Decimals = 10;

    public double? Number(string element, string key)
    {
        CheckUnit(element, key);
        if (elements.GetValueOrDefault(element)?.Value is not string text)
        {
            return null;
        }

        bool parsed = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (!parsed || !double.IsFinite(number))
        {
            fail($"its {element}, {Wording.Quote(text)}, is not a number", key);
        }

        return number;
    }

    /// <summary>°C.</summary>
    public double? Temperature(string element, string key) =>
        Number(element, key) is double kelvin ? Math.Round(kelvin + Physical.AbsoluteZero, Decimals) : null;

    public Correlation? Curve(string element, string key, int[] knownEquations, bool needed = true)
    {
        CheckUnit(element, key);
        if (Number($"{element}.eqno", key) is not double equation)
        {
            if (needed)
            {
                fail($"it has no {element}", key);
            }

            return null;
        }

        if (!knownEquations.Any(known => known == equation))
        {
            fail($"its {element} uses equation {Wording.Number(equation)}, which is not known", key);
            return null;
        }

        double Constant(string name) => Number($"{element}.{name}", key) ?? 0;
        return new Correlation
        {
            Equation = (int)equation,
            A = Constant("A"),
            B = Constant("B"),
            C = Constant("C"),
            D = Constant("D"),
            E = Constant("E"),
            MinTemperature = Temperature($"{element}.Tmin", key),
            MaxTemperature = Temperature($"{element}.Tmax", key),
        };
    }

    private void CheckUnit(string element, string key)
    {
        string? expected = LibraryRecord.Units.GetValueOrDefault(element);
        string? stated = elements.GetValueOrDefault(element)?.Unit;
        if (expected is not null && stated is not null && stated != expected)
        {
            fail($"its {element} is in {Wording.Quote(stated)}, not in {expected}", key);
        }
    }
}
