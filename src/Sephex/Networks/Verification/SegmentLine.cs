using Sephex.Problems;

namespace Sephex.Networks.Verification;

/// <summary>A stream in segments, by the heat in kW that its whole flow has exchanged since its supply.</summary>
internal sealed class SegmentLine
{
    private readonly PlantStream stream;
    private readonly double load;

    public SegmentLine(PlantStream stream)
    {
        this.stream = stream;
        Parts = stream.Parts();
        Starts = new double[Parts.Count];
        for (int part = 0; part < Parts.Count; part++)
        {
            Starts[part] = load;
            load += Parts[part].Load;
        }
    }

    public List<StreamPart> Parts { get; }

    /// <summary>The heat at which each part starts.</summary>
    public double[] Starts { get; }

    public double Load => load;

    private double Change => stream.TargetTemperature - stream.SupplyTemperature;

    public StreamPart PartAt(double heat) => Parts[IndexAt(heat)];

    /// <summary>°C. Past its target, the stream keeps the last heat capacity that it had.</summary>
    public double TemperatureAt(double heat)
    {
        int index = IndexAt(heat);
        StreamPart part = Parts[index];
        if (heat <= load)
        {
            return part.From + ((part.To - part.From) * Math.Max(0, heat - Starts[index]) / part.Load);
        }

        StreamPart last = Parts.FindLast(one => !one.IsLatent)!;
        return part.To + ((last.To - last.From) * (heat - load) / last.Load);
    }

    /// <summary>The temperature that it would have if its heat were spread evenly from supply to target.</summary>
    public double StraightAt(double heat) => stream.SupplyTemperature + (Change * heat / load);

    public double HeatAt(double straight) => load * (straight - stream.SupplyTemperature) / Change;

    private int IndexAt(double heat) => Math.Max(0, Array.FindLastIndex(Starts, start => start <= heat));
}
