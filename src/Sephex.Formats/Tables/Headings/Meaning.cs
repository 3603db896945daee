namespace Sephex.Formats.Tables.Headings;

/// <summary>A role that a heading may stand for, and how sure that is.</summary>
internal readonly record struct Meaning(Role Role, int Sureness);

/// <summary>How surely a heading has its role. Where several columns claim one role, the surest has it.</summary>
internal static class Sureness
{
    /// <summary>Only a unit, a bare word such as "From", or the cells speak for it.</summary>
    public const int Guess = 1;

    /// <summary>The words say it, but some others beside them are not known.</summary>
    public const int Likely = 2;

    /// <summary>The words say it, and all are known.</summary>
    public const int Plain = 4;

    /// <summary>What a second witness adds, such as a unit that agrees with the words.</summary>
    public const int Step = 1;
}
