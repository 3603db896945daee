using Sephex.Analysis;
using Sephex.Formats.Sweeps;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Reports.Pages;
using Sephex.Reports.Tables;
using Sephex.Retrofit;
using Sephex.Synthesis;

namespace Sephex.Reports;

/// <summary>Pages with drawings, and the result workbook.</summary>
public static class Report
{
    /// <summary>
    /// The page of a network as one HTML file that works offline. It solves variants of the problem for its
    /// comparisons; if cancelled, it leaves those out.
    /// </summary>
    /// <exception cref="InvalidInputException">The problem has faults.</exception>
    /// <exception cref="ArgumentException">The network fails verification against the problem.</exception>
    public static string ToHtml(Problem problem, Network network, CancellationToken cancellationToken = default) =>
        OfNetwork(Study.Of(problem, network, null, cancellationToken)).ToHtml();

    /// <summary>
    /// The decision, the flowsheet, grid and curves, the equipment, and what would change the answer.
    /// </summary>
    public static ReportPage OfNetwork(Study study, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(study);
        NetworkPage page = new(study, options ?? new ReportOptions());
        return new ReportPage(page.Drawings, page.ToHtml);
    }

    /// <summary>The composite curves and the problem table.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="network">The network that the targets are of, if any.</param>
    /// <param name="targets">What <see cref="Targeting.Targets"/> gave for the two.</param>
    /// <param name="scan">A scan of the minimum approach to show with them.</param>
    public static ReportPage OfTargets(
        Problem problem,
        Network? network,
        EnergyTargets targets,
        ApproachScan? scan = null
    )
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(targets);
        return TargetsPage.Of(problem, network, targets, scan);
    }

    /// <summary>The heat across the pinch, worst first, and the grid diagram with those units marked.</summary>
    public static ReportPage OfRating(Rating rating)
    {
        ArgumentNullException.ThrowIfNull(rating);
        return RatingPage.Of(rating);
    }

    /// <summary>The steps side by side, saving against capital, and each step's grid diagram.</summary>
    public static ReportPage OfRetrofit(RetrofitPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return RetrofitPage.Of(plan);
    }

    /// <summary>Every way to split the feeds of a small problem.</summary>
    /// <exception cref="InvalidInputException">The problem has faults, or no feed has anywhere to go.</exception>
    /// <exception cref="LimitReachedException">The superstructure is too large to draw.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ReportPage OfSuperstructure(Problem problem, CancellationToken cancellationToken = default)
    {
        ProblemValidator.ThrowIfInvalid(problem, Purpose.Draft);
        return SuperstructurePage.Of(problem, cancellationToken);
    }

    /// <summary>The T-x-y and x-y diagrams of two components.</summary>
    /// <exception cref="ArgumentException">The equilibrium is not that of two.</exception>
    public static ReportPage OfEquilibrium(Equilibrium equilibrium)
    {
        ArgumentNullException.ThrowIfNull(equilibrium);
        if (equilibrium.Components.Count != 2)
        {
            throw new ArgumentException("The diagrams are those of two components.", nameof(equilibrium));
        }

        return EquilibriumPage.Of(equilibrium);
    }

    /// <summary>The cost across a sweep, with marks where the separation network changes.</summary>
    public static ReportPage OfSweep(Sweep sweep)
    {
        ArgumentNullException.ThrowIfNull(sweep);
        return SweepPage.Of(sweep);
    }

    /// <summary>Writes the tables of a network's page as an xlsx workbook, one to a sheet.</summary>
    public static void WriteWorkbook(Study study, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(stream);
        ResultWorkbook.Write(study, stream);
    }

    /// <summary>The same for a rating.</summary>
    public static void WriteWorkbook(Rating rating, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(rating);
        ArgumentNullException.ThrowIfNull(stream);
        ResultWorkbook.Write(rating, stream);
    }

    /// <summary>The same for a retrofit.</summary>
    public static void WriteWorkbook(RetrofitPlan plan, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);
        ResultWorkbook.Write(plan, stream);
    }
}
