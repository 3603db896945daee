namespace Sephex.Problems.Keys;

/// <summary>The keys of feeds, products and separators.</summary>
internal static class SeparationKeys
{
    private static readonly Quantity ComponentFlow = new(Measure.MassFlow, Allowed.NotNegative) { MayBeMolar = true };

    private static readonly Quantity MassFraction = new(
        Measure.Fraction,
        Allowed.NotNegative.UpTo(1, "is above 1", "Give a mass fraction, such as 0.4 for 40%")
    );

    public static readonly Section Feed = new(new Feed { Name = "", Flows = new OrderedDictionary<string, double>() })
    {
        ItemName = ThermalItemKeys.Name,
        Keys =
        [
            new Key<Feed, double?>("temperature")
            {
                Help = "The feed's temperature",
                Holds = Quantity.Temperature,
                Get = feed => feed.Temperature,
                Set = (feed, value) => feed with { Temperature = value },
            },
            new Key<Feed, IReadOnlyDictionary<string, double>>("flows")
            {
                Help = "The flow of each component in kg/s",
                Holds = new ValuesByName<double>(ComponentFlow) { IsByComponent = true },
                TitlePrefix = "Flow of",
                IsRequired = true,
                Get = feed => feed.Flows,
                Set = (feed, value) => feed with { Flows = value },
            },
            .. ThermalItemKeys.Surface,
        ],
    };

    public static readonly Section Ratio = new(
        new FlowRatio
        {
            Of = "",
            To = "",
            Bounds = default,
        }
    )
    {
        Keys =
        [
            new Key<FlowRatio, string>("of")
            {
                Help = "The component in the numerator",
                Holds = new Label(),
                IsRequired = true,
                Get = ratio => ratio.Of,
                Set = (ratio, value) => ratio with { Of = value },
            },
            new Key<FlowRatio, string>("to")
            {
                Help = "The component in the denominator",
                Holds = new Label(),
                IsRequired = true,
                Get = ratio => ratio.To,
                Set = (ratio, value) => ratio with { To = value },
            },
            new Key<FlowRatio, double?>("min")
            {
                Help = "The least ratio",
                Holds = new Quantity(Measure.Number, Allowed.EndOfBounds),
                Get = ratio => ratio.Bounds.Min,
                Set = (ratio, value) => ratio with { Bounds = ratio.Bounds with { Min = value } },
            },
            new Key<FlowRatio, double?>("max")
            {
                Help = "The greatest ratio",
                Holds = new Quantity(Measure.Number, Allowed.EndOfBounds),
                Get = ratio => ratio.Bounds.Max,
                Set = (ratio, value) => ratio with { Bounds = ratio.Bounds with { Max = value } },
            },
        ],
    };

    public static readonly Section Product = new(
        new Product { Name = "", Flows = new OrderedDictionary<string, Bounds>() }
    )
    {
        ItemName = new Key<Product, string>("name")
        {
            Help = "The name of the product",
            Holds = new Label(),
            Get = product => product.Name,
            Set = (product, value) => product with { Name = value },
        },
        Keys =
        [
            new Key<Product, IReadOnlyDictionary<string, Bounds>>("flows")
            {
                Help = "Each component that may enter; {} admits any amount",
                Holds = new ValuesByName<Bounds>(new Amount(ComponentFlow)) { IsByComponent = true },
                TitlePrefix = "Flow of",
                IsRequired = true,
                Get = product => product.Flows,
                Set = (product, value) => product with { Flows = value },
            },
            new Key<Product, Bounds>("total")
            {
                Help = "The sum of the flows",
                Holds = new Amount(new Quantity(Measure.MassFlow, Allowed.NotNegative)),
                IsOmittedAtDefault = true,
                Get = product => product.Total,
                Set = (product, value) => product with { Total = value },
            },
            new Key<Product, IReadOnlyDictionary<string, Bounds>>("fractions")
            {
                Help = "Mass fractions by component",
                Holds = new ValuesByName<Bounds>(new Amount(MassFraction)) { IsByComponent = true },
                TitlePrefix = "Fraction of",
                Get = product => product.Fractions,
                Set = (product, value) => product with { Fractions = value },
            },
            new Key<Product, double?>("purity")
            {
                Help = "The listed components' least share by mass of what is delivered",
                Holds = new Quantity(
                    Measure.Fraction,
                    Allowed.Interval(above: 0, upTo: 0.9999999, "Give a fraction below 1, such as 0.995 or 99.5%")
                ),
                Get = product => product.Purity,
                Set = (product, value) => product with { Purity = value },
            },
            new Key<Product, IReadOnlyList<FlowRatio>>("ratios")
            {
                Help = "Mass ratios between components",
                Holds = new ListOf<FlowRatio>(Ratio),
                Get = product => product.Ratios,
                Set = (product, value) => product with { Ratios = value },
            },
            new Key<Product, double?>("temperature")
            {
                Help = "Each entering stream is brought to this",
                Holds = Quantity.Temperature,
                Get = product => product.Temperature,
                Set = (product, value) => product with { Temperature = value },
            },
        ],
    };

