using System.CommandLine;
using Sephex.Synthesis;

namespace Sephex.Cli.Options;

/// <summary>The options that say how to solve.</summary>
internal sealed class SolvingFlags
{
    private readonly Option<bool> sequential = new("--sequential")
    {
        Description = "Chooses the separators first, then their exchangers",
    };
    private readonly Option<string> model = new Option<string>("--model")
    {
        Description = "full is the paper's model written out whole, for small problems",
    }.AcceptOnlyFromAmong("fast", "full");
    private readonly NumberOption maxInterval = new(Flags.MaxInterval)
    {
        HelpName = "K",
        Description = "Cuts temperature intervals to at most this width, which lowers the cost a little",
        Least = 0.001,
        Most = NumberOption.MostDegrees,
    };
    private readonly NumberOption gap = new("--gap")
    {
        HelpName = "G",
        Description = "Stops when the cost is proven within this fraction of the optimum [default: 1e-5]",
        Most = 1,
    };
    private readonly NumberOption timeLimit = new(Flags.TimeLimit)
    {
        HelpName = "S",
        Description =
            "Returns the best network after this many seconds, as Ctrl-C does at any time; a search spends them all",
        Most = 1e6,
    };
    private readonly NumberOption seed = new(Flags.Seed)
    {
        HelpName = "N",
        Description = "Starts the random search under fixed costs or economies of scale [default: 1]",
        Most = int.MaxValue,
        IsWhole = true,
    };

    public Option[] All => [sequential, model, maxInterval, gap, timeLimit, seed];

    public SynthesisOptions Read(ParseResult parsed)
    {
        SynthesisOptions usual = new();
        return new SynthesisOptions
        {
            Sequential = parsed.GetValue(sequential),
            Model = parsed.GetValue(model) == "full" ? SynthesisModel.Full : SynthesisModel.Fast,
            Seed = (int?)parsed.GetValue(seed) ?? usual.Seed,
            MaxInterval = parsed.GetValue(maxInterval),
            Gap = parsed.GetValue(gap) ?? usual.Gap,
            TimeLimit = parsed.GetValue(timeLimit) is double seconds ? TimeSpan.FromSeconds(seconds) : null,
        };
    }
}
