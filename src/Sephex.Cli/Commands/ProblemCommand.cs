using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Formats.Problems;
using Sephex.Formats.Tables;
using Sephex.Problems;

namespace Sephex.Cli.Commands;

/// <summary>A command that starts by reading a problem.</summary>
internal abstract class ProblemCommand : Command
{
    private const int MostNotes = 40;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A problem file, a stream table or a workbook",
    };
    private readonly Option<double?> minApproach = NumberOption.Create(
        "--min-approach",
        "K",
        "Overrides or supplies the least temperature difference in an exchanger",
        0,
        Limits.Temperature
    );
    private readonly Option<string[]> sheet = new("--sheet")
    {
        HelpName = "NAME",
        Description = "The sheet with the streams, where a workbook has several; may be repeated",
    };
    private readonly Option<string> mark = new Option<string>("--decimal")
    {
        Description = "The decimal mark, where a table does not show it",
    }.AcceptOnlyFromAmong("point", "comma");
    private readonly Option<string> encoding = new("--encoding")
    {
        HelpName = "NAME",
        Description = "The code page of text that is not Unicode [default: windows-1252]",
    };

    protected ProblemCommand(Terminal terminal, string name, string description)
        : base(name, description)
    {
        Terminal = terminal;
        Add(file);
        SetAction(parsed => (int)Run(parsed));
    }

    protected Terminal Terminal { get; }

    /// <summary>The files that this run reads or writes.</summary>
    protected List<string> Files { get; } = [];

    protected abstract ExitCode Run(ParseResult parsed);

    /// <summary>Adds a command's own options, and after them those that all share.</summary>
    protected void AddOptions(params Option[] options)
    {
        foreach (Option option in options.Concat([minApproach, sheet, mark, encoding]))
        {
            Add(option);
        }
    }

    protected ProblemDocument Open(ParseResult parsed, Purpose purpose)
    {
        TableOptions options = new(
            parsed.GetValue(sheet) ?? [],
            NamedTable
                .DecimalMarks.Where(choice => choice.Word == parsed.GetValue(mark))
                .Select(choice => (char?)choice.Mark)
                .FirstOrDefault(),
            parsed.GetValue(encoding)
        );
        ProblemDocument document = ProblemDocument.Open(parsed.GetRequiredValue(file), options, purpose);
        Files.AddRange(document.Inputs);
        Tell(document.Notes);
        return document;
    }

    protected Problem Load(ParseResult parsed, ProblemDocument document, Purpose purpose)
    {
        LoadedProblem loaded = document.Load(MinApproach(parsed), purpose);
        Tell(loaded.Notes);
        return loaded.Problem;
    }

    protected Problem ReadProblem(ParseResult parsed, Purpose purpose = Purpose.Network) =>
        Load(parsed, Open(parsed, purpose), purpose);

    protected double? MinApproach(ParseResult parsed) => parsed.GetValue(minApproach);

    /// <summary>Call after reading the problem, which tells what the inputs are.</summary>
    protected OutputFile? Claim(ParseResult parsed, Option<string> option) =>
        OutputFile.Claim(Terminal, parsed.GetValue(option), Files);

    private void Tell(IReadOnlyList<Note> notes)
    {
        foreach (
            string note in notes
                .Take(MostNotes)
                .Select(note => note.Text)
                .Concat(notes.Count > MostNotes ? [$"and {notes.Count - MostNotes} more notes."] : [])
        )
        {
            Terminal.Say($"note: {note}");
        }
    }
}
