namespace Sephex.Workbench.Sittings;

/// <summary>The states of the problem, for undo and redo.</summary>
internal sealed class History
{
    private const int MostSteps = 200;

    private readonly List<Draft> before = [];
    private readonly Stack<Draft> after = new();

    /// <summary>Names the control that made the last step, while more typing in it belongs to that step.</summary>
    private string? openStep;

    public Draft? Current { get; private set; }

    public bool CanUndo => before.Count > 0;

    public bool CanRedo => after.Count > 0;

    public void Add(Draft draft)
    {
        if (Current is not null)
        {
            before.Add(Current);
        }

        if (before.Count > MostSteps)
        {
            before.RemoveAt(0);
        }

        Current = draft;
        after.Clear();
        CloseStep();
    }

    /// <summary>
    /// Keystrokes in one control are one step, and each is applied to the state before the first. So a key that is
    /// emptied and typed again keeps its place and its comment.
    /// </summary>
    public void Change(Func<Draft, Draft> change, string? control)
    {
        bool continues = control is not null && control == openStep;
        Draft start = continues ? before[^1] : Current!;
        Draft changed = change(start);
        if (continues)
        {
            Undo();
            after.Clear();
        }

        if (changed.Text.Text != start.Text.Text)
        {
            Add(changed);
            openStep = control;
        }
    }

    public void Undo()
    {
        if (CanUndo)
        {
            after.Push(Current!);
            Current = before[^1];
            before.RemoveAt(before.Count - 1);
            CloseStep();
        }
    }

    public void Redo()
    {
        if (CanRedo)
        {
            before.Add(Current!);
            Current = after.Pop();
            CloseStep();
        }
    }

    public void CloseStep() => openStep = null;
}
