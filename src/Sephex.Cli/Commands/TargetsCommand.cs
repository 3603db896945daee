using System.CommandLine;
using Sephex.Cli.Options;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports;
using Sephex.Synthesis;

namespace Sephex.Cli.Commands;

internal sealed class TargetsCommand : ProblemCommand
{
    private readonly Option<string> json = new(Flags.Json)
    {
        HelpName = "PATH",
        Description = "Writes the targets as JSON; - is standard output, in place of the summary",
    };
    private readonly ScanOption scan = new();
    private readonly PageFlags pages = new("the composite curves and the problem table");

    public TargetsCommand(Terminal terminal)
        : base(terminal, "targets", "Finds the least utilities, the pinch, the area and the fewest units") =>
        AddOptions([json, scan, .. pages.All]);

    /// <summary>A scan brings its own minimum approaches, so the file need not have one.</summary>
    protected override ReadOptions Adjust(ReadOptions options, ParseResult parsed) =>
        options with
        {
            FallbackApproach = parsed.GetValue(scan)?[0],
        };

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed, Purpose.Targets);
        OutputFile? jsonFile = Files.ClaimIfNamed(parsed.GetValue(json));
        PageOutput? page = pages.Claim(parsed, Files);

        // Only a network tells which streams the feeds give rise to.
        Network? network = problem.Feeds.Count > 0 ? Solve(problem) : null;
        EnergyTargets targets = Targeting.Targets(problem, network);
        ApproachScan? scanned = parsed.GetValue(scan) is IReadOnlyList<double> approaches
            ? Targeting.Scan(problem, approaches, network, Terminal.Interrupt)
            : null;

        page?.Write(Report.OfTargets(problem, network, targets, scanned));
        jsonFile?.WriteText(
            scanned is null ? ResultFile.TargetsToJson(targets) : ResultFile.TargetsToJson(targets, scanned)
        );
        if (jsonFile is { IsStandardOutput: true })
        {
            return ExitCode.Done;
        }

        if (scanned is null)
        {
            Terminal.Summary.WriteTargets(problem, network, targets);
        }
        else
        {
            Terminal.Summary.WriteScan(problem, scanned);
        }

        return ExitCode.Done;
    }

    private Network Solve(Problem problem)
    {
        using ProgressLine progress = new(Terminal);
        SynthesisOptions options = new() { CompareWithSequential = false };
        return Synthesizer.Solve(problem, options, progress, Terminal.Interrupt);
    }
}
