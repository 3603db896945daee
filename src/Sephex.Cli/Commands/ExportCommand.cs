using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Problems;
using Sephex.Synthesis;

namespace Sephex.Cli.Commands;

internal sealed class ExportCommand : ProblemCommand
{
    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "PATH",
        Description = "X.mps for free MPS, or X.lp for CPLEX LP",
        Required = true,
    };

    public ExportCommand(Terminal terminal)
        : base(terminal, "export", "Writes the paper's full linear program for another solver") => AddOptions(output);

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed, Purpose.Network);
        string path = parsed.GetRequiredValue(output);
        OutputFile file = Files.Claim(path);
        if (file.Extension is not (".mps" or ".lp"))
        {
            throw new UsageException(path, "the name does not tell the format", "End it in .mps or .lp");
        }

        ExportedModel model = ModelOf(problem, ProblemPath(parsed));
        file.WriteText(file.Extension == ".mps" ? model.WriteMps : model.WriteLp);
        Terminal.Say($"Wrote {path}: {Words.Count(model.Rows, "row")} and {Words.Count(model.Columns, "column")}.");
        return ExitCode.Done;
    }

    private ExportedModel ModelOf(Problem problem, string problemPath)
    {
        try
        {
            return ExportedModel.Of(problem, Terminal.Interrupt);
        }
        catch (InvalidInputException error) when (error.Faults is [{ Location: null } fault])
        {
            // The library does not know which file a problem came from.
            throw new UsageException(problemPath, fault.Message, fault.Remedy);
        }
    }
}
