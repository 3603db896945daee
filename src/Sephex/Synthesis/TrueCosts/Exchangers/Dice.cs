using System.Runtime.CompilerServices;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// A SplitMix64 generator (Steele, Lea and Flood 2014), whose constants these are. Unlike a seeded
/// <see cref="Random"/> it is fast, and stays the same in every version of .NET.
/// </summary>
internal sealed class Dice(ulong seed)
{
    /// <summary>The bits of a double's significand.</summary>
    private const int FractionBits = 53;

    private ulong state = seed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Bits()
    {
        state += 0x9E3779B97F4A7C15;
        ulong bits = state;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>From 0 up to, but not including, <paramref name="count"/>; 0 when that is 0.</summary>
    public int Below(int count)
    {
        // The upper 32 bits are read as a fraction of the count, which needs no division.
        ulong fraction = Bits() >> 32;
        return (int)((fraction * (ulong)count) >> 32);
    }

    /// <summary>Above 0 and below 1.</summary>
    public double Fraction()
    {
        long whole = (long)(Bits() >> (64 - FractionBits));
        return (whole + 0.5) / (1L << FractionBits);
    }

    /// <summary>From 0 to 99, to be compared with chances in per cent.</summary>
    public int Roll() => Below(100);

    public bool Percent(int chance) => Roll() < chance;

    /// <summary>A fraction that is halved fewer than this many times, so that each size is as likely.</summary>
    public double Step(int halvings) => Fraction() / (1L << Below(halvings));
}
