using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Problems;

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
        string path = parsed.GetValue(output) ?? OutputFile.StandardOutput;
        OutputFile file = Files.Claim(path);
        if (ProblemOutput.IsWorkbook(file))
        {
            file.Write(stream => ProblemFile.WriteWorkbook(problem, stream));
            Terminal.Say($"Wrote {path}: {Contents(problem)}.");
            return ExitCode.Done;
        }

        string yaml = ProblemFile.ToYaml(problem);
        file.WriteText(yaml);
        if (!file.IsStandardOutput)
        {
            bool isIncomplete = yaml.Contains("# TO SUPPLY", StringComparison.Ordinal);
            string advice = isIncomplete ? " Before solving, fill in the lines marked TO SUPPLY." : "";
            Terminal.Say($"Wrote {path}: {Contents(problem)}.{advice}");
        }

        return ExitCode.Done;
    }

    private static string Contents(Problem problem)
    {
        string streams = Words.Count(problem.Streams.Count, "stream");
        string latentHeats = Words.Count(problem.LatentHeats.Count, "latent heat");
        string utilities = Words.Count(problem.Utilities.Count, "utility", "utilities");
        return $"{streams}, {latentHeats} and {utilities}";
    }
}
