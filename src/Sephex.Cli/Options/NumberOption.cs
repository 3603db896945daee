using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Sephex.Reports;

namespace Sephex.Cli.Options;

/// <summary>An option that takes a number, read the same in every locale and held to a range.</summary>
internal sealed class NumberOption : Option<double?>
{
    /// <summary>°C or K: the highest temperature that a problem may hold, and so the widest difference.</summary>
    public const double MostDegrees = 10_000;

    private const int LongestQuote = 80;

    public NumberOption(string name)
        : base(name) => CustomParser = Parse;

    public double Least { get; init; }

    public required double Most { get; init; }

    public bool IsWhole { get; init; }

    /// <summary>What was typed, short enough to quote.</summary>
    public static string Shortened(string text) => text.Length > LongestQuote ? text[..LongestQuote] + "…" : text;

    private double? Parse(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        if (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Allows(number)
        )
        {
            return number;
        }

        string quoted = Shortened(text);
        string kind = IsWhole ? "whole number" : "number";
        result.AddError($"{Name} is '{quoted}'. Give a {kind} from {Display.Number(Least)} to {Display.Number(Most)}.");
        return null;
    }

    private bool Allows(double number) => number >= Least && number <= Most && (!IsWhole || double.IsInteger(number));
}
