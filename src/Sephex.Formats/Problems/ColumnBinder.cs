using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Problems;

namespace Sephex.Formats.Problems;

/// <summary>Reads the settings of generated columns.</summary>
internal static class ColumnBinder
{
    public static ColumnSettings Bind(Fields fields)
    {
        ColumnSettings usual = new();
        return new ColumnSettings
        {
            Pressures = fields["pressures"]?.Items(pressure => pressure.Number(Dimension.Pressure)) ?? usual.Pressures,
            Recovery = fields.Number("recovery", Dimension.Fraction) ?? usual.Recovery,
            RefluxFactor = fields.Number("reflux_factor", Dimension.Number) ?? usual.RefluxFactor,
            MinRelativeVolatility = fields.Number("min_relative_volatility", Dimension.Number)
                ?? usual.MinRelativeVolatility,
            TrayEfficiency = fields.Number("tray_efficiency", Dimension.Fraction) ?? usual.TrayEfficiency,
            CostIndex = fields.Number("cost_index", Dimension.Number) ?? usual.CostIndex,
            InstallationFactor = fields.Number("installation_factor", Dimension.Number) ?? usual.InstallationFactor,
            AnnualCharge = fields.Number("annual_charge", Dimension.Fraction) ?? usual.AnnualCharge,
            FilmCoefficient = fields.Number("film_coefficient", Dimension.HeatTransferCoefficient),
            ApproachContribution = fields.Number("approach_contribution", Dimension.TemperatureDifference),
            Forbidden = fields.Listed("forbidden", cut => new ForbiddenCut(
                cut.RequiredText("part", "one component of the pair"),
                cut.RequiredText("from", "the other component of the pair")
            )),
        };
    }
}
