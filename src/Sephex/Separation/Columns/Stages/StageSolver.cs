using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Stages;

/// <summary>
/// Solves the equations of one cut's columns by Newton's method. Where the guess is too far off for that, its errors
/// are removed in parts.
/// </summary>
internal sealed class StageSolver(IPhaseEquilibrium model, ColumnCut cut, double feedEnthalpy)
{
    /// <summary>With errors below this, the step that was just found leaves only their square.</summary>
    private const double NearlySolved = 1e-6;

    /// <summary>
    /// That last step must be small too, in logarithms and in K, or the error may hide in a slow direction.
    /// </summary>
    private const double LastStep = 1e-3;

    private const int MostIterations = 40;

    /// <summary>The longest step in the logarithm of a flow that matters.</summary>
    private const double LongestFlowStep = 1;

    /// <summary>K.</summary>
    private const double LongestTemperatureStep = 8;

    /// <summary>
    /// A component is a trace when the logarithm of its flow is this far below the largest one's: under 1%.
    /// </summary>
    private const double TraceGap = 5;

    /// <summary>
    /// Newton's method is given up when so many of its steps have brought neither a smaller error nor a shorter step.
    /// </summary>
    private const int MostSetbacks = 3;

    // A reflux ratio beyond these is on its way to nothing or to total reflux: the specifications have no solution.
    private const double LeastReflux = 1e-3;
    private const double MostReflux = 1e9;

    private const double SmallError = 0.05;

    // The shares of a guess's errors that are removed at first and at least, and how many parts are tried.
    private const double FirstPart = 0.25;
    private const double SmallestPart = 1e-3;
    private const int MostParts = 30;

    /// <summary>On the way to a solution, the tolerances are this much wider.</summary>
    private const double LoosenessOnTheWay = 100;

    /// <summary>
    /// The stages that one cut may evaluate in all. It bounds the time by a count, so that results repeat.
    /// </summary>
    private const long MostWork = 1_000_000;

    private readonly StageEquations equations = new(model, cut, feedEnthalpy);

    /// <summary>How many stages have been evaluated.</summary>
    private long work;

    /// <summary>From a guess with the right shape, which is left as it is; null when no solution is found.</summary>
    public StageProfile? Solve(StageProfile guess, Specifications specifications)
    {
        if (SolveDirectly(guess, specifications) is StageProfile direct)
        {
            return direct;
        }

        if (!equations.FindStep(guess, specifications, new double[guess.Unknowns.Length]))
        {
            return null;
        }

        equations.Residuals.KeepAsGuess();
        StageProfile column = guess;
        double left = 1;
        double part = FirstPart;
        for (int attempt = 0; attempt < MostParts && part >= SmallestPart; attempt++)
        {
            double forgiven = Math.Max(0, left - part);
            if (Iterate(column, specifications, forgiven) is not StageProfile nearer)
            {
                part = (left - forgiven) / 4;
                continue;
            }

            if (forgiven == 0)
            {
                return nearer;
            }

            column = nearer;
            left = forgiven;
            part *= 2;
        }

        return null;
    }

    /// <summary>By Newton's method alone, for a solution that may not exist.</summary>
    public StageProfile? SolveDirectly(StageProfile guess, Specifications specifications) =>
        Iterate(guess, specifications, forgiven: 0);

    private StageProfile? Iterate(StageProfile guess, Specifications specifications, double forgiven)
    {
        equations.Residuals.Forgiven = forgiven;

        // A column with both leaks given only serves the search. The one that is built has its reflux given.
        bool isOnTheWay = forgiven > 0 || specifications.Top == TopSetting.Leak;
        double looseness = isOnTheWay ? LoosenessOnTheWay : 1;
        StageProfile column = guess.Copy();
        double[] step = new double[column.Unknowns.Length];
        double leastError = double.PositiveInfinity;
        double lastLongest = double.PositiveInfinity;
        int setbacks = 0;
        for (int iteration = 0; iteration < MostIterations && setbacks <= MostSetbacks && work < MostWork; iteration++)
        {
            work += column.Reboiler;
            if (!equations.FindStep(column, specifications, step))
            {
                break;
            }

            // A small error that does not fall is a swing around a kink, as at a critical temperature, and half a step
            // ends it.
            double error = equations.Residuals.Largest;
            bool isSetback = !(error < leastError);
            leastError = Math.Min(leastError, error);
            double longest = Take(step, share: isSetback && error < SmallError ? 0.5 : 1, column);
            if (!double.IsFinite(longest) || column.Reflux is < LeastReflux or > MostReflux)
            {
                break;
            }

            // While steps are cut short the error may grow, but what is left of the way shrinks.
            setbacks += isSetback && longest >= lastLongest ? 1 : 0;
            lastLongest = longest;

            if (error < looseness * NearlySolved && longest < looseness * LastStep)
            {
                return equations.PhasesAreDistinct(column) ? column : null;
            }
        }

        return null;
    }

    /// <summary>
    /// Takes a step, cut to what the linear form can be trusted for. Returns the longest part that was asked.
    /// </summary>
    private double Take(Span<double> step, double share, StageProfile column)
    {
        double longest = 0;
        foreach (ref double change in step)
        {
            longest = Math.Max(longest, Math.Abs(change));
            change *= share;
        }

        for (int stage = StageProfile.Condenser; stage <= column.Reboiler; stage++)
        {
            ReadOnlySpan<double> own = step.Slice(stage * column.UnknownsPerStage, column.UnknownsPerStage);
            double warming = own[cut.Count];
            column.Temperature(stage) += Math.Clamp(warming, -LongestTemperatureStep, LongestTemperatureStep);
            StepFlows(column.LogLiquid(stage), own[..cut.Count]);
            StepFlows(column.LogVapour(stage), own[(cut.Count + 1)..]);
        }

        return longest;
    }

    /// <summary>
    /// A trace follows nearly linear equations. It may rise for as long as it stays one, and fall the faster the less
    /// there is.
    /// </summary>
    private static void StepFlows(Span<double> logFlows, ReadOnlySpan<double> step)
    {
        double largest = double.NegativeInfinity;
        foreach (double logFlow in logFlows)
        {
            largest = Math.Max(largest, logFlow);
        }

        for (int i = 0; i < logFlows.Length; i++)
        {
            double gap = largest - logFlows[i];
            double mostUp = LongestFlowStep + Math.Max(0, gap - TraceGap);
            double mostDown = Math.Max(LongestFlowStep, (2 * gap) - LongestFlowStep);
            logFlows[i] += Math.Clamp(step[i], -mostDown, mostUp);
        }
    }
}
