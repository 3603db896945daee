using Sephex.Networks;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Retrofit;

/// <summary>What a reader must know to judge a retrofit's savings.</summary>
internal sealed class RetrofitWarnings(Rating rating, Network baseline)
{
    /// <summary>A base within this share of today's cost is the same plant to anyone who runs it.</summary>
    private const double NoticeableShare = 2e-3;

    private readonly Problem problem = rating.Problem;

    /// <summary>
    /// Sentences on what the network fails to do today, each with a space after it; empty if nothing.
    /// </summary>
    public static string TroubleOf(Rating rating) =>
        string.Concat(Troubles(rating).Select(trouble => $"Today {trouble}. "));

    public IEnumerable<string> All(bool wasStopped)
    {
        string money = problem.CostBasis.Unit;
        string troubles = string.Concat(Troubles(rating).Select(trouble => $"; today {trouble}"));
        double difference = baseline.Cost.Total - (rating.Cost ?? baseline.Cost.Total);
        if (baseline.Retrofit is { } work && (work.Changes > 0 || work.Units.Any(unit => unit.AddedArea > 0)))
        {
            yield return "no way was found to meet every target and approach as the network stands, so savings are "
                + "measured from the least that does, "
                + $"for a capital of {Number(work.Capital, 4)} {problem.CostBasis.Currency}{troubles}";
        }
        else if (difference > NoticeableShare * Math.Abs(baseline.Cost.Total))
        {
            yield return $"the base costs {Number(difference, 4)} {money} more than the network does today, "
                + $"so against today each step saves that much less{troubles}";
        }

        HashSet<MatchPair> forbidden = [.. problem.Exchangers!.Forbidden];
        string[] breaking =
        [
            .. problem
                .Existing!.Exchangers.Where(old => forbidden.Contains(new(old.Hot, old.Cold)))
                .Select(old => old.Name),
        ];
        if (breaking.Length > 0)
        {
            yield return "no new exchanger makes a forbidden match, "
                + $"but {List(breaking)} already does and may stay in service";
        }

        if (problem.Existing.Splits > problem.Exchangers.MaxSplits)
        {
            yield return $"the network has {Count(problem.Existing.Splits, "split")}, more than max_splits, "
                + "and may keep that many";
        }

        if (problem.HeatPumps.Count > 0)
        {
            yield return "a retrofit changes exchangers only, so the heat_pumps are not on offer; "
                + "to judge one, enter its evaporator and condenser under latent_heats";
        }

        if (wasStopped)
        {
            yield return "the search was stopped, so the last step may be poor and later ones are missing";
        }
    }

    private static IEnumerable<string> Troubles(Rating rating)
    {
        if (rating.Misses.Count > 0)
        {
            IEnumerable<string> misses = rating.Misses.Select(miss =>
                $"{miss.Name} by {Number(Math.Abs(miss.Shortfall), 3)} kW"
            );
            yield return $"it misses the target of {List(misses)}";
        }

        double? least = rating.Problem.Exchangers?.MinApproach;
        string[] tight = [.. rating.Exchangers.Where(one => one.Approach < least).Select(one => one.Exchanger.Id)];
        if (tight.Length > 0)
        {
            yield return $"it is closer than the minimum approach in {List(tight)}";
        }
    }
}
