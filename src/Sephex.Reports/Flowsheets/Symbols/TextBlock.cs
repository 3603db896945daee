using Sephex.Reports.Drawings;

namespace Sephex.Reports.Flowsheets.Symbols;

/// <summary>Lines of text that are flush left: a name in bold, and small details below it.</summary>
internal sealed class TextBlock(string[] lines)
{
    /// <summary>In pixels.</summary>
    public const double LineHeight = 14;

    public int Count => lines.Length;

    public double Width => lines.Select((line, index) => (index == 0 ? Font.Bold : Font.Small).WidthOf(line)).Max();

    /// <summary><paramref name="middle"/> is the height of the middle of the block.</summary>
    public void Draw(Canvas canvas, double x, double middle)
    {
        double middleLine = (lines.Length - 1) / 2.0;
        foreach ((int index, string line) in lines.Index())
        {
            canvas.Text(index == 0 ? "bold" : "small", x, middle + (LineHeight * (index - middleLine)), line);
        }
    }
}
