using Sephex.Formats.Quantities;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Problems;

/// <summary>The units of the measures that the table of keys names.</summary>
internal static class Measures
{
    public static Dimension DimensionOf(Measure measure) =>
        measure switch
        {
            Measure.Number => Dimension.Number,
            Measure.Fraction => Dimension.Fraction,
            Measure.Hours => Dimension.Hours,
            Measure.Temperature => Dimension.Temperature,
            Measure.TemperatureDifference => Dimension.TemperatureDifference,
            Measure.Pressure => Dimension.Pressure,
            Measure.MassFlow => Dimension.MassFlow,
            Measure.HeatFlow => Dimension.HeatFlow,
            Measure.SpecificEnergy => Dimension.SpecificEnergy,
            Measure.SpecificHeat => Dimension.SpecificHeat,
            Measure.HeatCapacityFlow => Dimension.HeatCapacityFlow,
            Measure.HeatTransferCoefficient => Dimension.HeatTransferCoefficient,
            Measure.MolarMass => Dimension.MolarMass,
            Measure.Density => Dimension.Density,
            Measure.Cost => Dimension.Cost,
            Measure.HeatPrice => Dimension.HeatPrice,
            Measure.MassPrice => Dimension.MassPrice,
            Measure.AreaPrice => Dimension.AreaPrice,
            Measure.Area => Dimension.Area,
            Measure.Capital => Dimension.Capital,
            Measure.AreaCapital => Dimension.AreaCapital,
            Measure.EmissionFactor => Dimension.EmissionFactor,
            Measure.Emissions => Dimension.Emissions,
            Measure.CarbonPrice => Dimension.CarbonPrice,
            _ => throw new ArgumentOutOfRangeException(nameof(measure), measure, "The measure has no dimension."),
        };

    /// <summary>The unit of a bare number as a heading gives it, such as "kg/s" or "per kW"; empty for none.</summary>
    public static string UnitOf(Shape shape)
    {
        if (shape.InnerQuantity is not Quantity quantity)
        {
            return "";
        }

        Dimension dimension = DimensionOf(quantity.Measure);
        if (!dimension.IsMoney)
        {
            return dimension.Unit;
        }

        if (dimension == Dimension.Capital)
        {
            return "";
        }

        if (dimension == Dimension.Cost)
        {
            return "per period";
        }

        string divisor = dimension.Unit["$/".Length..].Trim('(', ')');
        return $"per {divisor}";
    }
}
