using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Flowsheets.Symbols;

/// <summary>
/// A condenser, reboiler or other latent heat of a separator, with its exchangers. Lengths are in pixels.
/// </summary>
internal sealed class UnitHeatSymbol
{
    public const double Height = 46;
    public const double Radius = 10;

    private const double LongestName = 90;
    private const double LineHeight = 13;

    // From the centre of the circle.
    private const double TextIndent = 19;
    private const double FirstLineRise = 16;
    private const double TagsDrop = 13;

    private readonly Keys keys;
    private readonly SeparatorUnit unit;
    private readonly UnitHeat heat;
    private readonly ExchangerTags tags;
    private readonly bool isCompressed;
    private readonly List<string> lines = [];

    public UnitHeatSymbol(FlowsheetContext context, SeparatorUnit unit, UnitHeat heat)
    {
        keys = context.Keys;
        this.unit = unit;
        this.heat = heat;
        tags = new ExchangerTags(context.ExchangersOn(SideKind.Latent, heat.Id), keys);

        string name = heat.Id[$"{unit.Id}.".Length..];
        lines.Add($"{Font.Small.Shorten(name, LongestName)} {Degrees(heat.Temperature)} °C");
        isCompressed = unit.Design is not null && name == Recompression.Compressor;
        if (!context.IsSuperstructure)
        {
            string power = context.CompressorOf(heat) is HeatPumpUnit machine
                ? $", power {Number(machine.Power, 3)} kW"
                : "";
            lines.Add($"{Number(heat.Releases ?? heat.Absorbs ?? 0, 3)} kW{power}");
        }
    }

    public bool ReleasesHeat => heat.Releases is not null;

    /// <summary>Of what stands beside the circle.</summary>
    public double TextWidth => Math.Max(lines.Max(Font.Small.WidthOf), tags.Width);

    /// <summary>
    /// At the centre of its circle, with a stem that comes up or down to it from <paramref name="stemY"/>.
    /// </summary>
    public void Draw(Canvas canvas, double x, double y, double stemY)
    {
        using (canvas.Item(keys.Side(SideKind.Latent, heat.Id), heat.Id, keys.Unit(unit.Id)))
        {
            canvas.Line("thin", (x, stemY), (x, y));
            if (isCompressed)
            {
                CompressorSymbol.Draw(canvas, x, y);
            }
            else
            {
                canvas.Circle(ReleasesHeat ? "shape hot" : "shape cold", x, y, Radius);
                DrawCoil(canvas, x, y);
            }

            foreach ((int index, string line) in lines.Index())
            {
                canvas.Text("small quiet", x + TextIndent, y - FirstLineRise + (LineHeight * index), line);
            }
        }

        tags.Draw(canvas, x + TextIndent, y + TagsDrop);
    }

    private static void DrawCoil(Canvas canvas, double x, double y)
    {
        const double Swing = Radius / 2;
        const double Lean = 2;
        canvas.Line(
            "thin",
            (x - Radius, y),
            (x - Swing, y),
            (x - Lean, y - Swing),
            (x + Lean, y + Swing),
            (x + Swing, y),
            (x + Radius, y)
        );
    }
}
