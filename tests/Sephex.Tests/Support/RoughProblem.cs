namespace Sephex.Tests.Support;

/// <summary>
/// A <see cref="RandomProblem"/> with the numbers of real tables: duties over seven decades, spans down to 0.0001 K,
/// and temperatures that miss each other, or an approach, by as little.
/// </summary>
internal sealed class RoughProblem(int seed)
{
    private const double LeastDuty = 0.01;
    private const double GreatestDuty = 100_000;
    private const double LeastSpan = 0.0001;
    private const double GreatestSpan = 100;

    private readonly Random random = new(~seed);

    public Problem Next()
    {
        Problem plain = new RandomProblem(seed).Next();
        Problem problem = plain with { Separators = [.. plain.Separators.Select(Roughen)] };
        if (problem.Exchangers is null)
        {
            return problem;
        }

        IEnumerable<PlantStream> streams = Enumerable.Range(1, random.Next(2, 9)).Select(NextStream);
        IEnumerable<LatentHeat> latentHeats = Enumerable.Range(1, random.Next(3)).Select(NextLatentHeat);
        return problem with
        {
            Streams = [.. problem.Streams, .. streams],
            LatentHeats = [.. problem.LatentHeats, .. latentHeats],
            Utilities = [.. problem.Utilities.Select(Roughen)],
        };
    }

    private bool Chance(double probability) => random.NextDouble() < probability;

    /// <summary>Each decade is as likely as the next.</summary>
    private double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());

    private double Span() => Chance(0.15) ? LeastSpan : Between(LeastSpan, GreatestSpan);

    private double Miss() => Chance(0.5) ? LeastSpan : Between(LeastSpan, 0.1);

    /// <summary>Often a round one, where other streams end or pinch.</summary>
    private double Temperature() =>
        Chance(0.4) ? 10 * random.Next(4, 21) : Math.Round(40 + (160 * random.NextDouble()), 2);

    private double? Nudged(double? temperature) => Chance(0.25) ? temperature + Miss() : temperature;

    private Separator Roughen(Separator type) =>
        type with
        {
            InletTemperature = Nudged(type.InletTemperature),
            TopTemperature = Nudged(type.TopTemperature),
            BottomTemperature = Nudged(type.BottomTemperature),
        };

    /// <summary>Tables often give steam a hair of a span.</summary>
    private Utility Roughen(Utility utility)
    {
        if (utility.TargetTemperature is not null || !Chance(0.15))
        {
            return utility;
        }

        double change = utility.Kind == UtilityKind.Hot ? -Miss() : Miss();
        return utility with { TargetTemperature = utility.SupplyTemperature + change };
    }

    private PlantStream NextStream(int number)
    {
        double low = Temperature();
        double high = Math.Min(low + Span(), 240);
        bool isHot = Chance(0.5);
        return new PlantStream
        {
            Name = $"R{number}",
            SupplyTemperature = isHot ? high : low,
            TargetTemperature = isHot ? low : high,
            Duty = Between(LeastDuty, GreatestDuty),
            Optional = Chance(0.1),
            FilmCoefficient = Chance(0.2) ? 2.5 : null,
        };
    }

    private LatentHeat NextLatentHeat(int number)
    {
        double duty = Between(LeastDuty, GreatestDuty);
        bool isHot = Chance(0.5);
        return new LatentHeat
        {
            Name = $"Q{number}",
            Temperature = Temperature(),
            Releases = isHot ? duty : null,
            Absorbs = isHot ? null : duty,
        };
    }
}
