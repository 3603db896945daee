using System.Numerics;
using Sephex.Optimization;
using Sephex.Problems;
using Sephex.Separation;
using static Sephex.Text.Wording;

namespace Sephex.Synthesis.Diagnosis;

/// <summary>Why the feeds cannot be made into the products, whatever the heat.</summary>
internal static class MaterialDiagnosis
{
    public static List<string> Causes(Superstructure superstructure, CancellationToken cancellation)
    {
        List<string> causes = [.. Imbalances(superstructure.Problem)];
        causes = causes.Count > 0 ? causes : [.. Conflicts(superstructure, cancellation)];
        causes = causes.Count > 0 ? causes : [.. ImpureProducts(superstructure).Distinct()];
        return causes.Count > 0 ? causes : [.. FixedProportions(superstructure).Distinct().Take(5)];
    }

    private static IEnumerable<string> Imbalances(Problem problem)
    {
        foreach (string name in problem.Components.Select(component => component.Name))
        {
            double fed = problem.Feeds.Sum(feed => feed.Flows.GetValueOrDefault(name));
            Bounds[] wanted =
            [
                .. problem
                    .Products.Where(product => product.Flows.ContainsKey(name))
                    .Select(product => product.Flows[name]),
            ];
            double least = wanted.Sum(bounds => bounds.Min ?? 0);
            double most = wanted.Sum(bounds => bounds.Max ?? double.PositiveInfinity);
            if (least > fed * (1 + 1e-10))
            {
                yield return $"products take {Number(least, 11)} kg/s of {name} and feeds bring {Number(fed, 11)}";
            }
            else if (most < fed * (1 - 1e-10))
            {
                string taken = wanted.Length == 0 ? "no product admits it" : $"products take only {Number(most, 11)}";
                yield return $"feeds bring {Number(fed, 11)} kg/s of {name} and {taken}; every feed is used up, so add a product for the rest";
            }
        }
    }

    /// <summary>Specifications that fail even if every component could be sent anywhere; each is needed for the conflict.</summary>
    private static IEnumerable<string> Conflicts(Superstructure superstructure, CancellationToken cancellation)
    {
        List<Specification> conflict = Specification.All(superstructure);
        if (CanHold(superstructure, conflict, cancellation))
        {
            yield break;
        }

        for (int size = Math.Max(1, conflict.Count / 2); size >= 1; size /= 2)
        {
            for (int start = 0; start < conflict.Count; )
            {
                List<Specification> rest = [.. conflict.Take(start), .. conflict.Skip(start + size)];
                (conflict, start) = CanHold(superstructure, rest, cancellation)
                    ? (conflict, start + size)
                    : (rest, start);
            }
        }

        yield return $"even with perfect separators, the feeds cannot give {List(conflict.Select(specification => specification.Description))}";
    }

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
            double fed = superstructure.Roots.Sum(root => root.Mixture.FlowOf(index));
            double scale = fed > 0 ? fed : 1;
            int balance = model.AddRow(new Row(component.Name, fed, fed, scale));
            foreach (
                Destination product in superstructure.Products.Where(product =>
                    product.Product!.Flows.ContainsKey(component.Name)
                )
            )
            {
                IEnumerable<Entry> weights = specifications.Select(
                    (specification, row) =>
                        new Entry(row, specification.Product == product ? specification.Weights[index] : 0)
                );
                model.AddColumn(0, scale, [.. weights.Where(entry => entry.Value != 0), new Entry(balance, 1)]);
            }
        }

        return model.Solve(1, cancellation) is not null;
    }

    /// <summary>A product needs a component that never comes without one that it does not admit.</summary>
    private static IEnumerable<string> ImpureProducts(Superstructure superstructure)
    {
        foreach (Product product in superstructure.Problem.Products)
        {
            ulong admitted = superstructure.SetOf(product.Flows.Keys);
            foreach (string name in product.Flows.Where(flow => flow.Value.Min > 0).Select(flow => flow.Key))
            {
                Mixture? purest = superstructure
                    .Mixtures.Where(mixture => mixture.Holds(superstructure.IndexOf(name)))
                    .MinBy(mixture =>
                        (BitOperations.PopCount(mixture.Set & ~admitted), BitOperations.PopCount(mixture.Set))
                    );
                if (purest is not null && (purest.Set & ~admitted) != 0)
                {
                    yield return Unparted(
                        superstructure,
                        purest,
                        name,
                        purest.Set & ~admitted,
                        $"which {product.Name} needs"
                    );
                }
            }
        }
    }

    /// <summary>Mixtures that nothing splits, those that no route avoids first.</summary>
    private static IEnumerable<string> FixedProportions(Superstructure superstructure)
    {
        Mixture[] unsplit =
        [
            .. superstructure.Mixtures.Where(mixture => mixture.Cuts.Length == 0 && !BitOperations.IsPow2(mixture.Set)),
        ];
        ILookup<Feed, ulong> pure = superstructure
            .Mixtures.Where(mixture => BitOperations.IsPow2(mixture.Set))
            .ToLookup(mixture => mixture.Feed, mixture => mixture.Set);
        Mixture[] unavoidable =
        [
            .. unsplit.Where(mixture =>
                (mixture.Set & ~pure[mixture.Feed].Aggregate(0UL, (all, set) => all | set)) != 0
            ),
        ];
        foreach (Mixture mixture in unavoidable.Length > 0 ? unavoidable : unsplit)
        {
            string first = superstructure.NamesOf(mixture.Set).First();
            string[] concerned =
            [
                .. superstructure
                    .Problem.Products.Where(product => (superstructure.SetOf(product.Flows.Keys) & mixture.Set) != 0)
                    .Select(product => product.Name),
            ];
            string why =
                $"which {List(concerned)} {(concerned.Length == 1 ? "needs" : "need")} in other proportions than {mixture.Feed.Name} has";
            yield return Unparted(superstructure, mixture, first, mixture.Set & ~superstructure.SetOf([first]), why);
        }
    }

    private static string Unparted(
        Superstructure superstructure,
        Mixture mixture,
        string name,
        ulong others,
        string why
    )
    {
        ulong own = superstructure.SetOf([name]);
        string cause = $"no separator parts {name} from {List(superstructure.NamesOf(others))}, {why}";
        if (
            superstructure
                .LeftOut.Where(column => column.Mixture == mixture)
                .DistinctBy(column => column.Reason)
                .ToArray() is
            { Length: > 0 } leftOut
        )
        {
            return $"{cause} (no column will do: {string.Join("; ", leftOut.Take(6).Select(column => $"for {column.Split} at {Number(column.Pressure)} bar, {column.Reason}"))})";
        }

        Operation? near = superstructure.Operations.FirstOrDefault(operation =>
            operation.Column is null
            && (mixture.Set & ~(operation.TopSet | operation.BottomSet)) != 0
            && (
                ((operation.TopSet & own) != 0 && (operation.BottomSet & others) != 0)
                || ((operation.BottomSet & own) != 0 && (operation.TopSet & others) != 0)
            )
        );
        return near is null
            ? cause
            : $"{cause} ({near.Type} would, but lists {List(superstructure.NamesOf(mixture.Set & ~(near.TopSet | near.BottomSet)))} on neither side)";
    }
}
