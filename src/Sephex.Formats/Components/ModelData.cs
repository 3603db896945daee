using Sephex.Problems;
using Sephex.Thermodynamics;
using Sephex.Thermodynamics.Data;

namespace Sephex.Formats.Components;

/// <summary>
/// Adds a library's data for the better models to a component, so that what the user gave still wins.
/// </summary>
internal static class ModelData
{
    /// <param name="given">What stands in the problem.</param>
    /// <param name="component">That, with the library's other properties.</param>
    /// <param name="library">The library's data.</param>
    public static Component Add(Component given, Component component, Component library)
    {
        bool groupsFit =
            component.MolarMass is double molarMass && UnifacTable.AddUpTo(library.UnifacGroups, molarMass);
        bool takesGroups = given.UnifacGroups.Count == 0 && groupsFit;
        Component whole = component with
        {
            CriticalPressure = given.CriticalPressure ?? library.CriticalPressure,
            IdealGasHeatCapacity = given.IdealGasHeatCapacity ?? library.IdealGasHeatCapacity,
            UnifacGroups = takesGroups ? library.UnifacGroups : given.UnifacGroups,
            Formula = given.Formula ?? library.Formula,
            Cas = given.Cas ?? library.Cas,
        };
        return whole with
        {
            AcentricFactor = given.AcentricFactor ?? FromOwnVapourPressure(given, whole) ?? library.AcentricFactor,
        };
    }

    /// <summary>An equation of state knows a vapour pressure only through the acentric factor.</summary>
    private static double? FromOwnVapourPressure(Component given, Component whole)
    {
        if (given.VapourPressure is null || whole is not { CriticalTemperature: not null, CriticalPressure: not null })
        {
            return null;
        }

        // No substance is beyond these. The curve is then wrong, which its own checks tell.
        double factor = whole.AcentricFactorByVapourPressure();
        return factor is > -0.5 and < 2 ? Math.Round(factor, 6) : null;
    }
}
