using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Optimization;
using Sephex.Problems;
using Sephex.Synthesis;
using Sephex.Synthesis.Linear.Full;
using Sephex.Text;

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
        Problem problem = ReadProblem(parsed);
        OutputFile file = Claim(parsed, output)!;
        if (file.Extension is not (".mps" or ".lp"))
        {
            throw new InvalidInputException(
                parsed.GetValue(output),
                "the name does not tell the format",
                "End it in .mps or .lp"
            );
        }

        if (!problem.IsLinear)
        {
            throw new InvalidInputException(
                Files[0],
                "the paper's model is linear, and this problem has a fixed_cost or an area_exponent",
                "Remove those keys to export it"
            );
        }

        LinearModel model = new FullModel(
            SynthesisTask.For(problem, Limits.FullModelOutlets, Terminal.Interrupt),
            Terminal.Interrupt
        ).Model;
        ModelWriter writer = new(model, problem.Name ?? "sephex");
        file.WriteText(file.Extension == ".mps" ? writer.WriteMps : writer.WriteLp);
        Terminal.Say(
            $"Wrote {parsed.GetValue(output)}: {Wording.Count(model.Rows.Count, "row")} and {Wording.Count(model.Columns, "column")}."
        );
        return ExitCode.Done;
    }
}
