namespace Sephex.Formats.Documents;

/// <summary>
/// The sizes past which a file is refused. docs/limits.md states them, and a test keeps the two equal.
/// </summary>
internal static class InputLimits
{
    /// <summary>A YAML or JSON problem file.</summary>
    public const int ProblemMegabytes = 4;

    /// <summary>A table, a workbook or a library of components.</summary>
    public const int TableMegabytes = 20;

    /// <summary>All the parts of a zipped workbook.</summary>
    public const int UnpackedMegabytes = 100;

    /// <summary>The rows of one sheet that are not blank.</summary>
    public const int Rows = 100_000;

    public const int Columns = 256;

    /// <summary>The cells of one sheet, each row counted up to its last that is not blank.</summary>
    public const int Cells = 2_000_000;

    public const int ResultMegabytes = 200;

    /// <summary>Lists and maps inside one another.</summary>
    public const int Nesting = 32;

    /// <summary>With every alias counted as what it stands for.</summary>
    public const int Values = 500_000;

    public static long BytesIn(int megabytes) => megabytes * 1024L * 1024L;
}
