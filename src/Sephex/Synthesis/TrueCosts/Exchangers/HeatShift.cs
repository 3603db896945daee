namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// The main move of the search. It shifts heat round a loop of exchangers, or along a path between utilities, adding to and taking
/// from them in turn, so that every stream keeps its load. Those that gain may be new. Shifting as much as possible removes one, which
/// is how heaters and coolers vanish exactly, and how partners are swapped.
/// </summary>
internal sealed class HeatShift(Layout layout, Dice dice)
{
    /// <summary>In place of an exchanger: a new one, or what an optional stream has left.</summary>
    private const int New = -1,
        Spare = -2;

    private const int Failed = -1,
        Outside = -2,
        Closed = -3;
    private const int MostSteps = 14;

    private readonly ExchangeProblem problem = layout.Problem;
    private readonly Step[] steps = new Step[MostSteps + 4];
    private readonly int[] visited = new int[layout.Problem.Streams];
    private int count;
    private int walk;
    private int newLeft;

    /// <summary>Changes the layout, adding at most <paramref name="mostNew"/> exchangers. False when no loop was found.</summary>
    public bool Try(int mostNew, bool mayRemove)
    {
        int stream = dice.Below(problem.Streams);
        (count, newLeft, visited[stream]) = (0, mostNew, ++walk);
        int other = TakeFrom(stream, New, preferOutside: false);
        if (other == Failed)
        {
            return false;
        }

        int end = Extend(stream, 0, other);
        if (end == Failed || (end == Outside && other >= 0 && Extend(other, 0, Outside) == Failed))
        {
            return false;
        }

        double most = double.PositiveInfinity;
        foreach (ref readonly Step step in steps.AsSpan(0, count))
        {
            most = step.Gains
                ? most
                : Math.Min(most, step.Match == Spare ? layout.SpareOf(step.From) : layout.Matches[step.Match].Duty);
        }

        bool adds = newLeft < mostNew;
        return most > 0
            && Apply(
                mayRemove && dice.Percent(adds ? 60 : 15)
                    ? most
                    : most
                        * dice.Step(
                            adds ? 2
                            : mayRemove ? 9
                            : 22
                        )
            );
    }

    /// <summary>Puts an exchanger on a stream beside the one at a position: before it, after it, or on a branch of its own.</summary>
    public bool PlaceBeside(int stream, int position, int match)
    {
        Span<Slot> slots = layout.Edit(stream);
        int way = dice.Below(100);
        if (slots.Length == 0)
        {
            return layout.Insert(stream, 0, new Slot(match, Link.Series, 1));
        }

        if (way < 25)
        {
            Slot old = slots[position];
            slots[position].Link = dice.Percent(80) ? Link.Follow : Link.Series;
            return layout.Insert(stream, position, old with { Match = match });
        }

        if (way < 50)
        {
            return layout.Insert(stream, position + 1, new Slot(match, Link.Follow, 1));
        }

        // Past the end of this branch for a new one beside it, or past the end of its stage.
        Link link = way < 85 ? Link.Branch : Link.Series;
        do
        {
            position++;
        } while (position < slots.Length && slots[position].Link > link);
        return layout.Insert(
            stream,
            position,
            new Slot(match, link, dice.Percent(50) ? 1 : Math.Exp((2 * dice.Fraction()) - 1))
        );
    }

    /// <summary>Goes on from a stream that lost heat at step <paramref name="loss"/>, until it reaches the goal or a utility.</summary>
    private int Extend(int stream, int loss, int goal)
    {
        while (count < MostSteps)
        {
            int gain = count;
            int next = GiveTo(stream, loss, goal);
            if (next < 0 || next == goal)
            {
                return next >= 0 ? Closed : next;
            }

            if (visited[next] == walk)
            {
                return Failed;
            }

            visited[next] = walk;
            steps[gain].FarLoss = loss = count;
            stream = TakeFrom(next, steps[gain].Match, preferOutside: true);
            if (stream < 0)
            {
                return stream;
            }
        }

        return Failed;
    }

    /// <summary>Chooses what loses heat on a stream, and returns its other side.</summary>
    private int TakeFrom(int stream, int except, bool preferOutside)
    {
        if (problem.Carriers[stream].Optional && dice.Percent(60))
        {
            steps[count++] = new Step { Match = Spare, From = stream };
            return Outside;
        }

        int match = Choose(stream, except, preferOutside && dice.Percent(50) ? Outside : Failed);
        int other = match < 0 ? Failed : OtherSide(match, stream);
        if (other == Failed || (other >= 0 && visited[other] == walk))
        {
            return Failed;
        }

        steps[count++] = new Step { Match = match, From = stream };
        if (other >= 0)
        {
            visited[other] = walk;
        }

        return other;
    }

