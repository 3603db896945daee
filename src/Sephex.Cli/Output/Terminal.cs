using Sephex.Reports;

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

    /// <summary>Writes the library's summaries to standard output.</summary>
    public Summary Summary => new(output, Flags.Names);

    /// <summary>A line of the result.</summary>
    public void Print(string line = "") => output.WriteLine(Display.Plain(line));

    /// <summary>A note or an error.</summary>
    public void Say(string message)
    {
        lock (gate)
        {
            ClearStatus();
            error.WriteLine(Display.Plain(message));
        }
    }

    /// <summary>Replaces the progress line.</summary>
    public void ShowStatus(string text)
    {
        lock (gate)
        {
            bool staysEmpty = text.Length == 0 && statusWidth == 0;
            if (showsProgress && !staysEmpty)
            {
                error.Write($"\r{Display.Plain(text).PadRight(statusWidth)}\r");
                statusWidth = text.Length;
            }
        }
    }

    public void ClearStatus() => ShowStatus("");
}
