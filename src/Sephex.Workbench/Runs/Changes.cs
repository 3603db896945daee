using Sephex.Formats.Editing;
using Sephex.Workbench.Forms;

namespace Sephex.Workbench.Runs;

/// <summary>What differs between the inputs of two runs, a line for each difference.</summary>
public static class Changes
{
    private const int LongestValue = 40;

    public static IReadOnlyList<string> Between(Run earlier, Run later)
    {
        if (earlier.Draft.Origin != later.Draft.Origin && earlier.Draft.Path != later.Draft.Path)
        {
            return [$"Another problem: {later.Draft.Title}"];
        }

        List<string> lines = [.. Between(earlier.Draft.Text.Root, later.Draft.Text.Root, path: [])];
        if (earlier.Job.Settings != later.Job.Settings && earlier.Job.Title == later.Job.Title)
        {
            static string Named(string settings) => settings.Length == 0 ? "the usual" : settings;
            lines.Add($"Options: {Named(earlier.Job.Settings)} → {Named(later.Job.Settings)}");
        }

        return lines;
    }

    private static IEnumerable<string> Between(TypedValue? before, TypedValue? after, string[] path)
    {
        if (before?.ToString() == after?.ToString())
        {
            return [];
        }

        bool areKeys = before?.Entries is not null && after?.Entries is not null;
        bool areLikeLists = before?.Items is not null && before.Items.Count == after?.Items?.Count;
        if (areKeys || areLikeLists)
        {
            IEnumerable<string> steps = StepsIn(before!).Union(StepsIn(after!));
            return steps.SelectMany(step => Between(before![step], after![step], [.. path, step]));
        }

        string change = (before, after) switch
        {
            (null, { Text: null }) => "added",
            ({ Text: null }, null) => "removed",
            _ => $"{Brief(before)} → {Brief(after)}",
        };
        return [$"{KeyTitles.Of(path)}: {change}"];
    }

    private static IEnumerable<string> StepsIn(TypedValue value) =>
        value.Entries?.Select(entry => entry.Key) ?? value.Items!.Select((_, index) => KeyPath.StepOf(index));

    private static string Brief(TypedValue? value)
    {
        string text = value is null or { IsNothing: true } ? "none" : value.Text ?? value.ToString();
        return text.Length > LongestValue ? text[..LongestValue] + "…" : text;
    }
}
