using Sephex.Networks;
using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Grids;

/// <summary>Draws the exchangers of a grid. Lengths are in pixels.</summary>
internal sealed class MatchPainter(
    Canvas canvas,
    GridGeometry geometry,
    GridSubject subject,
    UtilityCodes codes,
    Keys keys
)
{
    private const double IdRise = 22;
    private const double DutyDrop = 22;
    private const double MarkDrop = 34;
    private const double LongestId = 110;
    private const double RingRadius = GridGeometry.Radius + 2;

    /// <summary>A longer id fits its circle only without its letter.</summary>
    private const int LongestWholeId = 3;

    /// <summary>With their real temperatures.</summary>
    private readonly Dictionary<string, Exchanger> exchangers = subject.Network.Exchangers.ToDictionary(one => one.Id);

    private int bends;

    /// <summary>Of the ids and marks that stand above and below the circles.</summary>
    public static double WidestLabelOf(GridSubject subject)
    {
        IEnumerable<string> ids = subject.Network.Exchangers.Select(exchanger => Shortened(exchanger.Id));
        return ids.Concat(subject.Marks.Values.Select(mark => mark.Text)).Max(Font.Small.WidthOf);
    }

    public void Draw(GridMatch match)
    {
        Exchanger exchanger = exchangers[match.Exchanger.Id];
        if (match.Utility is ExchangerSide utility)
        {
            DrawHeaterOrCooler(match, exchanger, utility);
        }
        else
        {
            DrawProcessMatch(match, exchanger);
        }
    }

    private static string Shortened(string id) => Font.Small.Shorten(id, LongestId);

    /// <summary>Empty for a plant's own tag, which is too long.</summary>
    private static string InCircle(string id)
    {
        if (id.Length <= LongestWholeId)
        {
            return id;
        }

        bool isNumbered = id[0] == 'E' && id.Skip(1).All(char.IsAsciiDigit);
        return isNumbered ? id[1..] : "";
    }

    private void DrawProcessMatch(GridMatch match, Exchanger exchanger)
    {
        Point hot = geometry.CentreOf(match.Ends[0]);
        Point cold = geometry.CentreOf(match.Ends[1]);
        double bendY = geometry.BendY(match.IsBent ? bends : 0);
        if (match.IsBent)
        {
            bends++;
        }

        string inside = InCircle(exchanger.Id);
        using (canvas.Item(keys.Exchanger(exchanger.Id), ExchangerDescription.Of(exchanger)))
        {
            canvas.Line("", hot, (hot.X, bendY), (cold.X, bendY), cold);
            DrawCircle(exchanger, hot, "shape", "small middle", inside);
            DrawCircle(exchanger, cold, "shape", "small middle", inside);
            DrawLabels(exchanger, above: hot, showsId: inside.Length == 0, below: cold);
        }
    }

    /// <summary>The circle holds the utility's code, so the id stands above it.</summary>
    private void DrawHeaterOrCooler(GridMatch match, Exchanger exchanger, ExchangerSide utility)
    {
        Point centre = geometry.CentreOf(match.Ends[0]);
        string key = keys.Exchanger(exchanger.Id);
        string style = match.IsHeater ? "shape hot" : "shape cold";
        using (canvas.Item(key, ExchangerDescription.Of(exchanger), keys.Side(SideKind.Utility, utility.Name)))
        {
            canvas.Line("", centre);
            DrawCircle(exchanger, centre, style, "small middle bold", codes.Of(utility.Name));
            DrawLabels(exchanger, above: centre, showsId: true, below: centre);
        }
    }

    private void DrawCircle(Exchanger exchanger, Point centre, string style, string textStyle, string text)
    {
        if (subject.Marks.TryGetValue(exchanger.Id, out GridMark? mark))
        {
            canvas.Circle($"ring {mark.Style}", centre.X, centre.Y, RingRadius);
        }

        canvas.Circle(style, centre.X, centre.Y, GridGeometry.Radius);
        canvas.Text(textStyle, centre.X, centre.Y, text);
    }

    private void DrawLabels(Exchanger exchanger, Point above, bool showsId, Point below)
    {
        canvas.Text("small middle quiet", above.X, above.Y - IdRise, showsId ? Shortened(exchanger.Id) : "");
        canvas.Text("small middle bold", below.X, below.Y + DutyDrop, Number(exchanger.Duty, 3));
        if (subject.Marks.TryGetValue(exchanger.Id, out GridMark? mark))
        {
            canvas.Text($"small middle {mark.Style}", below.X, below.Y + MarkDrop, mark.Text);
        }
    }
}
