using Sephex.Problems;
using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Stages;

/// <summary>A column that is worked out stage by stage, for 1 kmol/s of feed.</summary>
/// <param name="Profile">Its stages.</param>
/// <param name="FeedTemperature">The feed's bubble point, °C.</param>
/// <param name="MinimumReflux">What a very long column needs.</param>
/// <param name="Reflux">Reflux over distillate.</param>
/// <param name="CondenserDuty">kW.</param>
/// <param name="ReboilerDuty">kW.</param>
internal sealed record RigorousColumn(
    StageProfile Profile,
    double FeedTemperature,
    double MinimumReflux,
    double Reflux,
    double CondenserDuty,
    double ReboilerDuty
);

/// <summary>Designs the column for one cut: its minimum reflux, then its fewest stages, then its duties.</summary>
internal sealed class ColumnDesigner
{
    /// <summary>The first column has this multiple of the shortcut's minimum reflux, and a little more.</summary>
    private const double FirstRefluxFactor = 1.4;

    private const double FirstExtraReflux = 0.3;

    /// <summary>
    /// The first column has these multiples of the shortcut's minimum stages: the next, if one fails.
    /// </summary>
    private static readonly double[] FirstStageFactors = [2, 1, 0.3, 0];

    private const int FirstExtraStages = 3;

    private readonly ShortcutEstimate estimate;
    private readonly ColumnCut cut;
    private readonly IPhaseEquilibrium model;
    private readonly double feedEnthalpy;
    private readonly StageSolver solver;

    public ColumnDesigner(ShortcutEstimate estimate)
    {
        this.estimate = estimate;
        cut = estimate.Cut;
        model = cut.Model.At(cut.Pressure);
        feedEnthalpy = Enthalpy(Phase.Liquid, estimate.Feed.Temperature, cut.Feed);
        solver = new StageSolver(model, cut, feedEnthalpy);
    }

    /// <exception cref="NoColumnException">There is none, or none was found.</exception>
    public RigorousColumn Design()
    {
        if (estimate.MinimumStages > Limits.ColumnStages)
        {
            throw NoColumnException.TooLong();
        }

        MinimumReflux minimum = new MinimumRefluxSearch(solver, cut).Run(FirstColumn());
        double reflux = Math.Max(ColumnSettings.LeastReflux, cut.RefluxFactor * minimum.Ratio);
        StageProfile shortest = new StageSearch(solver, cut, minimum, reflux).Run();
        StageProfile profile = minimum.Ratio > 0 ? WithMarginShared(shortest, minimum.Columns[^1]) : shortest;
        return WithDuties(profile, minimum.Ratio, reflux);
    }

    private double Enthalpy(Phase phase, double temperature, double[] fractions) =>
        model.Evaluate(phase, temperature, fractions, new double[cut.Count]).Enthalpy;

    private StageProfile FirstColumn()
    {
        double reflux = (FirstRefluxFactor * estimate.MinimumReflux) + FirstExtraReflux;
        Specifications wanted = Specifications.RefluxAndStripping(cut, reflux);
        foreach (double factor in FirstStageFactors)
        {
            ColumnShape shape = estimate.ShapeWith((int)(factor * estimate.MinimumStages) + FirstExtraStages);
            StageProfile guess = FirstGuess.For(model, estimate, shape, reflux);
            StageProfile? column = solver.SolveDirectly(guess, Specifications.Recoveries(cut))
                ?? solver.Solve(guess, wanted);
            if (column is not null)
            {
                return column;
            }
        }

        throw NoColumnException.NotConverged("from any first guess");
    }

    /// <summary>
    /// Whole stages do a little more than is asked, all of it at the top. With the distillate that exact recoveries
    /// give, both ends share that margin, and the duties do not jump with it.
    /// </summary>
    private StageProfile WithMarginShared(StageProfile column, StageProfile exact)
    {
        double bottoms = exact.LiquidFlow(exact.Reboiler);
        StageProfile? shared = solver.SolveDirectly(column, Specifications.RefluxAndBottoms(column.Reflux, bottoms));
        bool meetsBoth =
            shared?.LeakAtTop.LogShare <= cut.AllowedAtTop && shared.LeakAtBottom.LogShare <= cut.AllowedAtBottom;
        return meetsBoth ? shared! : column;
    }

    private RigorousColumn WithDuties(StageProfile column, double minimumReflux, double reflux)
    {
        double LiquidEnthalpy(int stage) => Enthalpy(Phase.Liquid, column.Temperature(stage), column.Liquid(stage));

        double topVapour = Enthalpy(Phase.Vapour, column.Temperature(1), column.Vapour(1));
        double distillate = LiquidEnthalpy(StageProfile.Condenser);
        double condenser = column.VapourFlow(1) * (topVapour - distillate);

        // The reboiler closes the balance of the whole column.
        double bottoms = column.LiquidFlow(column.Reboiler) * LiquidEnthalpy(column.Reboiler);
        double reboiler = condenser + (column.Distillate * distillate) + bottoms - feedEnthalpy;
        return new RigorousColumn(column, estimate.Feed.Temperature, minimumReflux, reflux, condenser, reboiler);
    }
}
