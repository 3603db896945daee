using System.Text;
using Sephex.Formats;
using Sephex.Formats.Editing;
using Sephex.Problems;

namespace Sephex.Workbench.Sittings;

/// <summary>One state of the problem. Its text is the only truth, and the forms are a view of it.</summary>
/// <param name="Text">The problem file.</param>
/// <param name="Path">What it is read and downloaded as. Only the sitting's own file has a folder.</param>
public sealed record Draft(ProblemText Text, string Path)
{
    /// <summary>The same for every state of one problem, and another for each that is opened.</summary>
    public object Origin { get; init; } = new();

    /// <summary>Whether saving may put it into the file that the workbench was started with.</summary>
    public bool BelongsInFile { get; init; }

    /// <summary>The tables and libraries that the sitting's file named at the start. No others are ever read.</summary>
    public IReadOnlyList<string> AllowedFiles { get; init; } = [];

    /// <summary>The table or workbook that it was made from, if any.</summary>
    public Upload? Table { get; init; }

    /// <summary>How that table was understood.</summary>
    public IReadOnlyList<Note> TableNotes { get; init; } = [];

    public string FileName => System.IO.Path.GetFileName(Path);

    /// <summary>What the names of its downloads begin with.</summary>
    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Title => Text.Root?["name"]?.Text ?? Table?.Name ?? Stem;

    public ProblemSource Open(Purpose purpose)
    {
        ReadOptions options = new() { Purpose = purpose, AllowedFiles = AllowedFiles };
        return ProblemSource.FromBytes(AsProblemFile(Path), Encoding.UTF8.GetBytes(Text.Text), options);
    }

    public Problem Load(Purpose purpose) => Open(purpose).Load().Problem;

    /// <summary>Under such a name, no text is taken for a table.</summary>
    internal static string AsProblemFile(string path) =>
        System.IO.Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" or ".json"
            ? path
            : System.IO.Path.ChangeExtension(path, ".yaml");
}
