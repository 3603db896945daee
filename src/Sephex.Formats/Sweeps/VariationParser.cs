using System.Globalization;
using Sephex.Formats.Quantities;
using Sephex.Numerics;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Sweeps;

/// <summary>Reads PATH=FROM:TO:STEPS.</summary>
internal sealed class VariationParser(string origin)
{
    private const string HowToWrite = "Write PATH=FROM:TO:STEPS, such as utilities.Steam.price=5:20:16";

    public Variation Parse(string text)
    {
        // A name in the path may hold an equals sign, but the range cannot.
        int equals = text.LastIndexOf('=');
        string[] range = text[(equals + 1)..].Split(':');
        if (equals <= 0 || range is not [string from, string to, string steps])
        {
            throw Refuse($"{Quote(text)} is no range", HowToWrite);
        }

        End first = ParseEnd(from);
        End last = ParseEnd(to);
        int count = ParseCount(steps);
        return new Variation
        {
            Path = text[..equals].Trim(),
            Values = EvenlySpaced(first.Number, last.Number, count),
            Unit = CommonUnit(first, last),
            Origin = origin,
        };
    }

    private static double[] EvenlySpaced(double first, double last, int count)
    {
        int intervals = Math.Max(1, count - 1);
        double[] values = new double[count];
        for (int step = 0; step < count; step++)
        {
            values[step] = Noise.Tidy(first + ((last - first) * step / intervals));
        }

        return values;
    }

    private End ParseEnd(string text)
    {
        (string digits, string unit) = QuantityText.Split(text);
        bool isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (!isNumber || !double.IsFinite(number))
        {
            throw Refuse($"{Quote(digits + unit)} is not a number", HowToWrite);
        }

        return new End(number, unit);
    }

    private int ParseCount(string text)
    {
        bool isWhole = int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int count);
        if (!isWhole || count is < 1 or > Variation.MostPoints)
        {
            throw Refuse(
                $"{Quote(text)} is no number of points",
                $"Give a whole number from 1 to {Number(Variation.MostPoints)}"
            );
        }

        return count;
    }

    /// <summary>A unit on one end counts for both.</summary>
    private string CommonUnit(End first, End last)
    {
        if (first.Unit.Length == 0)
        {
            return last.Unit;
        }

        if (last.Unit.Length > 0 && last.Unit != first.Unit)
        {
            throw Refuse("the two ends have different units", "Give both in one unit");
        }

        return first.Unit;
    }

    private InvalidInputException Refuse(string message, string remedy) => new(origin, message, remedy);

    private readonly record struct End(double Number, string Unit);
}
