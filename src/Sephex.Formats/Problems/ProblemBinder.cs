using Sephex.Formats.Components;
using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Problems;

namespace Sephex.Formats.Problems;

/// <summary>Reads the keys of a problem file. It checks form only; the ranges of values are the validator's.</summary>
internal static class ProblemBinder
{
    public const int Format = 1;

    public static Problem Bind(Fields root)
    {
        FormatVersion.Check(root, Format);

        // A table that is named has been joined in by now; the key is asked for so that it stays a known one.
        root[NamedTable.Key]?.Fail("is given twice", "Name one table");
        QuantityReader quantities = root.Map.Reading.Quantities;
        quantities.Basis = root["cost_basis"]?.Keys(BindCostBasis) ?? new();
        IReadOnlyList<Component> components = root.Named(
            "components",
            new ComponentBinder(root[ComponentLibrary.Key], root.Has("columns")).Bind
        );
        MaterialBinder materials = new(components);
        Problem problem = new()
        {
            Name = root["name"]?.Text(),
            AmbientTemperature = root.Number("ambient_temperature", Dimension.Temperature),
            Components = components,
            Feeds = root.Named("feeds", materials.BindFeed),
            Products = root.Named("products", materials.BindProduct),
            Separators = root.Named("separators", MaterialBinder.BindSeparator),
            Columns = root["columns"]?.Keys(ColumnBinder.Bind),
            Streams = root.Named("streams", HeatBinder.BindStream),
            LatentHeats = root.Named("latent_heats", (name, fields) =>
                HeatBinder.BindLatentHeat(name, fields, Dimension.HeatFlow)
            ),
            Utilities = root.Named("utilities", HeatBinder.BindUtility),
            Exchangers = root["exchangers"]?.Keys(HeatBinder.BindExchangers),
        };
        return problem with
        {
            CostBasis = quantities.Basis with { Currency = quantities.Currency ?? quantities.Basis.Currency },
        };
    }

    private static CostBasis BindCostBasis(Fields fields)
    {
        CostBasis usual = new();
        return new CostBasis
        {
            Currency = (fields.Map.Reading.Quantities.Currency = fields["currency"]?.Text()) ?? usual.Currency,
            Period = fields["period"]
                ?.Choice(("year", CostPeriod.Year), ("hour", CostPeriod.Hour), ("second", CostPeriod.Second))
                ?? usual.Period,
            OperatingHours = fields.Number("operating_hours", Dimension.Hours) ?? usual.OperatingHours,
        };
    }
}
