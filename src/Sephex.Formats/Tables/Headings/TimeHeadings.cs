namespace Sephex.Formats.Tables.Headings;

/// <summary>
/// Tables of batch plants say when each stream starts and ends, in words that also fit its temperatures.
/// </summary>
internal static class TimeHeadings
{
    private static readonly Stems Moments = new("start begin end stop from anfang debut fin inici");
    private static readonly Stems Temperature = new("temp theta");
    private static readonly WordList UnitsOfTime = new("s sec min h hr hrs d");

    /// <summary>As "tstart" or "To", but not "Start temperature".</summary>
    public static bool MayBeTime(string title) =>
        (Moments.AreIn(title) || Vocabulary.Words(title) is ["to"] || title is "ts" or "t_s" or "tf" or "t_f")
        && !Temperature.AreIn(title);

    /// <summary>As "t start (min)" or "t_end_s".</summary>
    public static bool HasUnitOfTime(string title) =>
        Vocabulary.Words(title) is [_, .., string last]
        && UnitsOfTime.Contains(last)
        && !title.Contains('/')
        && MayBeTime(title)
        && IsOnlyAboutEnd(title);

    /// <summary>"Start-up steam kg h" is about something else.</summary>
    private static bool IsOnlyAboutEnd(string title)
    {
        string withoutUnit = string.Join(' ', Vocabulary.Words(title)[..^1]);
        return Vocabulary.NotionsOf(withoutUnit).HasOnly(Notion.Temperature | Notion.Supply | Notion.Target);
    }
}
