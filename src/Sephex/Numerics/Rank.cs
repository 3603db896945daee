namespace Sephex.Numerics;

/// <summary>Numbers that are compared in turn. Unlike tuples, one type serves every ordering, so none is compiled at start-up.</summary>
internal sealed class Rank(params double?[] parts) : IComparable<Rank>
{
    private readonly double?[] parts = parts;

    public int CompareTo(Rank? other)
    {
        int order = 0;
        for (int index = 0; order == 0 && index < parts.Length; index++)
        {
            order = (parts[index] ?? double.NaN).CompareTo(other!.parts[index] ?? double.NaN);
        }

        return order;
    }
}
