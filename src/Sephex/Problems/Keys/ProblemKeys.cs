namespace Sephex.Problems.Keys;

/// <summary>
/// The top of the table of keys. The other classes named …Keys hold its sections. A new key is a property of its
/// record, an entry in that record's section, and a line in the manual.
/// </summary>
internal static class ProblemKeys
{
    /// <summary>The format that is written, and the newest that is read.</summary>
    public const int Format = 1;

    private const double HoursInLeapYear = 366 * 24;

    public static readonly Section CostBasis = new(new CostBasis())
    {
        Keys =
        [
            new Key<CostBasis, string>("currency")
            {
                Help = "A symbol or code, such as $ or EUR",
                Holds = new Label(),
                Get = basis => basis.Currency,
                Set = (basis, value) => basis with { Currency = value },
            },
            new Key<CostBasis, CostPeriod>("period")
            {
                Help = "The time that a bare cost covers",
                Holds = new Choice(("year", CostPeriod.Year), ("hour", CostPeriod.Hour), ("second", CostPeriod.Second)),
                Title = "Cost period",
                Get = basis => basis.Period,
                Set = (basis, value) => basis with { Period = value },
            },
            new Key<CostBasis, double>("operating_hours")
            {
                Help = "The time of operation in a year",
                Holds = new Quantity(
                    Measure.Hours,
                    Allowed.Positive.UpTo(HoursInLeapYear, "hours do not fit in a year", "Give 8784 or fewer")
                ),
                Get = basis => basis.OperatingHours,
                Set = (basis, value) => basis with { OperatingHours = value },
            },
        ],
    };

    /// <summary>The table is joined in before the problem is read, so no record keeps these.</summary>
    public static readonly Section StreamTable = new(new object())
    {
        Keys =
        [
            new Key("sheet") { Help = "The sheet or sheets with the streams", Holds = new ListOf<string>(new Label()) },
            new Key("case") { Help = "The operating case, where the table holds several", Holds = new Label() },
            new Key("ignore_columns")
            {
                Help = "The headings of columns that are not to be read",
                Holds = new ListOf<string>(new Label()),
            },
            new Key("join_segments")
            {
                Help = "Whether rows that share a name and continue each other are one stream",
                Holds = new Flag(),
            },
            new Key("decimal") { Help = "The decimal mark", Holds = new Choice(("point", '.'), ("comma", ',')) },
            new Key("encoding") { Help = "The code page of text that is not Unicode", Holds = new Label() },
            new Key("file")
            {
                Help = "The table's path",
                Holds = new Label(),
                IsRequired = true,
            },
        ],
    };

