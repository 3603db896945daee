using Sephex.Numerics;
using Sephex.Optimization;
using Sephex.Problems;
using Sephex.Separation;
using static Sephex.Text.Wording;

namespace Sephex.Synthesis.Diagnosis;

/// <summary>Why the feeds cannot be made into the products, whatever the heat.</summary>
internal static class MaterialDiagnosis
{
    /// <summary>Enough to show an imbalance that is only just beyond rounding.</summary>
    private const int Digits = 11;

    /// <summary>
    /// The balances first, then the specifications with perfect separators, then the separators on offer.
    /// </summary>
    public static List<string> Causes(Superstructure superstructure, CancellationToken cancellation)
    {
        List<string> imbalances = [.. Imbalances(superstructure.Problem)];
        if (imbalances.Count > 0)
        {
            return imbalances;
        }

        if (Conflict(superstructure, cancellation) is string conflict)
        {
            return [conflict];
        }

        return new SeparatorDiagnosis(superstructure).Causes();
    }

    private static IEnumerable<string> Imbalances(Problem problem)
    {
        foreach (string name in problem.Components.Select(component => component.Name))
        {
            double fed = problem.Feeds.Sum(feed => feed.Flows.GetValueOrDefault(name));
            Product[] takers = [.. problem.Products.Where(product => product.Flows.ContainsKey(name))];
            double least = takers.Sum(product => product.Flows[name].Min ?? 0);
            double most = takers.Sum(product => product.Flows[name].Max ?? double.PositiveInfinity);
            if (least > fed * (1 + Noise.OfSums))
            {
                yield return $"products take {Number(least, Digits)} kg/s of {name} and feeds bring {Number(fed, Digits)}";
            }
            else if (most < fed * (1 - Noise.OfSums))
            {
                string taken =
                    takers.Length == 0 ? "no product admits it" : $"products take only {Number(most, Digits)}";
                yield return $"feeds bring {Number(fed, Digits)} kg/s of {name} and {taken}; "
                    + "every feed is used up, so add a product for the rest";
            }
        }
    }

    /// <summary>
    /// Specifications that fail even if every component could be sent anywhere; each is needed for the conflict.
    /// </summary>
    private static string? Conflict(Superstructure superstructure, CancellationToken cancellation)
    {
        List<Specification> conflict = Specification.All(superstructure);
        if (CanHold(superstructure, conflict, cancellation))
        {
            return null;
        }

        // Drop ever smaller runs of specifications, wherever the rest still conflict.
        for (int size = Math.Max(1, conflict.Count / 2); size >= 1; size /= 2)
        {
            int start = 0;
            while (start < conflict.Count)
            {
                List<Specification> rest = [.. conflict.Take(start), .. conflict.Skip(start + size)];
                if (CanHold(superstructure, rest, cancellation))
                {
                    start += size;
                }
                else
                {
                    conflict = rest;
                }
            }
        }

        string wanted = List(conflict.Select(specification => specification.Description));
        return $"even with perfect separators, the feeds cannot give {wanted}";
    }

    /// <summary>A linear program with one variable for each component's flow to each product that admits it.</summary>
    private static bool CanHold(
        Superstructure superstructure,
        List<Specification> specifications,
        CancellationToken cancellation
    )
    {
        LinearModel model = new();
        foreach (Specification specification in specifications)
        {
            model.AddRow(new Row(specification.Name, specification.Lower, specification.Upper, specification.Scale));
        }

        foreach ((int index, Component component) in superstructure.Components.Index())
        {
            double fed = superstructure.FeedOf(index);
            double scale = fed > 0 ? fed : 1;
            int balance = model.AddRow(new Row(component.Name, fed, fed, scale));
            foreach (Destination product in superstructure.Products)
            {
                if (product.Product!.Flows.ContainsKey(component.Name))
                {
                    model.AddColumn(0, scale, [.. WeightsOf(specifications, product, index), new Entry(balance, 1)]);
                }
            }
        }

        return model.Solve(1, cancellation) is not null;
    }

    private static IEnumerable<Entry> WeightsOf(List<Specification> specifications, Destination product, int component)
    {
        foreach ((int row, Specification specification) in specifications.Index())
        {
            if (specification.Product == product && specification.Weights[component] != 0)
            {
                yield return new Entry(row, specification.Weights[component]);
            }
        }
    }
}
