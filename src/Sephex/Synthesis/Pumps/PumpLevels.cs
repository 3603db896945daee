using Sephex.Heat;
using Sephex.Problems;

namespace Sephex.Synthesis.Pumps;

/// <summary>
/// The temperatures that are worth trying for heat pumps among some sources and sinks. What a pump is worth changes its
/// slope, or jumps, only where it just reaches the end of one of them. Between such kinks it changes smoothly.
/// </summary>
internal sealed class PumpLevels
{
    /// <summary>K between the even rungs of the ladder, unless a pump's range would have too many.</summary>
    public const double RungStep = 8;

    private const int MostEvenRungs = 18;

    /// <summary>For each side of a type. More kinks are thinned, as the pairs grow with the square.</summary>
    private const int MostKinks = 24;

    /// <summary>
    /// K. Where area is priced, a pump is not put on a kink with less than this between the two sides.
    /// </summary>
    private const double LeastPricedDifference = 2;

    /// <summary>They hide what shifting leaves, as in the reading of a temperature.</summary>
    private const int Decimals = 10;

    private readonly Plant plant;

    // Shifted: where cold sides end, which a condenser must reach, and likewise the hot sides for an evaporator.
    private readonly double[] coldEnds;
    private readonly double[] hotEnds;

    /// <summary>Shifted: both ends of everything.</summary>
    private readonly double[] allEnds;

    private readonly double leastContribution;

    public PumpLevels(Plant plant, IEnumerable<HeatCarrier> carriers)
    {
        this.plant = plant;
        HeatCarrier[] all = [.. carriers];
        coldEnds = TemperatureGrid.Distinct(all.Where(side => !side.IsHot).Select(side => side.Range.High));
        hotEnds = TemperatureGrid.Distinct(all.Where(side => side.IsHot).Select(side => side.Range.Low));
        allEnds = TemperatureGrid.EndsOf(all.Select(side => side.Range));
        leastContribution = all.Select(side => side.Traits.Contribution).DefaultIfEmpty().Min();
    }

    /// <summary>For all that a task may have to heat and cool.</summary>
    public static PumpLevels Of(SynthesisTask task) =>
        new(task.Plant, task.FixedCarriers.Concat(task.CandidateCarriers()));

    /// <summary>The first candidates of every type: all pairs of its kinks, its limits and some even rungs.</summary>
    public List<PumpCandidate> Ladder() => [.. plant.Problem.HeatPumps.OrderBy(ByContent).SelectMany(LadderOf)];

    /// <summary>
    /// The machine itself, and those with either side or both moved by a step in K, or to a kink within two steps.
    /// </summary>
    public List<PumpCandidate> Around(PumpCandidate machine, double step)
    {
        HeatPump type = machine.Type;
        double[] evaporators = Near(machine.Evaporator, step, type, isCondenser: false);
        double[] condensers = Near(machine.Condenser, step, type, isCondenser: true);
        IEnumerable<PumpCandidate> atLimits = condensers
            .SelectMany(condenser => AtLimitsOfLift(type, condenser, isCondenser: true))
            .Concat(evaporators.SelectMany(evaporator => AtLimitsOfLift(type, evaporator, isCondenser: false)))
            .Where(other => Math.Abs(other.Evaporator - machine.Evaporator) <= 2 * step)
            .Where(other => Math.Abs(other.Condenser - machine.Condenser) <= 2 * step);
        return [.. Pairs(type, evaporators, condensers).Concat(atLimits).Prepend(machine).Distinct()];
    }

    private static Numerics.Rank ByContent(HeatPump type) =>
        new(type.MinTemperature, type.MaxTemperature, type.CarnotFraction, type.Cost, type.FixedCost);

    public static bool IsAllowed(PumpCandidate pump)
    {
        const double Rounding = TemperatureRange.Tolerance;
        HeatPump type = pump.Type;
        return pump.Condenser <= type.MaxTemperature + Rounding
            && pump.Evaporator >= type.ColdestEvaporatorFor(pump.Condenser) - Rounding
            && pump.Condenser - pump.Evaporator >= type.MinLift - Rounding;
    }

    private static IEnumerable<PumpCandidate> Pairs(HeatPump type, double[] evaporators, double[] condensers) =>
        evaporators
            .SelectMany(_ => condensers, (evaporator, condenser) => new PumpCandidate(type, evaporator, condenser))
            .Where(IsAllowed);

