namespace Sephex.Formats.Problems;

/// <summary>Tells a problem file from a stream table.</summary>
internal static class FileKind
{
    /// <summary>A problem file shows one of its keys well within this many lines.</summary>
    private const int LinesSearched = 2000;

    public static bool IsNamedAsProblemFile(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" or ".json";

    public static bool LooksLikeProblemFile(string text) =>
        LooksLikeJson(text) || text.Split('\n', LinesSearched).Any(StartsSection);

    /// <summary>
    /// A JSON object, alone or first in a list, starts with a brace and a quoted key; a YAML flow map seldom quotes its
    /// keys.
    /// </summary>
    public static bool LooksLikeJson(string text) =>
        text.AsSpan().TrimStart().TrimStart('[').TrimStart() is ['{', .. ReadOnlySpan<char> rest]
        && rest.TrimStart() is ['"', ..];

    private static bool StartsSection(string line)
    {
        if (line.TrimEnd() is "components:" or "feeds:" or "streams:" or "latent_heats:" or "utilities:" or "format: 1")
        {
            return true;
        }

        return line.TrimEnd() is "```yaml" or "```json"
            || line.StartsWith("streams: {", StringComparison.Ordinal)
            || line.StartsWith("feeds: {", StringComparison.Ordinal);
    }
}
