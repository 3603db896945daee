using Sephex.Networks;
using Sephex.Reports.Drawings;
using Sephex.Reports.Flowsheets.Symbols;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Flowsheets;

/// <summary>
/// The heat pumps of a flowsheet, one to a row below it: evaporator, compressor and condenser, with the exchangers of
/// each side. No material stream joins them to the rest. Lengths are in pixels.
/// </summary>
internal sealed class HeatPumpRows(FlowsheetContext context, Canvas canvas)
{
    private const double RowHeight = 78;
    private const double Radius = 10;
    private const double FirstX = 30;

    /// <summary>Between the three symbols of a row.</summary>
    private const double Pitch = 170;

    private const double LongestText = Pitch - 10;

    // From the line of a row.
    private const double TextRise = 20;
    private const double TagsDrop = 22;

    /// <returns>The corner of the whole drawing.</returns>
    public Point Draw(IReadOnlyList<HeatPumpUnit> pumps, Point below)
    {
        foreach ((int row, HeatPumpUnit pump) in pumps.Index())
        {
            DrawPump(pump, y: below.Y + ((row + 0.5) * RowHeight));
        }

        double width = pumps.Count > 0 ? Math.Max(below.X, FirstX + (3 * Pitch)) : below.X;
        return new Point(width, below.Y + (pumps.Count * RowHeight));
    }

    private void DrawPump(HeatPumpUnit pump, double y)
    {
        double middle = FirstX + Pitch;
        using (canvas.Item(context.Keys.Unit(pump.Id), pump.Id))
        {
            canvas.Line("pipe", (FirstX, y), (middle + Pitch, y));
            CompressorSymbol.Draw(canvas, middle, y);
            canvas.Text("bold", middle - Radius, y - TextRise, Font.Bold.Shorten(pump.Id, LongestText));
            canvas.Text("small quiet", middle - Radius, y + TagsDrop, $"power {Number(pump.Power, 3)} kW");
        }

        string evaporator = $"takes {Number(pump.Heat - pump.Power, 3)} kW at {Degrees(pump.EvaporatorTemperature)} °C";
        string condenser = $"gives {Number(pump.Heat, 3)} kW at {Degrees(pump.CondenserTemperature)} °C";
        DrawSide(pump.EvaporatorId, "cold", evaporator, new Point(FirstX, y));
        DrawSide(pump.CondenserId, "hot", condenser, new Point(middle + Pitch, y));
    }

    private void DrawSide(string id, string style, string text, Point at)
    {
        using (canvas.Item(context.Keys.Side(SideKind.Latent, id), id))
        {
            canvas.Circle($"shape {style}", at.X, at.Y, Radius);
            canvas.Text("small quiet", at.X - Radius, at.Y - TextRise, text);
        }

        ExchangerTags tags = new(context.ExchangersOn(SideKind.Latent, id), context.Keys);
        tags.Draw(canvas, at.X - Radius, at.Y + TagsDrop);
    }
}
