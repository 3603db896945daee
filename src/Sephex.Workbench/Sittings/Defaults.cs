using Sephex.Formats.Editing;
using Sephex.Problems;
using static System.FormattableString;

namespace Sephex.Workbench.Sittings;

/// <summary>
/// Utilities and costs for someone who has none at hand. They are round figures of ours, near those of the examples,
/// and describe no site. The problem's text marks them, so the marks outlast the sitting.
/// </summary>
public static class Defaults
{
    /// <summary>Ends a utility's name, and so stands in every report.</summary>
    private const string NameMark = " (default)";

    private const string CommentMark = "Defaults, not your site's figures:";

    /// <summary>K.</summary>
    private const double Approach = 10;

    /// <summary>K: a utility lies at least this far beyond what it serves, so the slider has room.</summary>
    private const double Margin = 20;

    // An exchanger costs 8000 + 500 A^0.75 a year, with A in m².
    private const double FixedCost = 8000;
    private const double AreaCost = 500;
    private const double AreaExponent = 0.75;

    /// <summary>A column can condense its top up to about this share of the critical temperature, in kelvin.</summary>
    private const double HighestReducedTemperature = 0.9;

    private const double ZeroCelsius = 273.15;
    private const double SecondsInHour = 3600;

    private static readonly Level[] Steam =
    [
        new("LP steam", 140, Price: 7.5),
        new("MP steam", 184, Price: 8.5),
        new("HP steam", 250, Price: 10),
    ];

    private static readonly Level[] Coolants =
    [
        new("Cooling water", 20, Price: 0.4) { Target = 30 },
        new("Chilled water", 5, Price: 4.5) { Target = 10 },
        new("Refrigerant -20", -20, Price: 8),
        new("Refrigerant -50", -50, Price: 13),
        new("Refrigerant -100", -100, Price: 25),
        new("Refrigerant -160", -160, Price: 45),
    ];

    private static readonly Level FiredHeat = new("Fired heat", 400, Price: 12);

    /// <summary>Whether a value is one of these, and not yet the user's own.</summary>
    public static bool Holds(ProblemText text, IReadOnlyList<string> path) =>
        path switch
        {
            ["utilities", string name, ..] => name.EndsWith(NameMark, StringComparison.Ordinal),
            ["exchangers", _] or ["feeds", _, "temperature"] => text.Root?.At(path)?.Text is string value
                && text.Text.Contains($" {path[^1]} = {value};", StringComparison.Ordinal),
            _ => false,
        };

    /// <summary>A sentence on those that are in use; null when none is.</summary>
    public static string? Warning(ProblemText text)
    {
        bool AnyUnder(string section, params string[] rest) =>
            (text.Root?[section]?.Entries ?? []).Any(entry => Holds(text, [section, entry.Key, .. rest]));

        (string What, bool IsDefault)[] parts =
        [
            ("utilities", AnyUnder("utilities")),
            ("exchanger costs", Holds(text, ["exchangers", "area_cost"]) || Holds(text, ["exchangers", "fixed_cost"])),
            ("U", Holds(text, ["exchangers", "u"])),
            ("minimum approach", Holds(text, ["exchangers", "min_approach"])),
            ("feed temperature", AnyUnder("feeds", "temperature")),
        ];
        string[] inUse = [.. parts.Where(part => part.IsDefault).Select(part => part.What)];
        return inUse.Length == 0 ? null : $"{CommentMark} {string.Join(", ", inUse)}.";
    }

    /// <summary>Whether <see cref="Complete"/> would give it a utility or an exchanger's cost.</summary>
    public static bool AreOfUse(Problem problem) =>
        Enum.GetValues<UtilityKind>().Any(kind => Lacks(problem, kind)) || LacksCosts(problem);

    public static ProblemText WithApproachIfNeeded(ProblemText text, Problem problem)
    {
        bool isNeeded = ProblemCheck
            .Faults(problem, Purpose.Targets)
            .Any(fault => fault.Setting == Setting.MinApproach);
        return isNeeded ? WithMarked(text, ["exchangers"], [("min_approach", Invariant($"{Approach}"))]) : text;
    }

