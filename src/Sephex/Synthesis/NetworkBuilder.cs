using Sephex.Heat;
using Sephex.Networks;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Separation;
using static Sephex.Numerics.Noise;

namespace Sephex.Synthesis;

/// <summary>Turns a design into the public result, sizing and costing its equipment.</summary>
internal sealed class NetworkBuilder(Plant plant, Design design)
{
    /// <summary>Exchangers whose temperatures agree to this many decimals are numbered by their duty.</summary>
    private const int SortingDecimals = 6;

    private readonly Problem problem = plant.Problem;
    private readonly Dictionary<Transfer, string> idOf = new(ReferenceEqualityComparer.Instance);

    /// <summary>The network is optimal when it is within <paramref name="gap"/> of the design's bound.</summary>
    public Network Build(double gap)
    {
        Exchanger[] exchangers = Exchangers();
        SeparationBuilder separation = new(problem, design);
        SeparatorUnit[] units = separation.Units();
        MaterialStream[] streams = separation.Streams();
        DeliveredProduct[] products = separation.Products(units, streams);
        UtilityUse[] utilities = [.. problem.Utilities.Select(UseOf)];
        HeatPumpUnit[] pumps = [.. design.Pumps.Select(pump => pump.ToUnit()), .. separation.Compressors()];
        EnergyBill bill = new(problem, utilities, power: pumps.Sum(pump => pump.Power));
        NetworkCost cost = CostOf(units, exchangers, pumps, bill);

        // The engine has held the bound against its model's cost. Recovery can undercut that model, which knows only
        // its own temperatures; the lesser of the two is still a bound on it.
        double floor = plant.Tariff.HasCredits ? double.NegativeInfinity : 0;
        double? bound = design.LowerBound is double proven ? Math.Clamp(Tidy(proven), floor, cost.Total) : null;
        Network network = new()
        {
            Status = NetworkStatus.Feasible,
            Cost = cost,
            LowerBound = bound,
            Separators = units,
            Streams = streams,
            Exchangers = exchangers,
            Paths = [.. design.Routes.Select(route => route.ToPath(transfer => idOf[transfer]))],
            Utilities = utilities,
            Products = products,
            HeatPumps = pumps,
            Emissions = bill.Emissions,
            Warnings = [.. separation.Warnings(products), .. bill.Warnings()],
        };
        return network with { Status = StatusOf(network, bound, gap) };
    }

    /// <summary>
    /// Credits may cancel the costs, so rounding is measured against all the money that changes hands.
    /// </summary>
    public static NetworkStatus StatusOf(Network network, double? bound, double gap)
    {
        double total = network.Cost.Total;
        double allowed = Math.Max(gap * Math.Abs(total), SynthesisOptions.LeastGap * network.Turnover);
        return total - bound <= allowed ? NetworkStatus.Optimal : NetworkStatus.Feasible;
    }

    private static NetworkCost CostOf(
        SeparatorUnit[] units,
        Exchanger[] exchangers,
        HeatPumpUnit[] pumps,
        EnergyBill bill
    )
    {
        double ofSeparators = units.Sum(unit => unit.Cost);
        double ofExchangers = exchangers.Sum(exchanger => exchanger.Cost);
        double ofPumps = pumps.Sum(pump => pump.Cost);
        return new NetworkCost
        {
            Total = Tidy(ofSeparators + ofExchangers + bill.Utilities + ofPumps + bill.Electricity + bill.Carbon),
            Separators = Tidy(ofSeparators),
            Exchangers = Tidy(ofExchangers),
            Utilities = Tidy(bill.Utilities),
            HeatPumps = Tidy(ofPumps),
            Electricity = Tidy(bill.Electricity),
            Carbon = Tidy(bill.Carbon),
        };
    }

    private static Rank ByHeat(Transfer transfer) =>
        new(
            Math.Round(transfer.HotRange.High, SortingDecimals),
            Math.Round(transfer.ColdRange.High, SortingDecimals),
            Tidy(transfer.Duty)
        );

    /// <summary>Numbered from the hottest.</summary>
    private Exchanger[] Exchangers()
    {
        IdSource ids = new(problem);
        List<Exchanger> exchangers = [];
        foreach (Transfer transfer in design.Transfers.OrderByDescending(ByHeat))
        {
            idOf[transfer] = ids.Next("E");
            exchangers.Add(Size(transfer));
        }

        return [.. exchangers];
    }

    private Exchanger Size(Transfer transfer)
    {
        MatchTerms terms = plant.Rules.Between(transfer.Hot.Traits, transfer.Cold.Traits) ?? default;
        return ExchangerSizing.Of(idOf[transfer], transfer, terms);
    }

    private UtilityUse UseOf(Utility utility)
    {
        double duty = design.DutyOf(utility.Name);
        return new UtilityUse
        {
            Name = utility.Name,
            Duty = Tidy(duty),
            Cost = duty > 0 ? Tidy(duty * (utility.Price ?? 0)) : 0,
        };
    }
}
