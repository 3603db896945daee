using System.CommandLine;
using Sephex.Cli.Options;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Problems;
using Sephex.Reports;
using Sephex.Retrofit;

namespace Sephex.Cli.Commands;

internal sealed class RateCommand : ProblemCommand
{
    private readonly ResultFlags results = new("the rating", "the heat across the pinch and the grid diagram");
    private readonly Option<string> heatingPrice = new("--heating-price")
    {
        HelpName = "PRICE",
        Description = "For hot utilities that have none, such as 250 per kW and year, or 8$/GJ",
    };
    private readonly Option<string> coolingPrice = new("--cooling-price")
    {
        HelpName = "PRICE",
        Description = "The same for cold utilities",
    };

    public RateCommand(Terminal terminal)
        : base(
            terminal,
            "rate",
            "Works out what an existing network or a survey does, and where heat crosses the pinch"
        ) => AddOptions([.. results.All, heatingPrice, coolingPrice]);

    protected override ExitCode Run(ParseResult parsed)
    {
        Problem problem = ReadProblem(parsed, Purpose.Rating);
        problem = WithPrice(problem, UtilityKind.Hot, parsed.GetValue(heatingPrice));
        problem = WithPrice(problem, UtilityKind.Cold, parsed.GetValue(coolingPrice));
        ResultOutput output = results.Claim(parsed, Files);
        Rating rating = Rater.Rate(problem, Terminal.Interrupt);
        output.Json?.WriteText(ResultFile.RatingToJson(rating));
        output.Workbook?.Write(stream => Report.WriteWorkbook(rating, stream));
        output.Page?.Write(Report.OfRating(rating));
        if (output.WantsSummary)
        {
            Terminal.Summary.WriteRating(rating);
            if (rating.Cost is null)
            {
                Terminal.Say($"note: for costs, give {heatingPrice.Name} and {coolingPrice.Name}.");
            }
        }

        return ExitCode.Done;
    }

    private static Problem WithPrice(Problem problem, UtilityKind kind, string? typed)
    {
        if (typed is null)
        {
            return problem;
        }

        double price = TypedQuantity.HeatPrice(typed, problem.CostBasis);
        Utility Priced(Utility utility) =>
            utility.Kind == kind ? utility with { Price = utility.Price ?? price } : utility;
        return problem with { Utilities = [.. problem.Utilities.Select(Priced)] };
    }
}
