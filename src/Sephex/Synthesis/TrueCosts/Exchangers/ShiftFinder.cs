namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// Finds, by a random walk, a loop of exchangers or a path between utilities round which heat can be shifted. Its
/// steps lose and gain in turn, so that every stream keeps its load. It does not change the layout.
/// </summary>
internal sealed class ShiftFinder(Layout layout, Dice dice)
{
    /// <summary>A longer walk is given up, as so large a change is hardly ever accepted.</summary>
    private const int MostSteps = 14;

    /// <summary>The length is checked only before each pair of steps.</summary>
    private const int RoomForSteps = MostSteps + 2;

    private const int FirstStep = 0;

    // Chances in per cent.
    private const int ChanceOfSpare = 60;
    private const int ChanceOfNewExchanger = 60;
    private const int ChanceOfSeekingGoal = 60;
    private const int ChanceOfSeekingUtility = 50;
    private const int ChanceOfNewUtilityExchanger = 15;
    private const int ChanceOfClosing = 40;

    /// <summary>Closing at once only puts a second exchanger on the same pair, which seldom pays.</summary>
    private const int ChanceOfClosingAtOnce = 5;

    private readonly ExchangeProblem problem = layout.Problem;
    private readonly ShiftStep[] steps = new ShiftStep[RoomForSteps];

    /// <summary>By stream, the number of the walk that last passed it, so that no marks need clearing.</summary>
    private readonly int[] lastWalk = new int[layout.Problem.Streams];

    private int count;
    private int walk;
    private int mostNew;

    public ReadOnlySpan<ShiftStep> Steps => steps.AsSpan(0, count);

    public int NewExchangers { get; private set; }

    /// <summary>Walks from a random stream. False when it met a dead end or its own trail.</summary>
    public bool TryFind(int mostNewExchangers)
    {
        int start = dice.Below(problem.Streams);
        count = 0;
        mostNew = mostNewExchangers;
        NewExchangers = 0;
        walk++;
        Visit(start);
        Lead farSide = Lose(start, except: ShiftStep.None, maySeekUtility: false);
        if (farSide == Lead.Nowhere)
        {
            return false;
        }

        Lead end = Extend(start, goal: farSide);
        if (end == Lead.Outside && farSide.IsStream)
        {
            // It is a path and not a loop, so the far side of the first step needs its own way out.
            end = Extend(farSide.Stream, goal: Lead.Outside);
        }

        return end != Lead.Nowhere;
    }

    /// <summary>Goes on from a side of the first step. It ends at the goal, outside, or nowhere.</summary>
    private Lead Extend(int stream, Lead goal)
    {
        int loss = FirstStep;
        while (count < MostSteps)
        {
            int gain = count;
            Lead gainer = Gain(stream, loss, goal);
            if (!gainer.IsStream || gainer == goal)
            {
                return gainer;
            }

            if (!Visit(gainer.Stream))
            {
                return Lead.Nowhere;
            }

            loss = count;
            steps[gain].FarLoss = loss;
            Lead loser = Lose(gainer.Stream, except: steps[gain], maySeekUtility: true);
            if (!loser.IsStream)
            {
                return loser;
            }

            stream = loser.Stream;
        }

        return Lead.Nowhere;
    }

    /// <summary>False when this walk has been there before.</summary>
    private bool Visit(int stream)
    {
        bool isNew = lastWalk[stream] != walk;
        lastWalk[stream] = walk;
        return isNew;
    }

    /// <summary>Chooses what loses heat on a stream, other than what has just gained it.</summary>
    private Lead Lose(int stream, in ShiftStep except, bool maySeekUtility)
    {
        if (problem.Carriers[stream].Optional && dice.Percent(ChanceOfSpare))
        {
            Add(Holder.Spare, stream, gains: false);
            return Lead.Outside;
        }

        Lead preferred = maySeekUtility && dice.Percent(ChanceOfSeekingUtility) ? Lead.Outside : Lead.Nowhere;
        if (!TryChoose(stream, except, preferred, out int match))
        {
            return Lead.Nowhere;
        }

        Lead other = OtherSide(match, stream);
        if (other.IsStream && !Visit(other.Stream))
        {
            return Lead.Nowhere;
        }

        Add(Holder.Exchanger, stream, gains: false).Match = match;
        return other;
    }

