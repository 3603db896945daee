using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Charts;

/// <summary>
/// The two levels of each heat pump and compressor on the grand composite curve: a bar for the heat that it takes, one
/// for the heat that it gives, and a line between their ends. The curve is that of the plant without them.
/// </summary>
internal sealed class PumpLevelsOnCurve(Problem problem, IReadOnlyList<HeatPumpUnit> machines)
{
    /// <summary>More names would crowd the margin. The others still show theirs when pointed at.</summary>
    private const int MostNamed = 4;

    private readonly MatchRules rules = new(problem.Exchangers);

    /// <summary>The ends of all bars, which the axes must take in.</summary>
    public IEnumerable<DataPoint> Points =>
        machines.SelectMany(unit => BarOf(unit, gives: true).Concat(BarOf(unit, gives: false)));

    /// <summary>
    /// The streams of a network as they would be with no machine: a column then condenses all its vapour.
    /// </summary>
    public List<HeatCarrier> WithoutMachines(IEnumerable<HeatCarrier> streams)
    {
        HashSet<string> sides = [.. machines.SelectMany(unit => new[] { unit.EvaporatorId, unit.CondenserId })];
        HeatCarrier VapourOf(HeatPumpUnit unit) =>
            new(
                unit.Id,
                SideKind.Latent,
                isHot: true,
                unit.EvaporatorTemperature,
                unit.EvaporatorTemperature,
                TraitsOf(unit)
            )
            {
                Load = unit.Heat - unit.Power,
            };

        return
        [
            .. streams.Where(stream => stream.Kind != SideKind.Latent || !sides.Contains(stream.Name)),
            .. machines.Where(unit => unit.Compressor is not null).Select(VapourOf),
        ];
    }

    public void Draw(Chart chart, Keys keys)
    {
        foreach ((int rank, HeatPumpUnit unit) in machines.OrderByDescending(unit => unit.Heat).Index())
        {
            DataPoint[] takes = BarOf(unit, gives: false);
            DataPoint[] gives = BarOf(unit, gives: true);
            using (chart.Canvas.Item(keys.Unit(unit.Id), unit.Id))
            {
                chart.Curve("thin dashed", [takes[^1], gives[^1]]);
                chart.Curve("cold latent", takes);
                chart.Curve("hot latent", gives);
            }

            if (rank < MostNamed)
            {
                string name = unit.Compressor is null ? unit.Id : "Compressor";
                chart.Name(takes[0].Y, "cold", $"{name} takes {Number(unit.Heat - unit.Power)} kW");
                chart.Name(gives[0].Y, "hot", $"{name} gives {Number(unit.Heat)} kW");
            }
        }
    }

    private HeatTraits TraitsOf(HeatPumpUnit unit)
    {
        ThermalItem item = unit.Compressor is null
            ? problem.HeatPumps.First(type => type.Name == unit.Type)
            : problem.Columns!.Template;
        return rules.TraitsOf(unit.Type, item);
    }

    /// <summary>
    /// A compressor takes its vapour with no exchanger, so that level is the vapour's own, as a hot stream.
    /// </summary>
    private double LevelOf(HeatPumpUnit unit, bool gives) =>
        TraitsOf(unit)
            .Shift(
                gives ? unit.CondenserTemperature : unit.EvaporatorTemperature,
                isHot: gives || unit.Compressor is not null
            );

    /// <summary>Like those of utilities, the bars of one kind follow each other from the pinch outwards.</summary>
    private DataPoint[] BarOf(HeatPumpUnit unit, bool gives)
    {
        double HeatOf(HeatPumpUnit one) => gives ? one.Heat : one.Heat - one.Power;

        IEnumerable<HeatPumpUnit> outwards = machines.OrderBy(one =>
            gives ? LevelOf(one, gives) : -LevelOf(one, gives)
        );
        double start = outwards.TakeWhile(one => one != unit).Sum(HeatOf);
        return [new(start, LevelOf(unit, gives)), new(start + HeatOf(unit), LevelOf(unit, gives))];
    }
}