    /// <summary>
    /// Adds what the problem lacks of utilities and exchanger settings, and changes nothing that it has.
    /// </summary>
    public static ProblemText Complete(ProblemText text, Problem problem)
    {
        double[] temperatures = [.. TemperaturesOf(problem).DefaultIfEmpty(Steam[0].Supply - Margin)];
        if (Lacks(problem, UtilityKind.Hot))
        {
            text = WithUtilities(text, "hot", HeatingUpTo(temperatures.Max()), problem.CostBasis);
        }

        if (Lacks(problem, UtilityKind.Cold))
        {
            text = WithUtilities(text, "cold", CoolingDownTo(temperatures.Min()), problem.CostBasis);
        }

        List<(string Key, string Value)> settings = [("min_approach", Invariant($"{Approach}")), ("u", "500 W/m2K")];
        if (LacksCosts(problem))
        {
            double periods = PeriodsInYear(problem.CostBasis);
            settings.Add(("fixed_cost", Invariant($"{FixedCost / periods:G4}")));
            settings.Add(("area_cost", Invariant($"{AreaCost / periods:G4}")));
            settings.Add(("area_exponent", Invariant($"{AreaExponent}")));
        }

        return WithMarked(text, ["exchangers"], settings);
    }

    /// <summary>Sets those of some keys that are missing, and lists them in a comment above their section.</summary>
    internal static ProblemText WithMarked(ProblemText text, string[] section, List<(string Key, string Value)> keys)
    {
        keys = keys.FindAll(entry => text.Root!.At([.. section, entry.Key]) is null or { IsNothing: true });
        foreach ((string key, string value) in keys)
        {
            text = text.With([.. section, key], TypedValue.Of(value));
        }

        string listed = string.Concat(keys.Select(entry => $" {entry.Key} = {entry.Value};"));
        return keys.Count == 0 ? text : text.WithComment(section, CommentMark + listed);
    }

    private static bool Lacks(Problem problem, UtilityKind kind) => problem.Utilities.All(other => other.Kind != kind);

    private static bool LacksCosts(Problem problem) =>
        problem.Exchangers?.Cost is null or { AreaCost: null, FixedCost: null, AreaExponent: null };

    private static double PeriodsInYear(CostBasis basis) =>
        basis.Period switch
        {
            CostPeriod.Hour => basis.OperatingHours,
            CostPeriod.Second => basis.OperatingHours * SecondsInHour,
            _ => 1,
        };

    /// <summary>°C: what utilities may have to reach.</summary>
    private static IEnumerable<double> TemperaturesOf(Problem problem)
    {
        IEnumerable<double?> ofColumns = problem.Components.Select(component =>
        {
            double? underPressure =
                (HighestReducedTemperature * (component.CriticalTemperature + ZeroCelsius)) - ZeroCelsius;
            double usual = Coolants[0].Supply + Margin;
            return component.BoilingPoint > usual ? component.BoilingPoint : Math.Min(usual, underPressure ?? usual);
        });
        IEnumerable<double?> all =
        [
            .. problem.Streams.Select(stream => stream.TargetTemperature),
            .. problem.LatentHeats.Select(heat => heat.Temperature),
            .. ofColumns,
        ];
        return all.OfType<double>().Where(double.IsFinite);
    }

    private static Level[] HeatingUpTo(double hottest)
    {
        double needed = Math.Ceiling(hottest + Margin);
        return needed <= Steam[^1].Supply
            ? Steam
            : [.. Steam, FiredHeat with { Supply = Math.Max(FiredHeat.Supply, needed + Margin) }];
    }

    /// <summary>Every coolant down to the first that is cold enough.</summary>
    private static Level[] CoolingDownTo(double coldest)
    {
        int tooWarm = Coolants.Count(coolant => coolant.Supply > coldest - Margin);
        return [.. Coolants.Take(tooWarm + 1)];
    }

    private static ProblemText WithUtilities(ProblemText text, string kind, Level[] levels, CostBasis basis)
    {
        foreach (Level level in levels)
        {
            (string Key, string Value)[] temperatures = level.Target is double target
                ? [("supply_temperature", Invariant($"{level.Supply}")), ("target_temperature", Invariant($"{target}"))]
                : [("temperature", Invariant($"{level.Supply}"))];
            (string Key, string Value)[] keys =
            [
                ("kind", kind),
                .. temperatures,
                ("price", Invariant($"{level.Price} {basis.Currency}/GJ")),
            ];
            TypedValue utility = TypedValue.KeysOf(keys.Select(entry => (entry.Key, TypedValue.Of(entry.Value))));
            text = text.With(["utilities", level.Name + NameMark], utility);
        }

        return text;
    }

    /// <summary>A utility, with its temperatures in °C and its price per GJ.</summary>
    private sealed record Level(string Name, double Supply, double Price)
    {
        public double? Target { get; init; }
    }
}