    public static readonly Section Root = new(new Problem())
    {
        Keys =
        [
            new Key<Problem, int>("format")
            {
                Help = "The version of the file format",
                Holds = new WholeNumber(least: 1, most: Format),
                Get = _ => Format,
                Set = (problem, _) => problem,
            },
            new Key<Problem, string?>("name")
            {
                Help = "A title",
                Holds = new Label(),
                Get = problem => problem.Name,
                Set = (problem, value) => problem with { Name = value },
            },
            new Key<Problem, CostBasis>("cost_basis")
            {
                Help = "The currency and period of every cost",
                Holds = CostBasis,
                TitlePrefix = "",
                Get = problem => problem.CostBasis,
                Set = (problem, value) => problem with { CostBasis = value },
            },
            new Key<Problem, double?>("ambient_temperature")
            {
                Help = "Streams on their way to products may exchange heat as far as this",
                Holds = Quantity.Temperature,
                Get = problem => problem.AmbientTemperature,
                Set = (problem, value) => problem with { AmbientTemperature = value },
            },
            new Key("component_library")
            {
                Help = "The path of a ChemSep XML file, relative to this file",
                Holds = new Label(),
            },
            new Key<Problem, IReadOnlyList<Component>>("components")
            {
                Help = "The substances, by name",
                Holds = new ItemsByName<Component>(ComponentKeys.Component),
                Get = problem => problem.Components,
                Set = (problem, value) => problem with { Components = value },
            },
            new Key<Problem, IReadOnlyList<Feed>>("feeds")
            {
                Help = "The mixtures to separate; each is used up",
                Holds = new ItemsByName<Feed>(SeparationKeys.Feed),
                Get = problem => problem.Feeds,
                Set = (problem, value) => problem with { Feeds = value },
            },
            new Key<Problem, IReadOnlyList<Product>>("products")
            {
                Help = "The wanted mixtures",
                Holds = new ItemsByName<Product>(SeparationKeys.Product),
                Get = problem => problem.Products,
                Set = (problem, value) => problem with { Products = value },
            },
            new Key<Problem, IReadOnlyList<Separator>>("separators")
            {
                Help = "The types of separator on offer",
                Holds = new ItemsByName<Separator>(SeparationKeys.Separator),
                Get = problem => problem.Separators,
                Set = (problem, value) => problem with { Separators = value },
            },
            new Key<Problem, ColumnSettings?>("columns")
            {
                Help = "Generates distillation columns from the components' properties",
                Holds = ColumnKeys.Settings,
                TitlePrefix = "Column",
                Get = problem => problem.Columns,
                Set = (problem, value) => problem with { Columns = value },
            },
            new Key<Problem, IReadOnlyList<PlantStream>>("streams")
            {
                Help = "The rest of the plant's streams by name, or the path of a stream table",
                Holds = new ItemsByName<PlantStream>(PlantKeys.Stream),
                MayNameTable = true,
                Get = problem => problem.Streams,
                Set = (problem, value) => problem with { Streams = value },
            },
            new Key("stream_table")
            {
                Help = "A table whose streams join the plant's; its path is relative to this file",
                Holds = new Either(new Label(), StreamTable),
            },
            new Key<Problem, IReadOnlyList<LatentHeat>>("latent_heats")
            {
                Help = "The rest of the plant's latent heats",
                Holds = new ItemsByName<LatentHeat>(PlantKeys.LatentHeatIn(Measure.HeatFlow)),
                Get = problem => problem.LatentHeats,
                Set = (problem, value) => problem with { LatentHeats = value },
            },
            new Key<Problem, IReadOnlyList<Utility>>("utilities")
            {
                Help = "Heating and cooling that can be bought",
                Holds = new ItemsByName<Utility>(PlantKeys.Utility),
                Get = problem => problem.Utilities,
                Set = (problem, value) => problem with { Utilities = value },
            },
            new Key<Problem, IReadOnlyList<HeatPump>>("heat_pumps")
            {
                Help = "The types of heat pump and chiller on offer",
                Holds = new ItemsByName<HeatPump>(PowerKeys.HeatPump),
                Get = problem => problem.HeatPumps,
                Set = (problem, value) => problem with { HeatPumps = value },
            },
            new Key<Problem, Electricity?>("electricity")
            {
                Help = "The power that heat pumps and compressors run on",
                Holds = PowerKeys.Electricity,
                Get = problem => problem.Electricity,
                Set = (problem, value) => problem with { Electricity = value },
            },
            new Key<Problem, double?>("carbon_price")
            {
                Help = "The price of the CO₂ that utilities and electricity emit",
                Holds = new Quantity(Measure.CarbonPrice, Allowed.NotNegative),
                Get = problem => problem.CarbonPrice,
                Set = (problem, value) => problem with { CarbonPrice = value },
            },
            new Key<Problem, double?>("max_emissions")
            {
                Help = "The most CO₂ that they may emit in a period",
                Holds = new Quantity(Measure.Emissions, Allowed.NotNegative),
                Caption = "Most emissions in a period",
                Get = problem => problem.MaxEmissions,
                Set = (problem, value) => problem with { MaxEmissions = value },
            },
            new Key<Problem, ExchangerSettings?>("exchangers")
            {
                Help = "The rules and costs of heat exchange",
                Holds = ExchangerKeys.Settings,
                TitlePrefix = "",
                Get = problem => problem.Exchangers,
                Set = (problem, value) => problem with { Exchangers = value },
            },
            new Key<Problem, ExistingNetwork?>("existing")
            {
                Help = "The exchangers that are there now, to be rated or changed",
                Holds = ExistingKeys.Network,
                Get = problem => problem.Existing,
                Set = (problem, value) => problem with { Existing = value },
            },
            new Key<Problem, RetrofitCosts?>("retrofit")
            {
                Help = "What it costs, once, to change them",
                Holds = ExistingKeys.Retrofit,
                Get = problem => problem.Retrofit,
                Set = (problem, value) => problem with { Retrofit = value },
            },
        ],
    };
}
