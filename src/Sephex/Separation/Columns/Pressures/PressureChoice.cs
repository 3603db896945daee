using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Separation.Columns.Pressures;

/// <summary>The pressures in bar that are worth trying for one cut, when the problem leaves them open.</summary>
internal sealed class PressureChoice
{
    /// <summary>Neighbours on the first ladder are at most this factor apart: about 25 K in boiling point.</summary>
    public const double LadderStep = 2.1;

    /// <summary>K, for the difference between an estimated end and that of the design.</summary>
    private const double Margin = 0.5;

    /// <summary>The highest share of its critical temperature in K that an end is taken to.</summary>
    private const double HighestReduced = 0.93;

    private const int Digits = 3;

    private readonly Problem problem;
    private readonly ColumnEnds ends;
    private readonly double lowest;
    private readonly double highest;

    public PressureChoice(Problem problem, ColumnEnds ends)
    {
        this.problem = problem;
        this.ends = ends;
        HeatLevels levels = new(problem);
        double coolable = ToCondenseAt(levels.ColdestCondenser);
        double heatable = ToBoilAt(levels.HottestReboiler);
        highest = Math.Min(heatable, RoundDown(ends.PressureForReduced(HighestReduced)));

        // A vacuum system is not priced, so it would look better than it is. It is for what cannot be boiled without.
        double withoutVacuum = highest >= Physical.Atmosphere ? Physical.Atmosphere : RoundUp(highest / LadderStep);
        lowest = Math.Max(coolable, withoutVacuum);
        if (ends.HasIdealVapour)
        {
            highest = Math.Min(highest, Math.Max(lowest, Thermodynamics.ModelWarnings.HighPressure));
        }
    }

    /// <summary>
    /// From the lowest pressure that can be cooled to the highest that can be heated, through the lowest that each cold
    /// utility serves. Where nothing serves there is one, so that the reason against it is told.
    /// </summary>
    public List<double> Ladder()
    {
        if (!problem.HasHeat || highest <= lowest)
        {
            return [problem.HasHeat ? lowest : Physical.Atmosphere];
        }

        IEnumerable<double> forUtilities = new HeatLevels(problem).CondensersOnUtilities.Select(ToCondenseAt);
        List<double> ladder = [lowest];
        foreach (double anchor in forUtilities.Where(IsInRange).Append(highest).Order())
        {
            double start = ladder[^1];
            int steps = (int)Math.Ceiling(Math.Log(anchor / start, LadderStep));
            for (int step = 1; step <= steps; step++)
            {
                ladder.Add(step == steps ? anchor : RoundUp(start * Math.Pow(anchor / start, (double)step / steps)));
            }
        }

        return ladder;
    }

    /// <summary>
    /// A step to either side of a column's pressure; and on each side the nearest within two steps at which it would
    /// just drive, or be driven by, another column, a utility or a latent heat.
    /// </summary>
    public IEnumerable<double> Around(double pressure, double step, IEnumerable<SeparatorUnit> others)
    {
        HeatLevels levels = new(problem, others);
        double[] matching = [.. levels.Condensers.Select(ToCondenseAt), .. levels.Reboilers.Select(ToBoilAt)];
        double reach = step * step;
        IEnumerable<double> above = matching.Where(match => match > pressure && match < pressure * reach).Order();
        IEnumerable<double> below = matching
            .Where(match => match < pressure && match > pressure / reach)
            .OrderDescending();
        double up = Math.Min(highest, RoundUp(pressure * step));
        double down = Math.Max(lowest, RoundDown(pressure / step));
        return above.Take(1).Concat(below.Take(1)).Append(up).Append(down).Where(IsInRange);
    }

    private static double RoundUp(double pressure) => ToDigits(pressure, MidpointRounding.ToPositiveInfinity);

    private static double RoundDown(double pressure) => ToDigits(pressure, MidpointRounding.ToNegativeInfinity);

    private static double ToDigits(double pressure, MidpointRounding direction)
    {
        int decimals = Digits - 1 - (int)Math.Floor(Math.Log10(pressure));
        return Math.Round(pressure, Math.Max(0, decimals), direction);
    }

    private bool IsInRange(double pressure) => pressure >= lowest && pressure <= highest;

    /// <summary>The lowest at which the condenser is at least this warm.</summary>
    private double ToCondenseAt(double celsius) => RoundUp(ends.PressureForCondenser(celsius + Margin));

    /// <summary>The highest at which the reboiler is at most this warm.</summary>
    private double ToBoilAt(double celsius) => RoundDown(ends.PressureForReboiler(celsius - Margin));
}
