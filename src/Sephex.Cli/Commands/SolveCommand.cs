using System.CommandLine;
using Sephex.Analysis;
using Sephex.Cli.Options;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports;
using Sephex.Synthesis;

namespace Sephex.Cli.Commands;

internal sealed class SolveCommand : ProblemCommand
{
    private readonly Option<string> json = new(Flags.Json)
    {
        HelpName = "PATH",
        Description = "Writes the result as JSON; - is standard output, in place of the summary",
    };
    private readonly Option<string> xlsx = new("--xlsx")
    {
        HelpName = "X.xlsx",
        Description = "Writes the report's tables as a workbook",
    };
    private readonly NumberOption alternatives = new("--alternatives")
    {
        HelpName = "N",
        Description = "Also finds the N next best networks with other separators",
        Most = 50,
        IsWhole = true,
    };
    private readonly PageFlags pages = new("the decision, the drawings and the tables");
    private readonly SolvingFlags solving = new();

    public SolveCommand(Terminal terminal)
        : base(terminal, "solve", "Finds the cheapest network and verifies it") =>
        AddOptions([json, .. pages.All, xlsx, .. solving.All, alternatives]);

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed, Purpose.Network);
        OutputFile? jsonFile = Files.ClaimIfNamed(parsed.GetValue(json));
        OutputFile? workbook = Files.ClaimIfNamed(parsed.GetValue(xlsx));
        PageOutput? page = pages.Claim(parsed, Files);
        SynthesisOptions options = solving.Read(parsed) with
        {
            Alternatives = (int?)parsed.GetValue(alternatives) ?? 0,
        };

        Network network;
        using (ProgressLine progress = new(Terminal))
        {
            network = Synthesizer.Solve(problem, options, progress, Terminal.Interrupt);

            // The result is saved first, since the report solves again and may take long.
            if (jsonFile is { IsStandardOutput: false })
            {
                jsonFile.WriteText(ResultFile.ToJson(network));
            }

            if (page is not null || workbook is not null)
            {
                progress.Report(new SynthesisProgress { Stage = "preparing the report" });
                Study study = Study.Of(problem, network, options, Terminal.Interrupt);
                workbook?.Write(stream => Report.WriteWorkbook(study, stream));
                page?.Write(Report.OfNetwork(study, Flags.Names));
            }
        }

        TellOfMissingAlternatives(network, options);
        if (jsonFile is { IsStandardOutput: true })
        {
            jsonFile.WriteText(ResultFile.ToJson(network));
        }
        else
        {
            Terminal.Summary.WriteNetwork(problem, network);
        }

        return ExitCode.Done;
    }

    private void TellOfMissingAlternatives(Network network, SynthesisOptions options)
    {
        if (network.Alternatives.Count < options.Alternatives)
        {
            string found = Words.Count(network.Alternatives.Count, "alternative");
            string reason = options.Sequential ? "; a sequential solve looks for none" : "";
            Terminal.Say($"note: {found} with other separators found, of {options.Alternatives} asked for{reason}.");
        }
    }
}
