using Sephex.Formats.Documents;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Surveys;

/// <summary>The exchangers that take a stream from one temperature to another: one, or several on branches.</summary>
internal sealed class Stretch(List<SurveyedExchanger> exchangers, SurveyedSide side)
{
    public List<SurveyedExchanger> Exchangers => exchangers;

    /// <summary>That of the first exchanger.</summary>
    public SurveyedSide Side => side;

    /// <summary>°C. Closing a gap moves it.</summary>
    public double Inlet { get; set; } = side.Inlet!.Value;

    public double Outlet { get; set; } = side.Outlet!.Value;

    public double Duty => exchangers.Sum(exchanger => exchanger.Duty.Value);

    public double Span => Math.Abs(Inlet - Outlet);

    public Place Place => exchangers[0].Place;
}

/// <summary>
/// Puts the rows that name one stream in the order of their temperatures. Measured temperatures seldom meet, so the
/// rows may make several chains, each of which is a stream of its own.
/// </summary>
internal sealed class StreamChains(bool closesGaps, Reading reading)
{
    /// <summary>K: about what two plant thermometers on one pipe may disagree by.</summary>
    private const double WidestGapToClose = 3;

    /// <summary>The exchangers all have this stream on the same side.</summary>
    public List<List<Stretch>> Of(IEnumerable<SurveyedExchanger> exchangers, bool isHot)
    {
        int direction = isHot ? -1 : 1;
        IEnumerable<Stretch> fromSupply = StretchesOf(exchangers, isHot)
            .OrderBy(stretch => direction * stretch.Inlet)
            .ThenBy(stretch => stretch.Span);
        List<List<Stretch>> chains = [];
        foreach (Stretch next in fromSupply)
        {
            List<Stretch>? nearest = chains.MinBy(chain => Math.Abs(chain[^1].Outlet - next.Inlet));
            if (nearest is not null && TryJoin(nearest[^1], next))
            {
                nearest.Add(next);
            }
            else
            {
                chains.Add([next]);
            }
        }

        return chains;
    }

    /// <summary>Rows that are alike on this side are branches. On a change of phase, branches mean nothing.</summary>
    private static IEnumerable<Stretch> StretchesOf(IEnumerable<SurveyedExchanger> exchangers, bool isHot)
    {
        SurveyedSide SideOf(SurveyedExchanger exchanger) => isHot ? exchanger.Hot : exchanger.Cold;
        object Likeness(SurveyedExchanger exchanger)
        {
            SurveyedSide side = SideOf(exchanger);
            bool isLatent = side.Inlet!.Value == side.Outlet!.Value;
            return isLatent
                ? exchanger
                : (side.Inlet.Value, side.Outlet.Value, side.Film?.Value, side.Contribution?.Value);
        }

        return exchangers.GroupBy(Likeness).Select(alike => new Stretch([.. alike], SideOf(alike.First())));
    }

    private bool TryJoin(Stretch last, Stretch next)
    {
        double gap = Math.Abs(next.Inlet - last.Outlet);
        if (gap == 0)
        {
            return true;
        }

        if (next.Inlet == last.Inlet)
        {
            string both = $"{last.Exchangers[0].Tag} and {next.Exchangers[0].Tag}";
            string parting =
                $"{Quote(next.Side.Name)} enters both {both} at {Celsius(next.Inlet)}, and leaves them differently";
            reading.Warn(next.Place, $"{parting}; the second branch goes on as a further stream");
            return false;
        }

        Stretch sensible = next.Span > 0 ? next : last;
        string heat = sensible.Span > 0 ? $", or about {Number(gap * sensible.Duty / sensible.Span, 3)} kW" : "";
        string mismatch =
            $"{Quote(next.Side.Name)} leaves {last.Exchangers[0].Tag} at {Celsius(last.Outlet)} and enters "
            + $"{next.Exchangers[0].Tag} at {Celsius(next.Inlet)}, a gap of {Number(gap, 3)} K{heat}";

        // A change of phase stays where it is, and what is moved must keep a span.
        bool canClose = gap <= WidestGapToClose && sensible.Span > gap && (last.Span == 0 || last.Span > gap);
        if (!canClose || !closesGaps)
        {
            reading.Warn(
                next.Place,
                $"{mismatch}; it goes on as a further stream",
                canClose ? Setting.JoinSegments : null
            );
            return false;
        }

        double middle = (last.Outlet + next.Inlet) / 2;
        double meeting = (last.Span, next.Span) switch
        {
            (0, _) => last.Outlet,
            (_, 0) => next.Inlet,
            _ => middle,
        };
        last.Outlet = meeting;
        next.Inlet = meeting;
        reading.Warn(next.Place, $"{mismatch}; both are taken as {Celsius(meeting)}");
        return true;
    }
}
