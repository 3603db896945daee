using System.Globalization;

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

    /// <summary>Spells out the characters with which a name could move the cursor, recolour or reorder a line.</summary>
    public static string Plain(string text)
    {
        static bool IsActive(char letter) =>
            char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        return text.Any(IsActive)
            ? string.Concat(
                text.Select(letter =>
                    IsActive(letter)
                        ? "\\u" + ((int)letter).ToString("x4", CultureInfo.InvariantCulture)
                        : letter.ToString()
                )
            )
            : text;
    }

    public void Print(string line = "") => output.WriteLine(Plain(line));

    public void Say(string message)
    {
        lock (gate)
        {
            Status("");
            error.WriteLine(Plain(message));
        }
    }

    /// <summary>Replaces the progress line; an empty text removes it.</summary>
    public void Status(string text)
    {
        lock (gate)
        {
            if (showsProgress && text.Length + statusWidth > 0)
            {
                error.Write($"\r{Plain(text).PadRight(statusWidth)}\r");
                statusWidth = text.Length;
            }
        }
    }
}