    /// <summary>Chooses what gains the heat that a stream lost, and returns its other side.</summary>
    private int GiveTo(int stream, int loss, int goal)
    {
        int lost = steps[loss].Match;
        if (problem.Carriers[stream].Optional && lost != Spare && dice.Percent(60))
        {
            steps[count++] = new Step
            {
                Match = Spare,
                From = stream,
                Gains = true,
            };
            return Outside;
        }

        int match = newLeft > 0 && dice.Percent(60) ? New : Choose(stream, lost, dice.Percent(60) ? goal : Failed);
        if (match >= 0)
        {
            steps[count++] = new Step
            {
                Match = match,
                From = stream,
                Gains = true,
            };
            return OtherSide(match, stream);
        }

        int way = dice.Below(100);
        int[] choices = way < 15 ? problem.Utilities[stream] : problem.Partners[stream];
        int partner =
            goal >= 0 && way >= (count > 1 ? 60 : 95) && problem.Between(stream, goal) is not null ? goal
            : choices.Length > 0 ? choices[dice.Below(choices.Length)]
            : Failed;
        if (newLeft-- <= 0 || partner == Failed)
        {
            return Failed;
        }

        steps[count++] = new Step
        {
            Match = New,
            From = stream,
            To = partner,
            Gains = true,
            NearLoss = loss,
        };
        return partner < problem.Streams ? partner : Outside;
    }

    /// <summary>One of a stream's exchangers, and one that leads to <paramref name="preferred"/> if there is any; -1 if it has no other.</summary>
    private int Choose(int stream, int except, int preferred)
    {
        Span<Slot> slots = layout.SlotsOf(stream);
        int chosen = -1;
        for (
            int tried = 0, position = dice.Below(slots.Length);
            tried < slots.Length;
            tried++, position = position + 1 == slots.Length ? 0 : position + 1
        )
        {
            int match = slots[position].Match;
            if (match != except && (preferred == Failed || OtherSide(match, stream) == preferred))
            {
                return match;
            }

            chosen = chosen < 0 && match != except ? match : chosen;
        }

        return chosen;
    }

    private int OtherSide(int match, int stream) =>
        layout.Matches[match].Hot + layout.Matches[match].Cold - stream is int other && other < problem.Streams
            ? other
            : Outside;

    private bool Apply(double heat)
    {
        foreach (ref readonly Step step in steps.AsSpan(0, count))
        {
            if (step.Match == New)
            {
                bool fromHot = problem.Carriers[step.From].IsHot;
                int match = layout.Create(fromHot ? step.From : step.To, fromHot ? step.To : step.From, heat);
                bool isUtility = step.To >= problem.Streams;
                if (
                    match < 0
                    || !Place(step.From, match, steps[step.NearLoss].Match, heat, isUtility)
                    || (!isUtility && !Place(step.To, match, steps[step.FarLoss].Match, heat, false))
                )
                {
                    return false;
                }
            }
        }

        foreach (ref readonly Step step in steps.AsSpan(0, count))
        {
            if (step.Match >= 0)
            {
                double duty = layout.Matches[step.Match].Duty;
                layout.SetDuty(
                    step.Match,
                    step.Gains ? duty + heat
                        : duty - heat > 1e-9 * duty ? duty - heat
                        : 0
                );
            }
        }

        return true;
    }

    /// <summary>A new exchanger mostly stands where the heat that it takes over was, since the temperatures there are known to work.</summary>
    private bool Place(int stream, int match, int loser, double heat, bool isUtility)
    {
        int length = layout.SlotsOf(stream).Length;
        if ((isUtility || loser == Spare) && dice.Percent(60))
        {
            return layout.Insert(stream, length, new Slot(match, Link.Series, 1));
        }

        if (loser == Spare || dice.Percent(30))
        {
            return PlaceBeside(stream, dice.Below(length), match);
        }

        int position = layout.PositionOf(stream, loser);
        return layout.Matches[loser].Duty == heat
            ? layout.Insert(stream, position + 1, new Slot(match, Link.Follow, 1))
            : PlaceBeside(stream, position, match);
    }

    /// <summary>For a new exchanger, the losses are the steps that take the same heat from its two streams.</summary>
    private struct Step
    {
        public int Match;
        public int From;
        public int To;
        public int NearLoss;
        public int FarLoss;
        public bool Gains;
    }
}
