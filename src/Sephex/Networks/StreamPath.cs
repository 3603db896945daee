using Sephex.Text;

namespace Sephex.Networks;

/// <summary>A stream's way through its exchangers, from its supply.</summary>
public sealed record StreamPath
{
    /// <summary>A stream, or a utility that passes its exchangers in turn.</summary>
    public SideKind Kind { get; init; }

    /// <summary>The id of a material stream, or a name in the problem.</summary>
    public required string Name { get; init; }

    /// <summary>The stages, one after another.</summary>
    public required IReadOnlyList<PathStage> Stages { get; init; }

    /// <summary>Such as "E1, [40%: E2, E3 | 60%: E4]".</summary>
    internal string Description => string.Join(", ", Stages.Select(Describe));

    private static string Describe(PathStage stage)
    {
        static string InOrder(PathBranch branch) => string.Join(", ", branch.Exchangers);

        if (stage.Branches is [PathBranch only])
        {
            return InOrder(only);
        }

        IEnumerable<string> branches = stage.Branches.Select(branch =>
            $"{Wording.Percent(branch.Fraction)}: {InOrder(branch)}"
        );
        return $"[{string.Join(" | ", branches)}]";
    }
}

/// <summary>
/// Branches that part at one temperature and then mix again, each at the temperature that it has reached.
/// </summary>
public sealed record PathStage
{
    /// <summary>One branch where the stream is not split.</summary>
    public required IReadOnlyList<PathBranch> Branches { get; init; }
}

/// <summary>A part of a stream's flow.</summary>
public sealed record PathBranch
{
    /// <summary>Its share of the stream.</summary>
    public required double Fraction { get; init; }

    /// <summary>The ids of the exchangers that it passes, in order.</summary>
    public required IReadOnlyList<string> Exchangers { get; init; }
}
