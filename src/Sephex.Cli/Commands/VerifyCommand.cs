using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports;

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
        string path = parsed.GetRequiredValue(result);
        Network network = ResultFile.Read(path);
        Problem problem = ReadProblem(parsed, network.Retrofit is null ? Purpose.Network : Purpose.Retrofit);
        IReadOnlyList<string> findings = Verifier.Verify(problem, network);
        if (findings.Count == 0)
        {
            string cost = Display.Cost(network.Cost.Total, problem.CostBasis);
            IReadOnlyList<string> gaps = Verifier.Unchecked(network);
            foreach (string gap in gaps)
            {
                Terminal.Say($"note: {gap}.");
            }

            string but = gaps.Count > 0 ? " Its columns could not be checked." : "";
            string capital = network.Retrofit is Modification work
                ? $" to run, after a capital of {Display.Number(work.Capital)} {problem.CostBasis.Currency}"
                : "";
            Terminal.Print($"Verified: the network meets the problem and costs {cost}{capital}.{but}");
            return ExitCode.Done;
        }

        Terminal.Say($"{path} fails verification, with {Words.Count(findings.Count, "finding")}:");
        foreach (string finding in findings.Take(MostFindings))
        {
            Terminal.Say($"  {finding}.");
        }

        return ExitCode.Failed;
    }
}
