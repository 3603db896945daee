using System.Text;
using Wcwidth;

namespace Sephex.Cli.Output;

/// <summary>Aligned columns of plain text, one row to a line, the same in a terminal and a pipe.</summary>
internal static class TextTable
{
    /// <summary>A heading that starts with '>' makes its column right-aligned. Columns with nothing in them are left out.</summary>
    public static void PrintTable(this Terminal terminal, string title, string[] headings, IEnumerable<string[]> rows)
    {
        List<string[]> lines =
        [
            [.. headings.Select(heading => heading.TrimStart('>'))],
            .. rows.Select(row => row.Select(Terminal.Plain).ToArray()),
        ];
        if (lines.Count == 1)
        {
            return;
        }

        (int Column, int Width)[] columns =
        [
            .. Enumerable
                .Range(0, headings.Length)
                .Where(column => lines.Skip(1).Any(line => line[column].Length > 0))
                .Select(column => (column, lines.Max(line => WidthOf(line[column])))),
        ];
        terminal.Print();
        terminal.Print(title);
        foreach (string[] line in lines.Where(line => line.Any(cell => cell.Length > 0)))
        {
            StringBuilder text = new();
            foreach ((int column, int width) in columns)
            {
                string padding = new(' ', width - WidthOf(line[column]));
                text.Append("  ")
                    .Append(headings[column].StartsWith('>') ? padding + line[column] : line[column] + padding);
            }

            terminal.Print(text.ToString().TrimEnd());
        }
    }

    private static int WidthOf(string text) => text.All(letter => letter < '\u0300') ? text.Length : WideWidthOf(text);

    private static int WideWidthOf(string text) =>
        text.EnumerateRunes().Sum(rune => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)));
}
