using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>Sorts all sources and sinks, real and candidate, into pools on the paper's temperature intervals.</summary>
internal sealed class HeatPools
{
    private readonly MatchRules rules;
    private readonly TemperatureGrid grid;
    private readonly Dictionary<Kind, List<HeatPool>> byKind = [];
    private readonly List<HeatPool> all = [];

    public HeatPools(IReadOnlyList<HeatCarrier> carriers, MatchRules rules, double? maxInterval)
    {
        this.rules = rules;

        // With free area the intervals do not change the optimum.
        grid = new TemperatureGrid(
            [.. carriers.Select(carrier => carrier.Range)],
            rules.AreaIsFree ? null : maxInterval
        );
        foreach (IGrouping<Kind, HeatCarrier> members in carriers.GroupBy(KindOf))
        {
            Kind kind = members.Key;
            byKind[kind] =
            [
                .. NodeSets(members, kind.IsLatent)
                    .Select(nodes => new HeatPool(
                        kind.Utility ?? StandIn(kind),
                        [.. nodes.Select(node => grid[node])],
                        kind.IsLatent
                    )),
            ];
            all.AddRange(byKind[kind]);
        }

        long balances = all.Sum(pool => (long)pool.Balances);
        long composites = all.Sum(pool =>
            pool.IsLatent || rules.AreaIsFree ? pool.Balances : (long)pool.Balances * (pool.Balances + 1) / 2
        );
        if (balances > Limits.HeatBalances || composites > Limits.Composites)
        {
            throw new LimitReachedException(
                $"The problem needs {Wording.Number(balances)} heat balances and {Wording.Number(composites)} composite streams; the limits are "
                    + $"{Wording.Number(Limits.HeatBalances)} and {Wording.Number(Limits.Composites)}. Round the temperatures, or let more streams share one film "
                    + $"coefficient and approach contribution{(maxInterval is null ? "" : ", or give a larger --max-interval")}."
            );
        }
    }

    public IReadOnlyList<HeatPool> All => all;

    public PoolRange Locate(HeatCarrier carrier)
    {
        (double low, double high) = (grid[grid.IndexOf(carrier.Range.Low)], grid[grid.IndexOf(carrier.Range.High)]);
        HeatPool pool = byKind[KindOf(carrier)]
            .First(pool => pool.Temperatures[0] <= low && high <= pool.Temperatures[^1]);
        return new PoolRange(
            pool,
            TemperatureGrid.IndexIn(pool.Temperatures, low),
            TemperatureGrid.IndexIn(pool.Temperatures, high)
        );
    }

    private static HeatCarrier StandIn(Kind kind) =>
        new("pool", kind.IsLatent ? SideKind.Latent : SideKind.Stream, kind.IsHot, 0, 0, kind.Traits)
        {
            Optional = kind.Optional,
        };

    private Kind KindOf(HeatCarrier carrier) =>
        new(
            carrier.IsHot,
            rules.Essentials(carrier.Traits),
            carrier.Optional,
            carrier.Range.IsPoint,
            carrier.Utility is null ? null : carrier
        );

    /// <summary>Streams of one kind make one pool for each stretch of temperatures that they cover without a gap.</summary>
    private IEnumerable<IEnumerable<int>> NodeSets(IEnumerable<HeatCarrier> members, bool isLatent)
    {
        int[] reach = new int[grid.Intervals + 1];
        foreach (HeatCarrier member in members)
        {
            int low = grid.IndexOf(member.Range.Low);
            reach[low] = Math.Max(reach[low], grid.IndexOf(member.Range.High) + 1);
        }

        if (isLatent)
        {
            yield return Enumerable.Range(0, reach.Length).Where(node => reach[node] > 0);
            yield break;
        }

        for (int start = 0, end; start < reach.Length; start = Math.Max(end, start + 1))
        {
            end = reach[start];
            for (int node = start; node < end; node++)
            {
                end = Math.Max(end, reach[node]);
            }

            if (end > 0)
            {
                yield return Enumerable.Range(start, end - start);
            }
        }
    }

    private sealed record Kind(bool IsHot, HeatTraits Traits, bool Optional, bool IsLatent, HeatCarrier? Utility);
}