    /// <summary>Chooses what gains the heat that a stream lost at the step <paramref name="loss"/>.</summary>
    private Lead Gain(int stream, int loss, Lead goal)
    {
        bool mayUseSpare = problem.Carriers[stream].Optional && steps[loss].Holder != Holder.Spare;
        if (mayUseSpare && dice.Percent(ChanceOfSpare))
        {
            Add(Holder.Spare, stream, gains: true);
            return Lead.Outside;
        }

        if (NewExchangers < mostNew && dice.Percent(ChanceOfNewExchanger))
        {
            return GainInNewExchanger(stream, loss, goal);
        }

        Lead preferred = dice.Percent(ChanceOfSeekingGoal) ? goal : Lead.Nowhere;
        if (!TryChoose(stream, steps[loss], preferred, out int match))
        {
            return GainInNewExchanger(stream, loss, goal);
        }

        Add(Holder.Exchanger, stream, gains: true).Match = match;
        return OtherSide(match, stream);
    }

    private Lead GainInNewExchanger(int stream, int loss, Lead goal)
    {
        if (!TryChoosePartner(stream, goal, out int partner) || NewExchangers == mostNew)
        {
            return Lead.Nowhere;
        }

        NewExchangers++;
        ref ShiftStep step = ref Add(Holder.NewExchanger, stream, gains: true);
        step.To = partner;
        step.NearLoss = loss;
        return Lead.To(partner, problem);
    }

    /// <summary>One roll decides: a low one takes a utility, a high one the goal, and any other a stream.</summary>
    private bool TryChoosePartner(int stream, Lead goal, out int partner)
    {
        int roll = dice.Roll();
        int chanceOfGoal = count > 1 ? ChanceOfClosing : ChanceOfClosingAtOnce;
        if (goal.IsStream && roll >= 100 - chanceOfGoal && problem.MayMatch(stream, goal.Stream))
        {
            partner = goal.Stream;
            return true;
        }

        int[] choices = roll < ChanceOfNewUtilityExchanger ? problem.Utilities[stream] : problem.Partners[stream];
        if (choices.Length == 0)
        {
            partner = default;
            return false;
        }

        partner = choices[dice.Below(choices.Length)];
        return true;
    }

    /// <summary>
    /// One of a stream's exchangers, and one that leads to <paramref name="preferred"/> if there is any. False if it
    /// has none but that of the step <paramref name="except"/>.
    /// </summary>
    private bool TryChoose(int stream, in ShiftStep except, Lead preferred, out int chosen)
    {
        Span<Slot> slots = layout.SlotsOf(stream);
        int position = dice.Below(slots.Length);
        bool found = false;
        chosen = default;
        for (int tried = 0; tried < slots.Length; tried++)
        {
            int match = slots[position].Match;
            position = position + 1 == slots.Length ? 0 : position + 1;
            if (except.Is(match))
            {
                continue;
            }

            if (preferred == Lead.Nowhere || OtherSide(match, stream) == preferred)
            {
                chosen = match;
                return true;
            }

            if (!found)
            {
                chosen = match;
                found = true;
            }
        }

        return found;
    }

    private Lead OtherSide(int match, int stream) => Lead.To(layout.Matches[match].PartnerOf(stream), problem);

    private ref ShiftStep Add(Holder holder, int stream, bool gains)
    {
        ref ShiftStep step = ref steps[count];
        count++;
        step = default;
        step.Holder = holder;
        step.From = stream;
        step.Gains = gains;
        return ref step;
    }
}
