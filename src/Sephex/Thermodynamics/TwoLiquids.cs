using Sephex.Numerics;

namespace Sephex.Thermodynamics;

/// <summary>Two liquids in equilibrium, by mole fractions.</summary>
internal sealed record LiquidPair(double[] One, double[] Other);

/// <summary>A bubble point at which the liquid may have split. The point's own liquid is the two together.</summary>
internal sealed record StableBubblePoint(SaturationPoint Point, LiquidPair? Split);

/// <summary>Finds whether a liquid splits in two, and where it then boils.</summary>
internal static class TwoLiquids
{
    private const int MostIterations = 3000;

    /// <summary>In a mole fraction.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>A trial liquid must lower the Gibbs energy by this much, over RT, to count.</summary>
    private const double LeastGain = 1e-7;

    /// <summary>A trial liquid this near to the liquid itself is on its way to becoming it.</summary>
    private const double SameLiquid = 1e-4;

    /// <summary>K: the steps in which the boiling point of two liquids is bracketed.</summary>
    private const double BracketStep = 4;

    private const int MostBracketSteps = 100;

    /// <summary>Enough for a vapour's fugacity coefficients, which depend little on its composition.</summary>
    private const int VapourIterations = 20;

    public static bool Splits(IPhaseEquilibrium model, double temperature, double[] liquid) =>
        SecondLiquid(model, temperature, liquid) is not null;

    /// <summary>The bubble point of one liquid, corrected where that liquid would not stay one.</summary>
    public static StableBubblePoint Correct(IPhaseEquilibrium model, SaturationPoint asOneLiquid)
    {
        if (!Splits(model, asOneLiquid.Temperature, asOneLiquid.Liquid))
        {
            return new StableBubblePoint(asOneLiquid, Split: null);
        }

        double[] overall = asOneLiquid.Liquid;
        double[] vapour = [.. asOneLiquid.Vapour];
        double Excess(double temperature)
        {
            // Both liquids have the same fugacities, so either gives the vapour.
            double[] liquid = Split(model, temperature, overall)?.One ?? overall;
            double excess = 0;
            for (int iteration = 0; iteration < VapourIterations; iteration++)
            {
                excess = Saturation.Excess(model, Phase.Liquid, temperature, liquid, [.. vapour], vapour);
            }

            return excess;
        }

        double near = asOneLiquid.Temperature;
        bool tooCold = Excess(near) < 0;
        double step = tooCold ? BracketStep : -BracketStep;
        for (int count = 0; count < MostBracketSteps && Excess(near + step) < 0 == tooCold; count++)
        {
            near += step;
        }

        double boiling = Bisection.Root(Excess, Math.Min(near, near + step), Math.Max(near, near + step));
        return new StableBubblePoint(new SaturationPoint(boiling, overall, vapour), Split(model, boiling, overall));
    }

    /// <summary>A flash between two liquids, by successive substitution; null when the liquid stays one.</summary>
    private static LiquidPair? Split(IPhaseEquilibrium model, double temperature, double[] overall)
    {
        if (SecondLiquid(model, temperature, overall) is not double[] other)
        {
            return null;
        }

        int count = overall.Length;
        double[] one = [.. overall];
        double[] logsOfOne = new double[count];
        double[] logsOfOther = new double[count];
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            model.Evaluate(Phase.Liquid, temperature, one, logsOfOne);
            model.Evaluate(Phase.Liquid, temperature, other, logsOfOther);
            double[] ratios = [.. logsOfOne.Zip(logsOfOther, (first, second) => Math.Exp(first - second))];
            double share = ShareOfOther(overall, ratios);
            double[] nextOne = Fractions.Of(overall.Zip(ratios, (whole, ratio) => whole / (1 + (share * (ratio - 1)))));
            double[] nextOther = Fractions.Of(nextOne.Zip(ratios, (fraction, ratio) => fraction * ratio));
            double change = Math.Max(Fractions.Distance(one, nextOne), Fractions.Distance(other, nextOther));
            one = nextOne;
            other = nextOther;
            if (change < Tolerance)
            {
                break;
            }
        }

        return new LiquidPair(one, other);
    }

    /// <summary>The equation of Rachford and Rice.</summary>
    private static double ShareOfOther(double[] overall, double[] ratios)
    {
        double Imbalance(double share)
        {
            double sum = 0;
            for (int i = 0; i < overall.Length; i++)
            {
                sum += overall[i] * (1 - ratios[i]) / (1 + (share * (ratios[i] - 1)));
            }

            return sum;
        }

        return Bisection.Root(Imbalance, 0, 1);
    }

    /// <summary>
    /// Michelsen's tangent plane test, from each pure component: a liquid that would form, or null for none.
    /// </summary>
    private static double[]? SecondLiquid(IPhaseEquilibrium model, double temperature, double[] liquid)
    {
        double[] logs = new double[liquid.Length];
        model.Evaluate(Phase.Liquid, temperature, liquid, logs);
        double[] fugacities = [.. liquid.Zip(logs, (fraction, log) => fraction * Math.Exp(log))];
        double[]? best = null;
        double bestGain = LeastGain;
        for (int component = 0; component < liquid.Length; component++)
        {
            double[] trial = Fractions.Pure(component, liquid.Length);
            double gain = Relax(model, temperature, liquid, fugacities, trial);
            if (gain > bestGain)
            {
                best = trial;
                bestGain = gain;
            }
        }

        return best;
    }

    /// <summary>
    /// Moves a trial liquid to where it gains most, and returns that gain; zero when it is no second liquid.
    /// </summary>
    private static double Relax(
        IPhaseEquilibrium model,
        double temperature,
        double[] liquid,
        double[] fugacities,
        double[] trial
    )
    {
        Span<double> logs = stackalloc double[trial.Length];
        Span<double> next = stackalloc double[trial.Length];
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            PhaseState state = model.Evaluate(Phase.Liquid, temperature, trial, logs);
            for (int i = 0; i < trial.Length; i++)
            {
                next[i] = fugacities[i] / Math.Exp(logs[i]);
            }

            double gain = Math.Log(Fractions.Normalise(next));
            if (Fractions.Distance(next, trial) < Tolerance)
            {
                return state.IsDense ? gain : 0;
            }

            // Half steps, since whole ones swing where unlike molecules attract each other.
            for (int i = 0; i < trial.Length; i++)
            {
                trial[i] = (trial[i] + next[i]) / 2;
            }

            if (Fractions.Distance(trial, liquid) < SameLiquid && gain < LeastGain)
            {
                break;
            }
        }

        return 0;
    }
}
