using Sephex.Networks;
using Sephex.Numerics;

namespace Sephex.Heat;

/// <summary>
/// A stream's way through its exchangers: stages one after another, each of branches that part at its start and mix at
/// its end.
/// </summary>
internal sealed record Route(HeatCarrier Stream, IReadOnlyList<List<RouteBranch>> Stages)
{
    public StreamPath ToPath(Func<Transfer, string> idOf)
    {
        PathBranch BranchOf(RouteBranch branch) =>
            new() { Fraction = Noise.Tidy(branch.Fraction), Exchangers = [.. branch.Transfers.Select(idOf)] };

        return new StreamPath
        {
            Kind = Stream.Kind,
            Name = Stream.Name,
            Stages = [.. Stages.Select(stage => new PathStage { Branches = [.. stage.Select(BranchOf)] })],
        };
    }
}

/// <summary>A fraction of a stream's flow, and the exchangers that it passes in turn.</summary>
internal sealed record RouteBranch(double Fraction, List<Transfer> Transfers);
