using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Formats.Results;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Pages;
using Sephex.Reports.Summaries;
using Sephex.Synthesis;

namespace Sephex.Cli.Commands;

internal sealed class TargetsCommand : ProblemCommand
{
    private readonly Option<string> json = new("--json")
    {
        HelpName = "PATH",
        Description = "Writes the targets as JSON; - is standard output, in place of the summary",
    };
    private readonly ReportOptions reports = new("the composite curves and the problem table");

    public TargetsCommand(Terminal terminal)
        : base(terminal, "targets", "Finds the least hot and cold utility, and the pinch") =>
        AddOptions([json, .. reports.All]);

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed, Purpose.Targets);
        OutputFile? jsonFile = Claim(parsed, json);
        Action<Publication>? publish = reports.Claim(parsed, Terminal, Files);
        Network? network = null;
        if (problem.Feeds.Count > 0)
        {
            using ProgressLine progress = new(Terminal);
            network = Synthesizer.Solve(
                problem,
                new SynthesisOptions { CompareWithSequential = false },
                progress,
                Terminal.Interrupt
            );
        }

        EnergyTargets targets = Targeting.Targets(problem, network);
        publish?.Invoke(OtherPages.OfTargets(problem, network, targets));
        jsonFile?.WriteText(TargetsWriter.ToJson(targets));
        if (jsonFile is not { IsStandardOutput: true })
        {
            TargetsSummary.Print(new SummaryWriter(Terminal.Output), problem, network, targets);
        }

        return ExitCode.Done;
    }
}
