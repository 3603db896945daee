namespace Sephex.Networks;

/// <summary>
/// A heat pump or chiller that is built, or the compressor of a column. Exchangers name a pump's sides
/// <c>ID.evaporator</c> and <c>ID.condenser</c>. A compressor takes its vapour straight from the column, and its id is
/// that of the column's latent heat in which the vapour condenses.
/// </summary>
public sealed record HeatPumpUnit
{
    /// <summary>The machine's name in this network.</summary>
    public required string Id { get; init; }

    /// <summary>The name of its type in the problem, or <c>recompression</c>.</summary>
    public required string Type { get; init; }

    /// <summary>°C. For a compressor, the top of its column.</summary>
    public required double EvaporatorTemperature { get; init; }

    /// <summary>°C.</summary>
    public required double CondenserTemperature { get; init; }

    /// <summary>Given off at the condenser, kW. The evaporator takes this less the power.</summary>
    public required double Heat { get; init; }

    /// <summary>kW.</summary>
    public required double Power { get; init; }

    /// <summary>The machine's cost, without its exchangers and its electricity.</summary>
    public required double Cost { get; init; }

    /// <summary>Null but for the compressor of a column.</summary>
    public CompressorDesign? Compressor { get; init; }

    internal string EvaporatorId => $"{Id}.{Problems.HeatPump.Evaporator}";

    /// <summary>The latent heat that exchangers name.</summary>
    internal string CondenserId => Compressor is null ? $"{Id}.{Problems.HeatPump.Condenser}" : Id;
}

/// <summary>The compressor on the top vapour of a column.</summary>
public sealed record CompressorDesign
{
    /// <summary>The id of the column.</summary>
    public required string Column { get; init; }

    /// <summary>At the discharge, bar absolute.</summary>
    public required double Pressure { get; init; }

    /// <summary>The vapour that is compressed, kmol/s.</summary>
    public required double Flow { get; init; }

    /// <summary>The share of the condensate that flashes when it is let down, and joins the top vapour again.</summary>
    public required double Flash { get; init; }
}
