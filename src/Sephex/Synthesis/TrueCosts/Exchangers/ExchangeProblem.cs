using System.Runtime.CompilerServices;
using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>
/// The exchanger network problem of one flowsheet. Its carriers go by number: first the streams and latent heats,
/// which the search calls streams alike, and then the utilities.
/// </summary>
internal sealed class ExchangeProblem
{
    private readonly Dictionary<HeatCarrier, int> numbers = [];

    /// <summary>A square table, with a row for each hot side.</summary>
    private readonly PairCost?[] pairs;

    public ExchangeProblem(IEnumerable<HeatCarrier> carriers, MatchRules rules, EmissionCap? emissionCap = null)
    {
        Carriers = [.. carriers.OrderBy(carrier => carrier.Utility is not null)];
        Streams = Carriers.Count(carrier => carrier.Utility is null);
        pairs = new PairCost?[Carriers.Length * Carriers.Length];
        for (int hot = 0; hot < Carriers.Length; hot++)
        {
            numbers[Carriers[hot]] = hot;
            for (int cold = 0; cold < Carriers.Length; cold++)
            {
                pairs[PlaceOf(hot, cold)] = PairCost.Between(Carriers[hot], Carriers[cold], rules);
            }
        }

        Partners = new int[Streams][];
        Utilities = new int[Streams][];
        for (int stream = 0; stream < Streams; stream++)
        {
            int[] reachable = ReachableFrom(stream);
            Partners[stream] = [.. reachable.Where(IsStream)];
            Utilities[stream] = [.. reachable.Where(IsUtility)];
        }

        Caps = [.. Carriers.Select(carrier => carrier.Utility?.MaxDuty ?? double.PositiveInfinity)];
        EmissionCap = emissionCap;
        HasCaps = Caps.Any(double.IsFinite) || emissionCap is not null;
        HasCredits = Carriers.Any(carrier => carrier.Utility?.Price < 0);
        double highestPrice = Carriers.Select(carrier => Math.Abs(carrier.Utility?.Price ?? 0)).Append(0).Max();
        HeatPenalty = 2 * highestPrice;
        MaxSplits = rules.MaxSplits;
    }

    public HeatCarrier[] Carriers { get; }

    /// <summary>How many of the carriers are not utilities.</summary>
    public int Streams { get; }

    /// <summary>For each stream, the other streams that it could exchange any heat with.</summary>
    public int[][] Partners { get; }

    /// <summary>For each stream, the utilities that could serve any of it.</summary>
    public int[][] Utilities { get; }

    /// <summary>kW by carrier; infinite for all but a capped utility.</summary>
    public double[] Caps { get; }

    /// <summary>Its room is the whole cap, since every carrier's emissions are counted by its exchangers.</summary>
    public EmissionCap? EmissionCap { get; }

    /// <summary>On utilities or on emissions.</summary>
    public bool HasCaps { get; }

    /// <summary>Whether an exchanger may cost less than nothing.</summary>
    public bool HasCredits { get; }

    /// <summary>Per kW: more than heating and cooling cost together, so that breaking a rule never pays.</summary>
    public double HeatPenalty { get; }

    /// <summary>The most extra branches on all streams together; null for no limit.</summary>
    public int? MaxSplits { get; }

    /// <summary>Only in a retrofit. It is set once, before any layout is made.</summary>
    public OldPlant? Old { get; set; }

    public bool IsStream(int carrier) => carrier < Streams;

    public bool IsUtility(int carrier) => carrier >= Streams;

    public bool Has(HeatCarrier carrier) => numbers.ContainsKey(carrier);

    public int NumberOf(HeatCarrier carrier) => numbers[carrier];

    /// <summary>Null for a pair that may not or need not be matched.</summary>
    public PairCost? Pair(int hot, int cold) => pairs[PlaceOf(hot, cold)];

    /// <summary>The terms of an exchanger that is in use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PairCost PairOf(in Match match)
    {
        if (match.IsOld && Old!.Of(match) is OldUnit unit && unit.Hot == match.Hot && unit.Cold == match.Cold)
        {
            return unit.Pair;
        }

        return pairs[PlaceOf(match.Hot, match.Cold)]!;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BreaksLimit(in Match match) =>
        match.IsOld ? Old!.Of(match).BreaksLimit(match, PairOf(match)) : PairOf(match).BreaksApproach(match);

    /// <summary>K by which it breaks its limit.</summary>
    public double ShortfallOf(in Match match) =>
        match.IsOld ? Old!.Of(match).ShortfallOf(match, PairOf(match)) : PairOf(match).ShortfallOf(match);

    /// <summary>With its utility. Its differences are taken as at least this share of its approach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostOf(in Match match, double shareOfApproach = 1)
    {
        PairCost pair = PairOf(match);
        double least = shareOfApproach * pair.Approach;
        return match.IsOld ? Old!.Of(match).CostOf(match, pair, least) : pair.CostOf(match, least);
    }

    /// <summary>Adds the K by which it is above each of its limits.</summary>
    public void AddMargins(in Match match, List<double> margins)
    {
        if (match.IsOld)
        {
            Old!.Of(match).AddMargins(match, PairOf(match), margins);
        }
        else
        {
            PairOf(match).AddMargins(match, margins);
        }
    }

    /// <summary>
    /// For each kW of its duty: the kW of the dirtiest heat that would emit as much. 0 without a cap.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double EmissionsOf(in Match match) =>
        EmissionCap is null
            ? 0
            : (Carriers[match.Hot].Emissions + Carriers[match.Cold].Emissions) / EmissionCap.Dirtiest;

    /// <summary>Whichever of the two is hot.</summary>
    public bool MayMatch(int one, int other) => Pair(one, other) is not null || Pair(other, one) is not null;

    public bool IsHeaterOrCooler(in Match match) => IsUtility(match.Hot) || IsUtility(match.Cold);

    /// <summary>kW: of the two streams of an exchanger, or of the one that a heater or cooler serves.</summary>
    public double SmallerLoadOf(in Match match) => Math.Min(LoadOf(match.Hot), LoadOf(match.Cold));

    private double LoadOf(int carrier) => IsStream(carrier) ? Carriers[carrier].Load : double.PositiveInfinity;

    private int PlaceOf(int hot, int cold) => (hot * Carriers.Length) + cold;

    private int[] ReachableFrom(int stream) =>
        [.. Enumerable.Range(0, Carriers.Length).Where(other => CanExchangeHeat(stream, other))];

    private bool CanExchangeHeat(int stream, int other)
    {
        if (!MayMatch(stream, other))
        {
            return false;
        }

        HeatCarrier hot = Carriers[stream].IsHot ? Carriers[stream] : Carriers[other];
        HeatCarrier cold = Carriers[stream].IsHot ? Carriers[other] : Carriers[stream];
        double overlap = hot.Segments.Max(part => part.Range.High) - cold.Segments.Min(part => part.Range.Low);
        return overlap > -TemperatureRange.Tolerance;
    }
}
