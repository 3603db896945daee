using Sephex.Reports.Summaries;

namespace Sephex.Cli.Output;

/// <summary>Results go to standard output; messages and progress go to standard error.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, bool showsProgress, CancellationToken interrupt)
{
    private readonly Lock gate = new();
    private int statusWidth;

    public TextWriter Output => output;

    public TextWriter Error => error;

    public bool ShowsProgress => showsProgress;

    /// <summary>Set by Ctrl-C.</summary>
    public CancellationToken Interrupt => interrupt;

    public void Print(string line = "") => output.WriteLine(PlainText.Of(line));

    public void Say(string message)
    {
        lock (gate)
        {
            Status("");
            error.WriteLine(PlainText.Of(message));
        }
    }

    /// <summary>Replaces the progress line; an empty text removes it.</summary>
    public void Status(string text)
    {
        lock (gate)
        {
            if (showsProgress && text.Length + statusWidth > 0)
            {
                error.Write($"\r{PlainText.Of(text).PadRight(statusWidth)}\r");
                statusWidth = text.Length;
            }
        }
    }
}
