using Sephex.Formats;
using Sephex.Formats.Editing;
using Sephex.Problems;
using Sephex.Workbench.Runs;

namespace Sephex.Workbench.Sittings;

/// <summary>
/// All the work between the start of the server and its end. The browser holds none of it, so a reload or a dropped
/// connection loses nothing, and two windows show the same. No action throws: a failure becomes the message.
/// </summary>
public sealed partial class Sitting : IDisposable
{
    private readonly Lock gate = new();
    private readonly History history = new();
    private readonly Assessor assessor;

    /// <exception cref="IOException">The file cannot be read.</exception>
    public Sitting(string? path)
    {
        File = path is null ? null : new StartFile(path);
        assessor = new Assessor(this, Announce);
        Runner = new Runner(Finish);
        if (File?.Content is Upload content)
        {
            Open(content);
        }

        watch = File is null ? null : new Timer(_ => LookAtDisk(), state: null, WatchInterval, WatchInterval);
    }

    /// <summary>Raised on any thread.</summary>
    public event Action? Changed;

    public Desk Desk { get; } = new();

    public Runner Runner { get; }

    public Draft? Draft => history.Current;

    /// <summary>For a moment after an edit, it is still that of the draft before.</summary>
    public Assessment? Assessment =>
        assessor.Latest is { } latest && latest.Draft.Origin == Draft?.Origin ? latest : null;

    /// <summary>What went wrong with the last action.</summary>
    public Message? Message { get; private set; }

    public bool CanUndo => history.CanUndo;

    public bool CanRedo => history.CanRedo;

    public void Tell(Message? message) => Do("", () => Message = message);

    /// <summary>Changes what is on show.</summary>
    public void Arrange(Action<Desk> change)
    {
        change(Desk);
        Announce();
    }

    /// <param name="change">Makes the new text from the old.</param>
    /// <param name="control">Where it was typed. Changes in a row from one control are one step to undo.</param>
    public void Edit(Func<ProblemText, ProblemText> change, string? control = null) =>
        Do("That was not changed", () => history.Change(draft => draft with { Text = change(draft.Text) }, control));

    public void Undo() => Do("", history.Undo);

    public void Redo() => Do("", history.Redo);

    /// <summary>Goes back to the inputs of a run, as a step that can be undone.</summary>
    public void Restore(Run run) => Do("", () => history.Add(run.Draft));

    public void OpenExample(string name) =>
        Do("", () => Begin(new Draft(new ProblemText(Examples.TextOf(name)), $"{name}.yaml"), isKept: true));

    public void OpenAnswers() => Do("The problem was not made", () =>
        {
            Begin(Desk.Questions.ToDraft(), isKept: false);
            Start(Jobs.Solve(Draft!, Desk.Settings));
        });

    public void Open(Upload upload) => Do($"{upload.Name} was not opened", () => Take(upload));

    /// <summary>Streams alone first get the default utilities and costs, as a step that can be undone.</summary>
    public void Solve() => Do("The run did not start", () =>
        {
            bool mayLackUtilities = Draft!.Text.Root?["utilities"]?.Entries is null or [];
            if (mayLackUtilities && Assessment.Of(Draft, null, [], 0) is { LacksUtilities: true, Problem: { } problem })
            {
                history.Add(Draft with { Text = Defaults.Complete(Draft.Text, problem) });
            }

            Start(Jobs.Solve(Draft, Desk.Settings));
        });

    /// <summary>Starts a run on the problem as it stands.</summary>
    public void Start(Func<Draft, RunSettings, Job> plan) =>
        Do("The run did not start", () => Start(plan(Draft!, Desk.Settings)));

    public void Dispose()
    {
        watch?.Dispose();
        Runner.Stop();
    }

    private void Take(Upload upload)
    {
        List<Note> notes = [];
        Draft draft;
        try
        {
            draft = upload.ToDraft(notes);
        }
        catch (InvalidInputException)
        {
            Desk.Table = upload;
            Desk.TableNotes = notes.ConvertAll(Message.LineOf);
            Desk.ShowsStart = true;
            throw;
        }

        if (Upload.IsResult(draft.Text))
        {
            Draft problem = Draft
                ?? throw new FormatException("This is a result. Open its problem first, and then it.");
            Start(Jobs.Show(problem, draft.Text.Text));
            Desk.ShowsStart = false;
            return;
        }

        bool isOwnFile = upload.IsStartFile && draft.Table is null;
        Begin(isOwnFile ? InFile(draft) with { Origin = File! } : draft, isKept: upload.Name != Upload.PastedName);
        if (isOwnFile)
        {
            savedText = draft.Text.Text;
        }
    }

    /// <summary>Opens another problem, and rates any existing network. Undo leads back.</summary>
    /// <param name="draft">The problem.</param>
    /// <param name="isKept">Whether the user still has it elsewhere, as a file or an example.</param>
    private void Begin(Draft draft, bool isKept)
    {
        history.Add(File is { IsNew: true } ? InFile(draft) : draft);
        if (isKept)
        {
            keptTexts.Add(draft.Text.Text);
        }

        Desk.ShowsStart = false;
        Desk.ShowsText = draft.Text.Root is null || (Desk.ShowsText && draft.BelongsInFile);
        Desk.Tab = ResultTab.Targets;
        Desk.Table = null;
        Desk.Chosen = null;
        if (draft.Text.Root?["existing"] is not null && Runner.Current is null)
        {
            Start(Jobs.Rate(Draft!));
        }
    }

    private void Start(Job job)
    {
        if (Runner.TryStart(job))
        {
            Desk.Tab = job.Tab;
        }
        else
        {
            Message = new Message("Another run is under way", ["Stop it, or wait for its end."]);
        }
    }

    private void Finish(Run? run, Message? failure)
    {
        lock (gate)
        {
            Message = failure ?? Message;
            Desk.Chosen = run ?? Desk.Chosen;
        }

        // A design gives a problem with feeds its targets.
        assessor.Request();
        Announce();
    }

    private void Do(string titleOfFailure, Action action)
    {
        lock (gate)
        {
            Draft? before = Draft;
            Message = null;
            try
            {
                action();
            }
            catch (Exception error)
            {
                Message = Message.Of(titleOfFailure, error);
            }

            if (!ReferenceEquals(Draft, before))
            {
                assessor.Request();
            }
        }

        Announce();
    }

    private void Announce() => Changed?.Invoke();
}
