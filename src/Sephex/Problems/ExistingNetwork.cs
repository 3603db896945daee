using System.Collections.ObjectModel;

namespace Sephex.Problems;

/// <summary>The exchangers that a plant has, and how its streams pass them.</summary>
public sealed record ExistingNetwork
{
    /// <summary>A retrofit lets each installed area do this share more.</summary>
    public double AreaTolerance { get; init; }

    /// <summary>Heaters and coolers too.</summary>
    public IReadOnlyList<ExistingExchanger> Exchangers { get; init; } = [];

    /// <summary>By stream, its stages from the supply. A stream with one exchanger needs none.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<OrderStage>> Order { get; init; } =
        ReadOnlyDictionary<string, IReadOnlyList<OrderStage>>.Empty;

    /// <summary>Extra branches, over all streams.</summary>
    internal int Splits => Order.Values.SelectMany(stages => stages).Sum(stage => stage.Branches.Count - 1);
}

/// <summary>
/// A counter-current exchanger that is installed. Give its area, its measured duty, or both. A heater or cooler may
/// have neither: it then closes its stream's balance.
/// </summary>
public sealed record ExistingExchanger
{
    /// <summary>Its tag, which it keeps in results.</summary>
    public required string Name { get; init; }

    /// <summary>The stream, latent heat or utility that gives heat.</summary>
    public required string Hot { get; init; }

    /// <summary>The one that takes it.</summary>
    public required string Cold { get; init; }

    /// <summary>m².</summary>
    public double? Area { get; init; }

    /// <summary>kW/(m² K). Null for that of any match between its two sides.</summary>
    public double? U { get; init; }

    /// <summary>As measured, kW.</summary>
    public double? Duty { get; init; }
}

/// <summary>One exchanger on a whole stream, or branches that part and then mix again.</summary>
public sealed record OrderStage
{
    /// <summary>One branch where the stream is not split.</summary>
    public required IReadOnlyList<OrderBranch> Branches { get; init; }

    /// <summary>Null for a split.</summary>
    internal string? OnlyExchanger => Branches is [{ Fraction: 1, Exchangers: [string only] }] ? only : null;

    /// <summary>The whole stream through one exchanger.</summary>
    public static OrderStage Through(string exchanger) =>
        new() { Branches = [new OrderBranch { Fraction = 1, Exchangers = [exchanger] }] };
}

/// <summary>A part of a stream's flow.</summary>
public sealed record OrderBranch
{
    /// <summary>Its share of the stream.</summary>
    public required double Fraction { get; init; }

    /// <summary>The exchangers that it passes, in order. A bypass has none.</summary>
    public IReadOnlyList<string> Exchangers { get; init; } = [];
}
