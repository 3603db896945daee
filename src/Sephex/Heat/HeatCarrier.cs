using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Heat;

/// <summary>All that the terms of a match depend on. Sides with equal traits are interchangeable.</summary>
/// <param name="Film">kW/(m² K).</param>
/// <param name="Contribution">The share of the least approach, K.</param>
/// <param name="RuleName">Set only when a match rule names this side.</param>
/// <param name="IsUtility">Heaters and coolers may have their own costs.</param>
internal readonly record struct HeatTraits(double? Film, double Contribution, string? RuleName, bool IsUtility)
{
    public double Shift(double temperature, bool isHot) =>
        isHot ? temperature - Contribution : temperature + Contribution;
}

/// <summary>A stream, latent heat or utility: one source or sink of heat.</summary>
internal sealed class HeatCarrier(
    string name,
    SideKind kind,
    bool isHot,
    double supply,
    double target,
    HeatTraits traits
)
{
    public string Name => name;

    public SideKind Kind => kind;

    public bool IsHot => isHot;

    /// <summary>°C.</summary>
    public double Supply => supply;

    /// <summary>°C. For an optional stream, the farthest that it may go.</summary>
    public double Target => target;

    public HeatTraits Traits => traits;

    public TemperatureRange Range { get; } =
        new(traits.Shift(Math.Min(supply, target), isHot), traits.Shift(Math.Max(supply, target), isHot));

    /// <summary>The heat from supply to target, kW. Zero for a utility, whose duty is a variable.</summary>
    public double Load { get; init; }

    public bool Optional { get; init; }

    /// <summary>With its carbon in its price.</summary>
    public Utility? Utility { get; init; }

    /// <summary>
    /// kg of CO₂ per period for each kW that it exchanges: a utility's own, or that of the power behind a condenser.
    /// </summary>
    public double Emissions { get; init; }

    /// <summary>
    /// Only of a whole stream in segments. Its ranges are then of straight temperatures, and its traits those of its
    /// first segment.
    /// </summary>
    public HeatCurve? Curve { get; private init; }

    /// <summary>For a segment, the stream that it is part of. Any other carrier is its own.</summary>
    public HeatCarrier Whole
    {
        get => field ?? this;
        private set;
    }

    /// <summary>What the linear models see: its segments, or else itself.</summary>
    public IReadOnlyList<HeatCarrier> Segments => Curve?.Segments ?? [this];

    /// <summary>What messages call it, where the name is an id that the user has not seen.</summary>
    public string Description
    {
        get => field ?? name;
        init;
    }

    /// <summary>K: a part of a stream that is no wider holds nothing but rounding.</summary>
    public double Resolution => TemperatureRange.ResolutionWithin(Range.Width);

    /// <summary>The stream that some segments make up, from its supply.</summary>
    public static HeatCarrier Join(IReadOnlyList<HeatCarrier> segments)
    {
        HeatCarrier first = segments[0];
        HeatCarrier whole = new(
            first.Name,
            SideKind.Stream,
            first.IsHot,
            first.Supply,
            segments[^1].Target,
            first.Traits
        )
        {
            Load = segments.Sum(segment => segment.Load),
            Curve = new HeatCurve(segments),
        };
        foreach (HeatCarrier segment in segments)
        {
            segment.Whole = whole;
        }

        return whole;
    }

    /// <summary>For a utility: a stream that stands for so many kW of it.</summary>
    public HeatCarrier WithLoad(double load) =>
        new(name, kind, isHot, supply, target, traits) { Load = load, Emissions = Emissions };

    /// <summary>The same temperatures with no approach contribution, for a composite curve.</summary>
    public HeatCarrier Unshifted(double load) => new(name, kind, isHot, supply, target, default) { Load = load };

    /// <summary>°C. Without segments, a straight temperature is the real one.</summary>
    public double RealAt(double straight) => Curve?.RealAt(straight) ?? straight;

    /// <summary>Its side of an exchanger that has this shifted range.</summary>
    public Passage Through(TemperatureRange shifted) =>
        new(this, traits.Shift(shifted.High, !isHot), traits.Shift(shifted.Low, !isHot));

    /// <summary>Whether an exchanger over this part would show a change of temperature, or needs none.</summary>
    public bool CanShow(TemperatureRange part) => Range.IsPoint || part.Width > Resolution;

    /// <summary>The real temperature at a shifted one, with the ends exact.</summary>
    public double Unshift(double shifted)
    {
        double real = RealAt(traits.Shift(shifted, !isHot));
        double rounding = Resolution / 10;
        if (Math.Abs(real - supply) <= rounding)
        {
            return supply;
        }

        if (Math.Abs(real - target) <= rounding)
        {
            return target;
        }

        // Eleven decimals hide what shifting leaves, but a narrow stream needs all that it has.
        const int Decimals = 11;
        const double LastDecimal = 1e-11;
        return rounding >= LastDecimal ? Math.Round(real, Decimals) : real;
    }
}
