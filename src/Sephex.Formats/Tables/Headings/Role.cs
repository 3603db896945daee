using Sephex.Formats.Quantities;

namespace Sephex.Formats.Tables.Headings;

/// <summary>What a column of a stream table holds. Notes on units list the roles in this order.</summary>
internal enum Role
{
    Name,
    Kind,
    Supply,
    Target,

    /// <summary>The one temperature of a latent heat or a utility.</summary>
    Temperature,
    HeatCapacityFlow,
    Duty,
    MassFlow,
    SpecificHeat,

    /// <summary>"Cp" without a unit, which is a heat capacity flow unless there is a mass flow beside it.</summary>
    BareCp,
    LatentHeat,
    Film,
    Contribution,
    MinApproach,
    Price,
    MaxDuty,
    Optional,
    Active,

    /// <summary>The names of the streams with which the row may not exchange heat.</summary>
    Forbidden,

    /// <summary>The operating case in which the row runs.</summary>
    Case,
}

/// <summary>What is known of each role.</summary>
internal static class Roles
{
    /// <summary>Null for a column of text.</summary>
    public static Dimension? DimensionOf(Role role) =>
        role switch
        {
            Role.Supply or Role.Target or Role.Temperature => Dimension.Temperature,
            Role.HeatCapacityFlow or Role.BareCp => Dimension.HeatCapacityFlow,
            Role.Duty or Role.MaxDuty => Dimension.HeatFlow,
            Role.MassFlow => Dimension.MassFlow,
            Role.SpecificHeat => Dimension.SpecificHeat,
            Role.LatentHeat => Dimension.SpecificEnergy,
            Role.Film => Dimension.HeatTransferCoefficient,
            Role.Contribution or Role.MinApproach => Dimension.TemperatureDifference,
            Role.Price => Dimension.HeatPrice,
            _ => null,
        };

    public static bool IsNumeric(this Role role) => DimensionOf(role) is not null;

    public static bool IsTemperature(this Role role) => role is Role.Supply or Role.Target or Role.Temperature;

    /// <summary>What messages call it.</summary>
    public static string Describe(this Role role) =>
        role switch
        {
            Role.Supply => "supply temperature",
            Role.Target => "target temperature",
            Role.HeatCapacityFlow => "heat capacity flow",
            Role.MassFlow => "mass flow",
            Role.SpecificHeat => "specific heat",
            Role.LatentHeat => "latent heat",
            Role.Film => "film coefficient",
            Role.Contribution => "approach contribution",
            Role.MinApproach => "least approach",
            Role.MaxDuty => "greatest duty",
            Role.Forbidden => "forbidden matches",
            Role.Case => "operating case",
            Role.Active => "whether to use the row",
            _ => role.ToString().ToLowerInvariant(),
        };
}
