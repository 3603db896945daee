using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Sephex.Cli.Options;

/// <summary>Evenly spaced minimum approaches, typed as FROM:TO:STEPS.</summary>
internal sealed class ScanOption : Option<IReadOnlyList<double>?>
{
    private const int MostSteps = 1000;

    /// <summary>Hides what division leaves, as in 0.30000000000000004.</summary>
    private const int Decimals = 9;

    public ScanOption()
        : base("--scan")
    {
        HelpName = "FROM:TO:STEPS";
        Description = "Finds the targets and costs at so many minimum approaches in K, such as 2:30:15, and the best";
        Arity = ArgumentArity.ExactlyOne;
        CustomParser = Parse;
    }

    private static double NumberIn(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : double.NaN;

    private static bool IsApproach(double kelvin) => kelvin is >= 0 and <= NumberOption.MostDegrees;

    private double[]? Parse(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        if (
            text.Split(':').Select(NumberIn).ToArray()
                is [double from, double to, double steps and >= 2 and <= MostSteps]
            && IsApproach(from)
            && IsApproach(to)
            && double.IsInteger(steps)
        )
        {
            double ApproachAt(int step) => Math.Round(from + ((to - from) * step / (steps - 1)), Decimals);
            return [.. Enumerable.Range(0, (int)steps).Select(ApproachAt)];
        }

        result.AddError(
            $"{Name} is '{NumberOption.Shortened(text)}'. "
                + $"Give two approaches in K and 2 to {MostSteps} steps, such as 2:30:15."
        );
        return null;
    }
}
