using System.CommandLine;
using Sephex.Cli.Options;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Problems;
using Sephex.Reports;
using Sephex.Retrofit;

namespace Sephex.Cli.Commands;

internal sealed class RetrofitCommand : ProblemCommand
{
    private readonly NumberOption changes = new("--changes")
    {
        HelpName = "N",
        Description = "The most new or moved exchangers [default: 3]",
        Most = 20,
        IsWhole = true,
    };
    private readonly ResultFlags results = new("the base and each step", "the steps side by side, and each one's grid");
    private readonly NumberOption timeLimit = new(Flags.TimeLimit)
    {
        HelpName = "S",
        Description = "Searches for this many seconds; Ctrl-C keeps the steps so far",
        Most = 1e6,
    };
    private readonly NumberOption seed = new(Flags.Seed)
    {
        HelpName = "N",
        Description = "Starts the random search [default: 1]",
        Most = int.MaxValue,
        IsWhole = true,
    };

    public RetrofitCommand(Terminal terminal)
        : base(terminal, "retrofit", "Finds which few changes to an existing network pay best") =>
        AddOptions([changes, .. results.All, timeLimit, seed]);

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed, Purpose.Retrofit);
        ResultOutput output = results.Claim(parsed, Files);
        RetrofitOptions usual = new();
        RetrofitOptions options = new()
        {
            Changes = (int?)parsed.GetValue(changes) ?? usual.Changes,
            Seed = (int?)parsed.GetValue(seed) ?? usual.Seed,
            TimeLimit = parsed.GetValue(timeLimit) is double seconds ? TimeSpan.FromSeconds(seconds) : null,
        };

        RetrofitPlan plan;
        using (ProgressLine progress = new(Terminal))
        {
            plan = Retrofitter.Plan(problem, options, progress, Terminal.Interrupt);
        }

        output.Json?.WriteText(ResultFile.RetrofitToJson(plan));
        output.Workbook?.Write(stream => Report.WriteWorkbook(plan, stream));
        output.Page?.Write(Report.OfRetrofit(plan));
        if (output.WantsSummary)
        {
            Terminal.Summary.WriteRetrofit(plan);
        }

        return ExitCode.Done;
    }
}
