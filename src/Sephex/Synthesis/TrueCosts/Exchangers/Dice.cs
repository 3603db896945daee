using System.Runtime.CompilerServices;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>A SplitMix64 generator. Unlike a seeded <see cref="Random"/> it is fast, and stays the same in every version of .NET.</summary>
internal sealed class Dice(ulong seed)
{
    private ulong state = seed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Bits()
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>From 0 up to, but not including, <paramref name="count"/>.</summary>
    public int Below(int count) => (int)(((Bits() >> 32) * (ulong)count) >> 32);

    /// <summary>Above 0 and below 1.</summary>
    public double Fraction() => ((long)(Bits() >> 11) + 0.5) / (1L << 53);

    public bool Percent(int chance) => Below(100) < chance;

    /// <summary>A step of any size from 1 down to 2 to the power of minus <paramref name="halvings"/>, each order as likely as the next.</summary>
    public double Step(int halvings) => Fraction() / (1L << Below(halvings));
}
