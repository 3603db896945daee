namespace Sephex.Networks;

/// <summary>One equilibrium stage of a column, by the liquid and the vapour that leave it.</summary>
public sealed record ColumnStage
{
    /// <summary>Counted from the top, which is 1. The last is the reboiler, whose liquid is the bottoms.</summary>
    public required int Stage { get; init; }

    /// <summary>°C.</summary>
    public required double Temperature { get; init; }

    /// <summary>kmol/s.</summary>
    public required double LiquidFlow { get; init; }

    /// <summary>kmol/s. That of the top stage is condensed into the reflux and the distillate.</summary>
    public required double VapourFlow { get; init; }

    /// <summary>Mole fractions by component.</summary>
    public required IReadOnlyDictionary<string, double> Liquid { get; init; }

    /// <summary>Mole fractions by component.</summary>
    public required IReadOnlyDictionary<string, double> Vapour { get; init; }
}
