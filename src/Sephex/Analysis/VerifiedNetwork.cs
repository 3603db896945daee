using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Analysis;

/// <summary>Summaries and reports call a network verified, and a caller may hand them any network.</summary>
internal static class VerifiedNetwork
{
    public static void Require(Problem problem, Network network)
    {
        IReadOnlyList<string> findings = Verifier.Verify(problem, network);
        if (findings.Count > 0)
        {
            throw new ArgumentException($"The network does not meet the problem: {findings[0]}.", nameof(network));
        }
    }
}
