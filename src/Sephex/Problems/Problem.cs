namespace Sephex.Problems;

/// <summary>
/// What is asked: feeds, products and separators, the rest of the plant, and utilities. Either half may be empty.
/// Temperatures are in °C, flows in kg/s and heat flows in kW; every cost is money per <see cref="CostBasis"/> period.
/// </summary>
public sealed record Problem
{
    /// <summary>A title for summaries and reports.</summary>
    public string? Name { get; init; }

    /// <summary>The currency and period of every cost.</summary>
    public CostBasis CostBasis { get; init; } = new();

    /// <summary>When set, a stream on its way to a product may exchange heat as far as this temperature, °C.</summary>
    public double? AmbientTemperature { get; init; }

    /// <summary>The substances that feeds and products are made of.</summary>
    public IReadOnlyList<Component> Components { get; init; } = [];

    /// <summary>The mixtures to separate. Every feed is used up.</summary>
    public IReadOnlyList<Feed> Feeds { get; init; } = [];

    /// <summary>Where the feeds must end.</summary>
    public IReadOnlyList<Product> Products { get; init; } = [];

    /// <summary>The types of separator on offer; a network may hold any number of units of each.</summary>
    public IReadOnlyList<Separator> Separators { get; init; } = [];

    /// <summary>
    /// When set, distillation columns are worked out from the components' properties, beside the
    /// <see cref="Separators"/>.
    /// </summary>
    public ColumnSettings? Columns { get; init; }

    /// <summary>The hot and cold streams of the rest of the plant.</summary>
    public IReadOnlyList<PlantStream> Streams { get; init; } = [];

    /// <summary>The latent heats of the rest of the plant, in kW.</summary>
    public IReadOnlyList<LatentHeat> LatentHeats { get; init; } = [];

    /// <summary>The heating and cooling that can be bought.</summary>
    public IReadOnlyList<Utility> Utilities { get; init; } = [];

    /// <summary>
    /// The types of heat pump and chiller on offer; a network may hold any number of machines of each.
    /// </summary>
    public IReadOnlyList<HeatPump> HeatPumps { get; init; } = [];

    /// <summary>The price and the emissions of the power for heat pumps and compressors.</summary>
    public Electricity? Electricity { get; init; }

    /// <summary>Cost per kg of CO₂ that the utilities and the electricity emit.</summary>
    public double? CarbonPrice { get; init; }

    /// <summary>The most that they may emit, in kg of CO₂ per period.</summary>
    public double? MaxEmissions { get; init; }

    /// <summary>
    /// The rules and costs of heat exchange. Null, with no utilities, makes this a separation problem alone.
    /// </summary>
    public ExchangerSettings? Exchangers { get; init; }

    /// <summary>The exchangers that are there now, to be rated or changed. A solve does not use them.</summary>
    public ExistingNetwork? Existing { get; init; }

    /// <summary>What it costs to change them.</summary>
    public RetrofitCosts? Retrofit { get; init; }

    /// <summary>The typed separators, and one that stands for all generated columns.</summary>
    internal IEnumerable<Separator> SeparatorTypes => Columns is null ? Separators : [.. Separators, Columns.Template];

    /// <summary>The films and approach contributions of the plant: one for each segment and latent heat.</summary>
    internal IEnumerable<ThermalItem> PlantSurfaces =>
        Streams.SelectMany(stream => stream.Parts()).Select(part => part.Surface).Concat(LatentHeats);

    internal bool HasHeat => Exchangers is not null || Utilities.Count > 0;

    /// <summary>Whether every cost is proportional to flow or area.</summary>
    internal bool IsLinear =>
        !KeepsTrueColumnCosts
        && Separators.All(type => type.FixedCost == 0)
        && HeatPumps.All(type => type.FixedCost == 0)
        && Columns?.Recompression?.FixedCost is not > 0
        && (Exchangers is null || Exchangers.Laws.All(law => law.IsLinear));

    /// <summary>Whether no linear program gives the optimum. One cannot count splits, whatever the costs.</summary>
    internal bool NeedsSearch => !IsLinear || Exchangers?.MaxSplits is not null;

    /// <summary>Whether a solve has to settle the pressures or the recoveries of generated columns.</summary>
    internal bool HasOpenColumns =>
        Columns is not null && (Columns.ChoosesPressures || Products.Any(product => product.Purity is not null));

    /// <summary>Whether anything on offer runs on electricity.</summary>
    internal bool OffersCompressors => HeatPumps.Count > 0 || Columns?.Recompression is not null;

    /// <summary>
    /// A machine's fixed cost makes each column cost what it does at its own size. The plant without that machine must
    /// be priced alike, or the two could not be compared.
    /// </summary>
    private bool KeepsTrueColumnCosts { get; init; }

    /// <summary>Without heat pumps and recompression, and without the rules on matches that name them.</summary>
    internal Problem WithoutCompressors()
    {
        HashSet<string> gone =
        [
            .. HeatPumps.Select(pump => $"{pump.Name}.{HeatPump.Evaporator}"),
            .. HeatPumps.Select(pump => $"{pump.Name}.{HeatPump.Condenser}"),
            $"{ColumnSettings.TypeName}.{Recompression.Compressor}",
        ];
        bool Stays(MatchPair pair) => !gone.Contains(pair.Hot) && !gone.Contains(pair.Cold);

        return this with
        {
            KeepsTrueColumnCosts = Columns is not null && !IsLinear,
            HeatPumps = [],
            Columns = Columns is null ? null : Columns with { Recompression = null },
            Exchangers = Exchangers is null
                ? null
                : Exchangers with
                {
                    Forbidden = [.. Exchangers.Forbidden.Where(Stays)],
                    Matches = [.. Exchangers.Matches.Where(match => Stays(match.Pair))],
                },
        };
    }
}

/// <summary>The currency and period that costs are stated in. It labels costs and changes no arithmetic.</summary>
public sealed record CostBasis
{
    /// <summary>A symbol or code, such as <c>$</c> or <c>EUR</c>.</summary>
    public string Currency { get; init; } = "$";

    /// <summary>The time that a cost covers.</summary>
    public CostPeriod Period { get; init; } = CostPeriod.Year;

    /// <summary>Hours of operation in a year.</summary>
    public double OperatingHours { get; init; } = 8000;

    internal double PeriodsPerYear =>
        Period switch
        {
            CostPeriod.Year => 1,
            CostPeriod.Hour => OperatingHours,
            _ => OperatingHours * TimeSpan.SecondsPerHour,
        };

    internal string PeriodName => Period.ToString().ToLowerInvariant();

    internal string Unit => $"{Currency}/{PeriodName}";
}

/// <summary>The time that a cost covers.</summary>
public enum CostPeriod
{
    /// <summary>A year of <see cref="CostBasis.OperatingHours"/>.</summary>
    Year,

    /// <summary>An hour of operation.</summary>
    Hour,

    /// <summary>A second of operation.</summary>
    Second,
}
