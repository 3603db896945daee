using System.CommandLine;
using Sephex.Cli.Options;
using Sephex.Cli.Output;
using Sephex.Problems;
using Sephex.Reports;

namespace Sephex.Cli.Commands;

internal sealed class CheckCommand : ProblemCommand
{
    private const string Help = "Validates a problem without solving; prints it as it was understood, and its size";
    private const int MostNeeds = 20;

    private readonly PageFlags pages = new("the superstructure of a small problem");

    public CheckCommand(Terminal terminal)
        : base(terminal, "check", Help) => AddOptions(pages.All);

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed, purpose: null);
        PageOutput? page = pages.Claim(parsed, Files);
        page?.Write(Report.OfSuperstructure(problem, Terminal.Interrupt));
        Terminal.Summary.WriteProblem(problem);

        IReadOnlyList<Fault> needs = ProblemCheck.Faults(problem, Purpose.Network);
        if (needs.Count > 0)
        {
            PrintNeeds(needs);
            return ExitCode.Done;
        }

        // The size takes a while to find, and may be past a limit.
        Terminal.Output.Flush();
        Terminal.Summary.WriteSize(problem, Terminal.Interrupt);
        Terminal.Print();
        Terminal.Print("The problem is valid.");
        return ExitCode.Done;
    }

    private void PrintNeeds(IReadOnlyList<Fault> needs)
    {
        Terminal.Print();
        Terminal.Print("The streams are valid. To solve, the problem needs more:");
        foreach (Fault need in needs.Take(MostNeeds))
        {
            Terminal.Print($"  {Flags.AddedTo(need)}");
        }
    }
}
