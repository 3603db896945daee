using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>A place on a composite curve: the heat below it, and its temperature.</summary>
internal sealed record CurvePoint(double Heat, double Temperature);

/// <summary>A straight piece of a composite curve. Each latent heat has a piece of its own.</summary>
internal sealed record Slice(TemperatureRange Range, double Start, double End)
{
    public CurvePoint At(double heat) => new(heat, Range.At(Math.Clamp((heat - Start) / (End - Start), 0, 1)));
}

/// <summary>The composite curve of one side of a block, which remembers the strands that it is made of.</summary>
internal sealed class StrandCurve
{
    private readonly Strand[] strands;
    private readonly double[] latentStarts;
    private readonly double[] leastDuties;

    public StrandCurve(IEnumerable<Strand> members)
    {
        strands = [.. members.OrderBy(strand => strand.Range.Low).ThenByDescending(strand => strand.Duty)];
        latentStarts = new double[strands.Length];
        leastDuties = [.. strands.Select(strand => 1e-9 * strand.Duty)];
        double[] marks = TemperatureGrid.Distinct(
            strands.SelectMany(strand => new[] { strand.Range.Low, strand.Range.High })
        );
        List<Strand> active = [];
        for (int step = 0, next = 0; step < marks.Length; step++)
        {
            double mark = marks[step];
            active.RemoveAll(strand => strand.Range.High <= mark + TemperatureRange.Tolerance);
            for (; next < strands.Length && strands[next].Range.Low <= mark + TemperatureRange.Tolerance; next++)
            {
                if (strands[next].Range.IsPoint)
                {
                    latentStarts[next] = Total;
                    Slices.Add(new Slice(new(mark, mark), Total, Total + strands[next].Duty));
                }
                else
                {
                    active.Add(strands[next]);
                }
            }

            if (active.Count > 0)
            {
                TemperatureRange range = new(mark, marks[step + 1]);
                Slices.Add(
                    new Slice(
                        range,
                        Total,
                        Total + (range.Width * active.Sum(strand => strand.Duty / strand.Range.Width))
                    )
                );
            }
        }
    }

    public List<Slice> Slices { get; } = [];

    public double Total => Slices.Count == 0 ? 0 : Slices[^1].End;

    /// <summary>Each strand's part between two places, coldest first.</summary>
    public List<Strand> Between(CurvePoint from, CurvePoint to)
    {
        List<Strand> parts = [];
        for (
            int index = 0;
            index < strands.Length && strands[index].Range.Low <= to.Temperature + TemperatureRange.Tolerance;
            index++
        )
        {
            Strand strand = strands[index];
            TemperatureRange range = strand.Range.IsPoint
                ? strand.Range
                : new(Math.Max(strand.Range.Low, from.Temperature), Math.Min(strand.Range.High, to.Temperature));
            double duty =
                strand.Range.IsPoint
                    ? Math.Min(to.Heat, latentStarts[index] + strand.Duty) - Math.Max(from.Heat, latentStarts[index])
                : range.IsPoint ? 0
                : strand.Duty * range.Width / strand.Range.Width;
            if (duty > leastDuties[index])
            {
                parts.Add(new Strand(strand.Carrier, range, duty));
            }
        }

        return parts.Count < 2 ? parts : [.. parts.OrderBy(part => Math.Round(part.Range.Middle, 7))];
    }
}
