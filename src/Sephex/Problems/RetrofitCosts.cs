namespace Sephex.Problems;

/// <summary>What changes to an existing network cost. Unlike all other costs, these are paid once.</summary>
public sealed record RetrofitCosts
{
    /// <summary>For each new exchanger, heater or cooler, besides its area.</summary>
    public double NewExchanger { get; init; }

    /// <summary>Per m² that is added, to a new or an old exchanger.</summary>
    public required double Area { get; init; }

    /// <summary>The area that is added to one exchanger is raised to this power.</summary>
    public double AreaExponent { get; init; } = 1;

    /// <summary>For each old exchanger that grows, besides its area.</summary>
    public double Enlarge { get; init; }

    /// <summary>The most that an old exchanger may grow, as a share of its area. Null for no limit.</summary>
    public double? MaxAddedArea { get; init; }

    /// <summary>For each old exchanger that gets another place or another stream. Null moves none.</summary>
    public double? Move { get; init; }

    /// <summary>For each new branch of a stream.</summary>
    public double Split { get; init; }

    /// <summary>The time over which capital is written off.</summary>
    public double Years { get; init; } = 5;

    /// <summary>A share for each year.</summary>
    public double Interest { get; init; }

    /// <summary>The capital recovery factor: the share of the capital that is charged in a year.</summary>
    internal double YearlyCharge => Interest == 0 ? 1 / Years : Interest / (1 - Math.Pow(1 + Interest, -Years));
}
