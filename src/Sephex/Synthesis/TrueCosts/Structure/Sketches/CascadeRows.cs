using Sephex.Heat;
using Sephex.Optimization;

namespace Sephex.Synthesis.TrueCosts.Structure.Sketches;

/// <summary>
/// A heat cascade in a linear program: each temperature interval passes its surplus to the one below. A pinch can only
/// lie where a carrier starts, so only those temperatures bound the intervals. It does not know who serves whom,
/// so it allows forbidden matches, and those between two utilities.
/// </summary>
internal sealed class CascadeRows
{
    private readonly LinearProgram program;
    private readonly double heatScale;

    /// <summary>Ascending. Interval n lies below boundary n, and the last one above them all.</summary>
    private readonly double[] boundaries;

    private readonly int firstRow;
    private readonly List<HeatSlice> slices = [];

    // The heat that optional streams give and take, by interval.
    private readonly OptionalHeat?[] optionalHot;
    private readonly OptionalHeat?[] optionalCold;

    /// <summary>Adds its rows, and its coefficients to <paramref name="entries"/>, which go by column.</summary>
    public CascadeRows(VariableHeat[] heats, LinearProgram program, List<Entry>[] entries, double heatScale)
    {
        Heats = heats;
        this.program = program;
        this.heatScale = heatScale;
        boundaries = [.. heats.Select(heat => BoundaryAtSupply(heat.Carrier)).Distinct()];
        Array.Sort(boundaries);
        optionalHot = new OptionalHeat?[Intervals];
        optionalCold = new OptionalHeat?[Intervals];
        firstRow = program.Rows;
        for (int interval = 0; interval < Intervals; interval++)
        {
            program.AddRow(new RowBounds(0, 0));
        }

        for (int heat = 0; heat < heats.Length; heat++)
        {
            AddSlicesOf(heat);
        }

        foreach (HeatSlice slice in slices)
        {
            AddEntriesOf(slice, entries);
        }
    }

    public VariableHeat[] Heats { get; }

    public IReadOnlyList<HeatSlice> Slices => slices;

    private int Intervals => boundaries.Length + 1;

    /// <summary>Adds the heat that passes down, and that which optional streams exchange.</summary>
    public void AddOwnColumns()
    {
        for (int interval = 1; interval < Intervals; interval++)
        {
            int row = firstRow + interval;
            program.AddColumn(cost: 0, double.PositiveInfinity, [new Entry(row, -1), new Entry(row - 1, 1)]);
        }

        for (int interval = 0; interval < Intervals; interval++)
        {
            AddColumnOf(optionalHot[interval], new Entry(firstRow + interval, 1));
            AddColumnOf(optionalCold[interval], new Entry(firstRow + interval, -1));
        }
    }

    /// <summary>The part of a slice that is exchanged in the program's solution: all, unless it is optional.</summary>
    public double UsedPartOf(HeatSlice slice)
    {
        HeatCarrier carrier = Heats[slice.Heat].Carrier;
        if (!carrier.Optional)
        {
            return 1;
        }

        OptionalHeat optional = OptionalOn(carrier)[slice.Interval]!;
        double used = program.Values[optional.UsedColumn];
        double unused = program.Values[optional.UnusedColumn];
        return used > 0 ? used / (used + Math.Max(0, unused)) : 0;
    }

    /// <summary>Just beyond the supply, so that latent heats at one shifted temperature share an interval.</summary>
    private static double BoundaryAtSupply(HeatCarrier carrier) =>
        carrier.IsHot
            ? carrier.Range.High + TemperatureRange.Tolerance
            : carrier.Range.Low - TemperatureRange.Tolerance;

    /// <summary>No row may appear twice in a column.</summary>
    private static void Accumulate(List<Entry> column, int row, double value)
    {
        for (int index = 0; index < column.Count; index++)
        {
            if (column[index].Row == row)
            {
                column[index] = new Entry(row, column[index].Value + value);
                return;
            }
        }

        column.Add(new Entry(row, value));
    }

    private int IntervalOf(double temperature)
    {
        int found = Array.BinarySearch(boundaries, temperature);
        return found >= 0 ? found : ~found;
    }

    private void AddSlicesOf(int heat)
    {
        TemperatureRange range = Heats[heat].Carrier.Range;
        if (range.IsPoint)
        {
            slices.Add(new HeatSlice(heat, IntervalOf(range.Middle), Fraction: 1, range.Middle));
            return;
        }

        int last = IntervalOf(range.High);
        double low = range.Low;
        for (int interval = IntervalOf(range.Low); interval <= last; interval++)
        {
            TemperatureRange part = new(low, interval == last ? range.High : boundaries[interval]);
            slices.Add(new HeatSlice(heat, interval, part.Width / range.Width, part.Middle));
            low = part.High;
        }
    }

    private void AddEntriesOf(HeatSlice slice, List<Entry>[] entries)
    {
        VariableHeat heat = Heats[slice.Heat];
        double load = heat.Load * slice.Fraction / heatScale;
        int row = firstRow + slice.Interval;
        if (heat.Carrier.Optional)
        {
            OptionalHeat?[] optional = OptionalOn(heat.Carrier);
            optional[slice.Interval] ??= new OptionalHeat(program.AddRow(new RowBounds(0, 0)));
            row = optional[slice.Interval]!.Row;
        }

        bool supplies = heat.Carrier.IsHot || heat.Carrier.Optional;
        foreach (int column in heat.Columns)
        {
            Accumulate(entries[column], row, supplies ? load : -load);
        }
    }

    private OptionalHeat?[] OptionalOn(HeatCarrier side) => side.IsHot ? optionalHot : optionalCold;

    private void AddColumnOf(OptionalHeat? optional, Entry inCascade)
    {
        if (optional is null)
        {
            return;
        }

        Entry drawn = new(optional.Row, -1);
        optional.UsedColumn = program.AddColumn(cost: 0, double.PositiveInfinity, [drawn, inCascade]);
        optional.UnusedColumn = program.AddColumn(cost: 0, double.PositiveInfinity, [drawn]);
    }

    /// <summary>Its row says that what optional streams have in an interval is either used or unused.</summary>
    private sealed class OptionalHeat(int row)
    {
        public int Row => row;

        public int UsedColumn { get; set; }

        public int UnusedColumn { get; set; }
    }
}
