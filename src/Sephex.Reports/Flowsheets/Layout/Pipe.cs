using Sephex.Reports.Flowsheets.Symbols;

namespace Sephex.Reports.Flowsheets.Layout;

/// <summary>Where pipes leave a symbol: on its right edge, <paramref name="Offset"/> pixels below the middle.</summary>
internal sealed record Outlet(Symbol Symbol, double Offset = 0)
{
    public double Y => Symbol.Y + Offset;
}

/// <summary>The stream that a pipe is marked with.</summary>
internal sealed record PipeItem(string Key, string Description);

/// <summary>
/// A pipe between neighbouring layers. One into a divider or out of a mixer is no stream, and has no item.
/// </summary>
internal sealed record Pipe(Outlet From, Symbol To, PipeItem? Item)
{
    /// <summary>In pixels. A smaller bend does not show.</summary>
    public const double LeastBend = 0.5;

    public double StartY => From.Y;

    public double EndY => To.Y;

    public double Bend => Math.Abs(StartY - EndY);

    /// <summary>The height at which the symbol that it leaves would make it straight.</summary>
    public double StraightSourceY => EndY - From.Offset;
}
