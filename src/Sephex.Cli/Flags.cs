using Sephex.Problems;
using Sephex.Reports;

namespace Sephex.Cli;

/// <summary>The flags that the library's messages and hints may lead to. The library knows none of them.</summary>
internal static class Flags
{
    public const string MinApproach = "--min-approach";
    public const string Sheet = "--sheet";
    public const string Case = "--case";
    public const string IgnoreColumn = "--ignore-column";
    public const string JoinSegments = "--join-segments";
    public const string Decimal = "--decimal";
    public const string Encoding = "--encoding";
    public const string MaxInterval = "--max-interval";
    public const string TimeLimit = "--time-limit";
    public const string Seed = "--seed";
    public const string Json = "--json";

    public static ReportOptions Names { get; } =
        new()
        {
            SettingNames = new Dictionary<Setting, string>
            {
                [Setting.MinApproach] = MinApproach,
                [Setting.Sheets] = $"{Sheet} NAME",
                [Setting.Case] = $"{Case} NAME",
                [Setting.IgnoredColumns] = $"{IgnoreColumn} HEADING",
                [Setting.JoinSegments] = JoinSegments,
                [Setting.DecimalMark] = $"{Decimal} point or {Decimal} comma",
                [Setting.Encoding] = Encoding,
                [Setting.MaxInterval] = MaxInterval,
                [Setting.TimeLimit] = TimeLimit,
                [Setting.Seed] = Seed,
            },
            JsonName = Json,
            SweepName = "sephex sweep",
        };

    public static string AddedTo(Fault fault) => Names.WithSettingName(fault.ToString(), fault.Setting);

    public static string AddedTo(Note note) => Names.WithSettingName(note.Text, note.Setting);

    public static string AddedTo(LimitReachedException limit) => Names.WithSettingName(limit.Message, limit.Setting);
}
