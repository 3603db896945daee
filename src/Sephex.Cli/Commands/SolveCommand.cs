using System.CommandLine;
using Sephex.Analysis;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Pages;
using Sephex.Reports.Summaries;
using Sephex.Synthesis;
using Sephex.Text;

namespace Sephex.Cli.Commands;

internal sealed class SolveCommand : ProblemCommand
{
    private readonly Option<string> json = new("--json")
    {
        HelpName = "PATH",
        Description = "Writes the result as JSON; - is standard output, in place of the summary",
    };
    private readonly Option<string> xlsx = new("--xlsx")
    {
        HelpName = "X.xlsx",
        Description = "Writes the report's tables as a workbook",
    };
    private readonly ReportOptions reports = new("the decision, the drawings and the tables");
    private readonly Option<double?> alternatives = NumberOption.Create(
        "--alternatives",
        "N",
        "Also finds the N next best networks with other separators",
        0,
        50,
        whole: true
    );
    private readonly SolveOptions options = new();

    public SolveCommand(Terminal terminal)
        : base(terminal, "solve", "Finds the cheapest network and verifies it") =>
        AddOptions([json, .. reports.All, xlsx, .. options.All, alternatives]);

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed);
        (OutputFile? jsonFile, OutputFile? workbook) = (Claim(parsed, json), Claim(parsed, xlsx));
        Action<Publication>? publish = reports.Claim(parsed, Terminal, Files);
        SynthesisOptions how = options.Read(parsed) with { Alternatives = (int)(parsed.GetValue(alternatives) ?? 0) };
        Network network;
        using (ProgressLine progress = new(Terminal))
        {
            network = Synthesizer.Solve(problem, how, progress, Terminal.Interrupt);
            if (jsonFile is { IsStandardOutput: false })
            {
                jsonFile.WriteText(ResultFile.ToJson(network));
            }

            if (publish is not null || workbook is not null)
            {
                progress.Report(new SynthesisProgress { Stage = "preparing the report" });
                Publish(Study.Of(problem, network, how, Terminal.Interrupt), publish, workbook);
            }
        }

        if (network.Alternatives.Count < how.Alternatives)
        {
            Terminal.Say(
                $"note: {Wording.Count(network.Alternatives.Count, "alternative")} with other separators found, of {how.Alternatives} asked for{(how.Sequential ? "; a sequential solve looks for none" : "")}."
            );
        }

        if (jsonFile is { IsStandardOutput: true })
        {
            jsonFile.WriteText(ResultFile.ToJson(network));
        }
        else
        {
            new NetworkSummary(new SummaryWriter(Terminal.Output), problem, network).Print();
        }

        return ExitCode.Done;
    }

    private static void Publish(Study study, Action<Publication>? publish, OutputFile? workbook)
    {
        workbook?.Write(stream => ResultWorkbook.Write(study, stream));
        if (publish is not null)
        {
            NetworkPage page = new(study);
            publish(new Publication([.. page.Drawings], page.ToHtml));
        }
    }
}
