using Sephex.Problems;

namespace Sephex.Networks.Verification;

/// <summary>The three temperatures, in °C, and the two latent heats that a generated column states.</summary>
internal sealed record StatedHeats(double Inlet, double Top, double Bottom, UnitHeat Condenser, UnitHeat Reboiler)
{
    /// <summary>The compressed vapour, where the column has a compressor.</summary>
    public UnitHeat? Compressor { get; private init; }

    /// <summary>kW that a compressor takes from the top vapour, and so spares the condenser.</summary>
    public double Recompressed { get; init; }

    /// <summary>kW: all that the top vapour gives up.</summary>
    public double CondenserDuty => Condenser.Releases!.Value + Recompressed;

    /// <summary>kW.</summary>
    public double ReboilerDuty => Reboiler.Absorbs!.Value;

    /// <summary>Null when one is missing, or there are others.</summary>
    public static StatedHeats? Of(SeparatorUnit unit)
    {
        UnitHeat? Heat(string name) => unit.LatentHeats.FirstOrDefault(heat => heat.Id == $"{unit.Id}.{name}");

        if (
            unit is not { InletTemperature: double inlet, TopTemperature: double top, BottomTemperature: double bottom }
        )
        {
            return null;
        }

        UnitHeat? condenser = Heat(ColumnSettings.Condenser);
        UnitHeat? reboiler = Heat(ColumnSettings.Reboiler);
        if (condenser is not { Releases: >= 0, Absorbs: null } || reboiler is not { Absorbs: not null, Releases: null })
        {
            return null;
        }

        UnitHeat? compressor = Heat(Recompression.Compressor);
        StatedHeats stated = new(inlet, top, bottom, condenser, reboiler) { Compressor = compressor };
        return unit.LatentHeats.Count == (compressor is null ? 2 : 3) ? stated : null;
    }
}
