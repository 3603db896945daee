using Sephex.Problems;

namespace Sephex.Reports;

/// <summary>
/// How to write summaries and pages. Their hints use plain words, unless a front end gives the names of its own
/// controls here.
/// </summary>
public sealed record ReportOptions
{
    /// <summary>What the front end calls each setting, such as its flag or the label of its field.</summary>
    public IReadOnlyDictionary<Setting, string> SettingNames { get; init; } = new Dictionary<Setting, string>();

    /// <summary>What gives every row of a table that a summary cuts short, as in "… lists all".</summary>
    public string JsonName { get; init; } = "the JSON";

    /// <summary>What runs a sweep, as in "Use … for larger changes".</summary>
    public string SweepName { get; init; } = "a sweep";

    /// <summary>
    /// A message of the library, ending in the name of the setting that it speaks of, if that has one.
    /// </summary>
    public string WithSettingName(string message, Setting? setting)
    {
        ArgumentNullException.ThrowIfNull(message);
        if (setting is null || !SettingNames.TryGetValue(setting.Value, out string? name))
        {
            return message;
        }

        return message.EndsWith('.') ? $"{message[..^1]} ({name})." : $"{message} ({name})";
    }
}
