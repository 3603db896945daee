using Sephex.Networks.Verification;
using Sephex.Problems;
using Sephex.Problems.Validation;

namespace Sephex.Networks;

/// <summary>
/// Checks a network against its problem from first principles. It shares no code with model building and uses no solver, so it
/// shows that a network works and costs what it says, not that none is cheaper.
/// </summary>
public static class Verifier
{
    /// <summary>Recomputes balances, splits, specifications, approaches, areas and costs.</summary>
    /// <returns>One sentence for each thing that is wrong; empty when the network holds.</returns>
    /// <exception cref="InvalidInputException">The problem itself has faults.</exception>
    public static IReadOnlyList<string> Verify(Problem problem, Network network)
    {
        ProblemValidator.ThrowIfInvalid(problem);
        ArgumentNullException.ThrowIfNull(network);
        Findings findings = new();
        ReferenceCheck.Run(problem, network, findings);
        foreach (
            SeparatorUnit column in findings.Items.Count == 0
                ? network.Separators.Where(unit => unit.Design is not null)
                : []
        )
        {
            new ColumnCheck(problem, column, column.Design!, findings).Run();
        }

        if (findings.Items.Count == 0)
        {
            new MaterialCheck(problem, network, findings).Run();
            ProductCheck.Run(problem, network, findings);
            IReadOnlyDictionary<(SideKind, string), HeatDemand> demands = HeatDemand.All(problem, network);
            new ExchangerCheck(problem, network, demands, findings).Run();
            PathCheck.Run(network, demands, findings);
            HeatBalanceCheck.Run(network, demands, findings);
            CostCheck.Run(problem, network, findings);
        }

        return
        [
            .. findings.Items,
            .. network.Alternatives.SelectMany(
                (other, index) => Verify(problem, other).Select(finding => $"in alternative {index + 1}, {finding}")
            ),
        ];
    }
}
