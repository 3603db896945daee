namespace Sephex.Reports.Grids;

/// <summary>
/// A place on a stream with one temperature, where branches may part or meet. It stands in a gap, and gap n is left of
/// column n.
/// </summary>
internal sealed class Junction(double temperature)
{
    public double Temperature => temperature;

    /// <summary>The junction that it must stand to the right of, even if no branch joins them.</summary>
    public Junction? After { get; init; }

    /// <summary>The branches that reach it from the left.</summary>
    public List<Branch> Left { get; } = [];

    public int? Gap { get; set; }

    /// <summary>Takes the first gap past all that is to its left; null until all of that has its place.</summary>
    public int? FindGap()
    {
        Gap ??= FirstFreeGap();
        return Gap;
    }

    private int? FirstFreeGap()
    {
        if (Left.Any(branch => branch.Exchanger is not null && branch.Column is null))
        {
            return null;
        }

        List<int?> before = [.. Left.Select(branch => branch.Column ?? branch.LeftEnd.FindGap())];
        if (After is not null)
        {
            before.Add(After.FindGap());
        }

        if (before.Contains(null))
        {
            return null;
        }

        return before.Count == 0 ? 0 : before.Max() + 1;
    }
}
