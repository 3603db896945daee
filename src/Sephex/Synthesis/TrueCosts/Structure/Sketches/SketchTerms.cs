using Sephex.Heat;
using Sephex.Synthesis.Linear;
using Sephex.Synthesis.Pumps;

namespace Sephex.Synthesis.TrueCosts.Structure.Sketches;

/// <summary>What every sketch of a problem needs to know of its heat exchange.</summary>
/// <param name="task">With the true cost law.</param>
/// <param name="linear">The same with a linear one.</param>
internal sealed class SketchTerms(SynthesisTask task, SynthesisTask linear)
{
    /// <summary>K. Keeps an area finite where the problem asks for no approach and utilities are free.</summary>
    private const double SmallestDifference = 0.1;

    /// <summary>Per kW: the most that recovering heat can save.</summary>
    private readonly double worthOfHeat =
        HighestPrice(task.Plant, isHot: true) + HighestPrice(task.Plant, isHot: false);

    /// <summary>The plant's own streams and latent heats, and the utilities.</summary>
    public IReadOnlyList<HeatCarrier> PlantCarriers { get; } = [.. task.FixedCarriers];

    /// <summary>With the true cost law.</summary>
    public Plant Plant => task.Plant;

    /// <summary>The few heat pumps that every sketch of a flowsheet may use.</summary>
    public IReadOnlyList<PumpCandidate> Pumps { get; init; } = [];

    public EmissionCap? EmissionCap { get; } = EmissionCap.Of(task);

    /// <summary>kW: more than any pump gives or any utility takes.</summary>
    public double Ceiling { get; } = PumpCeiling.Of(linear, Scales.Of(linear));

    public bool RecoversHeat { get; } = task.Plant.Problem.Exchangers?.UtilitiesOnly != true;

    /// <summary>The kW that are 1 in a program.</summary>
    public double HeatScale { get; } = Scales.Of(linear).Heat;

    /// <summary>Two sides that may not be matched will find other partners, on much the same terms.</summary>
    public MatchTerms? Between(HeatCarrier hot, HeatCarrier cold)
    {
        MatchRules rules = task.Plant.Rules;
        MatchTerms? terms = rules.Between(hot.Traits, cold.Traits);
        terms ??= rules.Between(hot.Traits with { RuleName = null }, cold.Traits with { RuleName = null });
        return terms is { U: null, AreaCost: > 0 } ? null : terms;
    }

    /// <summary>K. Below this difference the area would cost more than the heat is worth, so none is built.</summary>
    public double LeastDifference(HeatCarrier hot, HeatCarrier cold)
    {
        if (worthOfHeat <= 0 || linear.Plant.Rules.Between(hot.Traits, cold.Traits) is not { U: not null } terms)
        {
            return SmallestDifference;
        }

        return Math.Max(SmallestDifference, terms.Coefficient / worthOfHeat);
    }

    private static double HighestPrice(Plant plant, bool isHot)
    {
        IEnumerable<HeatCarrier> side = plant.Carriers.Where(carrier => carrier.IsHot == isHot);
        return side.Select(carrier => Math.Abs(carrier.Utility?.Price ?? 0)).Append(0).Max();
    }
}
