using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>A place on a composite curve: the heat below it, and its temperature.</summary>
internal sealed record CurvePoint(double Heat, double Temperature);

/// <summary>A straight piece of a composite curve, between two amounts of heat. Each latent heat has its own.</summary>
internal sealed record Slice(TemperatureRange Range, double Start, double End)
{
    public CurvePoint At(double heat)
    {
        // A slice may hold so little heat that its start and end are the same number.
        double fraction = heat >= End ? 1 : Math.Max(0, (heat - Start) / (End - Start));
        return new CurvePoint(heat, Range.At(fraction));
    }

    /// <summary>The heat at a temperature of a slice that is not latent.</summary>
    public double HeatAt(double temperature) => Start + ((End - Start) * (temperature - Range.Low) / Range.Width);
}

/// <summary>The composite curve of one side of a block, which remembers the strands that it is made of.</summary>
internal sealed class StrandCurve
{
    /// <summary>A part with less than this fraction of its strand's duty is rounding.</summary>
    private const double LeastPart = 1e-9;

    /// <summary>Parts are ordered by temperature to this many decimals, so that rounding cannot swap them.</summary>
    private const int OrderDecimals = 7;

    /// <summary>By their low ends.</summary>
    private readonly Strand[] strands;

    /// <summary>For each strand that is latent, the heat below its slice.</summary>
    private readonly double[] latentStarts;

    public StrandCurve(IEnumerable<Strand> members)
    {
        members = members.Where(strand => strand.Carrier.CanShow(strand.Range));
        strands = [.. members.OrderBy(strand => strand.Range.Low).ThenByDescending(strand => strand.Duty)];
        latentStarts = new double[strands.Length];
        double[] marks = Strand.EndsOf(strands);
        List<Strand> flowing = [];
        int next = 0;
        for (int step = 0; step < marks.Length; step++)
        {
            double reached = marks[step] + TemperatureRange.FinestCut;
            flowing.RemoveAll(strand => strand.Range.High <= reached);
            while (next < strands.Length && strands[next].Range.Low <= reached)
            {
                if (strands[next].IsLatent)
                {
                    latentStarts[next] = Total;
                    AddSlice(new TemperatureRange(marks[step], marks[step]), strands[next].Duty);
                }
                else
                {
                    flowing.Add(strands[next]);
                }

                next++;
            }

            if (flowing.Count > 0)
            {
                TemperatureRange range = new(marks[step], marks[step + 1]);
                AddSlice(range, range.Width * flowing.Sum(strand => strand.HeatCapacity));
            }
        }
    }

    /// <summary>Coldest first.</summary>
    public List<Slice> Slices { get; } = [];

    private double Total => Slices.Count == 0 ? 0 : Slices[^1].End;

    /// <summary>Each strand's part between two places, coldest first.</summary>
    public List<Strand> Between(CurvePoint from, CurvePoint to)
    {
        List<Strand> parts = [];
        double reached = to.Temperature + TemperatureRange.Tolerance;
        for (int index = 0; index < strands.Length && strands[index].Range.Low <= reached; index++)
        {
            Strand? part = strands[index].IsLatent ? LatentPart(index, from, to) : SensiblePart(index, from, to);
            if (part is not null)
            {
                parts.Add(part);
            }
        }

        if (parts.Count < 2)
        {
            return parts;
        }

        return [.. parts.OrderBy(part => Math.Round(part.Range.Middle, OrderDecimals))];
    }

    private static Strand? PartUnlessRounding(Strand strand, TemperatureRange range, double duty) =>
        duty > LeastPart * strand.Duty ? new Strand(strand.Carrier, range, duty) : null;

    private void AddSlice(TemperatureRange range, double heat) => Slices.Add(new Slice(range, Total, Total + heat));

    private Strand? LatentPart(int index, CurvePoint from, CurvePoint to)
    {
        Strand strand = strands[index];
        double start = Math.Max(from.Heat, latentStarts[index]);
        double end = Math.Min(to.Heat, latentStarts[index] + strand.Duty);
        return PartUnlessRounding(strand, strand.Range, end - start);
    }

    private Strand? SensiblePart(int index, CurvePoint from, CurvePoint to)
    {
        Strand strand = strands[index];
        double low = Math.Max(strand.Range.Low, from.Temperature);
        double high = Math.Min(strand.Range.High, to.Temperature);
        TemperatureRange range = new(low, high);
        if (!strand.Carrier.CanShow(range))
        {
            return null;
        }

        return PartUnlessRounding(strand, range, strand.Duty * range.Width / strand.Range.Width);
    }
}
