namespace Sephex.Equipment;

/// <summary>
/// Purchase prices of a carbon steel tower's parts, in US dollars at <see cref="CostIndex"/>. They are those of Seider
/// et al., Product and Process Design Principles: shell and platforms as in BioSTEAM's column_design.py, trays and the
/// ranges as in IDAES's process_costing_sslw.rst.
/// </summary>
internal static class TowerPrices
{
    /// <summary>The Chemical Engineering Plant Cost Index of these prices.</summary>
    public const double CostIndex = 500;

    /// <summary>The empty shell with its nozzles and manholes, for 9,000 to 2,500,000 pounds.</summary>
    public static double Vessel(Shell shell)
    {
        double logWeight = Math.Log(shell.Weight);
        return Math.Exp(7.2756 + (0.18255 * logWeight) + (0.02297 * logWeight * logWeight));
    }

    /// <summary>Platforms and ladders, for diameters of 3 to 24 feet and lengths of 27 to 170 feet.</summary>
    public static double Platforms(Shell shell) =>
        300.9 * Math.Pow(shell.DiameterInFeet, 0.63316) * Math.Pow(shell.LengthInFeet, 0.80161);

    /// <summary>Sieve trays, for diameters of 2 to 16 feet. Each costs more in an order of fewer than 20.</summary>
    public static double Trays(int count, Shell shell)
    {
        double smallOrderFactor = Math.Max(1, 2.25 / Math.Pow(1.0414, count));
        return count * smallOrderFactor * 468 * Math.Exp(0.1739 * shell.DiameterInFeet);
    }
}
