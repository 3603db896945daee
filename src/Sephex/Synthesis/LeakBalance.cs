using Sephex.Networks;
using Sephex.Problems;
using Sephex.Thermodynamics;

namespace Sephex.Synthesis;

/// <summary>
/// Some of one component, and the column that first sent it where the sharp balance has none, if one did.
/// </summary>
internal sealed record Portion(string Component, ColumnDesign? LeakedBy, double Flow);

/// <summary>
/// Carries what each column leaks through a flowsheet. A column splits its own components as its profile does, and
/// sends a stray one up if that boils below the middle of its keys. A typed separator is sharp for what it lists, and
/// lets anything else follow its two flows. docs/columns.md states these rules.
/// </summary>
internal sealed class LeakBalance(
    Problem problem,
    IReadOnlyList<SeparatorUnit> units,
    IReadOnlyList<MaterialStream> streams
)
{
    private readonly ILookup<string, MaterialStream> entering = streams.ToLookup(stream => stream.To);
    private readonly ILookup<string, MaterialStream> leaving = streams.ToLookup(stream => stream.From);
    private readonly Dictionary<string, List<Portion>> known = [];

    /// <summary>
    /// Whether each column leaks all that its recovery allows. Whole stages leak a little less, by a margin that
    /// another column for the same cut may not have.
    /// </summary>
    public bool AtFullLeak { get; init; }

    /// <summary>All that reaches a product or a unit, in kg/s.</summary>
    public List<Portion> Into(string destination)
    {
        List<Portion> portions = [];
        foreach (MaterialStream stream in entering[destination])
        {
            double share = stream.Flows.Values.Sum() / MassLeaving(stream.From);
            portions.AddRange(OutOf(stream.From).Select(portion => portion with { Flow = share * portion.Flow }));
        }

        return Merged(portions);
    }

    private static List<Portion> Merged(IEnumerable<Portion> portions) =>
        [
            .. portions
                .GroupBy(portion => portion with { Flow = 0 })
                .Select(alike => alike.Key with { Flow = alike.Sum(portion => portion.Flow) }),
        ];

    /// <summary>The share of a component that a column's stages send to one end.</summary>
    private static double StagesSend(ColumnDesign design, string component, bool toTop)
    {
        ColumnStage first = design.Profile[0];
        ColumnStage last = design.Profile[^1];
        double up = first.VapourFlow / (1 + design.Reflux) * first.Vapour[component];
        double down = last.LiquidFlow * last.Liquid[component];
        return (toTop ? up : down) / (up + down);
    }

    private double MassLeaving(string source) => leaving[source].Sum(stream => stream.Flows.Values.Sum());

    private bool Carries(string source, string component) => leaving[source].First().Flows.ContainsKey(component);

    private List<Portion> OutOf(string source)
    {
        if (known.TryGetValue(source, out List<Portion>? portions))
        {
            return portions;
        }

        if (problem.Feeds.FirstOrDefault(feed => feed.Name == source) is Feed feed)
        {
            return [.. feed.Flows.Select(flow => new Portion(flow.Key, LeakedBy: null, flow.Value))];
        }

        SeparatorUnit unit = units.First(unit => source == $"{unit.Id}.top" || source == $"{unit.Id}.bottom");
        bool isTop = source == $"{unit.Id}.top";
        Portion Sent(Portion portion)
        {
            ColumnDesign? blamed = Carries(source, portion.Component) ? null : unit.Design;
            double share = ShareSent(unit, portion.Component, source, isTop);
            return new Portion(portion.Component, portion.LeakedBy ?? blamed, share * portion.Flow);
        }

        known[source] = Merged(Into(unit.Id).Select(Sent).Where(portion => portion.Flow > 0));
        return known[source];
    }

    private double ShareSent(SeparatorUnit unit, string component, string outlet, bool isTop)
    {
        if (unit.Design is ColumnDesign design)
        {
            if (unit.Flows.ContainsKey(component))
            {
                return StagesSend(design, component, isTop) * LeakFactor(design, component, outlet, isTop);
            }

            return BoilsBelowKeys(design, component) == isTop ? 1 : 0;
        }

        Separator type = UnitDescription.TypeOf(problem, unit);
        if (type.Top.Contains(component) || type.Bottom.Contains(component))
        {
            return type.Top.Contains(component) == isTop ? 1 : 0;
        }

        return MassLeaving(outlet) / unit.Flows.Values.Sum();
    }

    private double LeakFactor(ColumnDesign design, string component, string outlet, bool isTop)
    {
        if (!AtFullLeak || Carries(outlet, component))
        {
            return 1;
        }

        double ofKey = StagesSend(design, isTop ? design.HeavyKey : design.LightKey, isTop);
        return ofKey > 0 ? (1 - design.Recovery) / ofKey : 1;
    }

    private bool BoilsBelowKeys(ColumnDesign design, string component)
    {
        double Boils(string name) => problem.Components.First(one => one.Name == name).BoilingPointAt(design.Pressure);
        return 2 * Boils(component) < Boils(design.LightKey) + Boils(design.HeavyKey);
    }
}
