using Sephex.Text;

namespace Sephex.Networks;

/// <summary>
/// A physical network with its cost. Temperatures are in °C, flows in kg/s, duties in kW, areas in m², and costs in the
/// problem's money per period. A value that does not apply is null.
/// </summary>
public sealed record Network
{
    /// <summary>A wider gap says more of the bound than of the network, and would mislead in a headline.</summary>
    private const double WidestGapTold = 0.5;

    /// <summary>Whether the network is proven to be the cheapest of the model that was solved.</summary>
    public required NetworkStatus Status { get; init; }

    /// <summary>
    /// Whether the separators were chosen first, without regard to heat. Status and bound then hold for those
    /// separators.
    /// </summary>
    public bool Sequential { get; init; }

    /// <summary>The cost and its parts.</summary>
    public required NetworkCost Cost { get; init; }

    /// <summary>A proven bound on the cost of the model that was solved.</summary>
    public double? LowerBound { get; init; }

    /// <summary>
    /// What choosing the separators first and the exchangers afterwards costs, when that was worked out.
    /// </summary>
    public double? SequentialCost { get; init; }

    /// <summary>The separators built.</summary>
    public IReadOnlyList<SeparatorUnit> Separators { get; init; } = [];

    /// <summary>
    /// The material streams. Those that share a source leave a divider; those that share a destination meet in a mixer.
    /// </summary>
    public IReadOnlyList<MaterialStream> Streams { get; init; } = [];

    /// <summary>The exchangers, all counter-current.</summary>
    public IReadOnlyList<Exchanger> Exchangers { get; init; } = [];

    /// <summary>
    /// The order of exchangers and the branch fractions on each stream, where they were designed for a true cost law.
    /// On a stream without a path, branches mix at one temperature and the exchangers' temperatures tell the order.
    /// </summary>
    public IReadOnlyList<StreamPath> Paths { get; init; } = [];

    /// <summary>The use of each utility.</summary>
    public IReadOnlyList<UtilityUse> Utilities { get; init; } = [];

    /// <summary>The heat pumps and chillers built, and the compressors of columns.</summary>
    public IReadOnlyList<HeatPumpUnit> HeatPumps { get; init; } = [];

    /// <summary>kg of CO₂ per period, from the utilities and the electricity; null when no factor is given.</summary>
    public double? Emissions { get; init; }

    /// <summary>The products as delivered.</summary>
    public IReadOnlyList<DeliveredProduct> Products { get; init; } = [];

    /// <summary>The next best networks with other separators, cheapest first, when they were asked for.</summary>
    public IReadOnlyList<Network> Alternatives { get; init; } = [];

    /// <summary>
    /// Only of a retrofit. Old exchangers then keep their names, and <see cref="Cost"/> is that of running the plant.
    /// </summary>
    public Modification? Retrofit { get; init; }

    /// <summary>What limits this answer as a whole, such as columns that could not be worked out.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The status in words.</summary>
    internal string Proof =>
        this switch
        {
            { Status: NetworkStatus.Optimal } => $"optimal{AmongSeparators}{AmongPumps}",
            { Gap: double gap and <= WidestGapTold } => $"feasible, at most {Wording.Percent(gap)} above the optimum",
            _ => "feasible, not proven optimal",
        };

    /// <summary>All the money that changes hands: the total, but with each credit counted by its size.</summary>
    internal double Turnover =>
        Cost.Total - (2 * Utilities.Select(use => use.Cost).Append(Cost.Carbon).Where(cost => cost < 0).Sum());

    private string AmongSeparators => Sequential ? " for separators that were chosen first" : "";

    private string AmongPumps =>
        HeatPumps.Any(unit => unit.Compressor is null) ? " at these heat pump temperatures" : "";

    /// <summary>Exchangers as a network, for what needs only their order.</summary>
    internal static Network Unpriced(IReadOnlyList<Exchanger> exchangers, IReadOnlyList<StreamPath> paths) =>
        new()
        {
            Status = NetworkStatus.Feasible,
            Cost = new NetworkCost
            {
                Total = 0,
                Separators = 0,
                Exchangers = 0,
                Utilities = 0,
            },
            Exchangers = exchangers,
            Paths = paths,
        };

    /// <summary>The most by which the cost is above the optimum, as a fraction; null when that may be zero.</summary>
    private double? Gap =>
        this switch
        {
            { LowerBound: > 0 } => (Cost.Total / LowerBound) - 1,
            { Cost.Total: < 0 } => (LowerBound / Cost.Total) - 1,
            _ => null,
        };
}

/// <summary>How good a network is known to be.</summary>
public enum NetworkStatus
{
    /// <summary>It meets the problem; a cheaper one may exist.</summary>
    Feasible,

    /// <summary>No network of the model that was solved is cheaper by more than the gap that was asked for.</summary>
    Optimal,
}

/// <summary>The cost of a network.</summary>
public sealed record NetworkCost
{
    /// <summary>The sum of the parts.</summary>
    public required double Total { get; init; }

    /// <summary>All separators.</summary>
    public required double Separators { get; init; }

    /// <summary>All exchangers, heaters and coolers included.</summary>
    public required double Exchangers { get; init; }

    /// <summary>All utilities, less the credits of those that are sold.</summary>
    public required double Utilities { get; init; }

    /// <summary>All heat pumps and compressors, without their exchangers and their power.</summary>
    public double HeatPumps { get; init; }

    /// <summary>Their power.</summary>
    public double Electricity { get; init; }

    /// <summary>The emissions times the price of carbon.</summary>
    public double Carbon { get; init; }
}

/// <summary>The use of one utility.</summary>
public sealed record UtilityUse
{
    /// <summary>The utility's name in the problem.</summary>
    public required string Name { get; init; }

    /// <summary>kW.</summary>
    public required double Duty { get; init; }

    /// <summary>Duty times price.</summary>
    public required double Cost { get; init; }
}

/// <summary>A product as it leaves its mixer.</summary>
public sealed record DeliveredProduct
{
    /// <summary>The product's name in the problem.</summary>
    public required string Name { get; init; }

    /// <summary>kg/s by component.</summary>
    public required IReadOnlyDictionary<string, double> Flows { get; init; }

    /// <summary>The same once each generated column's leaks are carried through; null in an older result.</summary>
    public IReadOnlyDictionary<string, double>? Delivered { get; init; }

    /// <summary>°C, after mixing.</summary>
    public double? Temperature { get; init; }
}
