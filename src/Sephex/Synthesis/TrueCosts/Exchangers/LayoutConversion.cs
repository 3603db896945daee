using Sephex.Heat;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>Between the transfers of a design and the layouts of the search.</summary>
internal static class LayoutConversion
{
    /// <summary>
    /// One exchanger for each pair that the linear answer matches, in the order of their temperatures, and side by side where those
    /// mostly overlap. The balances hold; an approach may not, and is for the search to mend.
    /// </summary>
    public static Layout FromTransfers(ExchangeProblem problem, IReadOnlyList<Transfer> transfers)
    {
        Dictionary<HeatCarrier, int> numbers = problem
            .Carriers.Index()
            .ToDictionary(entry => entry.Item, entry => entry.Index);
        Transfer[] pairs =
        [
            .. transfers
                .GroupBy(transfer => (transfer.Hot, transfer.Cold))
                .Where(pair => problem.Pair(numbers[pair.Key.Hot], numbers[pair.Key.Cold]) is not null)
                .Select(pair =>
                    pair.Aggregate(
                        (all, next) =>
                            new Transfer(
                                all.Hot,
                                all.HotRange.Union(next.HotRange),
                                all.Cold,
                                all.ColdRange.Union(next.ColdRange),
                                all.Duty + next.Duty
                            )
                    )
                ),
        ];
        ILookup<HeatCarrier, int> uses = pairs
            .Index()
            .SelectMany(pair => new[] { pair.Item.Hot, pair.Item.Cold }, (pair, carrier) => (carrier, pair.Index))
            .ToLookup(use => use.carrier, use => use.Index);
        Layout layout = new(
            problem,
            Math.Max(10, 4 + problem.Carriers.Take(problem.Streams).Max(stream => uses[stream].Count()))
        );
        int[] matches = [.. pairs.Select(pair => layout.Create(numbers[pair.Hot], numbers[pair.Cold], pair.Duty))];
        foreach ((int stream, HeatCarrier carrier) in problem.Carriers.Take(problem.Streams).Index())
        {
            TemperatureRange? before = null;
            foreach (
                int pair in uses[carrier]
                    .OrderBy(pair => (carrier.IsHot ? -1 : 1) * pairs[pair].RangeOn(carrier.IsHot).Middle)
            )
            {
                TemperatureRange range = pairs[pair].RangeOn(carrier.IsHot);
                bool beside =
                    before is TemperatureRange other && (other.Holds(range.Middle) || range.Holds(other.Middle));
                layout.Insert(
                    stream,
                    layout.SlotsOf(stream).Length,
                    new Slot(matches[pair], beside ? Link.Branch : Link.Series, 1)
                );
                before = range;
            }

            // What the linear answer lost to rounding must not be carried along as a false balance.
            layout.Loads[stream] =
                carrier.Optional || !uses.Contains(carrier)
                    ? carrier.Load
                    : uses[carrier].Sum(pair => pairs[pair].Duty);
        }

        layout.Recalculate();
        return layout;
    }

    /// <summary>The exchangers of a layout, and each stream's way through them. <paramref name="carriers"/> stand for the problem's.</summary>
    public static (List<Transfer> Transfers, List<Route> Routes) ToTransfers(
        Layout layout,
        IReadOnlyList<HeatCarrier> carriers
    )
    {
        static TemperatureRange RangeOf(HeatCarrier side, double low, double high) =>
            new(side.Traits.Shift(low, side.IsHot), side.Traits.Shift(high, side.IsHot));
        Dictionary<int, Transfer> transfers = layout
            .Matches.Index()
            .Where(entry => entry.Item.Duty > 0)
            .ToDictionary(
                entry => entry.Index,
                entry =>
                {
                    (Match match, HeatCarrier hot, HeatCarrier cold) = (
                        entry.Item,
                        carriers[entry.Item.Hot],
                        carriers[entry.Item.Cold]
                    );
                    return new Transfer(
                        hot,
                        RangeOf(hot, match.HotOut, match.HotIn),
                        cold,
                        RangeOf(cold, match.ColdIn, match.ColdOut),
                        match.Duty
                    );
                }
            );
        List<Route> routes = [];
        foreach (
            int stream in Enumerable
                .Range(0, layout.Problem.Streams)
                .Where(stream => !carriers[stream].Range.IsPoint && layout.SlotsOf(stream).Length > 0)
        )
        {
            List<List<RouteBranch>> stages = [];
            foreach (Slot slot in layout.SlotsOf(stream))
            {
                stages.AddRange(
                    slot.Link == Link.Series
                        ?
                        [
                            [],
                        ]
                        : []
                );
                stages[^1].AddRange(slot.Link == Link.Follow ? [] : [new RouteBranch(slot.Weight, [])]);
                stages[^1][^1].Transfers.Add(transfers[slot.Match]);
            }

            static double Flow(RouteBranch branch) => branch.Fraction * branch.Transfers.Sum(transfer => transfer.Duty);
            routes.Add(
                new Route(
                    carriers[stream],
                    [
                        .. stages.Select(stage =>
                            stage.ConvertAll(branch => branch with { Fraction = Flow(branch) / stage.Sum(Flow) })
                        ),
                    ]
                )
            );
        }

        return ([.. transfers.OrderBy(entry => entry.Key).Select(entry => entry.Value)], routes);
    }
}
