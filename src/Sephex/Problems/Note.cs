namespace Sephex.Problems;

/// <summary>A remark on an input that could be used: how it was understood, or what deserves a look.</summary>
public sealed record Note
{
    /// <summary>One sentence or two, which begin with the place that they concern.</summary>
    public required string Text { get; init; }

    /// <summary>
    /// Whether it may change the answer, as an assumed unit or a skipped row of numbers may. Other notes only say what
    /// was recognised.
    /// </summary>
    public bool IsWarning { get; init; }

    /// <summary>The option that would have the input read otherwise, if there is one.</summary>
    public Setting? Setting { get; init; }

    /// <summary>The text.</summary>
    public override string ToString() => Text;
}
