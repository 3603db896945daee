using Sephex.Networks;
using Sephex.Networks.Verification;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Synthesis.TrueCosts;

/// <summary>What <see cref="ExchangerSettings.MaxSplits"/> means for a solve, beyond the moves of the search.</summary>
internal static class SplitLimit
{
    public static void RefuseFullModel(Problem problem, SynthesisOptions options)
    {
        if (options.Model != SynthesisModel.Fast && problem.Exchangers?.MaxSplits is not null)
        {
            throw new InvalidInputException(
                null,
                "the full model cannot count splits, and this problem has exchangers.max_splits",
                "Use the default model, or remove that key"
            );
        }
    }

    /// <summary>For a network of the linear model, which splits streams as it likes.</summary>
    public static bool Allows(Problem problem, Network network) =>
        problem.Exchangers?.MaxSplits is not int allowed || SplitCheck.SplitsIn(problem, network) <= allowed;

    /// <summary>A search proves nothing by failing, so this is no <see cref="NoNetworkException"/>.</summary>
    public static LimitReachedException NoneFound(Problem problem)
    {
        int allowed = problem.Exchangers!.MaxSplits!.Value;
        string limit = allowed == 0 ? "without a split" : $"with at most {Wording.Count(allowed, "split")}";
        return new LimitReachedException(
            $"The search found no network {limit}, which does not prove that there is none. "
                + "There is one with more splits. Raise exchangers.max_splits, or allow more time.",
            Setting.TimeLimit
        );
    }
}
