using Sephex.Heat;
using Sephex.Networks;
using Sephex.Separation;
using Sephex.Synthesis.TrueCosts.Exchangers;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>One flowsheet, and the best exchangers found for it so far under the true cost law.</summary>
internal sealed class Candidate
{
    /// <summary>Fixed, so that a seed gives the same network on every machine.</summary>
    private const int Chains = 2;

    /// <summary>Annealing temperatures, as fractions of what an exchanger costs on average.</summary>
    private const double Melt = 0.35,
        Reheat = 0.12,
        Freeze = 0.012;

    private const int Steps = 100;

    private readonly Plant plant;
    private readonly Design linear;
    private readonly Network fallback;
    private readonly double[] shares;
    private readonly Dice dice;
    private readonly HeatCarrier[] carriers;
    private readonly bool flowsMayChange;

    /// <summary>Utilities that are treated as streams of a fixed flow, each under the carrier that stands for it.</summary>
    private readonly Dictionary<HeatCarrier, HeatCarrier> pinned = [];
    private Layout? layout;
    private FlowModel? flows;

    /// <summary><paramref name="linear"/> is the linear model's design, whose plant carriers are <paramref name="plantCarriers"/>.</summary>
    public Candidate(
        Plant plant,
        Design linear,
        IEnumerable<HeatCarrier> plantCarriers,
        bool flowsMayChange,
        ulong seed
    )
    {
        (this.plant, this.linear, dice, shares) = (
            plant,
            linear,
            new Dice(seed),
            [.. linear.Flowsheet.Streams.Select(stream => stream.Share)]
        );
        fallback = new NetworkBuilder(plant, linear with { LowerBound = null }).Build(0);
        (carriers, this.flowsMayChange) = ([.. plantCarriers, .. linear.Flowsheet.Carriers], flowsMayChange);
        if (linear.Transfers.Count > 0)
        {
            StartFromLinear();
        }
    }

    public Flowsheet Flowsheet => linear.Flowsheet;

    /// <summary>The streams and latent heats that the search works on, which its effort is counted by.</summary>
    public int Size => layout?.Problem.Streams ?? 0;

    /// <summary>Without any heat to recover there is little to search.</summary>
    public bool HasChoices => layout?.Problem.Partners.Any(partners => partners.Length > 0) == true;

    public double Cost => FallsBack ? fallback.Cost.Total : SearchedCost;

    /// <summary>
    /// The linear design stands in while the search has nothing feasible. It also stays if it is cheaper, unless it owes that to
    /// heaters or coolers that share a utility's span.
    /// </summary>
    private bool FallsBack =>
        layout is not { IsFeasible: true }
        || (
            SearchedCost > fallback.Cost.Total * (1 + 1e-7)
            && linear.Transfers.All(transfer =>
                (transfer.Hot.Utility is null || transfer.HotRange.Matches(transfer.Hot.Range))
                && (transfer.Cold.Utility is null || transfer.ColdRange.Matches(transfer.Cold.Range))
            )
        );

    private double SearchedCost =>
        layout is { IsFeasible: true }
            ? layout.Cost
                + flows!.CostOf(shares)
                + pinned.Sum(entry => entry.Key.Load * entry.Value.Utility!.Price!.Value)
            : double.PositiveInfinity;

    /// <summary>
    /// Anneals on two chains, one from a melt and one from a mild reheat, then refines the better result. Each cools over
    /// <paramref name="moves"/> or by the time that <paramref name="budget"/> ends, whichever comes first.
    /// </summary>
    public void Improve(long moves, Budget budget)
    {
        if (layout is null || budget.Stop.IsCancellationRequested)
        {
            return;
        }

        Annealer[] chains = [.. Enumerable.Range(0, Chains).Select(_ => new Annealer(layout, dice.Bits()))];
        Budget round = budget.Part(1);
        Parallel.For(0, Chains, chain => Anneal(chains[chain], chain == 0 ? Melt : Reheat, moves, round));
        Layout best = chains
            .Select(chain => chain.Best.IsFeasible ? chain.Best : chain.Current)
            .MinBy(found => (!found.IsFeasible, found.Cost))!;
        layout.CopyFrom(best);
        layout.Recalculate();
        Refinement.Improve(layout, flows!, shares, budget.Stop);
        Refinement.SpareUtilityExchangers(layout, flows!, shares, budget.Stop);
        if (!layout.IsFeasible && pinned.Count == 0 && PinSpans())
        {
            Improve(moves, budget);
        }
    }

