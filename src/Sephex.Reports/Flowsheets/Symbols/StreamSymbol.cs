using Sephex.Networks;
using Sephex.Reports.Drawings;
using Sephex.Text;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Flowsheets.Symbols;

/// <summary>
/// The label of a stream. The pipe runs through the middle with its exchangers on it, between its flow above and its
/// temperatures below.
/// </summary>
internal sealed class StreamSymbol : Symbol
{
    private const double LongestComponents = 110;
    private const double LongestLineAbove = 120;
    private const double Indent = 4;
    private const double LineHeight = 13;
    private const double HalfTextHeight = 6;

    // From the pipe to the middle of the text beside it.
    private const double GapBesidePipe = 9;
    private const double GapBesideTags = 17;

    private readonly FlowsheetContext context;
    private readonly MaterialStream stream;
    private readonly ExchangerTags tags;
    private readonly string above;
    private readonly List<string> below = [];

    public StreamSymbol(FlowsheetContext context, MaterialStream stream)
    {
        this.context = context;
        this.stream = stream;
        tags = new ExchangerTags(context.ExchangersOn(SideKind.Stream, stream.Id), context.Keys);
        if (stream.SupplyTemperature is not null)
        {
            below.Add(TemperaturesOf(stream));
        }

        string components = Font.Small.Shorten(Wording.Components(stream.Flows.Keys), LongestComponents);
        string flow = $"{stream.Id}: {Number(stream.Flows.Values.Sum(), 3)} kg/s";
        if (context.IsSuperstructure)
        {
            above = $"{stream.Id}: {components}";
        }
        else if (Font.Small.WidthOf($"{flow} {components}") <= LongestLineAbove)
        {
            above = $"{flow} {components}";
        }
        else
        {
            above = flow;
            below.Add(components);
        }

        double textWidth = below.Append(above).Max(Font.Small.WidthOf);
        double secondLine = below.Count > 1 ? LineHeight : 0;
        Width = Math.Max(tags.Width, textWidth) + (2 * Indent);
        Height = 2 * (Gap + HalfTextHeight + secondLine);
    }

    private double Gap => tags.IsEmpty ? GapBesidePipe : GapBesideTags;

    public override void Draw(Canvas canvas)
    {
        string flows = string.Join(", ", stream.Flows.Select(flow => Describe(flow.Key, flow.Value)));
        using (canvas.Item(context.Keys.Side(SideKind.Stream, stream.Id), $"{stream.Id}: {flows}"))
        {
            canvas.Line("pipe", (X, Y), (Right, Y));
            canvas.Text("small", X + Indent, Y - Gap, above);
            foreach ((int index, string line) in below.Index())
            {
                canvas.Text("small quiet", X + Indent, Y + Gap + (LineHeight * index), line);
            }
        }

        tags.Draw(canvas, X + Indent, Y);
    }

    private static string TemperaturesOf(MaterialStream stream)
    {
        string from = Degrees(stream.SupplyTemperature);
        string to = Degrees(stream.TargetTemperature);
        return from == to ? $"{from} °C" : $"{from} → {to} °C";
    }

    private string Describe(string component, double flow) =>
        context.IsSuperstructure ? component : $"{component} {Number(flow)} kg/s";
}
