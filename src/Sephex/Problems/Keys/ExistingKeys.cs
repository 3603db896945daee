using Order = System.Collections.Generic.IReadOnlyDictionary<
    string,
    System.Collections.Generic.IReadOnlyList<Sephex.Problems.OrderStage>
>;
using TypedOrder = System.Collections.Generic.IReadOnlyDictionary<
    string,
    System.Collections.Generic.IReadOnlyList<object>
>;

namespace Sephex.Problems.Keys;

/// <summary>The keys of an existing network, and of what it costs to change it.</summary>
internal static class ExistingKeys
{
    private static readonly Quantity Capital = new(Measure.Capital, Allowed.NotNegative);

    private static readonly Quantity Share = new(
        Measure.Fraction,
        Allowed.NotNegative.UpTo(1, "is above 1", "Give a share such as 0.02, or 2%")
    );

    public static readonly Section Exchanger = new(
        new ExistingExchanger
        {
            Name = "",
            Hot = "",
            Cold = "",
        }
    )
    {
        ItemName = new Key<ExistingExchanger, string>("name")
        {
            Help = "Its tag",
            Holds = new Label(),
            Get = exchanger => exchanger.Name,
            Set = (exchanger, value) => exchanger with { Name = value },
        },
        Keys =
        [
            new Key<ExistingExchanger, string>("hot")
            {
                Help = "The stream, latent heat or utility that gives heat",
                Holds = new Label(),
                IsRequired = true,
                Get = exchanger => exchanger.Hot,
                Set = (exchanger, value) => exchanger with { Hot = value },
            },
            new Key<ExistingExchanger, string>("cold")
            {
                Help = "The stream, latent heat or utility that takes heat",
                Holds = new Label(),
                IsRequired = true,
                Get = exchanger => exchanger.Cold,
                Set = (exchanger, value) => exchanger with { Cold = value },
            },
            new Key<ExistingExchanger, double?>("area")
            {
                Help = "Its installed area",
                Holds = new Quantity(Measure.Area, Allowed.Positive),
                Get = exchanger => exchanger.Area,
                Set = (exchanger, value) => exchanger with { Area = value },
            },
            new Key<ExistingExchanger, double?>("u")
            {
                Help = "Its own overall heat transfer coefficient",
                Holds = ThermalItemKeys.FilmCoefficient,
                Get = exchanger => exchanger.U,
                Set = (exchanger, value) => exchanger with { U = value },
            },
            new Key<ExistingExchanger, double?>("duty")
            {
                Help = "Its duty as measured",
                Holds = new Quantity(Measure.HeatFlow, Allowed.NotNegative),
                Get = exchanger => exchanger.Duty,
                Set = (exchanger, value) => exchanger with { Duty = value },
            },
        ],
    };

    public static readonly Section Branch = new(new OrderBranch { Fraction = double.NaN })
    {
        Keys =
        [
            new Key<OrderBranch, double>("fraction")
            {
                Help = "Its share of the stream",
                Holds = new Quantity(Measure.Fraction, Allowed.Positive),
                IsRequired = true,
                Get = branch => branch.Fraction,
                Set = (branch, value) => branch with { Fraction = value },
            },
            new Key<OrderBranch, IReadOnlyList<string>>("exchangers")
            {
                Help = "The exchangers that it passes, in order; a bypass has none",
                Holds = new ListOf<string>(new Label()),
                Get = branch => branch.Exchangers,
                Set = (branch, value) => branch with { Exchangers = value },
            },
        ],
    };

    public static readonly Section Split = new(new OrderStage { Branches = [] })
    {
        Keys =
        [
            new Key<OrderStage, IReadOnlyList<OrderBranch>>("branches")
            {
                Help = "The branches, each with its fraction and exchangers",
                Holds = new ListOf<OrderBranch>(Branch),
                IsRequired = true,
                Get = stage => stage.Branches,
                Set = (stage, value) => stage with { Branches = value },
            },
        ],
    };

