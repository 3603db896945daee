using Sephex.Heat;
using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Separation;
using Sephex.Synthesis.TrueCosts.Exchangers;

namespace Sephex.Synthesis.TrueCosts;

/// <summary>One flowsheet, and the best exchangers found for it so far under the true cost law.</summary>
internal sealed class Candidate
{
    /// <summary>A broken approach costs this many times a stream's share of the cost of heat exchange.</summary>
    private const double PenaltyFactor = 10;

    /// <summary>Keeps a penalty where everything is free.</summary>
    private const double LeastPenalty = 1e-9;

    /// <summary>The linear design must be cheaper by this fraction, which is more than rounding, to be kept.</summary>
    private const double ClearlyCheaper = 1e-7;

    private readonly Plant plant;

    /// <summary>With its exchangers on whole streams, as the search sees them.</summary>
    private readonly Design linear;

    private readonly Network linearNetwork;
    private readonly bool linearKeepsSplitLimit;
    private readonly HeatCarrier[] carriers;
    private readonly bool flowsMayChange;
    private readonly Dice dice;
    private readonly PinnedUtilities pinned = new();

    /// <summary>Null when no heat is exchanged.</summary>
    private PlantState? state;

    /// <summary>Starts from the linear model's design.</summary>
    /// <param name="plant">With the true cost law.</param>
    /// <param name="linear">The linear model's design.</param>
    /// <param name="plantCarriers">The plant's carriers in that design.</param>
    /// <param name="flowsMayChange">Whether the separation's flows may be changed to suit the exchangers.</param>
    /// <param name="seed">Starts the random search.</param>
    public Candidate(
        Plant plant,
        Design linear,
        IEnumerable<HeatCarrier> plantCarriers,
        bool flowsMayChange,
        ulong seed
    )
    {
        this.plant = plant;
        this.linear = linear with { Transfers = WholeStreams.Restore(linear.Transfers, isChosen: _ => true) };
        this.flowsMayChange = flowsMayChange;
        dice = new Dice(seed);
        carriers = [.. plantCarriers.Select(carrier => carrier.Whole).Distinct(), .. linear.OwnCarriers];
        linearNetwork = NetworkOf(linear.WithSegmentsJoined(plant.Rules) with { LowerBound = null });
        state = linear.Transfers.Count > 0 ? StartFromLinear() : null;
        linearKeepsSplitLimit = SplitLimit.Allows(plant.Problem, linearNetwork);
        if (state is not null && !linearKeepsSplitLimit)
        {
            Mending.Mend(state.Layout, dice);
        }
    }

    public Flowsheet Flowsheet => linear.Flowsheet;

    /// <summary>The streams and latent heats that the search works on, which its effort is counted by.</summary>
    public int Size => state?.Layout.Problem.Streams ?? 0;

    /// <summary>Without any heat to recover there is little to search.</summary>
    public bool HasChoices => state is not null && state.Layout.Problem.Partners.Any(partners => partners.Length > 0);

    /// <summary>False while all that was found has more splits than the problem allows.</summary>
    public bool HasNetwork => linearKeepsSplitLimit || SearchedIfBetter() is not null;

    /// <summary>Infinite unless it <see cref="HasNetwork"/>.</summary>
    public double Cost => SearchedIfBetter() is PlantState searched ? CostOf(searched) : LinearCost;

    private double LinearCost => linearKeepsSplitLimit ? linearNetwork.Cost.Total : double.PositiveInfinity;

    /// <summary>One round of annealing, of so many moves or until the budget ends, and then refinement.</summary>
    public void Improve(long moves, Budget budget)
    {
        if (state is null || budget.Stop.IsCancellationRequested)
        {
            return;
        }

        Annealing.Improve(state.Layout, dice, moves, budget);
        Refinement.Improve(state, budget.Stop);
        Refinement.SpareUtilityExchangers(state, budget.Stop);
        if (state.Layout.IsFeasible || !pinned.IsEmpty)
        {
            return;
        }

        // Nothing was feasible, perhaps because a utility cannot serve each of its exchangers with its whole span.
        pinned.PinWhereNeeded(carriers, linear.Transfers, plant.Rules);
        if (!pinned.IsEmpty)
        {
            state = StartFromLinear();
            Improve(moves, budget);
        }
    }

    /// <summary>The network has no bound yet.</summary>
    /// <exception cref="Problems.LimitReachedException">Unless it <see cref="HasNetwork"/>.</exception>
    public Network Build()
    {
        if (SearchedIfBetter() is PlantState searched)
        {
            return NetworkOf(DesignOf(searched));
        }

        return linearKeepsSplitLimit ? linearNetwork : throw SplitLimit.NoneFound(plant.Problem);
    }

    private static bool TakesWholeSpans(Transfer transfer)
    {
        bool hotIsWhole = transfer.Hot.Utility is null || transfer.HotRange.Matches(transfer.Hot.Range);
        bool coldIsWhole = transfer.Cold.Utility is null || transfer.ColdRange.Matches(transfer.Cold.Range);
        return hotIsWhole && coldIsWhole;
    }

    private PlantState StartFromLinear()
    {
        ExchangeProblem problem = new(
            carriers.Select(pinned.StandInFor),
            plant.Rules,
            EmissionCap.Of(plant, given: [])
        );
        Layout layout = StartingLayout.From([.. linear.Transfers.Select(pinned.WithStandIns)], problem);
        double heatCost = linearNetwork.Turnover - linearNetwork.Cost.Separators;
        layout.UnitPenalty = Math.Max(LeastPenalty, PenaltyFactor * heatCost / problem.Streams);
        layout.Recalculate();
        return new PlantState(layout, new FlowModel(Flowsheet, problem, flowsMayChange, linear.Pumps));
    }

    /// <summary>
    /// Null while the search has nothing feasible, so that the linear design stands in. That also stays if it is
    /// cheaper, unless it owes this to heaters or coolers that share a utility's span.
    /// </summary>
    private PlantState? SearchedIfBetter()
    {
        if (state is null || !state.Layout.IsFeasible)
        {
            return null;
        }

        bool linearIsCheaper = CostOf(state) > Margin.Above(LinearCost, ClearlyCheaper);
        return linearIsCheaper && linear.Transfers.All(TakesWholeSpans) ? null : state;
    }

    private double CostOf(PlantState searched) => searched.Cost + pinned.Cost;

    private Design DesignOf(PlantState searched)
    {
        Dictionary<PlannedStream, double> shares = Flowsheet.Streams.Zip(searched.Shares).ToDictionary();
        (Flowsheet refined, Dictionary<HeatCarrier, HeatCarrier> became) = Flowsheet.WithShares(stream =>
            shares[stream]
        );
        HeatCarrier RealCarrier(HeatCarrier carrier) => became.GetValueOrDefault(carrier) ?? pinned.OriginalOf(carrier);

        LayoutReader reader = new(searched.Layout, [.. searched.Layout.Problem.Carriers.Select(RealCarrier)]);
        return new Design(refined, reader.Transfers(), LowerBound: null)
        {
            Routes = reader.Routes(),
            Pumps = searched.Flows.PumpsAt(searched.Shares),
        };
    }

    private Network NetworkOf(Design design) => new NetworkBuilder(plant, design).Build(gap: 0);
}
