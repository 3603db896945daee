namespace Sephex.Cli;

/// <summary>What the process ends with.</summary>
internal enum ExitCode
{
    Done = 0,

    /// <summary>A result failed verification, or an internal fault.</summary>
    Failed = 1,

    BadInput = 2,
    NoNetwork = 3,
    LimitReached = 4,
}
