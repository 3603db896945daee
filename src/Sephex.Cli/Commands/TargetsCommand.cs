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
    private readonly PageFlags pages = new("the composite curves and the problem table");

    public TargetsCommand(Terminal terminal)
        : base(terminal, "targets", "Finds the least hot and cold utility, and the pinch") =>
        AddOptions([json, .. pages.All]);

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed, Purpose.Targets);
        OutputFile? jsonFile = Files.ClaimIfNamed(parsed.GetValue(json));
        PageOutput? page = pages.Claim(parsed, Files);

        // Only a network tells which streams the feeds give rise to.
        Network? network = problem.Feeds.Count > 0 ? Solve(problem) : null;
        EnergyTargets targets = Targeting.Targets(problem, network);

        page?.Write(Report.OfTargets(problem, network, targets));
        jsonFile?.WriteText(ResultFile.TargetsToJson(targets));
        if (jsonFile is not { IsStandardOutput: true })
        {
            Terminal.Summary.WriteTargets(problem, network, targets);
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
