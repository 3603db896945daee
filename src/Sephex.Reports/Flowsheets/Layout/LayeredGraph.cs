using Sephex.Reports.Flowsheets.Symbols;

namespace Sephex.Reports.Flowsheets.Layout;

/// <summary>The symbols and pipes of a finished flowsheet, arranged for look-up.</summary>
internal sealed class LayeredGraph(IReadOnlyList<Symbol> symbols, IReadOnlyList<Pipe> pipes)
{
    public IReadOnlyList<Symbol> Symbols => symbols;

    public IReadOnlyList<Pipe> Pipes => pipes;

    /// <summary>From left to right.</summary>
    public IReadOnlyList<Symbol[]> Layers { get; } =
    [.. symbols.GroupBy(symbol => symbol.Layer).OrderBy(layer => layer.Key).Select(layer => layer.ToArray())];

    /// <summary>The pipes that leave each layer, by its number.</summary>
    public ILookup<int, Pipe> Channels { get; } = pipes.ToLookup(pipe => pipe.From.Symbol.Layer);

    public ILookup<Symbol, Pipe> Inlets { get; } = pipes.ToLookup(pipe => pipe.To);

    public ILookup<Symbol, Pipe> Outlets { get; } = pipes.ToLookup(pipe => pipe.From.Symbol);
}
