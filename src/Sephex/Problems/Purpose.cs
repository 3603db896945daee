namespace Sephex.Problems;

/// <summary>What a problem must be complete enough for. One with feeds must always be complete for a network.</summary>
public enum Purpose
{
    /// <summary>Nothing yet: what it gives must be right.</summary>
    Draft,

    /// <summary>Energy targets, which need no utilities or prices.</summary>
    Targets,

    /// <summary>A solve.</summary>
    Network,

    /// <summary>Working out what an existing network does, which needs no prices.</summary>
    Rating,

    /// <summary>Changing an existing network.</summary>
    Retrofit,
}
