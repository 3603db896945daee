using Sephex.Problems;

namespace Sephex.Equipment;

/// <summary>The traffic at one end of a column, per kg/s of its feed.</summary>
/// <param name="Vapour">kg/s.</param>
/// <param name="Liquid">kg/s.</param>
/// <param name="Temperature">°C.</param>
/// <param name="Flows">What leaves at that end, in any one unit of mass.</param>
internal sealed record TowerLoad(
    double Vapour,
    double Liquid,
    double Temperature,
    IReadOnlyList<(Component Component, double Mass)> Flows
);

/// <summary>
/// The size and price of a carbon steel tower with sieve trays: a column's cost law, as an exchanger has one. docs/columns.md cites
/// each correlation.
/// </summary>
internal sealed class Tower(Problem problem, double pressure, int stages, IReadOnlyList<TowerLoad> ends)
{
    private const double Spacing = 0.6;
    private const double EndSpace = 4.27;
    private const double Foot = 0.3048;
    private const double Narrowest = 3 * Foot;
    private const double Widest = 24 * Foot;
    private const double Tallest = 170 * Foot;

    private readonly ColumnSettings settings = problem.Columns!;
    private readonly double areaPerFlow = ends.Max(end => AreaOf(end, pressure));

    /// <summary>The reboiler is one of the stages.</summary>
    public int Trays => Math.Max(1, (int)Math.Ceiling(((stages - 1) / settings.TrayEfficiency) - 1e-9));

    /// <summary>Of one shell, m.</summary>
    public double Height => (Spacing * Math.Ceiling((double)Trays / InSeries)) + EndSpace;

    private int InSeries => (int)Math.Ceiling(Trays / Math.Floor((Tallest - EndSpace) / Spacing));

    /// <summary>A tower beyond the correlation's height or width is several, in series or side by side.</summary>
    public double Shells(double flow) => InSeries * SideBySide(flow);

    /// <summary>Of one shell, m.</summary>
    public double Diameter(double flow) =>
        Math.Max(Narrowest, Math.Sqrt(4 / Math.PI * areaPerFlow * flow / SideBySide(flow)));

    /// <summary>
    /// The straight line that stands for the price. It is exact at <paramref name="flow"/>, and passes through zero in a linear problem,
    /// or else through the price at a quarter of that flow.
    /// </summary>
    public (double Fixed, double PerFlow) CostLine(double flow)
    {
        double whole = CostPerPeriod(flow);
        double fixedPart = problem.IsLinear
            ? 0
            : Math.Clamp(whole - ((whole - CostPerPeriod(flow / 4)) / 0.75), 0, whole);
        return (fixedPart, (whole - fixedPart) / flow);
    }

    /// <summary>m² per kg/s of feed, at 80% of Fair's flooding velocity.</summary>
    private static double AreaOf(TowerLoad end, double pressure)
    {
        double mass = end.Flows.Sum(flow => flow.Mass);
        double molarMass = mass / end.Flows.Sum(flow => flow.Mass / flow.Component.MolarMass!.Value);
        double liquid = mass / end.Flows.Sum(flow => flow.Mass / (flow.Component.LiquidDensity ?? 700));
        double vapour = Math.Min(
            liquid / 2,
            pressure * 100 * molarMass / (8.314462618 * Correlation.Kelvin(end.Temperature))
        );
        double flowParameter = end.Liquid / end.Vapour * Math.Sqrt(vapour / liquid);
        double capacity =
            0.0105 + (8.127e-4 * Math.Pow(1000 * Spacing, 0.755) * Math.Exp(-1.463 * Math.Pow(flowParameter, 0.842)));
        double downcomer = Math.Clamp(0.1 + ((flowParameter - 0.1) / 9), 0.1, 0.2);
        return end.Vapour / vapour / (0.8 * capacity * Math.Sqrt((liquid - vapour) / vapour)) / (1 - downcomer);
    }

    private double SideBySide(double flow) =>
        Math.Max(1, Math.Ceiling(areaPerFlow * flow / (Math.PI / 4 * Widest * Widest)));

    /// <summary>The correlations take feet, inches, pounds and psi.</summary>
    private double CostPerPeriod(double flow)
    {
        (double feet, double length) = (Diameter(flow) / Foot, Height / Foot);
        (double inches, double tall) = (12 * feet, 12 * length);
        double design = Math.Max(10, 1.1 * 14.5038 * Math.Abs(pressure - Component.Atmosphere));
        double wind = 0.22 * (inches + 18) * tall * tall / (15_000 * inches * inches);
        double wall = Math.Max(
            (design * inches / ((2 * 15_000 * 0.85) - (1.2 * design))) + (wind / 2) + 0.125,
            Math.Max(0.25, 0.125 + (feet / 32))
        );
        double logWeight = Math.Log(Math.PI * (inches + wall) * (tall + (0.8 * inches)) * wall * 0.284);
        double vessel = Math.Exp(7.2756 + (0.18255 * logWeight) + (0.02297 * logWeight * logWeight));
        double platforms = 300.9 * Math.Pow(feet, 0.63316) * Math.Pow(length, 0.80161);
        double trays = Trays * Math.Max(1, 2.25 / Math.Pow(1.0414, Trays)) * 468 * Math.Exp(0.1739 * feet);
        double purchase = settings.CostIndex / 500 * SideBySide(flow) * ((InSeries * (vessel + platforms)) + trays);
        double periods = problem.CostBasis.Period switch
        {
            CostPeriod.Year => 1,
            CostPeriod.Hour => problem.CostBasis.OperatingHours,
            _ => 3600 * problem.CostBasis.OperatingHours,
        };
        return purchase * settings.InstallationFactor * settings.AnnualCharge / periods;
    }
}
