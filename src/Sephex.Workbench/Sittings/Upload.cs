using System.Text.RegularExpressions;
using Sephex.Formats;
using Sephex.Formats.Editing;
using Sephex.Problems;

namespace Sephex.Workbench.Sittings;

/// <summary>A file's content or pasted cells, with how to read them if they are a table.</summary>
public sealed partial record Upload(string Name, byte[] Content)
{
    public const string PastedName = "pasted cells";

    public ReadOptions Options { get; init; } = new();

    public bool IsStartFile { get; init; }

    /// <summary>A result file has these keys, and a problem file has neither.</summary>
    internal static bool IsResult(ProblemText text) =>
        text.Root?["status"] is not null && text.Root["cost"] is not null;

    /// <summary>A problem file stays as it was typed, faults and all. A table becomes a new problem file.</summary>
    /// <param name="notes">Gets how a table was understood, which often shows why it was refused.</param>
    /// <exception cref="InvalidInputException">It is a table with faults, or no file that Sephex reads.</exception>
    internal Draft ToDraft(List<Note> notes)
    {
        if (ProblemText.In(Name, Content, Options.Encoding) is ProblemText typed)
        {
            return new Draft(typed, Draft.AsProblemFile(Name));
        }

        ReadOptions options = Options with { Purpose = Purpose.Draft, AllowedFiles = [] };
        ProblemSource source = ProblemSource.FromBytes(Name, Content, options);
        notes.AddRange(source.Notes);
        LoadedProblem loaded = source.Load();
        notes.AddRange(loaded.Notes);

        ProblemText text = new(Reminders().Replace(ProblemFile.ToYaml(loaded.Problem), ""));
        string path = Name == PastedName ? "problem.yaml" : Path.ChangeExtension(Name, ".yaml");
        return new Draft(Defaults.WithApproachIfNeeded(text, loaded.Problem), path)
        {
            Table = this,
            TableNotes = notes,
        };
    }

    /// <summary>
    /// The comments on what is still to supply. The workbench shows that itself, and keeps it current.
    /// </summary>
    [GeneratedRegex(@"^\n? *#.*TO SUPPLY.*\n(#.*\n)*| +# TO SUPPLY[^""\n]*$", RegexOptions.Multiline)]
    private static partial Regex Reminders();
}
