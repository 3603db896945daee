using System.Globalization;

namespace Sephex.Problems.Validation;

/// <summary>A hot and a cold utility as a problem file has them, to show to someone whose problem has none.</summary>
internal static class UtilityExamples
{
    /// <summary>K: the approach that is assumed where the problem has none, and the step of the temperatures.</summary>
    public const double UsualApproach = 10;

    // Round figures per GJ, for the user to replace.
    private const string PriceOfHeating = "8";
    private const string PriceOfCooling = "0.5";

    /// <summary>Both lie a round step beyond the temperatures, in °C, that a source and a sink must have.</summary>
    public static string[] For(Problem problem, double sourceNeeded, double sinkNeeded)
    {
        double hot = UsualApproach * (Math.Ceiling(sourceNeeded / UsualApproach) + 1);
        double cold = UsualApproach * (Math.Floor(sinkNeeded / UsualApproach) - 1);
        return
        [
            Line(problem, "Heating", "hot", hot, PriceOfHeating),
            Line(problem, "Cooling", "cold", cold, PriceOfCooling),
        ];
    }

    /// <summary>What the exchangers' settings leave open, a utility must give itself.</summary>
    private static string Line(Problem problem, string name, string kind, double temperature, string price)
    {
        List<string> keys =
        [
            $"kind: {kind}",
            $"temperature: {temperature.ToString(CultureInfo.InvariantCulture)}",
            $"price: {price} {problem.CostBasis.Currency}/GJ",
        ];
        if (problem.Exchangers is { MinApproach: null })
        {
            keys.Add("approach_contribution: 5");
        }

        if (problem.Exchangers is { U: null } settings && settings.Laws.Any(law => law.AreaCost > 0))
        {
            keys.Add("film_coefficient: 1");
        }

        return $"{name}: {{{string.Join(", ", keys)}}}";
    }
}
