using Sephex.Problems;

namespace Sephex.Cli;

/// <summary>
/// A fault in the arguments themselves, or in an output file. It is told as the library's faults are.
/// </summary>
internal sealed class UsageException(string? location, string message, string remedy) : Exception(message)
{
    public Fault Fault { get; } =
        new()
        {
            Location = location,
            Message = message,
            Remedy = remedy,
        };
}
