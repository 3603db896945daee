using Sephex.Formats.Sheets;

namespace Sephex.Formats.Tables.Settings;

/// <summary>What a labelled value outside the streams may be.</summary>
internal enum SettingKey
{
    MinApproach,

    /// <summary>U, the overall heat transfer coefficient.</summary>
    OverallCoefficient,
    FixedCost,
    AreaCost,
    AreaExponent,

    /// <summary>A cost of exchangers that is none of the three parts of the cost law, or not clearly one.</summary>
    UnclearCost,

    /// <summary>A title such as "Exchanger costs" over numbers, which must then have been understood.</summary>
    CostTitle,

    /// <summary>The hours in a year for which the plant runs.</summary>
    OperatingHours,

    /// <summary>An interest rate, a plant life or the like, which shows that the costs are purchase prices.</summary>
    Annualisation,
}

/// <summary>The exchangers that a cost is for.</summary>
[Flags]
internal enum CostScope
{
    /// <summary>Nothing says, and so it is for all.</summary>
    None = 0,
    All = 1,
    Heaters = 2,
    Coolers = 4,
}

/// <summary>A labelled value on a sheet.</summary>
/// <param name="Key">What the label says it is.</param>
/// <param name="Label">The label's cell.</param>
/// <param name="Value">Its number, perhaps with a unit.</param>
/// <param name="Unit">The unit in the label or in a cell of its own; empty when there is none.</param>
internal sealed record TableSetting(SettingKey Key, Cell Label, Cell Value, string Unit)
{
    public CostScope Scope { get; init; }

    public bool IsOfCostLaw => Key is SettingKey.FixedCost or SettingKey.AreaCost or SettingKey.AreaExponent;
}
