using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Problems;

namespace Sephex.Formats.Problems;

/// <summary>Reads feeds, products and separators.</summary>
internal sealed class MaterialBinder(IReadOnlyList<Component> components)
{
    private readonly ILookup<string, double?> molarMasses = components.ToLookup(
        component => component.Name,
        component => component.MolarMass
    );

    public Feed BindFeed(string name, Fields fields) =>
        HeatBinder.WithSurface(
            fields,
            new Feed
            {
                Name = name,
                Temperature = fields.Number("temperature", Dimension.Temperature),
                Flows = fields
                    .Required("flows", "the flow of each component in kg/s")
                    ?.Named((component, flow) => flow.ByMass(Dimension.MassFlow, MolarMassOf(component)))
                    ?? [],
            }
        );

    public Product BindProduct(string name, Fields fields) =>
        new()
        {
            Name = name,
            Flows = fields
                .Required("flows", "each component that may enter; {} admits any amount")
                ?.Named(
                    (component, flow) =>
                        BindBounds(flow, amount => amount.ByMass(Dimension.MassFlow, MolarMassOf(component)))
                )
                ?? [],
            Total = fields["total"] is Value total
                ? BindBounds(total, amount => amount.Number(Dimension.MassFlow))
                : default,
            Fractions = fields["fractions"]
                ?.Named((_, fraction) => BindBounds(fraction, amount => amount.Number(Dimension.Fraction)))
                ?? [],
            Ratios = fields.Listed("ratios", ratio => new FlowRatio
            {
                Of = ratio.RequiredText("of", "the component in the numerator"),
                To = ratio.RequiredText("to", "the component in the denominator"),
                Bounds = BindLimits(ratio, amount => amount.Number(Dimension.Number)),
            }),
            Temperature = fields.Number("temperature", Dimension.Temperature),
        };

    public static Separator BindSeparator(string name, Fields fields) =>
        HeatBinder.WithSurface(
            fields,
            new Separator
            {
                Name = name,
                Method = fields["method"]?.Text(),
                Top = fields.Required("top", "the components that leave at the top")?.Items(item => item.Text()) ?? [],
                Bottom = fields
                    .Required("bottom", "the components that leave at the bottom")
                    ?.Items(item => item.Text())
                    ?? [],
                InletTemperature = fields.Number("inlet_temperature", Dimension.Temperature),
                TopTemperature = fields.Number("top_temperature", Dimension.Temperature),
                BottomTemperature = fields.Number("bottom_temperature", Dimension.Temperature),
                Cost = fields.RequiredNumber("cost", Dimension.MassPrice),
                FixedCost = fields.Number("fixed_cost", Dimension.Cost) ?? 0,
                LatentHeats = fields.Named("latent_heats", (heat, keys) =>
                    HeatBinder.BindLatentHeat(heat, keys, Dimension.SpecificEnergy)
                ),
            }
        );

    private static Bounds BindBounds(Value value, Func<Value, double> read)
    {
        if (value.IsEmpty)
        {
            value.Fail("has no value", "Give a number, or {min: …, max: …}, or {} for any amount");
            return default;
        }

        return value.Node is MapNode ? value.Keys(fields => BindLimits(fields, read)) : Bounds.Exactly(read(value));
    }

    private static Bounds BindLimits(Fields fields, Func<Value, double> read) =>
        new(fields["min"] is Value min ? read(min) : null, fields["max"] is Value max ? read(max) : null);

    private double? MolarMassOf(string name) => molarMasses[name].FirstOrDefault();
}
