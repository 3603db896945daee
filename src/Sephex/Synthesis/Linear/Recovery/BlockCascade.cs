using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// The heat cascade of a block as it stands: at each temperature, what its hot strands give above it less what its
/// cold ones take. The block can be laid out as long as that is nowhere negative.
/// </summary>
internal sealed class BlockCascade
{
    /// <summary>K. It is probed this far to each side of a strand's end, which covers a latent heat's jump.</summary>
    public const double Beside = 2 * TemperatureRange.Tolerance;

    /// <summary>An exchanger has two ends on each of two sides.</summary>
    private const int EndsOfExchanger = 4;

    private readonly Block block;
    private readonly HeatNoise noise;
    private readonly Effort effort;

    /// <summary>Ascending: one just below and one just above each end of a strand.</summary>
    private readonly double[] probes;

    /// <summary>kW, by probe.</summary>
    private readonly double[] surplus;

    public BlockCascade(Block block, HeatNoise noise, Effort effort)
    {
        this.block = block;
        this.noise = noise;
        this.effort = effort;
        probes = [.. Strand.EndsOf(block.Strands).SelectMany(end => new[] { end - Beside, end + Beside })];
        surplus = [.. probes.Select(SurplusAbove)];
        effort.Spend((long)probes.Length * block.Count);
    }

    /// <summary>The ends of strands that no heat passes, ascending.</summary>
    public List<double> Pinches()
    {
        List<double> pinches = [];
        for (int below = 0; below < probes.Length; below += 2)
        {
            int above = below + 1;
            if (Math.Min(surplus[below], surplus[above]) <= noise.Pinch)
            {
                pinches.Add(probes[below] + Beside);
            }
        }

        return pinches;
    }

    /// <summary>Whether the rest stays feasible once an exchanger has taken these two strands out of it.</summary>
    public bool Allows(Strand hot, Strand cold)
    {
        int probe = TemperatureGrid.IndexIn(probes, cold.Range.Low);
        while (probe < probes.Length && probes[probe] <= hot.Range.High + Beside)
        {
            if (!Holds(hot, cold, probes[probe], surplus[probe]))
            {
                return false;
            }

            effort.Spend(1);
            probe++;
        }

        // The exchanger's own ends are new kinks.
        effort.Spend(EndsOfExchanger * block.Count);
        return HoldsAt(hot, cold, hot.Range.Low - Beside)
            && HoldsAt(hot, cold, hot.Range.High + Beside)
            && HoldsAt(hot, cold, cold.Range.Low - Beside)
            && HoldsAt(hot, cold, cold.Range.High + Beside);
    }

    private bool HoldsAt(Strand hot, Strand cold, double temperature) =>
        Holds(hot, cold, temperature, SurplusAbove(temperature));

    /// <summary>A deficit that noise has left there already may stay, but not grow.</summary>
    private bool Holds(Strand hot, Strand cold, double temperature, double before)
    {
        double after = before - hot.HeatAbove(temperature) + cold.HeatAbove(temperature);
        return after >= Math.Min(0, before) - noise.CascadeDeficit;
    }

    private double SurplusAbove(double temperature)
    {
        double sum = 0;
        foreach (Strand strand in block.Hot)
        {
            sum += strand.HeatAbove(temperature);
        }

        foreach (Strand strand in block.Cold)
        {
            sum -= strand.HeatAbove(temperature);
        }

        return sum;
    }
}

/// <summary>
/// Work on one block, counted in looks at a strand. Its limit bounds the time on huge plants without reading a clock.
/// </summary>
internal sealed class Effort
{
    private const long Limit = 120_000_000;

    private long spent;

    public bool IsUsedUp => spent > Limit;

    public void Spend(long looks) => spent += looks;
}
