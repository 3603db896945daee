using Sephex.Problems;

namespace Sephex.Networks;

/// <summary>The orders of an existing network as the paths of a result.</summary>
internal static class ExistingPaths
{
    /// <summary>One for each stream that has an exchanger. The fractions of each stage add up to 1.</summary>
    public static List<StreamPath> Of(Problem problem)
    {
        ExistingNetwork existing = problem.Existing!;
        PlantSides sides = new(problem);
        ILookup<string, OrderStage> asListed = existing
            .Exchangers.SelectMany(
                one => sides.Of(one).OfType<PlantStream>(),
                (one, stream) => (stream.Name, Id: one.Name)
            )
            .ToLookup(pair => pair.Name, pair => OrderStage.Through(pair.Id));
        List<StreamPath> paths = [];
        foreach (PlantStream stream in problem.Streams.Where(stream => asListed.Contains(stream.Name)))
        {
            IEnumerable<OrderStage> stages = existing.Order.GetValueOrDefault(stream.Name) ?? asListed[stream.Name];
            paths.Add(new StreamPath { Name = stream.Name, Stages = [.. stages.Select(StageOf)] });
        }

        return paths;
    }

    private static PathStage StageOf(OrderStage stage)
    {
        double whole = stage.Branches.Sum(branch => branch.Fraction);
        PathBranch BranchOf(OrderBranch branch) =>
            new() { Fraction = branch.Fraction / whole, Exchangers = branch.Exchangers };

        return new PathStage { Branches = [.. stage.Branches.Select(BranchOf)] };
    }
}
