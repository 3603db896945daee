namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// The main move of the search. It shifts heat round a loop of exchangers, or along a path between utilities, adding to
/// and taking from them in turn. Those that gain may be new. Shifting as much as possible removes one, which is how
/// heaters and coolers vanish exactly, and how partners are swapped.
/// </summary>
internal sealed class HeatShift(Layout layout, Dice dice, Placement placement)
{
    // Chances in per cent. A shift that adds an exchanger mostly has to remove another to pay for it.
    private const int ChanceOfReplacing = 60;
    private const int ChanceOfRemoving = 15;
    private const int ChanceOfTargetEnd = 60;
    private const int ChanceOfAnywhere = 30;

    // How often the most that could be shifted may be halved: see Dice.Step. A new exchanger must be large to pay.
    private const int HalvingsWhenAdding = 2;
    private const int HalvingsWhenSearching = 9;
    private const int HalvingsWhenPolishing = 22;

    /// <summary>An exchanger that would keep less than this fraction of its duty is removed.</summary>
    private const double LeastRemainder = 1e-9;

    private readonly ExchangeProblem problem = layout.Problem;
    private readonly ShiftFinder finder = new(layout, dice);

    /// <summary>
    /// Changes the layout, adding at most <paramref name="mostNew"/> exchangers. False when no shift was found or
    /// there was no room; the layout must then be undone.
    /// </summary>
    public bool Try(int mostNew, bool mayRemove)
    {
        if (!finder.TryFind(mostNew))
        {
            return false;
        }

        double most = MostHeat();
        if (most <= Match.IdleDuty)
        {
            return false;
        }

        double heat = ChooseHeat(most, mayRemove);
        if (!AddNewExchangers(heat))
        {
            return false;
        }

        ChangeDuties(heat);
        return true;
    }

    /// <summary>kW: the least that any losing step has.</summary>
    private double MostHeat()
    {
        double most = double.PositiveInfinity;
        foreach (ref readonly ShiftStep step in finder.Steps)
        {
            if (!step.Gains)
            {
                double held = step.Holder == Holder.Spare ? layout.SpareOf(step.From) : layout.Matches[step.Match].Duty;
                most = Math.Min(most, held);
            }
        }

        return most;
    }

    private double ChooseHeat(double most, bool mayRemove)
    {
        bool adds = finder.NewExchangers > 0;
        if (mayRemove && dice.Percent(adds ? ChanceOfReplacing : ChanceOfRemoving))
        {
            return most;
        }

        if (adds)
        {
            return most * dice.Step(HalvingsWhenAdding);
        }

        return most * dice.Step(mayRemove ? HalvingsWhenSearching : HalvingsWhenPolishing);
    }

    private bool AddNewExchangers(double heat)
    {
        foreach (ref readonly ShiftStep step in finder.Steps)
        {
            if (step.Holder == Holder.NewExchanger && !AddExchanger(step, heat))
            {
                return false;
            }
        }

        return true;
    }

    private bool AddExchanger(in ShiftStep step, double heat)
    {
        bool fromHot = problem.Carriers[step.From].IsHot;
        int hot = fromHot ? step.From : step.To;
        int cold = fromHot ? step.To : step.From;
        if (!layout.TryCreate(hot, cold, heat, out int match))
        {
            return false;
        }

        if (!Place(step.From, match, finder.Steps[step.NearLoss]))
        {
            return false;
        }

        return problem.IsUtility(step.To) || Place(step.To, match, finder.Steps[step.FarLoss]);
    }

    /// <summary>
    /// A new exchanger mostly stands where the heat that it takes over was, since the temperatures there are known to
    /// work. A heater or cooler mostly comes last.
    /// </summary>
    private bool Place(int stream, int match, in ShiftStep loss)
    {
        bool takesSpare = loss.Holder == Holder.Spare;
        bool belongsLast = takesSpare || problem.IsHeaterOrCooler(layout.Matches[match]);
        if (belongsLast && dice.Percent(ChanceOfTargetEnd))
        {
            return placement.AtTargetEnd(stream, match);
        }

        if (takesSpare || dice.Percent(ChanceOfAnywhere))
        {
            return placement.Anywhere(stream, match);
        }

        // Straight after an exchanger that is about to go, it inherits that one's place.
        int position = layout.PositionOf(stream, loss.Match);
        bool replaces = layout.Matches[loss.Match].Duty == layout.Matches[match].Duty;
        return replaces ? placement.After(stream, position, match) : placement.Beside(stream, position, match);
    }

    private void ChangeDuties(double heat)
    {
        foreach (ref readonly ShiftStep step in finder.Steps)
        {
            if (step.Holder != Holder.Exchanger)
            {
                continue;
            }

            double duty = layout.Matches[step.Match].Duty;
            double changed = step.Gains ? duty + heat : duty - heat;
            layout.SetDuty(step.Match, changed > LeastRemainder * duty ? changed : 0);
        }
    }
}
