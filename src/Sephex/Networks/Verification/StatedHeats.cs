using Sephex.Problems;

namespace Sephex.Networks.Verification;

/// <summary>The three temperatures, in °C, and the two latent heats that a generated column states.</summary>
internal sealed record StatedHeats(double Inlet, double Top, double Bottom, UnitHeat Condenser, UnitHeat Reboiler)
{
    /// <summary>kW.</summary>
    public double CondenserDuty => Condenser.Releases!.Value;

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
        if (
            condenser is not { Releases: not null, Absorbs: null }
            || reboiler is not { Absorbs: not null, Releases: null }
        )
        {
            return null;
        }

        return unit.LatentHeats.Count == 2 ? new StatedHeats(inlet, top, bottom, condenser, reboiler) : null;
    }
}
