using Sephex.Networks;
using Sephex.Reports.Drawings;

namespace Sephex.Reports.Flowsheets.Symbols;

/// <summary>
/// A separator. The vessel has its name beside it, its sources of heat above the top outlet and its sinks below the
/// bottom one.
/// </summary>
internal sealed class UnitSymbol : Symbol
{
    /// <summary>How far above and below the inlet the outlets leave.</summary>
    public const double OutletOffset = 44;

    // The sign of a step in y.
    private const int Upwards = -1;
    private const int Downwards = 1;

    private const string SplitBar = " | ";
    private const double SplitBarWidth = 14;
    private const double TextGap = 6;
    private const double HeatGap = 3;
    private const double VerticalPadding = 4;

    private readonly Keys keys;
    private readonly SeparatorUnit unit;
    private readonly UnitDescription description;
    private readonly TextBlock text;
    private readonly UnitHeatSymbol[] sources;
    private readonly UnitHeatSymbol[] sinks;

    public UnitSymbol(FlowsheetContext context, SeparatorUnit unit)
    {
        keys = context.Keys;
        this.unit = unit;
        description = UnitDescription.Of(context.Problem, unit);

        string[] lines = [unit.Id, description.Method, ShortSplit(), .. description.Details];
        text = new([.. lines.Where(line => line.Length > 0).Select(line => Font.Normal.Shorten(line, LongestText))]);

        UnitHeatSymbol[] heats = [.. unit.LatentHeats.Select(heat => new UnitHeatSymbol(context, unit, heat))];
        sources = [.. heats.Where(heat => heat.ReleasesHeat)];
        sinks = [.. heats.Where(heat => !heat.ReleasesHeat)];

        double textWidth = heats.Select(heat => heat.TextWidth).Append(text.Width).Max();
        double heatsHeight = UnitHeatSymbol.Height * Math.Max(sources.Length, sinks.Length);
        Width = Vessel.Width + (2 * TextGap) + textWidth;
        Height = 2 * (OutletOffset + VerticalPadding + heatsHeight);
        Receives = true;
    }

    public override void Draw(Canvas canvas)
    {
        DrawOutlet(canvas, Upwards, sources);
        DrawOutlet(canvas, Downwards, sinks);
        using (canvas.Item(keys.Unit(unit.Id), $"{unit.Id}: {description.Method} {description.Split}"))
        {
            new Vessel(description.Method).Draw(canvas, X, Y);
            text.Draw(canvas, X + Vessel.Width + TextGap, Y);
        }
    }

    /// <summary>A long split keeps its bar, and a generated column its keys.</summary>
    private string ShortSplit()
    {
        string split = description.Split;
        if (Font.Normal.WidthOf(split) <= LongestText)
        {
            return split;
        }

        string[] sides = unit.Design is null ? split.Split(SplitBar, 2) : [unit.Design.LightKey, unit.Design.HeavyKey];
        const double LongestSide = (LongestText - SplitBarWidth) / 2;
        return string.Join(SplitBar, sides.Select(side => Font.Normal.Shorten(side, LongestSide)));
    }

    /// <summary>
    /// The outlet's pipe, and beyond it the heats of that end, one after the other on the vessel's axis.
    /// </summary>
    private void DrawOutlet(Canvas canvas, int direction, UnitHeatSymbol[] heats)
    {
        double axis = X + (Vessel.Width / 2);
        double outletY = Y + (direction * OutletOffset);
        canvas.Line("pipe", (axis, Y + (direction * Vessel.HalfHeight)), (axis, outletY), (Right, outletY));

        const double StemFromOutlet = (UnitHeatSymbol.Height / 2) + HeatGap;
        const double StemFromLastHeat = UnitHeatSymbol.Height - UnitHeatSymbol.Radius;
        foreach ((int index, UnitHeatSymbol heat) in heats.Index())
        {
            double distance = OutletOffset + HeatGap + (UnitHeatSymbol.Height * (index + 0.5));
            double y = Y + (direction * distance);
            double stem = index == 0 ? StemFromOutlet : StemFromLastHeat;
            heat.Draw(canvas, axis, y, stemY: y - (direction * stem));
        }
    }
}
