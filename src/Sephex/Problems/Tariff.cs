namespace Sephex.Problems;

/// <summary>What a kW of each utility and of electricity costs and emits in one period.</summary>
internal sealed class Tariff(Problem problem)
{
    /// <summary>Whether the problem says what anything emits.</summary>
    public bool HasFactors =>
        problem.Electricity?.Emissions is not null || problem.Utilities.Any(utility => utility.Emissions is not null);

    /// <summary>Whether some utility earns money, so that a network may cost less than nothing.</summary>
    public bool HasCredits => problem.Utilities.Any(utility => PriceOf(utility) < 0);

    /// <summary>kg per kW and period.</summary>
    public double EmissionsOfPower => HoursPerPeriod * (problem.Electricity?.Emissions ?? 0);

    /// <summary>With its carbon.</summary>
    public double PriceOfPower => (problem.Electricity?.Price ?? 0) + CostOfCarbon(EmissionsOfPower);

    private double HoursPerPeriod => problem.CostBasis.OperatingHours / problem.CostBasis.PeriodsPerYear;

    /// <summary>kg per kW and period.</summary>
    public double EmissionsOf(Utility utility) => HoursPerPeriod * (utility.Emissions ?? 0);

    /// <summary>With its carbon.</summary>
    public double PriceOf(Utility utility) => (utility.Price ?? 0) + CostOfCarbon(EmissionsOf(utility));

    public double CostOfCarbon(double kilograms) => (problem.CarbonPrice ?? 0) * kilograms;

    /// <summary>The utility as the optimisers see it: with its carbon in its price, if it has one.</summary>
    public Utility WithCarbon(Utility utility) =>
        utility.Price is null ? utility : utility with { Price = PriceOf(utility) };
}
