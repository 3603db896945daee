using System.CommandLine;
using Sephex.Cli.Options;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Formats.Sweeps;
using Sephex.Problems;
using Sephex.Reports;

namespace Sephex.Cli.Commands;

internal sealed class SweepCommand : ProblemCommand
{
    private readonly Option<string> vary = new("--vary")
    {
        HelpName = "PATH=FROM:TO:STEPS",
        Description = "The input and its points, such as utilities.Steam.price=5:20:16",
        Required = true,
    };
    private readonly Option<string> csv = new("--csv")
    {
        HelpName = "PATH",
        Description = "Writes the points as CSV; - is standard output, in place of the table",
    };
    private readonly Option<string> json = new(Flags.Json)
    {
        HelpName = "PATH",
        Description = "Writes the points with their whole results as JSON; - as for --csv",
    };
    private readonly PageFlags pages = new("a plot that marks where the separation network changes");
    private readonly SolvingFlags solving = new();

    public SweepCommand(Terminal terminal)
        : base(terminal, "sweep", "Solves across a range of one input") =>
        AddOptions([vary, csv, json, .. pages.All, .. solving.All]);

    protected override ExitCode Run(ParseResult parsed)
    {
        Variation variation = Variation.Parse(parsed.GetRequiredValue(vary), origin: vary.Name);
        ProblemSource source = Open(parsed, Purpose.Network);
        OutputFile? csvFile = Files.ClaimIfNamed(parsed.GetValue(csv));
        OutputFile? jsonFile = Files.ClaimIfNamed(parsed.GetValue(json));
        PageOutput? page = pages.Claim(parsed, Files);

        PointCounter progress = new(Terminal, variation.Values.Count);
        Sweep sweep = Sweep.Run(source, variation, solving.Read(parsed), progress, Terminal.Interrupt);
        Terminal.ClearStatus();

        csvFile?.WriteText(sweep.ToCsv());
        jsonFile?.WriteText(sweep.ToJson());
        page?.Write(Report.OfSweep(sweep));
        if (csvFile is not { IsStandardOutput: true } && jsonFile is not { IsStandardOutput: true })
        {
            Terminal.Summary.WriteSweep(sweep);
        }

        return ExitCode.Done;
    }

    private sealed class PointCounter(Terminal terminal, int points) : IProgress<int>
    {
        public void Report(int value) => terminal.ShowStatus($"{value} of {points} points solved");
    }
}
