using Sephex.Analysis;
using Sephex.Formats.Sweeps;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Reports.Summaries;
using Sephex.Reports.Tables;
using Sephex.Retrofit;
using Sephex.Synthesis;

namespace Sephex.Reports;

/// <summary>
/// Writes summaries as plain text with aligned tables. They are for people, and their layout may change.
/// </summary>
public sealed class Summary
{
    private readonly SummaryWriter writer;
    private readonly ReportOptions options;

    /// <summary>Summaries that go to <paramref name="output"/>.</summary>
    public Summary(TextWriter output, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(output);
        writer = new SummaryWriter(output);
        this.options = options ?? new ReportOptions();
    }

    /// <summary>A problem, which may be a draft, in the units of bare numbers.</summary>
    /// <exception cref="InvalidInputException">The problem has faults.</exception>
    public void WriteProblem(Problem problem)
    {
        ProblemValidator.ThrowIfInvalid(problem, Purpose.Draft);
        new ProblemSummary(writer, problem).Print();
    }

    /// <summary>The size of a problem's models, and the columns that are left out. It builds those models.</summary>
    /// <exception cref="InvalidInputException">The problem has faults, or is a draft.</exception>
    /// <exception cref="LimitReachedException">The problem is too large.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public void WriteSize(Problem problem, CancellationToken cancellationToken = default)
    {
        ProblemValidator.ThrowIfInvalid(problem);
        new SizeSummary(writer, problem).Print(cancellationToken);
    }

    /// <summary>A network's cost, then its equipment. A long table shows only its largest items.</summary>
    /// <exception cref="InvalidInputException">The problem has faults.</exception>
    /// <exception cref="ArgumentException">The network fails verification against the problem.</exception>
    public void WriteNetwork(Problem problem, Network network)
    {
        VerifiedNetwork.Require(problem, network);
        new DecisionSummary(writer, options, problem, network).Print();
        new EquipmentSummary(writer, options, problem, network).Print();
    }

    /// <summary>Energy targets and their problem table.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="network">The network that the targets are of, if any.</param>
    /// <param name="targets">What <see cref="Targeting.Targets"/> gave for the two.</param>
    public void WriteTargets(Problem problem, Network? network, EnergyTargets targets)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(targets);
        new TargetsSummary(writer, options, problem, targets).Print(areOfNetwork: network is not null);
    }

    /// <summary>The targets and costs at each minimum approach, and the best.</summary>
    public void WriteScan(Problem problem, ApproachScan scan)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(scan);
        writer.Print(problem.Name ?? "Energy targets");
        writer.PrintTable(ScanTable.Of(problem, scan));
        writer.Print();
        if (ScanTable.Verdict(problem, scan) is string verdict)
        {
            writer.Print($"{verdict}.");
            writer.Print(ScanTable.Limit);
        }

        writer.PrintWarnings(scan.Warnings);
    }

    /// <summary>The heat across the pinch, the targets that are missed, and each existing exchanger.</summary>
    public void WriteRating(Rating rating)
    {
        ArgumentNullException.ThrowIfNull(rating);
        new ExistingSummary(writer, options).Print(rating);
    }

    /// <summary>Each step of a retrofit with its capital, saving and payback, and what to do.</summary>
    public void WriteRetrofit(RetrofitPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        new ExistingSummary(writer, options).Print(plan);
    }

    /// <summary>The model, the bubble and dew points, the azeotropes and the warnings.</summary>
    public void WriteEquilibrium(Equilibrium equilibrium)
    {
        ArgumentNullException.ThrowIfNull(equilibrium);
        new EquilibriumSummary(writer, equilibrium).Print();
    }

    /// <summary>One line for each component, with the constants by which it can be told.</summary>
    public void WriteComponents(IReadOnlyList<Component> components)
    {
        ArgumentNullException.ThrowIfNull(components);
        ComponentListing.Print(writer, components);
    }

    /// <summary>The cost at each point of a sweep, and its separation networks.</summary>
    public void WriteSweep(Sweep sweep)
    {
        ArgumentNullException.ThrowIfNull(sweep);
        new SweepSummary(writer, options, sweep).Print();
    }
}