    /// <summary>The machines that have one side at a temperature, and the least or the greatest lift.</summary>
    private static IEnumerable<PumpCandidate> AtLimitsOfLift(HeatPump type, double temperature, bool isCondenser)
    {
        PumpCandidate WithLift(double lift) =>
            isCondenser
                ? new(type, Math.Round(temperature - lift, Decimals), temperature)
                : new(type, temperature, Math.Round(temperature + lift, Decimals));

        double?[] lifts = [type.MinLift, type.MaxLift];
        return lifts.OfType<double>().Select(WithLift).Where(IsAllowed);
    }

    /// <summary>Of kinks that are close together, the one that serves them all is kept.</summary>
    private static IEnumerable<double> Thinned(double[] kinks, HeatPump type, bool isCondenser)
    {
        if (kinks.Length <= MostKinks)
        {
            return kinks;
        }

        double width = (type.MaxTemperature - type.MinTemperature) / MostKinks;
        return kinks
            .GroupBy(kink => Math.Floor((kink - type.MinTemperature) / width))
            .Select(close => isCondenser ? close.Max() : close.Min());
    }

    private static double[] WithinRange(IEnumerable<double> temperatures, HeatPump type) =>
        TemperatureGrid.Distinct(temperatures.Where(one => one >= type.MinTemperature && one <= type.MaxTemperature));

    private List<PumpCandidate> LadderOf(HeatPump type)
    {
        double[] evaporators = RungsOf(type, isCondenser: false);
        double[] condensers = RungsOf(type, isCondenser: true);
        List<PumpCandidate> ladder = [.. Pairs(type, evaporators, condensers)];

        // Where the lifts lie in a narrow band, or the rungs far apart, the rungs alone make too few pairs.
        bool isNarrow =
            Math.Min(type.MaxLift ?? double.PositiveInfinity, SpanOf(type)) - type.MinLift < 2 * StepOf(type);
        if (isNarrow)
        {
            ladder.AddRange(condensers.SelectMany(rung => AtLimitsOfLift(type, rung, isCondenser: true)));
            ladder.AddRange(evaporators.SelectMany(rung => AtLimitsOfLift(type, rung, isCondenser: false)));
        }

        return [.. ladder.Distinct()];
    }

    private static double SpanOf(HeatPump type) => type.MaxTemperature - type.MinTemperature;

    private static double StepOf(HeatPump type) => RungStep * Math.Ceiling(SpanOf(type) / MostEvenRungs / RungStep);

    private double[] RungsOf(HeatPump type, bool isCondenser)
    {
        double[] all = KinksOf(allEnds, type, isCondenser);
        double[] kinks = all.Length <= MostKinks ? all : KinksOf(isCondenser ? coldEnds : hotEnds, type, isCondenser);
        double limit = isCondenser ? type.MaxTemperature : type.MinTemperature;

        // The even rungs of the two sides meet on the shifted scale, so that one machine can feed the next.
        double step = StepOf(type);
        double first = step * Math.Floor(type.MinTemperature / step);
        IEnumerable<double> even = Enumerable.Range(0, MostEvenRungs + 2).Select(rung => first + (rung * step));
        return WithinRange([.. Thinned(kinks, type, isCondenser), .. KinksOf(even, type, isCondenser), limit], type);
    }

    /// <summary>The real temperatures at which a side of a pump just reaches some shifted ones.</summary>
    private double[] KinksOf(IEnumerable<double> shifted, HeatPump type, bool isCondenser)
    {
        double own = plant.Rules.TraitsOf(type.Name, type).Contribution;
        double offset = plant.Rules.AreaIsFree ? own : Math.Max(own, LeastPricedDifference - leastContribution);
        return WithinRange(
            shifted.Select(end => Math.Round(isCondenser ? end + offset : end - offset, Decimals)),
            type
        );
    }

    private double[] Near(double temperature, double step, HeatPump type, bool isCondenser)
    {
        const double Same = TemperatureRange.Tolerance;
        double Moved(double by) =>
            Math.Clamp(Math.Round(temperature + by, Decimals), type.MinTemperature, type.MaxTemperature);

        double[] kinks = KinksOf(allEnds, type, isCondenser);
        IEnumerable<double> above = kinks.Where(kink => kink > temperature + Same && kink <= temperature + (2 * step));
        IEnumerable<double> below = kinks.Where(kink => kink < temperature - Same && kink >= temperature - (2 * step));
        return TemperatureGrid.Distinct([
            temperature,
            Moved(step),
            Moved(-step),
            .. above.Take(1),
            .. below.TakeLast(1),
        ]);
    }
}
