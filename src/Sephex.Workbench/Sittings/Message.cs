using Sephex.Problems;
using Sephex.Reports;
using Sephex.Synthesis;

namespace Sephex.Workbench.Sittings;

/// <summary>Something that went wrong, in plain text, with what to do about it.</summary>
public sealed record Message(string Title, IReadOnlyList<string> Lines)
{
    private const int MostLines = 30;

    /// <summary>The workbench's own controls, for the hints of the library.</summary>
    public static ReportOptions Wording { get; } =
        new()
        {
            SettingNames = new Dictionary<Setting, string>
            {
                [Setting.MinApproach] = "Minimum approach",
                [Setting.Sheets] = "Sheets",
                [Setting.Case] = "Operating case",
                [Setting.IgnoredColumns] = "Columns to ignore",
                [Setting.JoinSegments] = "Join segments",
                [Setting.DecimalMark] = "Decimal mark",
                [Setting.Encoding] = "Encoding",
                [Setting.MaxInterval] = "Widest interval",
                [Setting.TimeLimit] = "Time limit",
                [Setting.Seed] = "Seed",
            },
            JsonName = "the result file",
            SweepName = "a sweep",
        };

    public static Message TooLarge(string name, int megabytes) =>
        new(
            $"{name} was not opened",
            [$"The file is larger than the limit of {megabytes} MB. Check that it is the right file."]
        );

    /// <summary>Any failure, and never a stack trace.</summary>
    public static Message Of(string title, Exception error) =>
        error switch
        {
            InvalidInputException invalid => new(title, [.. invalid.Faults.Select(LineOf)]),
            NoNetworkException none => new("No network exists", none.Causes),
            LimitReachedException limit => new(title, [Wording.WithSettingName(limit.Message, limit.Setting)]),
            OperationCanceledException => new(title, ["It was stopped before there was a result."]),
            OutOfMemoryException => new(title, ["Memory ran out. Give fewer components, separators or streams."]),
            IOException or UnauthorizedAccessException or FormatException => new(title, [error.Message]),
            _ => new(title, [$"Internal fault: {error.GetBaseException().Message}"]),
        };

    public static string LineOf(Fault fault) => Wording.WithSettingName(fault.ToString(), fault.Setting);

    public static string LineOf(Note note) => Wording.WithSettingName(note.Text, note.Setting);

    /// <summary>For a fault that is shown at its place, which then needs no naming.</summary>
    public static string BriefLineOf(Fault fault) => (fault with { Location = null, Path = "" }).ToString();

    public static IReadOnlyList<string> Shortened(IReadOnlyList<string> lines) =>
        lines.Count <= MostLines ? lines : [.. lines.Take(MostLines), $"… and {lines.Count - MostLines} more."];
}
