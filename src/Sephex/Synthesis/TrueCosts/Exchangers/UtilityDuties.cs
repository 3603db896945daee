namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// The duties of a layout's utilities and its emissions, kept up as it changes, to hold them against their caps.
/// </summary>
internal sealed class UtilityDuties(ExchangeProblem problem)
{
    /// <summary>A cap may be passed by this fraction and by as many kW, which is rounding.</summary>
    private const double CapTolerance = 1e-9;

    /// <summary>The linear answer that a search starts from meets the cap on emissions only to this fraction.</summary>
    private const double EmissionTolerance = 1e-7;

    // kW by carrier: as last kept, and with the change in hand.
    private readonly double[] kept = new double[problem.Carriers.Length];
    private readonly double[] changed = new double[problem.Carriers.Length];

    // Likewise the emissions, as kW of the dirtiest heat.
    private double keptEmissions;
    private double changedEmissions;

    /// <summary>The kW by which all caps together are passed, with the change in hand.</summary>
    public double OverCaps(MatchTable matches)
    {
        kept.CopyTo(changed, 0);
        changedEmissions = keptEmissions;
        foreach (ref readonly TouchedMatch touched in matches.Touched)
        {
            ref readonly Match now = ref matches.All[touched.Index];
            changed[AccountOf(touched.Before)] -= touched.Before.Duty;
            changed[AccountOf(now)] += now.Duty;
            changedEmissions -= touched.Before.Duty * problem.EmissionsOf(touched.Before);
            changedEmissions += now.Duty * problem.EmissionsOf(now);
        }

        double room = problem.EmissionCap?.RoomAsHeat ?? double.PositiveInfinity;
        double over = changedEmissions > (room * (1 + EmissionTolerance)) + CapTolerance ? changedEmissions - room : 0;
        for (int utility = problem.Streams; utility < changed.Length; utility++)
        {
            double cap = problem.Caps[utility];
            if (changed[utility] > (cap * (1 + CapTolerance)) + CapTolerance)
            {
                over += changed[utility] - cap;
            }
        }

        return over;
    }

    /// <summary>Keeps the change that <see cref="OverCaps"/> last saw.</summary>
    public void Keep()
    {
        changed.CopyTo(kept, 0);
        keptEmissions = changedEmissions;
    }

    public void Recount(Match[] matches)
    {
        Array.Clear(kept);
        keptEmissions = 0;
        foreach (ref readonly Match match in matches.AsSpan())
        {
            kept[AccountOf(match)] += match.Duty;
            keptEmissions += match.Duty * problem.EmissionsOf(match);
        }
    }

    public void CopyFrom(UtilityDuties other)
    {
        other.kept.CopyTo(kept, 0);
        keptEmissions = other.keptEmissions;
    }

    /// <summary>
    /// The utility of a heater or cooler, since utilities have the highest numbers. Any other exchanger is booked to
    /// one of its streams, whose account is never read.
    /// </summary>
    private static int AccountOf(in Match match) => Math.Max(match.Hot, match.Cold);
}
