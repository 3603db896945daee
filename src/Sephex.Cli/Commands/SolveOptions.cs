using System.CommandLine;
using Sephex.Problems;
using Sephex.Synthesis;

namespace Sephex.Cli.Commands;

/// <summary>The options that say how to solve.</summary>
internal sealed class SolveOptions
{
    private readonly Option<bool> sequential = new("--sequential")
    {
        Description = "Chooses the separators first, then their exchangers",
    };
    private readonly Option<string> model = new Option<string>("--model")
    {
        Description = "full is the paper's model written out whole, for small problems",
    }.AcceptOnlyFromAmong("fast", "full");
    private readonly Option<double?> maxInterval = NumberOption.Create(
        "--max-interval",
        "K",
        "Cuts temperature intervals to at most this width, which lowers the cost a little",
        0.001,
        Limits.Temperature
    );
    private readonly Option<double?> gap = NumberOption.Create(
        "--gap",
        "G",
        "Stops when the cost is proven within this fraction of the optimum [default: 1e-5]",
        0,
        1
    );
    private readonly Option<double?> timeLimit = NumberOption.Create(
        "--time-limit",
        "S",
        "Returns the best network after this many seconds, as Ctrl-C does at any time; a search spends them all",
        0,
        1e6
    );
    private readonly Option<double?> seed = NumberOption.Create(
        "--seed",
        "N",
        "Starts the random search under fixed costs or economies of scale [default: 1]",
        0,
        int.MaxValue,
        whole: true
    );

    public Option[] All => [sequential, model, maxInterval, gap, timeLimit, seed];

    public SynthesisOptions Read(ParseResult parsed) =>
        new()
        {
            Sequential = parsed.GetValue(sequential),
            Model = parsed.GetValue(model) == "full" ? SynthesisModel.Full : SynthesisModel.Fast,
            Seed = (int)(parsed.GetValue(seed) ?? new SynthesisOptions().Seed),
            MaxInterval = parsed.GetValue(maxInterval),
            Gap = parsed.GetValue(gap) ?? new SynthesisOptions().Gap,
            TimeLimit = parsed.GetValue(timeLimit) is double seconds ? TimeSpan.FromSeconds(seconds) : null,
        };
}
