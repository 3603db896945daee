using Sephex.Networks;
using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Grids;

/// <summary>
/// The texts at the left of a grid: each stream's name with its size, and the utilities' codes. A long name takes
/// several lines. Lengths are in pixels.
/// </summary>
internal sealed class NameColumn
{
    public const double Indent = 8;
    public const double LinePitch = 13.5;

    private const double ShortestLine = 60;
    private const double LongestLine = 170;
    private const int MostLines = 5;

    private readonly GridSubject subject;
    private readonly UtilityCodes codes;
    private readonly double textWidth;

    public NameColumn(GridLayout layout, GridSubject subject, UtilityCodes codes)
    {
        this.subject = subject;
        this.codes = codes;
        IEnumerable<double> wrapped = layout
            .Tracks.Select(track => Font.Bold.WidthOf(track.Carrier.Name))
            .Concat(codes.InUse.Select(utility => Font.Small.WidthOf(LegendOf(utility))));
        double sizeWidth = layout.Tracks.Max(track => Font.Small.WidthOf(SizeOf(track)));
        textWidth = Math.Max(sizeWidth, Math.Clamp(wrapped.Max(), ShortestLine, LongestLine));
    }

    public double Width => Indent + textWidth + (Indent / 2);

    public List<string> NameOf(StreamTrack track) => Font.Bold.Wrap(track.Carrier.Name, textWidth, MostLines);

    public List<string> LegendLinesOf(string utility) => Font.Small.Wrap(LegendOf(utility), textWidth, MostLines);

    /// <summary>Of the name and the size together, which are centred on the stream's line.</summary>
    public double HeightOf(StreamTrack track) => (NameOf(track).Count + 1) * LinePitch;

    public string SizeOf(StreamTrack track) =>
        track switch
        {
            _ when subject.MachineOf(track) is HeatPumpUnit unit =>
                $"{Number(track.Carrier.Load)} kW, power {Number(unit.Power)} kW",
            { IsLatent: true } => $"latent, {Number(track.Carrier.Load)} kW",
            { Carrier.Curve.Segments.Count: int segments } => $"{segments} segments, {Number(track.Carrier.Load)} kW",
            _ => $"{Number(track.HeatCapacityFlow)} kW/K",
        };

    private string LegendOf(string utility) => $"{codes.Of(utility)}: {utility}";
}
