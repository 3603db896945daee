using Sephex.Text;

namespace Sephex.Benchmarks;

/// <summary>Prints tables as docs/benchmarks.md holds them.</summary>
internal static class Markdown
{
    public static void Header(params string[] headings)
    {
        Row(headings);
        Row([.. headings.Select(_ => "---")]);
    }

    public static void Row(params object?[] cells)
    {
        IEnumerable<object?> shown = cells.Select(cell => cell is double number ? Wording.Number(number, 3) : cell);
        Console.WriteLine($"| {string.Join(" | ", shown)} |");
    }
}
