using Sephex.Numerics;

namespace Sephex.Problems;

/// <summary>
/// Asks for distillation columns to be worked out from the components' properties: one candidate for each mixture, each
/// cut between neighbours in boiling point and each pressure. Each is designed stage by stage.
/// </summary>
public sealed record ColumnSettings
{
    /// <summary>The type of every generated column, in results and in rules such as <c>column.reboiler</c>.</summary>
    internal const string TypeName = "column";

    internal const string Condenser = "condenser";

    internal const string Reboiler = "reboiler";

    /// <summary>
    /// A very easy cut has next to no minimum reflux, and a multiple of that would leave the trays dry and their number
    /// boundless.
    /// </summary>
    internal const double LeastReflux = 0.1;

    /// <summary>
    /// K. The temperatures of a column's ends are whole multiples of this. Columns with the same product then share
    /// their temperature intervals, which makes a large problem several times faster.
    /// </summary>
    internal const double EndStep = 0.1;

    /// <summary>
    /// The stages may send this much less of the shared component to a near-azeotropic end than the balances say, as a
    /// share of it and beyond what the recovery explains. That end is then so much nearer to the azeotrope.
    /// </summary>
    internal const double MixedEndLeeway = 0.03;

    /// <summary>The model of phase equilibrium and enthalpy.</summary>
    public ThermodynamicModel Model { get; init; }

    /// <summary>The user's own parameters for pairs of components.</summary>
    public IReadOnlyList<ComponentPair> Pairs { get; init; } = [];

    /// <summary>Absolute, in bar.</summary>
    public IReadOnlyList<double> Pressures { get; init; } = [Physical.Atmosphere];

    /// <summary>
    /// Whether each column's pressure is left open, as by <c>pressures: auto</c>. The list is then not used.
    /// </summary>
    public bool ChoosesPressures { get; init; }

    /// <summary>
    /// The share of each key component that leaves at its own end. A product's purity may raise it.
    /// </summary>
    public double Recovery { get; init; } = 0.99;

    /// <summary>The reflux ratio over the minimum. The ratio is at least 0.1.</summary>
    public double RefluxFactor { get; init; } = 1.2;

    /// <summary>A cut whose keys are closer than this is left out.</summary>
    public double MinRelativeVolatility { get; init; } = 1.05;

    /// <summary>Equilibrium stages per real tray.</summary>
    public double TrayEfficiency { get; init; } = 0.7;

    /// <summary>
    /// The Chemical Engineering Plant Cost Index to price at. The correlation is in US dollars at 500.
    /// </summary>
    public double CostIndex { get; init; } = 800;

    /// <summary>The installed cost over the purchase cost.</summary>
    public double InstallationFactor { get; init; } = 4;

    /// <summary>The share of the installed cost that is charged each year.</summary>
    public double AnnualCharge { get; init; } = 0.2;

    /// <summary>For the outlets, condensers and reboilers, kW/(m² K).</summary>
    public double? FilmCoefficient { get; init; }

    /// <summary>For the outlets, condensers and reboilers, K.</summary>
    public double? ApproachContribution { get; init; }

    /// <summary>Pairs that no column may send to opposite ends.</summary>
    public IReadOnlyList<ForbiddenCut> Forbidden { get; init; } = [];

    /// <summary>When set, each column is also offered with a compressor on its top vapour.</summary>
    public Recompression? Recompression { get; init; }

    /// <summary>What every column has in common with a typed separator.</summary>
    internal Separator Template =>
        new()
        {
            Name = TypeName,
            Method = "distillation",
            Top = [],
            Bottom = [],
            Cost = 0,
            FilmCoefficient = FilmCoefficient,
            ApproachContribution = ApproachContribution,
            LatentHeats =
            [
                new()
                {
                    Name = Condenser,
                    Temperature = 0,
                    Releases = 0,
                },
                new()
                {
                    Name = Reboiler,
                    Temperature = 0,
                    Absorbs = 0,
                },
                .. Recompression is null ? Array.Empty<LatentHeat>() : [CompressedVapour],
            ],
        };

    private static LatentHeat CompressedVapour =>
        new()
        {
            Name = Recompression.Compressor,
            Temperature = 0,
            Releases = 0,
        };
}

/// <summary>
/// Two components that distillation cannot part, such as those of an azeotrope. Their order does not matter.
/// </summary>
/// <param name="Part">One component.</param>
/// <param name="From">The other.</param>
public readonly record struct ForbiddenCut(string Part, string From);
