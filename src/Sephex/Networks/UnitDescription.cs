using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks;

/// <summary>What a unit does, in words: its method, its split such as "AB | C", and any further short lines.</summary>
internal sealed record UnitDescription(string Method, string Split, IReadOnlyList<string> Details)
{
    public static UnitDescription Of(Problem problem, SeparatorUnit unit)
    {
        Separator type = TypeOf(problem, unit);
        string top = EndOf(unit, unit.FlowsAt(type, top: true));
        string bottom = EndOf(unit, unit.FlowsAt(type, top: false));
        List<string> details = [];
        if (unit.Design is ColumnDesign design)
        {
            details.Add($"{Number(design.Pressure, 4)} bar, {Count(design.Stages, "stage")}");
            details.Add($"reflux {Number(design.Reflux, 3)}");
        }

        return new UnitDescription(type.Method ?? "", $"{top} | {bottom}", details);
    }

    /// <summary>Its type, and for a generated column what tells it from the others.</summary>
    public static string KindOf(SeparatorUnit unit) =>
        unit.Design is ColumnDesign design
            ? $"{unit.Type} {design.LightKey}/{design.HeavyKey} at {Number(design.Pressure)} bar"
            : unit.Type;

    /// <summary>A generated column is its own type, as it states itself.</summary>
    public static Separator TypeOf(Problem problem, SeparatorUnit unit)
    {
        if (unit.Design is not ColumnDesign design)
        {
            return problem.Separators.First(separator => separator.Name == unit.Type);
        }

        double mass = unit.Flows.Values.Sum();
        return problem.Columns!.Template with
        {
            Top = design.Top,
            Bottom = [.. unit.Flows.Keys.Except(design.Top)],
            InletTemperature = unit.InletTemperature,
            TopTemperature = unit.TopTemperature,
            BottomTemperature = unit.BottomTemperature,
            FixedCost = unit.Cost,
            LatentHeats = [.. unit.LatentHeats.Select(heat => PerKilogram(heat, mass))],
        };
    }

    /// <summary>An end near an azeotrope is told by its share of the component that it carries.</summary>
    private static string EndOf(SeparatorUnit unit, OrderedDictionary<string, double> flows)
    {
        if (unit.Design?.MixedEnd is not MixedEnd mixed || flows.Count != 2)
        {
            return Components(flows.Keys);
        }

        string carried = flows.Keys.First(component => component != mixed.Component);
        return $"{Number(100 * flows[carried] / flows.Values.Sum(), 3)}% {carried}";
    }

    private static LatentHeat PerKilogram(UnitHeat heat, double mass) =>
        new()
        {
            Name = heat.Id[(heat.Id.LastIndexOf('.') + 1)..],
            Temperature = heat.Temperature,
            Releases = heat.Releases / mass,
            Absorbs = heat.Absorbs / mass,
        };
}
