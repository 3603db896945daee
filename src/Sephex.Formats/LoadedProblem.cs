using Sephex.Problems;

namespace Sephex.Formats;

/// <summary>A valid problem as it was read.</summary>
public sealed record LoadedProblem
{
    /// <summary>The problem.</summary>
    public required Problem Problem { get; init; }

    /// <summary>
    /// What was assumed of its values, and what is allowed but probably not meant. The notes on a table's layout are
    /// in <see cref="ProblemSource.Notes"/>.
    /// </summary>
    public IReadOnlyList<Note> Notes { get; init; } = [];
}
