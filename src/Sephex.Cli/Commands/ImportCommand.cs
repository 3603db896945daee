using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Formats.Problems;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Cli.Commands;

internal sealed class ImportCommand : ProblemCommand
{
    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "PATH",
        Description = "X.yaml, or X.xlsx for a problem workbook; without it, YAML goes to standard output",
    };

    public ImportCommand(Terminal terminal)
        : base(terminal, "import", "Turns a stream table or workbook into a problem file") => AddOptions(output);

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed, Purpose.Draft);
        OutputFile file = OutputFile.Claim(Terminal, parsed.GetValue(output) ?? "-", Files)!;
        string yaml = ProblemYamlWriter.Write(problem);
        ProblemOutput.Write(file, yaml, () => problem);
        if (!file.IsStandardOutput)
        {
            string[] parts =
            [
                Wording.Count(problem.Streams.Count, "stream"),
                Wording.Count(problem.LatentHeats.Count, "latent heat"),
                Wording.Count(problem.Utilities.Count, "utility", "utilities"),
            ];
            bool incomplete = file.Extension != ".xlsx" && yaml.Contains("# TO SUPPLY", StringComparison.Ordinal);
            Terminal.Say(
                $"Wrote {parsed.GetValue(output)}: {Wording.List(parts)}.{(incomplete ? " Before solving, fill in the lines marked TO SUPPLY." : "")}"
            );
        }

        return ExitCode.Done;
    }
}
