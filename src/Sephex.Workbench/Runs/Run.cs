using Sephex.Networks;
using Sephex.Synthesis;
using Sephex.Workbench.Sittings;

namespace Sephex.Workbench.Runs;

/// <summary>Work that is asked for with a button, since it may take long.</summary>
/// <param name="Title">Such as "Design" or "Rating".</param>
/// <param name="Tab">Where its result is shown.</param>
/// <param name="Draft">The problem as it stood.</param>
/// <param name="Work">Does it, on a thread of its own.</param>
public sealed record Job(
    string Title,
    ResultTab Tab,
    Draft Draft,
    Func<IProgress<SynthesisProgress>, CancellationToken, Outcome> Work
)
{
    /// <summary>In words, those that are not the usual ones.</summary>
    public string Settings { get; init; } = "";
}

/// <summary>What a job gives.</summary>
public sealed record Outcome(Output Output)
{
    /// <summary>Null for a sweep, which has many.</summary>
    public Figures? Figures { get; init; }

    /// <summary>Of a design.</summary>
    public Network? Network { get; init; }

    /// <summary>What bears on it and is not on its page.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];
}

/// <summary>A job that gave a result.</summary>
public sealed record Run(int Number, Job Job, Outcome Outcome, TimeSpan Time)
{
    public Draft Draft => Job.Draft;

    public Output Output => Outcome.Output;

    public Network? Network => Outcome.Network;

    /// <summary>Its step in the addresses of its page and files.</summary>
    public string Address => $"run-{Number}";
}
