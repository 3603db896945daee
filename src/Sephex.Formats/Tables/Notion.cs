namespace Sephex.Formats.Tables;

/// <summary>What the words of a heading speak of. <see cref="Vocabulary"/> has the words of each.</summary>
[Flags]
internal enum Notion : long
{
    None = 0,
    Temperature = 1L << 0,
    Supply = 1L << 1,
    Target = 1L << 2,

    /// <summary>"Heat" or "thermal", which may be part of a duty, a capacity or a coefficient.</summary>
    Thermal = 1L << 3,
    Duty = 1L << 4,
    Enthalpy = 1L << 5,
    Capacity = 1L << 6,
    Flow = 1L << 7,
    Mass = 1L << 8,
    Specific = 1L << 9,
    Cp = 1L << 10,
    Film = 1L << 11,
    Coefficient = 1L << 12,
    Delta = 1L << 13,
    Contribution = 1L << 14,
    Approach = 1L << 15,
    Least = 1L << 16,
    Most = 1L << 17,
    Price = 1L << 18,
    Latent = 1L << 19,
    Name = 1L << 20,

    /// <summary>"Stream" or "fluid".</summary>
    Fluid = 1L << 21,
    Number = 1L << 22,
    Utility = 1L << 23,
    Kind = 1L << 24,
    Optional = 1L << 25,
    Active = 1L << 26,

    /// <summary>The letter h, which may be an enthalpy or a film coefficient.</summary>
    LetterH = 1L << 27,

    /// <summary>A word that changes nothing, such as "of" or "value".</summary>
    Filler = 1L << 28,

    /// <summary>A word that makes it some other quantity, such as "pressure" or "shifted".</summary>
    Other = 1L << 29,

    Unknown = 1L << 30,

    /// <summary>An unknown word that may be a unit, which must not be passed over.</summary>
    UnitLike = 1L << 31,

    /// <summary>"Input" or "output", which name an end of a stream, but in "energy input" its duty.</summary>
    Port = 1L << 32,

    Forbidden = 1L << 33,

    /// <summary>"Season" or "scenario": what differs in it does not run at the same time.</summary>
    Case = 1L << 34,

    /// <summary>"Period" or "mode", which may name an operating case, or may only describe a stream.</summary>
    Period = 1L << 35,

    /// <summary>A part of a plant. Streams of different parts may share a name.</summary>
    Zone = 1L << 36,

    /// <summary>A word such as "fixed" or "exchanger", which makes a cost that of equipment and not of heat.</summary>
    Capital = 1L << 37,
}

/// <summary>Questions to a set of notions.</summary>
internal static class NotionSets
{
    public static bool HasAny(this Notion notions, Notion sought) => (notions & sought) != Notion.None;

    public static bool HasOnly(this Notion notions, Notion allowed) => (notions & ~allowed) == Notion.None;
}
