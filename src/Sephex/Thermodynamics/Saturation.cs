using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Thermodynamics;

/// <summary>A liquid and a vapour in equilibrium, by mole fractions, at a temperature in °C.</summary>
internal sealed record SaturationPoint(double Temperature, double[] Liquid, double[] Vapour);

/// <summary>
/// Bubble and dew points with one liquid phase. Each is null where the mixture has none, as above its critical point.
/// </summary>
internal static class Saturation
{
    private const int MostIterations = 400;

    /// <summary>
    /// After this many iterations, the new phase's composition moves only half way, which stops it swinging.
    /// </summary>
    private const int UndampedIterations = 30;

    /// <summary>In the logarithm of a sum of fractions, and in a fraction.</summary>
    private const double Tolerance = 1e-11;

    /// <summary>K, for the slope.</summary>
    private const double Nudge = 1e-4;

    /// <summary>K.</summary>
    private const double LongestStep = 20;

    /// <summary>The way up from a low pressure starts at this share of the pressure.</summary>
    private const double LowPressure = 0.1;

    /// <summary>That way is given up when its step falls below this, in the logarithm of the pressure.</summary>
    private const double ShortestClimb = 0.004;

    public static SaturationPoint? BubblePoint(IPhaseEquilibrium model, double[] liquid) =>
        Find(model, Phase.Liquid, liquid);

    /// <summary>Starts from a neighbouring point, and looks no further.</summary>
    public static SaturationPoint? BubblePointNear(IPhaseEquilibrium model, double[] liquid, SaturationPoint near) =>
        Converge(model, Phase.Liquid, liquid, near.Temperature, near.Vapour);

    /// <summary>Where a liquid can form in more than one way, the one that forms first on cooling.</summary>
    public static SaturationPoint? DewPoint(IPhaseEquilibrium model, double[] vapour)
    {
        SaturationPoint? first = Find(model, Phase.Vapour, vapour);
        double start = first?.Temperature ?? ByRaoultsLaw(model, Phase.Vapour, vapour).Temperature;
        for (int component = 0; component < vapour.Length; component++)
        {
            SaturationPoint? other = Converge(
                model,
                Phase.Vapour,
                vapour,
                start,
                Fractions.Pure(component, vapour.Length)
            );
            if (first is null || other?.Temperature > first.Temperature + Nudge)
            {
                first = other;
            }
        }

        return first;
    }

    private static SaturationPoint? Find(IPhaseEquilibrium model, Phase known, double[] fractions) =>
        Converge(model, known, fractions, ByRaoultsLaw(model, known, fractions)) ?? Climb(model, known, fractions);

    /// <summary>
    /// Near a critical point only a close guess finds two phases, so the point is followed up from a low pressure.
    /// </summary>
    private static SaturationPoint? Climb(IPhaseEquilibrium model, Phase known, double[] fractions)
    {
        IPhaseEquilibrium reached = model.At(LowPressure * model.Pressure);
        SaturationPoint? point = Converge(reached, known, fractions, ByRaoultsLaw(reached, known, fractions));
        double step = Math.Log(2);
        while (point is not null && reached.Pressure < model.Pressure)
        {
            IPhaseEquilibrium next = model.At(Math.Min(model.Pressure, reached.Pressure * Math.Exp(step)));
            double warming =
                ByRaoultsLaw(next, known, fractions).Temperature - ByRaoultsLaw(reached, known, fractions).Temperature;
            if (
                Converge(next, known, fractions, point with { Temperature = point.Temperature + warming })
                is SaturationPoint higher
            )
            {
                point = higher;
                reached = next;
                continue;
            }

            step /= 2;
            if (step < ShortestClimb)
            {
                return null;
            }
        }

        return point;
    }

