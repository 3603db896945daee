using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Summaries;
using Sephex.Text;

namespace Sephex.Cli.Commands;

internal sealed class VerifyCommand : ProblemCommand
{
    private const int MostFindings = 100;

    private readonly Argument<string> result = new("RESULT") { Description = "A result, as solve --json writes it" };

    public VerifyCommand(Terminal terminal)
        : base(terminal, "verify", "Checks a result against its problem, without the solver")
    {
        Add(result);
        AddOptions();
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed);
        Network network = ResultFile.Read(parsed.GetRequiredValue(result));
        IReadOnlyList<string> findings = Verifier.Verify(problem, network);
        if (findings.Count == 0)
        {
            Terminal.Print(
                $"Verified: the network meets the problem and costs {Cells.Number(network.Cost.Total, 6)} {problem.CostBasis.Unit}."
            );
            return ExitCode.Done;
        }

        Terminal.Say(
            $"{parsed.GetRequiredValue(result)} fails verification, with {Wording.Count(findings.Count, "finding")}:"
        );
        foreach (string finding in findings.Take(MostFindings))
        {
            Terminal.Say($"  {finding}.");
        }

        return ExitCode.Failed;
    }
}
