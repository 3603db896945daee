using Sephex.Formats;

namespace Sephex.Tests.Electrification;

/// <summary>Plants whose answers can be worked out by hand, and a way to electrify a random one.</summary>
internal static class Plants
{
    /// <summary>
    /// With a 10 K approach one pump lifts from 50 to 100 °C, at 0.5 × 373.15 / 50 = 3.7315 kW of heat to a kW of
    /// power.
    /// </summary>
    public const string TwoLatentHeats = """
        latent_heats:
          Waste: {temperature: 60, releases: 1000}
          Need: {temperature: 90, absorbs: 500}
        utilities:
          Steam: {kind: hot, temperature: 150, price: 300, emissions: 0.2}
          Water: {kind: cold, temperature: 20, price: 10}
        electricity: {price: 600, emissions: 0.1}
        heat_pumps:
          Pump: {min_temperature: 0, max_temperature: 120, cost: 50}
        exchangers: {min_approach: 10, area_cost: 0}

        """;

    /// <summary>kW, for all of the need.</summary>
    public const double Power = 500 / 3.7315;

    public const double CostWithSteam = (500 * 300) + (1000 * 10);

    public const double CostWithPump = (500 * 50) + (Power * 600) + ((1000 - 500 + Power) * 10);

    // kg a year of 8000 hours.
    public const double EmissionsWithSteam = 500 * 0.2 * 8000;
    public const double EmissionsWithPump = Power * 0.1 * 8000;

    public static string TrueCosts(this string yaml) =>
        yaml.With("area_cost: 0", "u: 1, fixed_cost: 1000, area_cost: 30, area_exponent: 0.8");

    public static string Refusal(string yaml) =>
        Assert.Throws<InvalidInputException>(() => Solve(ProblemFile.Parse(yaml))).Message;

    /// <summary>With emission factors, and by the seed with a credit for raised steam and a price on carbon.</summary>
    public static Problem WithFactors(this Problem problem, int seed)
    {
        Utility Priced(Utility utility) =>
            utility.Name switch
            {
                "High" => utility with { Emissions = 0.25 },
                "Low" => utility with { Emissions = 0.1 },
                "Raise" when seed % 2 == 0 => utility with { Price = -90, Emissions = -0.05 },
                _ => utility,
            };

        return problem with
        {
            Utilities = [.. problem.Utilities.Select(Priced)],
            Electricity = new Electricity { Price = 200 + (70 * (seed % 5)), Emissions = 0.05 },
            CarbonPrice = seed % 3 == 0 && problem.HasHeat ? 0.03 : null,
        };
    }

    public static Problem WithPump(this Problem problem, int seed) =>
        problem with
        {
            HeatPumps =
            [
                new HeatPump
                {
                    Name = "Pump",
                    MinTemperature = 20 + (seed % 7),
                    MaxTemperature = 150 + (10 * (seed % 6)),
                    MaxLift = seed % 4 == 0 ? null : 45 + seed % 30,
                    Cost = 10 + (15 * (seed % 3)),
                    FilmCoefficient = seed % 5 == 0 ? 3 : null,
                },
            ],
        };

    /// <summary>The first of a seed's random problems that has heat.</summary>
    public static Problem Random(int seed)
    {
        RandomProblem random = new(seed);
        return Enumerable.Range(0, 20).Select(_ => random.Next()).First(problem => problem.HasHeat).WithFactors(seed);
    }
}