    public Network Build()
    {
        if (FallsBack)
        {
            return fallback;
        }

        Dictionary<PlannedStream, double> shareOf = Flowsheet.Streams.Zip(shares).ToDictionary();
        (Flowsheet refined, Dictionary<HeatCarrier, HeatCarrier> became) = Flowsheet.WithShares(stream =>
            shareOf[stream]
        );
        (List<Transfer> transfers, List<Route> routes) = LayoutConversion.ToTransfers(
            layout!,
            [
                .. layout!.Problem.Carriers.Select(carrier =>
                    became.GetValueOrDefault(carrier) ?? pinned.GetValueOrDefault(carrier, carrier)
                ),
            ]
        );
        return new NetworkBuilder(plant, new Design(refined, transfers, null) { Routes = routes }).Build(0);
    }

    private void StartFromLinear()
    {
        HeatCarrier StandIn(HeatCarrier carrier) =>
            pinned.FirstOrDefault(entry => entry.Value == carrier).Key ?? carrier;
        ExchangeProblem problem = new(carriers.Select(StandIn), plant.Rules);
        layout = LayoutConversion.FromTransfers(
            problem,
            [
                .. linear.Transfers.Select(transfer =>
                    transfer with
                    {
                        Hot = StandIn(transfer.Hot),
                        Cold = StandIn(transfer.Cold),
                    }
                ),
            ]
        );
        layout.UnitPenalty = Math.Max(
            1e-9,
            10 * (fallback.Cost.Exchangers + fallback.Cost.Utilities) / problem.Streams
        );
        layout.Recalculate();
        flows = new FlowModel(linear.Flowsheet, problem, flowsMayChange);
        linear.Flowsheet.Streams.Select(stream => stream.Share).ToList().CopyTo(shares);
    }

    /// <summary>
    /// Where heaters and coolers cannot each take a utility over its whole span, it must pass them in turn, like a stream. It then keeps
    /// the flow that the linear design gave it. False when no utility is needed like that.
    /// </summary>
    private bool PinSpans()
    {
        foreach (HeatCarrier utility in carriers.Where(carrier => carrier.Utility is not null))
        {
            Transfer[] own = [.. linear.Transfers.Where(transfer => transfer.CarrierOn(utility.IsHot) == utility)];
            if (
                own.Any(transfer =>
                    !double.IsFinite(
                        (
                            utility.IsHot
                                ? transfer with
                                {
                                    HotRange = utility.Range,
                                }
                                : transfer with
                                {
                                    ColdRange = utility.Range,
                                }
                        ).Cost(plant.Rules)
                    )
                )
            )
            {
                pinned[
                    new HeatCarrier(
                        utility.Name,
                        utility.Kind,
                        utility.IsHot,
                        utility.Supply,
                        utility.Target,
                        utility.Traits
                    )
                    {
                        Load = own.Sum(transfer => transfer.Duty),
                    }
                ] = utility;
            }
        }

        if (pinned.Count > 0)
        {
            StartFromLinear();
        }

        return pinned.Count > 0;
    }

    /// <summary>What an exchanger costs on average, without its utility; where that is nothing, a small part of the whole.</summary>
    private static double UnitCost(Layout layout)
    {
        Match[] matches = [.. layout.Matches.Where(match => match.Duty > 0)];
        double equipment = matches.Sum(match =>
            layout.Problem.Pair(match.Hot, match.Cold) is PairCost pair
                ? layout.PriceOf(match, pair.Approach) - (pair.Price * match.Duty)
                : 0
        );
        return Math.Max(1e-9, Math.Max(equipment, 1e-3 * layout.Cost) / Math.Max(1, matches.Length));
    }

    private static void Anneal(Annealer chain, double hottest, long moves, Budget budget)
    {
        // A short descent first sheds the linear answer's many exchangers, and shows what one costs.
        int streams = chain.Current.Problem.Streams;
        chain.Run(Math.Min(moves / 20, 3000L * streams), 0.01 * UnitCost(chain.Current), budget.Stop);
        double unit = UnitCost(chain.Best.IsFeasible ? chain.Best : chain.Current);
        long done = 0;
        for (
            double cooled = 0;
            cooled < 1 && !budget.Stop.IsCancellationRequested;
            cooled = Math.Max((double)done / moves, budget.Spent)
        )
        {
            long chunk = Math.Clamp(moves / Steps, 1, 50_000);
            chain.Run(chunk, unit * hottest * Math.Pow(Freeze / hottest, cooled), budget.Stop);
            done += chunk;
        }

        foreach (double temperature in new[] { Freeze / 10, Freeze / 100, 0 })
        {
            chain.ReturnToBest();
            chain.Run(Math.Min(moves / 30, 3000L * streams), unit * temperature, budget.Stop);
        }
    }
}
