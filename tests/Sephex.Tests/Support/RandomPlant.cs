using System.Collections.Concurrent;

namespace Sephex.Tests.Support;

/// <summary>
/// A few plant streams from a seed, some of them in segments, with utilities that reach beyond them all.
/// </summary>
internal sealed class RandomPlant(int seed)
{
    // °C.
    private const double Coldest = 40;
    private const double Hottest = 280;

    private static readonly ConcurrentDictionary<int, Lazy<(Problem, Network)>> Designs = new();

    private readonly Random random = new(seed);

    public Problem Next(double fixedCost) =>
        new()
        {
            Streams = [.. Enumerable.Range(1, random.Next(3, 6)).Select(NextStream)],
            Utilities =
            [
                new Utility
                {
                    Name = "Steam",
                    Kind = UtilityKind.Hot,
                    SupplyTemperature = 320,
                    Price = 150,
                },
                new Utility
                {
                    Name = "Water",
                    Kind = UtilityKind.Cold,
                    SupplyTemperature = 10,
                    TargetTemperature = 20,
                    Price = 15,
                },
            ],
            Exchangers = new ExchangerSettings
            {
                MinApproach = random.Next(5, 21),
                U = 0.5,
                Cost = new ExchangerCost { FixedCost = fixedCost, AreaCost = Between(20, 300) },
            },
        };

    /// <summary>
    /// A plant with the network that was designed for it in place, of which only the areas are given.
    /// </summary>
    public static (Problem Problem, Network Design) Built(int seed) =>
        Designs.GetOrAdd(seed, new Lazy<(Problem, Network)>(() => Build(seed))).Value;

    private static (Problem, Network) Build(int seed)
    {
        static OrderBranch BranchOf(PathBranch branch) =>
            new() { Fraction = branch.Fraction, Exchangers = branch.Exchangers };
        static OrderStage StageOf(PathStage stage) => new() { Branches = [.. stage.Branches.Select(BranchOf)] };
        static IReadOnlyList<OrderStage> OrderOf(StreamPath path) => [.. path.Stages.Select(StageOf)];
        static ExistingExchanger Installed(Exchanger one) =>
            new()
            {
                Name = one.Id,
                Hot = one.Hot.Name,
                Cold = one.Cold.Name,
                Area = one.Area,
            };

        Problem problem = new RandomPlant(seed).Next(fixedCost: 3000);
        Network network = Solve(problem);
        ExistingNetwork existing = new()
        {
            Exchangers = [.. network.Exchangers.Select(Installed)],
            Order = network.Paths.ToDictionary(path => path.Name, OrderOf),
        };
        return (problem with { Existing = existing }, network);
    }

    private double Between(double least, double most) => Math.Round(least + (random.NextDouble() * (most - least)), 1);

    private PlantStream NextStream(int number)
    {
        bool isHot = number % 2 == 1;
        bool hasFilms = random.NextDouble() < 0.5;
        double[] rising =
        [
            .. Enumerable.Range(0, random.Next(2, 5)).Select(_ => Between(Coldest, Hottest)).Distinct().Order(),
        ];
        double[] kinks = isHot ? [.. rising.Reverse()] : rising;
        List<StreamSegment> segments = [];
        foreach ((double from, double to) in kinks.Zip(kinks.Skip(1)))
        {
            double? film = hasFilms ? Between(0.3, 3) : null;
            if (segments.Count > 0 && random.NextDouble() < 0.3)
            {
                double heat = Between(100, 1500);
                segments.Add(
                    new()
                    {
                        Temperature = from,
                        Releases = isHot ? heat : null,
                        Absorbs = isHot ? null : heat,
                        FilmCoefficient = film,
                    }
                );
            }

            segments.Add(
                new()
                {
                    SupplyTemperature = from,
                    TargetTemperature = to,
                    HeatCapacityFlow = Between(3, 40),
                    FilmCoefficient = film,
                }
            );
        }

        return PlantStream.InSegments($"S{number}", segments);
    }
}
