using System.Globalization;
using Sephex.Formats.Sweeps;
using Sephex.Reports;
using Sephex.Retrofit;
using Sephex.Synthesis;

namespace Sephex.Workbench.Runs;

/// <summary>The fields beside the buttons that start runs, as they are typed.</summary>
public sealed class RunSettings
{
    private const double SecondsInDay = 86_400;

    public NumberField TimeLimit { get; } = new("Time limit", "s", least: 0.1, most: SecondsInDay);

    public NumberField Alternatives { get; } = new("Alternatives", "", least: 0, most: 50, isWhole: true);

    public NumberField Seed { get; } = new("Seed", "", least: 0, most: int.MaxValue, isWhole: true);

    public NumberField MaxInterval { get; } = new("Widest interval", "K", least: 0.001, most: 10_000);

    public bool Sequential { get; set; }

    public NumberField Changes { get; } = new("Most changes", "", least: 0, most: 20, isWhole: true) { Text = "3" };

    /// <summary>The path of the key that a sweep varies.</summary>
    public string Varied { get; set; } = "exchangers.min_approach";

    /// <summary>The ends of a sweep may carry a unit.</summary>
    public string From { get; set; } = "5";

    public string To { get; set; } = "30";

    public NumberField Points { get; } = new("Points", "", least: 2, most: 1000, isWhole: true) { Text = "6" };

    internal static string Describe(params NumberField[] fields) =>
        string.Join(", ", fields.Where(number => number.Read() is not null));

    /// <exception cref="FormatException">A field is out of its range.</exception>
    internal SynthesisOptions ToOptions()
    {
        SynthesisOptions usual = new();
        return usual with
        {
            TimeLimit = TimeLimit.Read() is double seconds ? TimeSpan.FromSeconds(seconds) : null,
            Alternatives = (int?)Alternatives.Read() ?? usual.Alternatives,
            Seed = (int?)Seed.Read() ?? usual.Seed,
            MaxInterval = MaxInterval.Read(),
            Sequential = Sequential,
        };
    }

    /// <exception cref="FormatException">A field is out of its range.</exception>
    internal RetrofitOptions ToRetrofitOptions()
    {
        SynthesisOptions shared = ToOptions();
        return new RetrofitOptions
        {
            Changes = (int)Changes.ReadRequired(),
            TimeLimit = shared.TimeLimit,
            Seed = shared.Seed,
        };
    }

    internal Variation ToVariation() =>
        Variation.Parse(FormattableString.Invariant($"{Varied}={From}:{To}:{Points.ReadRequired()}"), "the sweep");

    internal string DescribeSolving()
    {
        string numbers = Describe(TimeLimit, Alternatives, Seed, MaxInterval);
        return Sequential ? $"separators first, {numbers}".TrimEnd(',', ' ') : numbers;
    }
}

/// <summary>A number that is typed, and may be left empty.</summary>
public sealed class NumberField(string title, string unit, double least, double most, bool isWhole = false)
{
    public string Title => title;

    public string Unit => unit;

    public string Text { get; set; } = "";

    public override string ToString() => $"{title.ToLowerInvariant()} {Text.Trim()} {unit}".TrimEnd();

    /// <exception cref="FormatException">It is out of its range.</exception>
    internal double? Read() => string.IsNullOrWhiteSpace(Text) ? null : ReadRequired();

    /// <exception cref="FormatException">It is empty or out of its range.</exception>
    internal double ReadRequired()
    {
        bool isNumber = double.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (isNumber && number >= least && number <= most && (!isWhole || double.IsInteger(number)))
        {
            return number;
        }

        string kind = isWhole ? "whole number" : "number";
        throw new FormatException(
            $"{title} is '{Text}'. Give a {kind} from {Display.Number(least)} to {Display.Number(most)}."
        );
    }
}
