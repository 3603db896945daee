using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>What the search needs to know of one pair of sides.</summary>
/// <param name="Terms">The cost law.</param>
/// <param name="Price">Per kW, where one side is a utility.</param>
internal sealed record PairCost(MatchTerms Terms, double Price)
{
    /// <summary>K. Area that has a price needs some difference, even where the problem asks for none.</summary>
    public double Approach { get; } = Terms.AreaCost > 0 ? Math.Max(Terms.Approach, 1e-3) : Terms.Approach;

    public double Resistance { get; } = Terms.AreaCost > 0 ? 1 / Terms.U!.Value : 0;
}

/// <summary>The exchanger network problem of one flowsheet, by number: first the streams and latent heats, then the utilities.</summary>
internal sealed class ExchangeProblem
{
    private readonly PairCost?[] pairs;

    public ExchangeProblem(IEnumerable<HeatCarrier> carriers, MatchRules rules)
    {
        Carriers = [.. carriers.OrderBy(carrier => carrier.Utility is not null)];
        Streams = Carriers.Count(carrier => carrier.Utility is null);
        pairs = new PairCost?[Carriers.Length * Carriers.Length];
        for (int hot = 0; hot < Carriers.Length; hot++)
        {
            for (int cold = 0; cold < Carriers.Length; cold++)
            {
                (HeatCarrier source, HeatCarrier sink) = (Carriers[hot], Carriers[cold]);
                bool useful =
                    source.IsHot
                    && !sink.IsHot
                    && !((source.Optional || hot >= Streams) && (sink.Optional || cold >= Streams));
                if (useful && rules.Between(source.Traits, sink.Traits) is MatchTerms terms)
                {
                    pairs[(hot * Carriers.Length) + cold] = new PairCost(
                        terms,
                        (source.Utility ?? sink.Utility)?.Price ?? 0
                    );
                }
            }
        }

        bool CanMeet(int stream, int other) =>
            Between(stream, other) is not null
            && (
                Carriers[stream].IsHot
                    ? Carriers[stream].Range.High - Carriers[other].Range.Low
                    : Carriers[other].Range.High - Carriers[stream].Range.Low
            ) > -TemperatureRange.Tolerance;
        Partners =
        [
            .. Enumerable
                .Range(0, Streams)
                .Select(stream => Enumerable.Range(0, Streams).Where(other => CanMeet(stream, other)).ToArray()),
        ];
        Utilities =
        [
            .. Enumerable
                .Range(0, Streams)
                .Select(stream =>
                    Enumerable
                        .Range(Streams, Carriers.Length - Streams)
                        .Where(other => CanMeet(stream, other))
                        .ToArray()
                ),
        ];
        Caps = [.. Carriers.Select(carrier => carrier.Utility?.MaxDuty ?? double.PositiveInfinity)];
        HasCaps = Caps.Any(double.IsFinite);
        HeatPenalty = 2 * Carriers.Select(carrier => carrier.Utility?.Price ?? 0).Append(0).Max();
    }

    public HeatCarrier[] Carriers { get; }

    /// <summary>How many of the carriers are not utilities.</summary>
    public int Streams { get; }

    /// <summary>For each stream, the other streams that it could exchange any heat with.</summary>
    public int[][] Partners { get; }

    /// <summary>For each stream, the utilities that could serve any of it.</summary>
    public int[][] Utilities { get; }

    public double[] Caps { get; }

    public bool HasCaps { get; }

    /// <summary>Per kW: more than heating and cooling cost together, so that breaking a rule never pays.</summary>
    public double HeatPenalty { get; }

    /// <summary>Null for a pair that may not or need not be matched.</summary>
    public PairCost? Pair(int hot, int cold) => pairs[(hot * Carriers.Length) + cold];

    public PairCost? Between(int one, int other) => Pair(one, other) ?? Pair(other, one);
}
