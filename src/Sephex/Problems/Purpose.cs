namespace Sephex.Problems;

/// <summary>What a problem must be complete enough for. One with feeds has targets only through its network.</summary>
internal enum Purpose
{
    /// <summary>Nothing yet: what it gives must be right.</summary>
    Draft,

    Targets,

    Network,
}
