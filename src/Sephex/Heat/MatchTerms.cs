namespace Sephex.Heat;

/// <summary>What a match between two given sides costs.</summary>
/// <param name="U">kW/(m² K); null only when area is free.</param>
/// <param name="AreaCost">Per m².</param>
/// <param name="Approach">The least temperature difference, K.</param>
internal readonly record struct MatchTerms(double? U, double AreaCost, double Approach)
{
    /// <summary>Whether U comes from the film coefficients, and so may differ between segments.</summary>
    public bool UIsOfFilms { get; init; }

    public double FixedCost { get; init; }

    public double Exponent { get; init; } = 1;

    /// <summary>Cost per kW at a mean difference of 1 K.</summary>
    public double Coefficient => AreaCost > 0 ? AreaCost / U!.Value : 0;

    /// <summary>Null changes nothing.</summary>
    public MatchTerms WithOwnU(double? u) => u is null ? this : this with { U = u, UIsOfFilms = false };

    public MatchTerms WithoutCosts() => this with { AreaCost = 0, FixedCost = 0 };

    /// <summary>The true cost of an exchanger. The linear models know only the area cost.</summary>
    public double CostOf(double area) => FixedCost + (AreaCost * (Exponent == 1 ? area : Math.Pow(area, Exponent)));

    /// <summary>Cost per kW of a counter-current exchanger (equation 3); infinite when it is not feasible.</summary>
    public double CostPerKilowatt(TemperatureRange hot, TemperatureRange cold)
    {
        // The ranges are shifted, so these are what is left beyond the least approach.
        double hotEnd = hot.High - cold.High;
        double coldEnd = hot.Low - cold.Low;
        double narrowest = Math.Min(hotEnd, coldEnd);
        if (narrowest < -TemperatureRange.Leeway)
        {
            return double.PositiveInfinity;
        }

        if (AreaCost <= 0)
        {
            return 0;
        }

        if (narrowest + Approach <= TemperatureRange.LeastDrivingForce)
        {
            return double.PositiveInfinity;
        }

        return Coefficient / LogMean.Of(hotEnd + Approach, coldEnd + Approach);
    }

    /// <summary>The same for an exchanger that may span segments.</summary>
    public double CostPerKilowatt(Zones zones)
    {
        if (zones.Margin() < -TemperatureRange.Leeway)
        {
            return double.PositiveInfinity;
        }

        if (AreaCost <= 0)
        {
            return 0;
        }

        bool hasDrivingForce = zones.NarrowestDifference() > TemperatureRange.LeastDrivingForce;
        return hasDrivingForce ? AreaCost * zones.AreaPerKilowatt(this) : double.PositiveInfinity;
    }
}
