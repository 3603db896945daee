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
    private readonly ResultFlags results = new("the result", "the decision, the drawings and the tables");
    private readonly NumberOption alternatives = new("--alternatives")
    {
        HelpName = "N",
        Description = "Also finds the N next best networks with other separators",
        Most = 50,
        IsWhole = true,
    };
    private readonly SolvingFlags solving = new();

    public SolveCommand(Terminal terminal)
        : base(terminal, "solve", "Finds the cheapest network and verifies it") =>
        AddOptions([.. results.All, .. solving.All, alternatives]);

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed, Purpose.Network);
        (OutputFile? jsonFile, OutputFile? workbook, PageOutput? page) = results.Claim(parsed, Files);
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
