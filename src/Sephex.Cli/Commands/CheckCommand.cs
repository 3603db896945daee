using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Formats.Problems;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Reports.Pages;
using Sephex.Reports.Summaries;
using Sephex.Synthesis;

namespace Sephex.Cli.Commands;

internal sealed class CheckCommand : ProblemCommand
{
    private readonly ReportOptions reports = new("the superstructure of a small problem");

    public CheckCommand(Terminal terminal)
        : base(
            terminal,
            "check",
            "Validates a problem without solving; prints it as it was understood, and its size"
        ) => AddOptions(reports.All);

    protected override ExitCode Run(ParseResult parsed)
    {
        ProblemDocument document = Open(parsed, Purpose.Network);
        Problem problem = Load(parsed, document, document.MayBeDraft ? Purpose.Draft : Purpose.Network);
        reports.Claim(parsed, Terminal, Files)?.Invoke(OtherPages.OfSuperstructure(problem, Terminal.Interrupt));
        new ProblemSummary(new SummaryWriter(Terminal.Output), problem).Print();
        if (ProblemValidator.Faults(problem) is { Count: > 0 } lacking)
        {
            Terminal.Print();
            Terminal.Print("The streams are valid. To solve, the problem needs more:");
            lacking.Take(20).ToList().ForEach(fault => Terminal.Print($"  {fault}"));
            return ExitCode.Done;
        }

        Terminal.Output.Flush();
        SynthesisTask task = SynthesisTask.For(problem, Limits.DividerOutlets, Terminal.Interrupt);
        new ColumnSummary(new SummaryWriter(Terminal.Output)).PrintCandidates(task.Superstructure);
        ProblemSize size = ProblemSize.Of(task, Terminal.Interrupt);
        (string What, double? Count)[] rows =
        [
            ("distinct mixtures", size.Mixtures),
            ("candidate columns", task.Superstructure.Operations.Count(operation => operation.Column is not null)),
            ("divider outlets", size.DividerOutlets),
            ("temperature intervals", size.Intervals),
            ("allocation ratios in the full model", size.AllocationRatios),
            ("matches in the full model", size.Matches),
        ];
        new SummaryWriter(Terminal.Output).PrintTable(
            "Size",
            ["", TextColumn.Right("")],
            rows.Where(row => row.Count != 0)
                .Select(row => new[] { row.What, row.Count is null ? "above its limit" : Cells.Number(row.Count) })
        );
        Terminal.Print();
        Terminal.Print("The problem is valid.");
        return ExitCode.Done;
    }
}
