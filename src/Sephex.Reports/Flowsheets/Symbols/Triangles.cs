using Sephex.Reports.Drawings;

namespace Sephex.Reports.Flowsheets.Symbols;

/// <summary>Where streams part or meet.</summary>
internal abstract class Triangle : Symbol
{
    protected Triangle()
    {
        Width = 14;
        Height = 18;
    }
}

/// <summary>An open triangle that widens towards its outlets.</summary>
internal sealed class DividerSymbol : Triangle
{
    public override void Draw(Canvas canvas) => canvas.Polygon("shape", (X, Y), (Right, Top), (Right, Bottom));
}

/// <summary>A filled triangle that narrows towards its outlet.</summary>
internal sealed class MixerSymbol : Triangle
{
    public override void Draw(Canvas canvas) => canvas.Polygon("head", (X, Top), (Right, Y), (X, Bottom));
}
