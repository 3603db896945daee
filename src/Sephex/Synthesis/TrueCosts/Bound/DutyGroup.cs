using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>
/// Duties that share their cells. Each is credited with the best film, the widest approach contribution and the
/// greatest load of any of them, all of which make heat exchange cheaper. A utility is a group of its own.
/// </summary>
internal sealed class DutyGroup
{
    private DutyGroup(Duty[] members)
    {
        Members = members;
        Range = members.Select(member => member.Range).Aggregate((all, next) => all.Union(next));
        Traits = members[0].Carrier.Traits with
        {
            Film = members.Max(member => member.Carrier.Traits.Film),
            Contribution = members.Max(member => member.Carrier.Traits.Contribution),
        };
    }

    public Duty[] Members { get; }

    public TemperatureRange Range { get; }

    public HeatTraits Traits { get; }

    /// <summary>Coldest first. Empty until <see cref="Cut"/>.</summary>
    public Cell[] Cells { get; private set; } = [];

    public bool IsHot => Members[0].Carrier.IsHot;

    public bool IsOptional => Members[0].Carrier.Optional;

    public bool IsUtility => Traits.IsUtility;

    public bool IsLatent => Members[0].Range.IsPoint;

    /// <summary>Within a group, neither films nor loads differ by more than <paramref name="ratio"/>.</summary>
    public static DutyGroup[] Of(IReadOnlyList<Duty> duties, double ratio)
    {
        Ceilings films = new(duties.Select(duty => duty.Carrier.Traits.Film).OfType<double>(), ratio);
        Ceilings loads = new(duties.Select(duty => duty.Carrier.Load), ratio);
        Kind KindOf(Duty duty) =>
            new(
                duty.Carrier.IsHot,
                duty.Carrier.Optional,
                IsLatent: duty.Range.IsPoint,
                duty.Carrier.Traits.RuleName,
                Film: duty.Carrier.Traits.Film is double film ? films.Of(film) : null,
                loads.Of(duty.Carrier.Load),
                Utility: duty.Carrier.Utility?.Name
            );

        return [.. duties.GroupBy(KindOf).Select(members => new DutyGroup([.. members]))];
    }

    /// <summary>kW: the most that one exchanger can pass between a member and any member of another group.</summary>
    public double MostHeatFor(DutyGroup partners) => Members.Max(member => member.MostHeatFor(partners.Range));

    /// <summary>By interval of the grid, the range that its members' heat lies in, where they have any.</summary>
    public SortedDictionary<int, TemperatureRange> RangesOn(CellGrid grid)
    {
        TemperatureRange?[] hulls = new TemperatureRange?[grid.Intervals];
        foreach (Duty member in Members)
        {
            (int first, int last) = grid.IntervalsOf(member.Range);
            for (int interval = first; interval <= last; interval++)
            {
                TemperatureRange part = member.PartWithin(grid[interval]);
                hulls[interval] = hulls[interval]?.Union(part) ?? part;
            }
        }

        SortedDictionary<int, TemperatureRange> ranges = [];
        foreach ((int interval, TemperatureRange? hull) in hulls.Index())
        {
            if (hull is TemperatureRange range)
            {
                ranges[interval] = range;
            }
        }

        return ranges;
    }

    /// <summary>Makes its cells, whose rows start at <paramref name="firstRow"/>, and returns the next row.</summary>
    public int Cut(CellGrid grid, int firstRow)
    {
        SortedDictionary<int, TemperatureRange> ranges = RangesOn(grid);
        int[] intervals = [.. ranges.Keys];
        Cells = new Cell[intervals.Length];
        int row = firstRow;
        for (int index = 0; index < intervals.Length; index++)
        {
            Cells[index] = new Cell(ranges[intervals[index]], row);
            row += Cells[index].Rows;
        }

        foreach (Duty member in Members)
        {
            (int first, int last) = grid.IntervalsOf(member.Range);
            member.Cells = new ArraySegment<Cell>(Cells, Array.BinarySearch(intervals, first), last - first + 1);
        }

        return row;
    }

    private sealed record Kind(
        bool IsHot,
        bool IsOptional,
        bool IsLatent,
        string? RuleName,
        double? Film,
        double Load,
        string? Utility
    );
}
