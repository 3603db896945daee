using Sephex.Heat;
using Sephex.Numerics;
using Sephex.Optimization;

namespace Sephex.Synthesis.Targets;

/// <summary>
/// Places utilities against the grand composite curve at least cost. It is a small linear program, with a duty for each
/// utility and a row for each temperature at which the cascade has been seen to run dry.
/// </summary>
internal sealed class UtilityPlacement
{
    /// <summary>
    /// Of the highest price. Among equal prices it prefers less heat, and the utility that is nearest to the process.
    /// </summary>
    private const double TieBreak = 1e-6;

    private readonly IReadOnlyList<HeatCarrier> streams;
    private readonly HeatCarrier[] utilities;

    /// <summary>kW: the unit of the program.</summary>
    private readonly double scale;

    /// <summary>The cuts of the cascade, hottest first.</summary>
    private readonly List<Cut> cuts = [];

    public UtilityPlacement(IReadOnlyList<HeatCarrier> streams, HeatCarrier[] utilities)
    {
        this.streams = streams;
        this.utilities = utilities;
        scale = streams.Sum(stream => stream.Load);

        // A utility's temperatures cut the intervals too.
        List<CascadeStep> steps = Cascade.Steps([.. streams, .. utilities]);
        cuts.Add(new Cut(steps[0].UpperTemperature, IsPastLatentHeats: false, Passed: 0));
        cuts.Add(cuts[0] with { IsPastLatentHeats = true });
        foreach (CascadeStep step in steps)
        {
            if (step.UpperTemperature > step.LowerTemperature)
            {
                cuts.Add(new Cut(step.LowerTemperature, IsPastLatentHeats: false, step.Passed / scale));
                cuts.Add(cuts[^1] with { IsPastLatentHeats = true });
            }
            else
            {
                cuts[^1] = cuts[^1] with { Passed = step.Passed / scale };
            }
        }
    }

    /// <summary>kW by utility; null when they cannot serve the streams.</summary>
    public double[]? Duties()
    {
        List<Cut> held = [];
        while (Solve(held) is double[] duties)
        {
            Cut driest = cuts.MinBy(cut => FlowAt(cut, duties))!;
            if (FlowAt(driest, duties) >= -Noise.OfSums || held.Contains(driest))
            {
                return Array.ConvertAll(duties, duty => duty > Noise.OfSums ? duty * scale : 0);
            }

            held.Add(driest);
        }

        return null;
    }

    /// <summary>
    /// The share of a utility's duty that enters the cascade above a cut; negative for what leaves it.
    /// </summary>
    private static double ShareAbove(HeatCarrier utility, Cut cut)
    {
        TemperatureRange range = utility.Range;
        double height = range.High - cut.Temperature;
        bool isAtCut = Math.Abs(height) <= TemperatureRange.Leeway;
        double shareOfLatent = (isAtCut ? cut.IsPastLatentHeats : height > 0) ? 1 : 0;
        double share = range.IsPoint ? shareOfLatent : Math.Clamp(height / range.Width, 0, 1);
        return utility.IsHot ? share : -share;
    }

    private double FlowAt(Cut cut, double[] duties)
    {
        double flow = cut.Passed;
        for (int utility = 0; utility < duties.Length; utility++)
        {
            flow += duties[utility] * ShareAbove(utilities[utility], cut);
        }

        return flow;
    }

    private double[]? Solve(List<Cut> held)
    {
        using LinearProgram program = new(incremental: false);
        int balance = program.AddRow(RowBounds.Exactly(-cuts[^1].Passed));
        int[] rows = [.. held.Select(cut => program.AddRow(RowBounds.AtLeast(-cut.Passed)))];
        foreach (HeatCarrier utility in utilities)
        {
            IEnumerable<Entry> entries = held.Select((cut, index) => new Entry(rows[index], ShareAbove(utility, cut)));
            double cap = MostOf(utility) / scale;
            Entry whole = new(balance, utility.IsHot ? 1 : -1);
            program.AddColumn(CostOf(utility), cap, [whole, .. entries.Where(entry => entry.Value != 0)]);
        }

        return program.Solve(CancellationToken.None) ? program.Values : null;
    }

    /// <summary>
    /// kW. A cascade would let one utility heat another, and so earn without limit. But a utility that is sold can only
    /// take what the hot streams have above it.
    /// </summary>
    private double MostOf(HeatCarrier utility)
    {
        double cap = utility.Utility!.MaxDuty ?? double.PositiveInfinity;
        if (utility.Utility.Price is not < 0)
        {
            return cap;
        }

        Cut supply = new(utility.Range.Low, IsPastLatentHeats: true, Passed: 0);
        return Math.Min(cap, streams.Where(stream => stream.IsHot).Sum(hot => hot.Load * ShareAbove(hot, supply)));
    }

    /// <summary>Without all prices, the milder utility is always the better.</summary>
    private double CostOf(HeatCarrier utility)
    {
        bool IsMilder(HeatCarrier other) =>
            other.IsHot == utility.IsHot
            && (other.IsHot ? other.Supply < utility.Supply : other.Supply > utility.Supply);

        double grade = 1 + ((double)utilities.Count(IsMilder) / utilities.Length);
        double highest = utilities.Max(one => Math.Abs(one.Utility!.Price ?? 0));
        if (highest == 0 || utilities.Any(one => one.Utility!.Price is null))
        {
            return grade;
        }

        return (utility.Utility!.Price!.Value / highest) + (TieBreak * grade);
    }

    /// <summary>A place in the cascade.</summary>
    /// <param name="Temperature">Shifted, °C.</param>
    /// <param name="IsPastLatentHeats">Whether it is below the latent heats at that temperature.</param>
    /// <param name="Passed">What the streams alone pass down there, in the program's unit.</param>
    private sealed record Cut(double Temperature, bool IsPastLatentHeats, double Passed);
}
