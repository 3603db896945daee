using System.Globalization;
using Sephex.Formats.Documents;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Problems.Keys;
using Sephex.Thermodynamics;

namespace Sephex.Formats.Problems;

/// <summary>
/// Reads a correlation. The two usual forms of Antoine's equation, in powers of ten, become equation 10.
/// </summary>
internal static class CorrelationBinder
{
    /// <summary>760 mmHg are one atmosphere.</summary>
    private const double PascalsPerMillimetreOfMercury = 101_325.0 / 760;

    public static Correlation Bind(Fields fields)
    {
        Key equationKey = ComponentKeys.Correlation["equation"];
        Value? equation = KeyBinder.Find(equationKey, fields);
        string? typed = (equation?.Node as ScalarNode)?.Text;
        bool isNumbered = int.TryParse(typed, CultureInfo.InvariantCulture, out int number);
        AntoineForm? form = null;
        if (!isNumbered && equation is Value word)
        {
            form = (AntoineForm)KeyBinder.Plain.Read(ComponentKeys.AntoineForms, word);
        }

        bool isAntoine = form is not null || number == Equations.Antoine;
        object record = equationKey.With(ComponentKeys.Correlation.Blank, isNumbered ? number : Equations.Antoine);
        foreach (Key key in ComponentKeys.Correlation.Keys.Where(key => key != equationKey))
        {
            record = KeyBinder.Plain.Fill(record, key, fields, isRequired: isAntoine && key.Name is "b" or "c");
        }

        Correlation curve = (Correlation)record;
        if (curve.Equation == Equations.Antoine && (curve.D != 0 || curve.E != 0))
        {
            const string Remedy = "Remove d and e, or use equation 101";
            fields.Map.Fail("Antoine's equation has only the constants a, b and c", Remedy);
        }

        return form switch
        {
            AntoineForm.BarAndKelvin => InNaturalLogarithms(curve, Physical.PascalsPerBar, kelvinToScale: 0),
            AntoineForm.MercuryAndCelsius => InNaturalLogarithms(
                curve,
                PascalsPerMillimetreOfMercury,
                kelvinToScale: Physical.AbsoluteZero
            ),
            _ => curve,
        };
    }

    /// <summary>From log10(p/unit) = a − b/(T + kelvinToScale + c) to ln(p/Pa) = A − B/(T + C), with T in K.</summary>
    private static Correlation InNaturalLogarithms(Correlation curve, double pascalsPerUnit, double kelvinToScale) =>
        curve with
        {
            A = (curve.A * Math.Log(10)) + Math.Log(pascalsPerUnit),
            B = curve.B * Math.Log(10),
            C = curve.C + kelvinToScale,
        };
}
