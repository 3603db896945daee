using Sephex.Networks;
using Sephex.Reports.Drawings;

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
    public const double IdRise = 22;
    public const double DutyDrop = 22;
    public const double MarkDrop = 34;

    /// <summary>With half the width of the ring's line.</summary>
    public const double OuterRingRadius = RingRadius + 2;

    private const double RingRadius = GridGeometry.Radius + 1.5;

    /// <summary>With their real temperatures.</summary>
    private readonly Dictionary<string, Exchanger> exchangers = subject.Network.Exchangers.ToDictionary(one => one.Id);

    private int bends;

    public void Draw(GridMatch match)
    {
        Exchanger exchanger = exchangers[match.Exchanger.Id];
        MatchLabels labels = new(match, subject);
        if (match.Utility is ExchangerSide utility)
        {
            DrawHeaterOrCooler(match, exchanger, labels, utility);
        }
        else
        {
            DrawProcessMatch(match, exchanger, labels);
        }
    }

    private void DrawProcessMatch(GridMatch match, Exchanger exchanger, MatchLabels labels)
    {
        Point hot = geometry.CentreOf(match.Ends[0]);
        Point cold = geometry.CentreOf(match.Ends[1]);
        double bendY = geometry.BendY(match.IsBent ? bends : 0);
        if (match.IsBent)
        {
            bends++;
        }

        using (canvas.Item(keys.Exchanger(exchanger.Id), ExchangerDescription.Of(exchanger)))
        {
            canvas.Line("", hot, (hot.X, bendY), (cold.X, bendY), cold);
            DrawCircle(labels.Mark, hot, "shape", "small middle", labels.Inside);
            DrawCircle(labels.Mark, cold, "shape", "small middle", labels.Inside);
            DrawLabels(labels, above: hot, below: cold);
        }
    }

    private void DrawHeaterOrCooler(GridMatch match, Exchanger exchanger, MatchLabels labels, ExchangerSide utility)
    {
        Point centre = geometry.CentreOf(match.Ends[0]);
        string key = keys.Exchanger(exchanger.Id);
        string style = match.IsHeater ? "shape hot" : "shape cold";
        using (canvas.Item(key, ExchangerDescription.Of(exchanger), keys.Side(SideKind.Utility, utility.Name)))
        {
            canvas.Line("", centre);
            DrawCircle(labels.Mark, centre, style, "small middle bold", codes.Of(utility.Name));
            DrawLabels(labels, above: centre, below: centre);
        }
    }

    private void DrawCircle(GridMark? mark, Point centre, string style, string textStyle, string text)
    {
        if (mark is not null)
        {
            canvas.Circle($"ring {mark.Style}", centre.X, centre.Y, RingRadius);
        }

        canvas.Circle(style, centre.X, centre.Y, GridGeometry.Radius);
        canvas.Text(textStyle, centre.X, centre.Y, text);
    }

    private void DrawLabels(MatchLabels labels, Point above, Point below)
    {
        double dutyY = below.Y + DutyDrop;
        canvas.Text("small middle quiet", above.X, above.Y - IdRise, labels.Above);
        canvas.Text("small quiet", below.X - (labels.WidthBelow / 2), dutyY, labels.BeforeDuty);
        canvas.Text("small middle bold", below.X + (labels.WidthBeforeDuty / 2), dutyY, labels.Duty);
        if (labels.Mark is GridMark mark)
        {
            canvas.Text($"small middle {mark.Style}", below.X, below.Y + MarkDrop, mark.Text);
        }
    }
}