    /// <summary>The first guess.</summary>
    private static SaturationPoint ByRaoultsLaw(IPhaseEquilibrium model, Phase known, double[] fractions)
    {
        double[] NewPhase(double temperature)
        {
            double Amount(Component component, int index)
            {
                double k = component.SaturationPressure(temperature) / model.Pressure;
                return known == Phase.Liquid ? fractions[index] * k : fractions[index] / (k + double.Epsilon);
            }

            return [.. model.Components.Select(Amount)];
        }

        double sign = known == Phase.Liquid ? 1 : -1;
        double guess = Bisection.Root(
            temperature => sign * (NewPhase(temperature).Sum() - 1),
            PureProperties.Coldest,
            PureProperties.Hottest
        );
        return PointOf(known, guess, fractions, Fractions.Of(NewPhase(guess)));
    }

    private static SaturationPoint PointOf(Phase known, double temperature, double[] fractions, double[] newPhase) =>
        known == Phase.Liquid ? new(temperature, fractions, newPhase) : new(temperature, newPhase, fractions);

    private static SaturationPoint? Converge(
        IPhaseEquilibrium model,
        Phase known,
        double[] fractions,
        SaturationPoint guess
    ) => Converge(model, known, fractions, guess.Temperature, known == Phase.Liquid ? guess.Vapour : guess.Liquid);

    /// <summary>
    /// Newton's method on the temperature, with the new phase's composition put back in at each step.
    /// </summary>
    private static SaturationPoint? Converge(
        IPhaseEquilibrium model,
        Phase known,
        double[] fractions,
        double temperature,
        double[] guess
    )
    {
        double[] newPhase = [.. guess];
        double[] next = new double[fractions.Length];
        double[] unused = new double[fractions.Length];
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            double excess = Excess(model, known, temperature, fractions, newPhase, next);
            if (double.IsNaN(excess))
            {
                return null;
            }

            if (Math.Abs(excess) < Tolerance && Fractions.Distance(next, newPhase) < Tolerance)
            {
                return PointOf(known, temperature, fractions, next);
            }

            double share = iteration < UndampedIterations ? 1 : 0.5;
            for (int i = 0; i < next.Length; i++)
            {
                newPhase[i] += share * (next[i] - newPhase[i]);
            }

            excess = Excess(model, known, temperature, fractions, newPhase, unused);
            double slope = (Excess(model, known, temperature + Nudge, fractions, newPhase, unused) - excess) / Nudge;
            double longest = Math.Min(LongestStep, Physical.Kelvin(temperature) / 10);
            temperature -= Math.Clamp(excess / slope, -longest, longest);
            if (temperature is not (> PureProperties.Coldest and < PureProperties.Hottest))
            {
                return null;
            }
        }

        return null;
    }

    /// <summary>
    /// The logarithm of what the new phase's fractions would add up to, which is zero at saturation; NaN when the two
    /// phases are one. <paramref name="next"/> receives those fractions.
    /// </summary>
    internal static double Excess(
        IPhaseEquilibrium model,
        Phase known,
        double temperature,
        double[] fractions,
        double[] newPhase,
        double[] next
    )
    {
        Phase other = known == Phase.Liquid ? Phase.Vapour : Phase.Liquid;
        Span<double> logsOfKnown = stackalloc double[fractions.Length];
        Span<double> logsOfNew = stackalloc double[fractions.Length];
        PhaseState stateOfKnown = model.Evaluate(known, temperature, fractions, logsOfKnown);
        PhaseState stateOfNew = model.Evaluate(other, temperature, newPhase, logsOfNew);
        bool distinct =
            known == Phase.Liquid
                ? PhaseState.AreDistinct(stateOfKnown, stateOfNew)
                : PhaseState.AreDistinct(stateOfNew, stateOfKnown);
        for (int i = 0; i < next.Length; i++)
        {
            next[i] = fractions[i] * Math.Exp(logsOfKnown[i] - logsOfNew[i]);
        }

        double sum = Fractions.Normalise(next);
        return distinct ? Math.Log(sum) : double.NaN;
    }
}
