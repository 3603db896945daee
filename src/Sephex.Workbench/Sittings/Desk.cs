using Sephex.Workbench.Runs;

namespace Sephex.Workbench.Sittings;

/// <summary>
/// What is on show, and what is typed outside the problem. It is kept here so that a reload keeps it.
/// </summary>
public sealed class Desk
{
    public bool ShowsStart { get; set; } = true;

    public bool ShowsText { get; set; }

    public bool HidesInputs { get; set; }

    public ResultTab Tab { get; set; }

    /// <summary>An earlier run that was asked for; otherwise each tab shows its newest.</summary>
    public Run? Chosen { get; set; }

    public string Pasted { get; set; } = "";

    public Questions Questions { get; } = new();

    public RunSettings Settings { get; } = new();

    /// <summary>A table that was refused, or is to be read with other options.</summary>
    public Upload? Table { get; set; }

    /// <summary>How that table was understood, as far as it was.</summary>
    public IReadOnlyList<string> TableNotes { get; set; } = [];
}

public enum ResultTab
{
    Targets,
    Design,
    Existing,
    Sweep,
    Compare,
}
