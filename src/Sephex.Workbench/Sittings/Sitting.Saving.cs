using System.Text;
using Sephex.Formats;
using Sephex.Problems;
using Sephex.Workbench.Runs;

namespace Sephex.Workbench.Sittings;

// How the problem leaves the sitting: into the file that it was started with, or as a download.
public sealed partial class Sitting
{
    private static readonly TimeSpan WatchInterval = TimeSpan.FromSeconds(1);

    private readonly Timer? watch;

    /// <summary>Texts that the user has elsewhere: opened, downloaded or an example.</summary>
    private readonly HashSet<string> keptTexts = [];

    private string? savedText;

    public StartFile? File { get; }

    public bool CanSave => Draft is { BelongsInFile: true };

    public bool IsSaved => CanSave && Draft!.Text.Text == savedText;

    /// <summary>Whether another program has written the file since it was read or saved here.</summary>
    public bool FileHasChanged { get; private set; }

    public bool HasUnsavedWork
    {
        get
        {
            lock (gate)
            {
                return Draft is Draft draft && !IsSaved && !keptTexts.Contains(draft.Text.Text);
            }
        }
    }

    /// <summary>The problem as it is typed and, once it has no faults, as a workbook.</summary>
    public IEnumerable<Download> Downloads
    {
        get
        {
            if (Draft is not Draft draft)
            {
                yield break;
            }

            yield return new Download("text", "Problem file", Draft.AsProblemFile(draft.FileName), stream =>
            {
                stream.Write(Encoding.UTF8.GetBytes(draft.Text.Text));
                Do("", () => keptTexts.Add(draft.Text.Text));
            });
            if (Assessment?.Problem is Problem problem)
            {
                yield return new Download("workbook", "Problem as a workbook", $"{draft.Stem}-problem.xlsx", stream =>
                    ProblemFile.WriteWorkbook(problem, stream)
                );
            }
        }
    }

    /// <summary>Does nothing but say so if the file has changed on disk.</summary>
    public void Save() => Do($"{File?.Name} was not saved", () =>
        {
            FileHasChanged = CanSave && File!.HasChanged();
            if (FileHasChanged)
            {
                throw new IOException("It has changed on disk. Choose which version to keep.");
            }

            Write();
        });

    /// <summary>The version on disk becomes the step before this one, so undo still leads to it.</summary>
    public void SaveOverChanges() => Do($"{File?.Name} was not saved", () =>
        {
            Draft mine = Draft!;
            File!.ReadAgain();
            FileHasChanged = false;
            savedText = null;
            if (File.Content?.ToDraft([]) is { Table: null } theirs)
            {
                history.Add(mine with { Text = theirs.Text });
                history.Add(mine);
            }

            Write();
        });

    /// <summary>Undo leads back to the version that was here.</summary>
    public void LoadFromDisk() => Do($"{File?.Name} was not opened", () =>
        {
            File!.ReadAgain();
            FileHasChanged = false;
            savedText = null;
            Upload content = File.Content ?? throw new IOException("It is no longer there.");
            Take(content with { Options = Draft?.Table?.Options ?? content.Options });
        });

    private Draft InFile(Draft draft) =>
        draft with
        {
            Path = File!.Location,
            BelongsInFile = true,
            AllowedFiles = File.AllowedFiles,
        };

    private void Write()
    {
        if (!CanSave)
        {
            throw new IOException("Only the problem file that the workbench was started with is written.");
        }

        File!.Write(Draft!.Text.Text);
        keptTexts.Remove(savedText ?? "");
        savedText = Draft.Text.Text;
        history.CloseStep();
    }

    private void LookAtDisk()
    {
        bool before = FileHasChanged;
        lock (gate)
        {
            try
            {
                FileHasChanged = File!.HasChanged();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // Another program is writing it. The next look, or saving, will tell.
            }
        }

        if (FileHasChanged != before)
        {
            Announce();
        }
    }
}