    public static readonly Section Separator = new(
        new Separator
        {
            Name = "",
            Top = [],
            Bottom = [],
            Cost = 0,
        }
    )
    {
        ItemName = ThermalItemKeys.Name,
        Keys =
        [
            new Key<Separator, string?>("method")
            {
                Help = "A free label, such as distillation",
                Holds = new Label(),
                Get = separator => separator.Method,
                Set = (separator, value) => separator with { Method = value },
            },
            new Key<Separator, IReadOnlyList<string>>("top")
            {
                Help = "The components that leave at the top",
                Holds = new ListOf<string>(new Label()),
                IsRequired = true,
                Get = separator => separator.Top,
                Set = (separator, value) => separator with { Top = value },
            },
            new Key<Separator, IReadOnlyList<string>>("bottom")
            {
                Help = "The components that leave at the bottom",
                Holds = new ListOf<string>(new Label()),
                IsRequired = true,
                Get = separator => separator.Bottom,
                Set = (separator, value) => separator with { Bottom = value },
            },
            new Key<Separator, double?>("inlet_temperature")
            {
                Help = "The inlet is brought to this",
                Holds = Quantity.Temperature,
                Caption = "Inlet",
                Get = separator => separator.InletTemperature,
                Set = (separator, value) => separator with { InletTemperature = value },
            },
            new Key<Separator, double?>("top_temperature")
            {
                Help = "The temperature of the top outlet",
                Holds = Quantity.Temperature,
                Caption = "Top",
                Get = separator => separator.TopTemperature,
                Set = (separator, value) => separator with { TopTemperature = value },
            },
            new Key<Separator, double?>("bottom_temperature")
            {
                Help = "The temperature of the bottom outlet",
                Holds = Quantity.Temperature,
                Caption = "Bottom",
                Get = separator => separator.BottomTemperature,
                Set = (separator, value) => separator with { BottomTemperature = value },
            },
            new Key<Separator, double>("cost")
            {
                Help = "The cost of the inlet's flow",
                Holds = new Quantity(Measure.MassPrice, Allowed.NotNegative),
                IsRequired = true,
                Get = separator => separator.Cost,
                Set = (separator, value) => separator with { Cost = value },
            },
            new Key<Separator, double>("fixed_cost")
            {
                Help = "The cost of each unit that is built",
                Holds = new Quantity(Measure.Cost, Allowed.NotNegative),
                IsOmittedAtDefault = true,
                Get = separator => separator.FixedCost,
                Set = (separator, value) => separator with { FixedCost = value },
            },
            new Key<Separator, IReadOnlyList<LatentHeat>>("latent_heats")
            {
                Help = "Condensers, reboilers and the like, for each kg of inlet",
                Holds = new ItemsByName<LatentHeat>(PlantKeys.LatentHeatIn(Measure.SpecificEnergy)),
                Get = separator => separator.LatentHeats,
                Set = (separator, value) => separator with { LatentHeats = value },
            },
            .. ThermalItemKeys.Surface,
        ],
    };
}
