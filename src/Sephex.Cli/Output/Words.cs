using Sephex.Reports;

namespace Sephex.Cli.Output;

/// <summary>Wording for the command line's own messages.</summary>
internal static class Words
{
    /// <summary>"1 stream" or "2 streams".</summary>
    public static string Count(int count, string noun, string? plural = null)
    {
        plural ??= noun + "s";
        return count == 1 ? $"1 {noun}" : $"{Display.Number(count)} {plural}";
    }
}
