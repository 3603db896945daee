using System.CommandLine;
using Sephex.Cli.Options;
using Sephex.Cli.Output;
using Sephex.Formats;
using Sephex.Problems;

namespace Sephex.Cli.Commands;

/// <summary>
/// A command that starts by reading a problem. It claims its outputs next, when the inputs are known.
/// </summary>
internal abstract class ProblemCommand : TerminalCommand
{
    private const int MostNotes = 40;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A problem file, a stream table or a workbook",
    };
    private readonly ReadingFlags reading = new();

    protected ProblemCommand(Terminal terminal, string name, string description)
        : base(terminal, name, description) => Add(file);

    /// <summary>Adds a command's own options, and after them those of reading.</summary>
    protected void AddOptions(params Option[] options)
    {
        foreach (Option option in options.Concat(reading.All))
        {
            Add(option);
        }
    }

    protected string ProblemPath(ParseResult parsed) => parsed.GetRequiredValue(file);

    /// <summary>For a command whose own options bear on reading.</summary>
    protected virtual ReadOptions Adjust(ReadOptions options, ParseResult parsed) => options;

    /// <summary>Without a purpose, streams alone may be a draft.</summary>
    protected Problem ReadProblem(ParseResult parsed, Purpose? purpose)
    {
        ProblemSource source = OpenSilently(parsed, purpose);
        List<Note> notes = [.. source.Notes];
        try
        {
            LoadedProblem loaded = source.Load();
            notes.AddRange(loaded.Notes);
            return loaded.Problem;
        }
        finally
        {
            // The notes on a table often show why it could not be loaded.
            Tell(notes);
        }
    }

    protected ProblemSource Open(ParseResult parsed, Purpose? purpose)
    {
        ProblemSource source = OpenSilently(parsed, purpose);
        Tell(source.Notes);
        return source;
    }

    private ProblemSource OpenSilently(ParseResult parsed, Purpose? purpose)
    {
        ReadOptions options = Adjust(reading.Read(parsed) with { Purpose = purpose }, parsed);
        ProblemSource source = ProblemSource.Open(ProblemPath(parsed), options);
        Files.AddInputs(source.Files);
        return source;
    }

    /// <summary>What may change the answer comes last, where it is seen.</summary>
    private void Tell(IReadOnlyList<Note> notes)
    {
        Tell("note", [.. notes.Where(note => !note.IsWarning)]);
        Tell("warning", [.. notes.Where(note => note.IsWarning)]);
    }

    private void Tell(string kind, List<Note> notes)
    {
        foreach (Note note in notes.Take(MostNotes))
        {
            Terminal.Say($"{kind}: {Flags.AddedTo(note)}");
        }

        if (notes.Count > MostNotes)
        {
            Terminal.Say($"{kind}: and {notes.Count - MostNotes} more {kind}s.");
        }
    }
}
