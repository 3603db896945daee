namespace Sephex.Tests.Support;

/// <summary>Small problems that mix every feature, from a seed. About one in four has no network.</summary>
internal sealed class RandomProblem(int seed)
{
    private readonly Random random = new(seed);

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];

    public Problem Next()
    {
        string[] names = [.. "ABC".Take(Chance(0.3) ? 2 : 3).Select(letter => letter.ToString())];
        bool separates = Chance(0.8);
        bool plant = !separates || Chance(0.5);
        Feed[] feeds = separates
            ? [.. Enumerable.Range(1, Chance(0.25) ? 2 : 1).Select(number => NextFeed($"F{number}", names))]
            : [];
        Separator[] separators = separates
            ? [.. Enumerable.Range(1, names.Length - 1).Select(cut => NextSeparator($"D{cut}", names, cut))]
            : [];
        Problem problem = new()
        {
            Components = [.. names.Select(name => new Component { Name = name, SpecificHeat = Between(1.5, 4) })],
            Feeds = feeds,
            Products = separates ? NextProducts(names, feeds) : [],
            Separators =
                separates && Chance(0.4)
                    ? [.. separators, NextSeparator("X", [.. names.OrderBy(_ => random.Next())], 1)]
                    : separators,
            AmbientTemperature = Chance(0.4) ? Pick(20, 40, 120) : null,
            Streams = plant ? [.. Enumerable.Range(1, random.Next(2, separates ? 4 : 7)).Select(NextStream)] : [],
            LatentHeats =
                plant && Chance(0.6) ? [NextLatentHeat("L", Chance(0.5), Temperature(), Between(100, 1500))] : [],
            Utilities = NextUtilities(),
        };
        return separates && !plant && Chance(0.15)
            ? problem with
            {
                Utilities = [],
            }
            : problem with
            {
                Exchangers = NextExchangers(problem),
            };
    }

    public Separator NextSeparator(string name, string[] order, int cut)
    {
        double top = Temperature();
        double bottom = Math.Min(top + Pick(0, 40, 80), Chance(0.05) ? 280 : 240);
        return Surface(
            new Separator
            {
                Name = name,
                Top = order[..cut],
                Bottom = order[cut..],
                InletTemperature = Temperature(),
                TopTemperature = top,
                BottomTemperature = bottom,
                Cost = Between(2000, 30000),
                LatentHeats = Chance(0.15)
                    ? []
                    :
                    [
                        NextLatentHeat("condenser", true, top, Between(100, 700)),
                        NextLatentHeat("reboiler", false, bottom, Between(100, 700)),
                    ],
            }
        );
    }

    private bool Chance(double probability) => random.NextDouble() < probability;

    private double Between(double least, double most) => Math.Round(least + (random.NextDouble() * (most - least)), 2);

    private double Pick(params double[] choices) => choices[random.Next(choices.Length)];

    private double Temperature() => Pick(40, 80, 120, 160, 200) + (Chance(0.1) ? 4.1 : 0);

    private T Surface<T>(T item)
        where T : ThermalItem =>
        item with
        {
            FilmCoefficient = Chance(0.3) ? Pick(0.4, 2.5) : null,
            ApproachContribution = Chance(0.1) ? Pick(0, 2.5, 15) : null,
        };

    private Feed NextFeed(string name, string[] components) =>
        Surface(
            new Feed
            {
                Name = name,
                Temperature = Temperature(),
                Flows = components.Skip(name == "F1" ? 0 : 1).ToDictionary(component => component, _ => Between(1, 8)),
            }
        );

    private Product[] NextProducts(string[] names, Feed[] feeds)
    {
        Dictionary<string, double> fed = names.ToDictionary(
            name => name,
            name => feeds.Sum(feed => feed.Flows.GetValueOrDefault(name))
        );
        Dictionary<string, double> taken = names.ToDictionary(
            name => name,
            name => Pick(0, 1, Between(0.1, 0.9), Between(0.1, 0.9)) * fed[name]
        );
        Dictionary<string, Bounds> any = names.ToDictionary(name => name, _ => default(Bounds));
        Product first = new()
        {
            Name = "P1",
            Flows = any,
            Temperature = Chance(0.3) ? 40 : null,
        };
        Product second = new() { Name = "P2", Flows = any };
        return Chance(0.5)
            ?
            [
                first with
                {
                    Flows = names
                        .Where(name => taken[name] > 0 || name == "A")
                        .ToDictionary(name => name, name => Bounds.Exactly(taken[name])),
                },
                second with
                {
                    Flows = names.ToDictionary(
                        name => name,
                        name => Bounds.Exactly((fed[name] - taken[name]) * (Chance(0.02) ? 1.1 : 1))
                    ),
                },
            ]
            :
            [
                first with
                {
                    Total = new(Between(0.2, 1.4) * fed["A"], null),
                    Fractions = new Dictionary<string, Bounds> { ["A"] = new(Between(0.5, 0.95), null) },
                },
                second with
                {
                    Flows = new Dictionary<string, Bounds>(any) { ["B"] = new(0.5 * fed["B"], fed["B"]) },
                    Ratios =
                    [
                        new FlowRatio
                        {
                            Of = "A",
                            To = "B",
                            Bounds = new(null, Between(0.05, 0.5)),
                        },
                    ],
                },
            ];
    }

    private PlantStream NextStream(int number)
    {
        double low = Temperature();
        double high = low + Pick(0.5, 40, 40, 80);
        bool hot = number % 2 == 1;
        return Surface(
            new PlantStream
            {
                Name = $"S{number}",
                SupplyTemperature = hot ? high : low,
                TargetTemperature = hot ? low : Math.Min(high, 240),
                Duty = Between(100, 3000),
                Optional = Chance(0.25),
            }
        );
    }

    private LatentHeat NextLatentHeat(string name, bool hot, double temperature, double heat) =>
        Surface(
            new LatentHeat
            {
                Name = name,
                Temperature = temperature,
                Releases = hot ? heat : null,
                Absorbs = hot ? null : heat,
            }
        );

    private Utility[] NextUtilities() =>
        [
            Surface(
                new Utility
                {
                    Name = "High",
                    Kind = UtilityKind.Hot,
                    SupplyTemperature = 270,
                    TargetTemperature = Chance(0.2) ? 210 : null,
                    Price = 190,
                    MaxDuty = Chance(0.15) ? Between(0, 3000) : null,
                }
            ),
            Surface(
                new Utility
                {
                    Name = "Low",
                    Kind = UtilityKind.Hot,
                    SupplyTemperature = 130,
                    Price = 110,
                    MaxDuty = Chance(0.4) ? 500 : null,
                }
            ),
            Surface(
                new Utility
                {
                    Name = "Raise",
                    Kind = UtilityKind.Cold,
                    SupplyTemperature = 110,
                    Price = Pick(0, 3, 20),
                }
            ),
            Surface(
                new Utility
                {
                    Name = "Water",
                    Kind = UtilityKind.Cold,
                    SupplyTemperature = 10,
                    TargetTemperature = Chance(0.5) ? Pick(20, 50) : null,
                    Price = 12,
                }
            ),
        ];

    private ExchangerSettings NextExchangers(Problem problem)
    {
        string[] outlets =
        [
            .. problem.Feeds.Select(feed => feed.Name),
            .. problem.Separators.Select(type => $"{type.Name}.top"),
        ];
        string[] Sides(bool hot) =>
            [
                .. outlets,
                .. problem
                    .Utilities.Where(utility => utility.Kind == UtilityKind.Hot == hot)
                    .Select(utility => utility.Name),
                .. problem
                    .Streams.Where(stream => stream.SupplyTemperature > stream.TargetTemperature == hot)
                    .Select(stream => stream.Name),
                .. problem.Separators.SelectMany(type =>
                    type.LatentHeats.Where(heat => heat.Releases is not null == hot)
                        .Select(heat => $"{type.Name}.{heat.Name}")
                ),
            ];
        (string[] hots, string[] colds) = (Sides(true), Sides(false));
        MatchPair Pair() => new(hots[random.Next(hots.Length)], colds[random.Next(colds.Length)]);
        return new ExchangerSettings
        {
            MinApproach = Pick(10, 10, 10, 20, 0),
            U = 0.5,
            Cost = new() { AreaCost = Pick(0, 20, 100, 400) },
            Heaters = new() { AreaCost = Chance(0.1) ? 50 : null },
            Matches = Chance(0.3)
                ?
                [
                    new MatchOverride
                    {
                        Pair = Pair(),
                        U = 1.5,
                        Cost = new() { AreaCost = Pick(0, 180) },
                    },
                ]
                : [],
            Forbidden = Chance(0.4) ? [Pair(), Pair()] : [],
        };
    }
}
