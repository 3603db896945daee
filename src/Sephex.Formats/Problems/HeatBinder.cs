using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Problems;

namespace Sephex.Formats.Problems;

/// <summary>Reads plant streams, latent heats, utilities and exchanger settings.</summary>
internal static class HeatBinder
{
    public static T WithSurface<T>(Fields fields, T item)
        where T : ThermalItem =>
        item with
        {
            FilmCoefficient = fields.Number("film_coefficient", Dimension.HeatTransferCoefficient),
            ApproachContribution = fields.Number("approach_contribution", Dimension.TemperatureDifference),
        };

    public static PlantStream BindStream(string name, Fields fields) =>
        WithSurface(
            fields,
            new PlantStream
            {
                Name = name,
                SupplyTemperature = fields.RequiredNumber("supply_temperature", Dimension.Temperature),
                TargetTemperature = fields.RequiredNumber("target_temperature", Dimension.Temperature),
                HeatCapacityFlow = fields.Number("heat_capacity_flow", Dimension.HeatCapacityFlow),
                Duty = fields.Number("duty", Dimension.HeatFlow),
                Optional = fields["optional"]?.Flag() ?? false,
            }
        );

    public static LatentHeat BindLatentHeat(string name, Fields fields, Dimension heat) =>
        WithSurface(
            fields,
            new LatentHeat
            {
                Name = name,
                Temperature = fields.RequiredNumber("temperature", Dimension.Temperature),
                Releases = fields.Number("releases", heat),
                Absorbs = fields.Number("absorbs", heat),
            }
        );

    public static Utility BindUtility(string name, Fields fields)
    {
        bool span = fields["supply_temperature"] is not null | fields["target_temperature"] is not null;
        if (span && fields["temperature"] is Value both)
        {
            both.Fail(
                "stands beside a supply or target temperature",
                "Give temperature alone, or supply_temperature and target_temperature"
            );
        }

        return WithSurface(
            fields,
            new Utility
            {
                Name = name,
                Kind = fields
                    .Required("kind", "hot or cold")
                    ?.Choice(("hot", UtilityKind.Hot), ("cold", UtilityKind.Cold))
                    ?? UtilityKind.Hot,
                SupplyTemperature = fields.RequiredNumber(
                    span ? "supply_temperature" : "temperature",
                    Dimension.Temperature
                ),
                TargetTemperature = span ? fields.RequiredNumber("target_temperature", Dimension.Temperature) : null,
                Price = BindPrice(fields),
                MaxDuty = fields.Number("max_duty", Dimension.HeatFlow),
            }
        );
    }

    public static ExchangerSettings BindExchangers(Fields fields) =>
        new()
        {
            MinApproach = fields.Number("min_approach", Dimension.TemperatureDifference),
            U = fields.Number("u", Dimension.HeatTransferCoefficient),
            Cost = BindCost(fields),
            Heaters = fields["heaters"]?.Keys(BindCost) ?? new(),
            Coolers = fields["coolers"]?.Keys(BindCost) ?? new(),
            Matches = fields.Listed("matches", match => new MatchOverride
            {
                Pair = BindPair(match),
                U = match.Number("u", Dimension.HeatTransferCoefficient),
                Cost = BindCost(match),
            }),
            Forbidden = fields.Listed("forbidden", BindPair),
        };

    private static double? BindPrice(Fields fields)
    {
        using IDisposable scope = fields.Map.Reading.OnlyForNetworks();
        return fields.Number("price", Dimension.HeatPrice);
    }

    private static ExchangerCost BindCost(Fields fields) =>
        new()
        {
            FixedCost = fields.Number("fixed_cost", Dimension.Cost),
            AreaCost = fields.Number("area_cost", Dimension.AreaPrice),
            AreaExponent = fields.Number("area_exponent", Dimension.Number),
        };

    private static MatchPair BindPair(Fields fields) =>
        new(
            fields.RequiredText("hot", "the side that gives heat"),
            fields.RequiredText("cold", "the side that takes heat")
        );
}