    public static readonly Section Network = new(new ExistingNetwork())
    {
        Keys =
        [
            new Key<ExistingNetwork, double>("area_tolerance")
            {
                Help = "A retrofit lets each installed area do this share more",
                Holds = Share,
                IsOmittedAtDefault = true,
                Get = existing => existing.AreaTolerance,
                Set = (existing, value) => existing with { AreaTolerance = value },
            },
            new Key<ExistingNetwork, IReadOnlyList<ExistingExchanger>>("exchangers")
            {
                Help = "The exchangers, heaters and coolers, by tag",
                Holds = new ItemsByName<ExistingExchanger>(Exchanger),
                Caption = "Existing exchangers",
                Get = existing => existing.Exchangers,
                Set = (existing, value) => existing with { Exchangers = value },
            },
            new Key<ExistingNetwork, TypedOrder>("order")
            {
                Help = "By stream, its exchangers and splits from the supply",
                Holds = new ValuesByName<IReadOnlyList<object>>(new ListOf<object>(new Either(new Label(), Split))),
                Get = existing => AsTyped(existing.Order),
                Set = (existing, value) => existing with { Order = AsStages(value) },
            },
        ],
    };

    public static readonly Section Retrofit = new(new RetrofitCosts { Area = double.NaN })
    {
        Keys =
        [
            new Key<RetrofitCosts, double>("new_exchanger")
            {
                Help = "The capital for each new exchanger, heater or cooler, besides its area",
                Holds = Capital,
                Get = costs => costs.NewExchanger,
                Set = (costs, value) => costs with { NewExchanger = value },
            },
            new Key<RetrofitCosts, double>("area")
            {
                Help = "The capital for area that is added to a new or an old exchanger",
                Holds = new Quantity(Measure.AreaCapital, Allowed.Positive),
                IsRequired = true,
                Get = costs => costs.Area,
                Set = (costs, value) => costs with { Area = value },
            },
            new Key<RetrofitCosts, double>("area_exponent")
            {
                Help = "The area that is added to one exchanger is raised to this power",
                Holds = ExchangerKeys.CostLaw["area_exponent"].Holds,
                IsOmittedAtDefault = true,
                Get = costs => costs.AreaExponent,
                Set = (costs, value) => costs with { AreaExponent = value },
            },
            new Key<RetrofitCosts, double>("enlarge")
            {
                Help = "The capital for each old exchanger that grows, besides its area",
                Holds = Capital,
                Get = costs => costs.Enlarge,
                Set = (costs, value) => costs with { Enlarge = value },
            },
            new Key<RetrofitCosts, double?>("max_added_area")
            {
                Help = "The most that an old exchanger may grow, as a share of its area",
                Holds = new Quantity(Measure.Fraction, Allowed.NotNegative),
                Get = costs => costs.MaxAddedArea,
                Set = (costs, value) => costs with { MaxAddedArea = value },
            },
            new Key<RetrofitCosts, double?>("move")
            {
                Help = "The capital for each old exchanger that is moved; without it none is",
                Holds = Capital,
                Get = costs => costs.Move,
                Set = (costs, value) => costs with { Move = value },
            },
            new Key<RetrofitCosts, double>("split")
            {
                Help = "The capital for each new branch of a stream",
                Holds = Capital,
                Get = costs => costs.Split,
                Set = (costs, value) => costs with { Split = value },
            },
            new Key<RetrofitCosts, double>("years")
            {
                Help = "The time over which capital is written off",
                Holds = new Quantity(Measure.Number, Allowed.Positive),
                Get = costs => costs.Years,
                Set = (costs, value) => costs with { Years = value },
            },
            new Key<RetrofitCosts, double>("interest")
            {
                Help = "The yearly interest on capital",
                Holds = Share,
                Get = costs => costs.Interest,
                Set = (costs, value) => costs with { Interest = value },
            },
        ],
    };

    /// <summary>In a file, a stage that is no split is just its exchanger's name.</summary>
    private static OrderedDictionary<string, IReadOnlyList<object>> AsTyped(Order order) =>
        Convert(order, stage => stage.OnlyExchanger ?? (object)stage);

    private static OrderedDictionary<string, IReadOnlyList<OrderStage>> AsStages(TypedOrder order) =>
        Convert(order, item => item as OrderStage ?? OrderStage.Through((string)item));

    private static OrderedDictionary<string, IReadOnlyList<TTo>> Convert<TFrom, TTo>(
        IReadOnlyDictionary<string, IReadOnlyList<TFrom>> order,
        Func<TFrom, TTo> convert
    )
    {
        OrderedDictionary<string, IReadOnlyList<TTo>> converted = [];
        foreach ((string stream, IReadOnlyList<TFrom> items) in order)
        {
            converted[stream] = [.. items.Select(convert)];
        }

        return converted;
    }
}
