using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Thermodynamics;

namespace Sephex.Equipment;

/// <summary>A cost per period that is a straight line in the flow.</summary>
/// <param name="Fixed">For each unit built.</param>
/// <param name="PerFlow">For each kg/s of inlet.</param>
internal sealed record CostLine(double Fixed, double PerFlow)
{
    public double At(double flow) => Fixed + (PerFlow * flow);
}

/// <summary>
/// The size and cost of a tower with sieve trays, at any flow of its feed in kg/s: a column's cost law, as an exchanger
/// has one. A tower beyond the height or width that the prices cover is several shells, in series or side by side.
/// </summary>
/// <param name="problem">It has settings for columns.</param>
/// <param name="model">At the column's pressure.</param>
/// <param name="stages">From the top stage to the reboiler.</param>
/// <param name="feedFlow">The feed that gives that traffic, kg/s.</param>
internal sealed class Tower(
    Problem problem,
    IPhaseEquilibrium model,
    IReadOnlyList<StageTraffic> stages,
    double feedFlow
)
{
    /// <summary>m.</summary>
    private const double TraySpacing = 0.6;

    /// <summary>m: 4 feet above the top tray and 10 for the sump, as in BioSTEAM's column_design.py.</summary>
    private const double EndSpace = 4.27;

    // The range of the price of platforms, m.
    private const double Narrowest = 3 * Shell.MetresPerFoot;
    private const double Widest = 24 * Shell.MetresPerFoot;
    private const double Tallest = 170 * Shell.MetresPerFoot;

    /// <summary>With fixed costs, the cost line also passes through the price at this share of the flow.</summary>
    private const double SmallShare = 0.25;

    private readonly ColumnSettings settings = problem.Columns!;

    /// <summary>m² per kg/s of feed, where the traffic needs most.</summary>
    private readonly double areaPerFlow = WidestCrossSection(model, stages) / feedFlow;
    private readonly int stageCount = stages.Count;
    private readonly double pressure = model.Pressure;

    public int Trays
    {
        get
        {
            // The reboiler is one of the stages.
            double needed = (stageCount - 1) / settings.TrayEfficiency;
            return Math.Max(1, (int)Noise.RoundUp(needed));
        }
    }

    /// <summary>Of one shell, m.</summary>
    public double Height => (TraySpacing * Math.Ceiling((double)Trays / InSeries)) + EndSpace;

    private int InSeries
    {
        get
        {
            double mostTrays = Math.Floor((Tallest - EndSpace) / TraySpacing);
            return (int)Math.Ceiling(Trays / mostTrays);
        }
    }

    private double PeriodsPerYear =>
        problem.CostBasis.Period switch
        {
            CostPeriod.Year => 1,
            CostPeriod.Hour => problem.CostBasis.OperatingHours,
            _ => Physical.SecondsPerHour * problem.CostBasis.OperatingHours,
        };

    public double Shells(double flow) => InSeries * SideBySide(flow);

    /// <summary>Of one shell, m.</summary>
    public double Diameter(double flow) =>
        Math.Max(Narrowest, Math.Sqrt(4 / Math.PI * areaPerFlow * flow / SideBySide(flow)));

    /// <summary>
    /// The straight line that stands for the price. It is exact at <paramref name="flow"/>, and passes through zero in
    /// a linear problem, or else through the price at a quarter of that flow.
    /// </summary>
    public CostLine CostLine(double flow)
    {
        double whole = CostPerPeriod(flow);
        double fixedPart = 0;
        if (!problem.IsLinear)
        {
            double variablePart = (whole - CostPerPeriod(SmallShare * flow)) / (1 - SmallShare);
            fixedPart = Math.Clamp(whole - variablePart, 0, whole);
        }

        return new CostLine(fixedPart, (whole - fixedPart) / flow);
    }

    /// <summary>By the correlations themselves.</summary>
    public double CostPerPeriod(double flow)
    {
        Shell shell = new(Diameter(flow) / Shell.MetresPerFoot, Height / Shell.MetresPerFoot, pressure);
        double perShell = TowerPrices.Vessel(shell) + TowerPrices.Platforms(shell);
        double perTrain = (InSeries * perShell) + TowerPrices.Trays(Trays, shell);
        double purchase = settings.CostIndex / TowerPrices.CostIndex * SideBySide(flow) * perTrain;
        return purchase * settings.InstallationFactor * settings.AnnualCharge / PeriodsPerYear;
    }

    /// <summary>
    /// m². Each stage's vapour meets the liquid from the stage above; that of the top stage, its own.
    /// </summary>
    private static double WidestCrossSection(IPhaseEquilibrium model, IReadOnlyList<StageTraffic> stages) =>
        Enumerable
            .Range(0, stages.Count)
            .Max(index => Flooding.CrossSection(model, stages[index], stages[Math.Max(0, index - 1)], TraySpacing));

    private double SideBySide(double flow)
    {
        const double LargestArea = Math.PI / 4 * Widest * Widest;
        return Math.Max(1, Math.Ceiling(areaPerFlow * flow / LargestArea));
    }
}
