using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Formats.Problems;
using Sephex.Formats.Sweeps;
using Sephex.Problems;
using Sephex.Reports.Pages;
using Sephex.Reports.Summaries;
using static Sephex.Reports.Summaries.Cells;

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
    private readonly Option<string> json = new("--json")
    {
        HelpName = "PATH",
        Description = "Writes the points with their whole results as JSON; - as for --csv",
    };
    private readonly ReportOptions reports = new("a plot that marks where the separation network changes");
    private readonly SolveOptions options = new();

    public SweepCommand(Terminal terminal)
        : base(terminal, "sweep", "Solves across a range of one input") =>
        AddOptions([vary, csv, json, .. reports.All, .. options.All]);

    protected override ExitCode Run(ParseResult parsed)
    {
        Variation variation = Variation.Parse(parsed.GetRequiredValue(vary));
        if (variation.Path == "exchangers.min_approach" && MinApproach(parsed) is not null)
        {
            throw new InvalidInputException(
                null,
                "--min-approach would override the value that is varied",
                "Leave it out"
            );
        }

        ProblemDocument document = Open(parsed, Purpose.Network);
        (OutputFile? csvFile, OutputFile? jsonFile) = (Claim(parsed, csv), Claim(parsed, json));
        Action<Publication>? publish = reports.Claim(parsed, Terminal, Files);
        Sweep sweep = Sweep.Run(
            document,
            variation,
            MinApproach(parsed),
            options.Read(parsed),
            done => Terminal.Status($"{done} of {variation.Values.Count} points solved"),
            Terminal.Interrupt
        );
        Terminal.Status("");
        csvFile?.WriteText(SweepWriter.ToCsv(sweep));
        jsonFile?.WriteText(SweepWriter.ToJson(sweep));
        publish?.Invoke(OtherPages.OfSweep(sweep));
        if (csvFile is not { IsStandardOutput: true } && jsonFile is not { IsStandardOutput: true })
        {
            Print(sweep);
        }

        return ExitCode.Done;
    }

    private void Print(Sweep sweep)
    {
        Terminal.Print(sweep.Problem.Name ?? "Sweep");
        new SummaryWriter(Terminal.Output).PrintTable(
            $"Cost in {sweep.Problem.CostBasis.Unit}",
            [
                TextColumn.Right($"{sweep.Variation.Label}"),
                "Status",
                TextColumn.Right("Total"),
                TextColumn.Right("Separators"),
                TextColumn.Right("Exchangers"),
                TextColumn.Right("Utilities"),
                TextColumn.Right("Network"),
                "",
            ],
            sweep.Points.Select(
                string[] (point, index) =>
                    [
                        Number(point.Value, 6),
                        point.Status,
                        Number(point.Network?.Cost.Total, 6),
                        Number(point.Network?.Cost.Separators),
                        Number(point.Network?.Cost.Exchangers),
                        Number(point.Network?.Cost.Utilities),
                        Number(sweep.NumberOf(point)),
                        point.Cause ?? (sweep.ChangesAt(index) ? "← the separation network changes" : ""),
                    ]
            )
        );
        new SummaryWriter(Terminal.Output).PrintTable(
            "Separation networks",
            [TextColumn.Right(""), ""],
            sweep.Structures.Select(
                (structure, index) => new[] { Number(index + 1), structure.Length > 0 ? structure : "no separators" }
            )
        );
    }
}
