namespace Sephex.Problems.Keys;

/// <summary>The keys of the rules and costs of heat exchange.</summary>
internal static class ExchangerKeys
{
    private static readonly Quantity Coefficient = new(Measure.HeatTransferCoefficient, Allowed.Positive);

    public static readonly Section CostLaw = new(new ExchangerCost())
    {
        Keys =
        [
            new Key<ExchangerCost, double?>("fixed_cost")
            {
                Help = "The cost of each exchanger, whatever its size",
                Holds = new Quantity(Measure.Cost, Allowed.NotNegative),
                Get = cost => cost.FixedCost,
                Set = (cost, value) => cost with { FixedCost = value },
            },
            new Key<ExchangerCost, double?>("area_cost")
            {
                Help = "The cost of area; 0 asks for least utility cost",
                Holds = new Quantity(Measure.AreaPrice, Allowed.NotNegative),
                Caption = "Cost",
                Get = cost => cost.AreaCost,
                Set = (cost, value) => cost with { AreaCost = value },
            },
            new Key<ExchangerCost, double?>("area_exponent")
            {
                Help = "An exchanger costs fixed_cost + area_cost × area^area_exponent",
                Holds = new Quantity(
                    Measure.Number,
                    Allowed.Positive.UpTo(2, "is above 2", "Give the exponent of the area, usually 0.5 to 1")
                )
                {
                    IsBare = true,
                },
                Get = cost => cost.AreaExponent,
                Set = (cost, value) => cost with { AreaExponent = value },
            },
        ],
    };

    public static readonly Section Pair = new(new MatchPair("", ""))
    {
        Keys =
        [
            new Key<MatchPair, string>("hot")
            {
                Help = "The side that gives heat",
                Holds = new Label(),
                IsRequired = true,
                Get = pair => pair.Hot,
                Set = (pair, value) => pair with { Hot = value },
            },
            new Key<MatchPair, string>("cold")
            {
                Help = "The side that takes heat",
                Holds = new Label(),
                IsRequired = true,
                Get = pair => pair.Cold,
                Set = (pair, value) => pair with { Cold = value },
            },
        ],
    };

    public static readonly Section Match = new(new MatchOverride { Pair = new MatchPair("", "") })
    {
        Keys =
        [
            .. Pair.Within<MatchOverride, MatchPair>(
                match => match.Pair,
                (match, value) => match with { Pair = value }
            ),
            new Key<MatchOverride, double?>("u")
            {
                Help = "The pair's overall heat transfer coefficient",
                Holds = Coefficient,
                Get = match => match.U,
                Set = (match, value) => match with { U = value },
            },
            .. CostLaw.Within<MatchOverride, ExchangerCost>(
                match => match.Cost,
                (match, value) => match with { Cost = value }
            ),
        ],
    };

    public static readonly Section Settings = new(new ExchangerSettings())
    {
        MayBeEmpty = true,
        Keys =
        [
            new Key<ExchangerSettings, double?>("min_approach")
            {
                Help = "The least temperature difference",
                Holds = new Quantity(Measure.TemperatureDifference, Allowed.NotNegative),
                Title = "Minimum approach",
                Caption = "Least approach",
                Get = exchangers => exchangers.MinApproach,
                Set = (exchangers, value) => exchangers with { MinApproach = value },
            },
            new Key<ExchangerSettings, double?>("u")
            {
                Help = "The overall heat transfer coefficient of a match that has no other",
                Holds = Coefficient,
                Get = exchangers => exchangers.U,
                Set = (exchangers, value) => exchangers with { U = value },
            },
            new Key<ExchangerSettings, int?>("max_splits")
            {
                Help = "The most extra branches of streams in the whole network; 0 allows no split",
                Holds = new WholeNumber(least: 0),
                Title = "Most splits",
                Caption = "Most splits",
                Get = exchangers => exchangers.MaxSplits,
                Set = (exchangers, value) => exchangers with { MaxSplits = value },
            },
            .. CostLaw.Within<ExchangerSettings, ExchangerCost>(
                exchangers => exchangers.Cost,
                (exchangers, value) => exchangers with { Cost = value }
            ),
            new Key<ExchangerSettings, ExchangerCost>("heaters")
            {
                Help = "Costs of exchangers on hot utilities",
                Holds = CostLaw,
                TitlePrefix = "Heater",
                IsOmittedAtDefault = true,
                Get = exchangers => exchangers.Heaters,
                Set = (exchangers, value) => exchangers with { Heaters = value },
            },
            new Key<ExchangerSettings, ExchangerCost>("coolers")
            {
                Help = "Costs of exchangers on cold utilities",
                Holds = CostLaw,
                TitlePrefix = "Cooler",
                IsOmittedAtDefault = true,
                Get = exchangers => exchangers.Coolers,
                Set = (exchangers, value) => exchangers with { Coolers = value },
            },
            new Key<ExchangerSettings, IReadOnlyList<MatchOverride>>("matches")
            {
                Help = "Overrides for single pairs",
                Holds = new ListOf<MatchOverride>(Match),
                Get = exchangers => exchangers.Matches,
                Set = (exchangers, value) => exchangers with { Matches = value },
            },
            new Key<ExchangerSettings, IReadOnlyList<MatchPair>>("forbidden")
            {
                Help = "Pairs that may not exchange heat",
                Holds = new ListOf<MatchPair>(Pair),
                Get = exchangers => exchangers.Forbidden,
                Set = (exchangers, value) => exchangers with { Forbidden = value },
            },
        ],
    };
}
