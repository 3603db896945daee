using Sephex.Networks;
using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Grids;

/// <summary>Draws the exchangers of a grid. Lengths are in pixels.</summary>
internal sealed class MatchPainter(Canvas canvas, GridGeometry geometry, UtilityCodes codes, Keys keys)
{
    private const double IdRise = 20;
    private const double DutyDrop = 21;

    /// <summary>A longer id fits its circle only without its letter.</summary>
    private const int LongestWholeId = 3;

    private int bends;

    public void Draw(GridMatch match)
    {
        if (match.Utility is ExchangerSide utility)
        {
            DrawHeaterOrCooler(match, utility);
        }
        else
        {
            DrawProcessMatch(match);
        }
    }

    private void DrawProcessMatch(GridMatch match)
    {
        Exchanger exchanger = match.Exchanger;
        Point hot = geometry.CentreOf(match.Ends[0]);
        Point cold = geometry.CentreOf(match.Ends[1]);
        double bendY = geometry.BendY(match.IsBent ? bends : 0);
        if (match.IsBent)
        {
            bends++;
        }

        string id = exchanger.Id.Length > LongestWholeId ? exchanger.Id.TrimStart('E') : exchanger.Id;
        using (canvas.Item(keys.Exchanger(exchanger.Id), ExchangerDescription.Of(exchanger)))
        {
            canvas.Line("", hot, (hot.X, bendY), (cold.X, bendY), cold);
            DrawCircle(hot, "shape", "small middle", id);
            DrawCircle(cold, "shape", "small middle", id);
            DrawLabels(above: hot, id: "", below: cold, exchanger.Duty);
        }
    }

    /// <summary>The circle holds the utility's code, so the id stands above it.</summary>
    private void DrawHeaterOrCooler(GridMatch match, ExchangerSide utility)
    {
        Exchanger exchanger = match.Exchanger;
        Point centre = geometry.CentreOf(match.Ends[0]);
        string key = keys.Exchanger(exchanger.Id);
        using (canvas.Item(key, ExchangerDescription.Of(exchanger), keys.Side(SideKind.Utility, utility.Name)))
        {
            canvas.Line("", centre);
            DrawCircle(
                centre,
                match.IsHeater ? "shape hot" : "shape cold",
                "small middle bold",
                codes.Of(utility.Name)
            );
            DrawLabels(above: centre, exchanger.Id, below: centre, exchanger.Duty);
        }
    }

    private void DrawCircle(Point centre, string style, string textStyle, string text)
    {
        canvas.Circle(style, centre.X, centre.Y, GridGeometry.Radius);
        canvas.Text(textStyle, centre.X, centre.Y, text);
    }

    private void DrawLabels(Point above, string id, Point below, double duty)
    {
        canvas.Text("small middle quiet", above.X, above.Y - IdRise, id);
        canvas.Text("small middle bold", below.X, below.Y + DutyDrop, Number(duty, 3));
    }
}
