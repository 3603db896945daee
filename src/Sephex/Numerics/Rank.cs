namespace Sephex.Numerics;

/// <summary>
/// A key to sort by: numbers that are compared in turn, with a missing one first. Unlike tuples, one type serves every
/// ordering, so none has to be compiled at start-up.
/// </summary>
internal sealed class Rank(params double?[] parts) : IComparable<Rank>
{
    private readonly double?[] parts = parts;

    public int CompareTo(Rank? other)
    {
        for (int index = 0; index < parts.Length; index++)
        {
            double mine = parts[index] ?? double.NaN;
            double theirs = other!.parts[index] ?? double.NaN;
            int order = mine.CompareTo(theirs);
            if (order != 0)
            {
                return order;
            }
        }

        return 0;
    }
}
