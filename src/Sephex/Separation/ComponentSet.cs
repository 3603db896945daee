using System.Numerics;

namespace Sephex.Separation;

/// <summary>A set of components as the bits of one word: bit i stands for the superstructure's component i.</summary>
internal static class ComponentSet
{
    public const ulong Empty = 0;

    public static ulong Of(int component) => 1UL << component;

    public static bool Holds(ulong set, int component) => (set & Of(component)) != Empty;

    public static int Count(ulong set) => BitOperations.PopCount(set);

    public static bool Overlap(ulong one, ulong other) => (one & other) != Empty;

    public static bool IsWithin(ulong part, ulong whole) => (part & ~whole) == Empty;

    /// <summary>The component with the lowest number.</summary>
    public static int First(ulong set) => BitOperations.TrailingZeroCount(set);

    public static ulong WithoutFirst(ulong set) => set & (set - 1);

    /// <summary>In rising order.</summary>
    public static IEnumerable<int> Members(ulong set)
    {
        for (ulong rest = set; rest != Empty; rest = WithoutFirst(rest))
        {
            yield return First(rest);
        }
    }
}
