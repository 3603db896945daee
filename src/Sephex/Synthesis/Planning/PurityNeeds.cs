using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation.Columns;

namespace Sephex.Synthesis.Planning;

/// <summary>The recoveries that the products' purities need.</summary>
internal static class PurityNeeds
{
    /// <summary>An allowed leak is rounded down to so many digits, which gives recoveries such as 99.937%.</summary>
    private const int Digits = 2;

    /// <summary>A column that leaks nothing of note is still taken to leak this little.</summary>
    private const double LeastLeak = 1e-9;

    public static bool AreMet(Problem problem, Network network) =>
        network.Alternatives.All(other => AreMet(problem, other))
        && problem
            .Products.Zip(network.Products)
            .All(pair => !(pair.First.PurityOf(pair.Second.Delivered!) < pair.First.Purity));

    /// <summary>The plan with higher recoveries for the columns that spoil a product; null when none does.</summary>
    public static ColumnPlan? Raised(
        Problem problem,
        ColumnPlan plan,
        IReadOnlyList<SeparatorUnit> units,
        IReadOnlyList<MaterialStream> streams
    )
    {
        LeakBalance balance = new(problem, units, streams) { AtFullLeak = true };
        ColumnPlan? raised = null;
        foreach (Product product in problem.Products.Where(product => product.Purity is not null))
        {
            ILookup<bool, Portion> byBelonging = balance
                .Into(product.Name)
                .ToLookup(portion => product.Flows.ContainsKey(portion.Component));
            double allowed = byBelonging[true].Sum(portion => portion.Flow) * ((1 / product.Purity!.Value) - 1);
            IGrouping<KeyPair, Portion>[] causes =
            [
                .. byBelonging[false].GroupBy(portion => KeyPair.Of(portion.LeakedBy!)),
            ];
            double mostForOne = FairShare(allowed, causes.Select(cause => cause.Sum(portion => portion.Flow)));
            foreach (IGrouping<KeyPair, Portion> cause in causes)
            {
                double factor = mostForOne / cause.Sum(portion => portion.Flow);
                if (factor < 1)
                {
                    double leak = cause.Max(portion => 1 - portion.LeakedBy!.Recovery);
                    raised = (raised ?? plan).WithRecovery(cause.Key, RecoveryWith(factor * leak));
                }
            }
        }

        return raised;
    }

    /// <summary>
    /// The most that one cause may add, so that all stay within what is allowed; infinity when they do already. Halving
    /// a leak costs any column about as many stages, so the causes get equal shares, and the small ones keep what they
    /// have.
    /// </summary>
    private static double FairShare(double allowed, IEnumerable<double> impurities)
    {
        double[] ascending = [.. impurities.Order()];
        foreach ((int index, double impurity) in ascending.Index())
        {
            double share = allowed / (ascending.Length - index);
            if (impurity > share)
            {
                return share;
            }

            allowed -= impurity;
        }

        return double.PositiveInfinity;
    }

    private static double RecoveryWith(double leak)
    {
        double possible = Math.Max(LeastLeak, leak);
        int decimals = Digits - 1 - (int)Math.Floor(Math.Log10(possible));
        return Math.Round(1 - possible, decimals, MidpointRounding.ToPositiveInfinity);
    }
}
