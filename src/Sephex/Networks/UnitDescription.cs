using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks;

/// <summary>What a unit does, in words: its method, its split such as "AB | C", and any further short lines.</summary>
internal sealed record UnitDescription(string Method, string Split, IReadOnlyList<string> Details)
{
    public static UnitDescription Of(Problem problem, SeparatorUnit unit)
    {
        Separator type = TypeOf(problem, unit);
        return new(
            type.Method ?? "",
            $"{Components(unit.Flows.Keys.Where(type.Top.Contains))} | {Components(unit.Flows.Keys.Where(type.Bottom.Contains))}",
            unit.Design is ColumnDesign design
                ?
                [
                    $"{Number(design.Pressure, 4)} bar, {Count(design.Stages, "stage")}",
                    $"reflux {Number(design.Reflux, 3)}",
                ]
                : []
        );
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
            LatentHeats =
            [
                .. unit.LatentHeats.Select(heat => new LatentHeat
                {
                    Name = heat.Id[(heat.Id.LastIndexOf('.') + 1)..],
                    Temperature = heat.Temperature,
                    Releases = heat.Releases / mass,
                    Absorbs = heat.Absorbs / mass,
                }),
            ],
        };
    }
}
