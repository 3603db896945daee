namespace Sephex.Problems;

/// <summary>
/// An option of reading or solving that would mend a fault. The library's messages say what to do in plain words, and a
/// front end adds the name of its own control for it: a flag, or a field of a form.
/// </summary>
public enum Setting
{
    /// <summary>The least temperature difference in an exchanger.</summary>
    MinApproach,

    /// <summary>The sheets of a workbook that hold the streams.</summary>
    Sheets,

    /// <summary>The decimal mark of a table.</summary>
    DecimalMark,

    /// <summary>The code page of text that is not Unicode.</summary>
    Encoding,

    /// <summary>The greatest width of a temperature interval.</summary>
    MaxInterval,

    /// <summary>The time that a solve may take.</summary>
    TimeLimit,

    /// <summary>The start of the random search.</summary>
    Seed,

    /// <summary>The operating case to take from a table that holds several.</summary>
    Case,

    /// <summary>The columns of a table that are not to be read.</summary>
    IgnoredColumns,

    /// <summary>Whether rows of a table that continue each other are one stream.</summary>
    JoinSegments,
}
