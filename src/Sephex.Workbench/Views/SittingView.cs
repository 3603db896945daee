using Microsoft.AspNetCore.Components;
using Sephex.Workbench.Sittings;

namespace Sephex.Workbench.Views;

/// <summary>A part of the page that shows the sitting. It draws again whenever its parent does.</summary>
public abstract class SittingView : ComponentBase
{
    [Parameter, EditorRequired]
    public required Sitting Sitting { get; set; }

    protected Desk Desk => Sitting.Desk;

    protected bool IsBusy => Sitting.Runner.Current is not null;

    /// <summary>ARIA wants the word, where Blazor would leave a false attribute out.</summary>
    protected static string Aria(bool holds) => holds ? "true" : "false";
}
