using Microsoft.AspNetCore.Components;
using Sephex.Workbench.Forms;

namespace Sephex.Workbench.Views.Inputs;

/// <summary>A part of the forms that shows one place of the problem.</summary>
public abstract class SlotView : ComponentBase
{
    [Parameter, EditorRequired]
    public required Slot Slot { get; set; }
}
