using Sephex.Separation;
using Sephex.Synthesis.Linear;

namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>
/// A bound that counts area, from prices on heat at which no contact between two temperatures gains. Any such prices
/// give a valid bound, so it may stop at any round. docs/true-costs.md has the proof.
/// </summary>
internal sealed class AreaBound : IDisposable
{
    private const int MostRounds = 60;

    /// <summary>The bound is several per cent below the optimum anyway, so it need not be solved closely.</summary>
    private const double Gap = 3e-3;

    /// <summary>With so few cells a round is cheap, and the bound may be close enough for a proof.</summary>
    private const int FewCells = 30;

    private const double GapOfFewCells = 1e-7;

    private readonly RelaxedPlant plant;
    private readonly TransportProgram program;
    private readonly double gap;
    private double bound;

    private AreaBound(RelaxedPlant plant, TransportProgram program, double least)
    {
        bound = least;
        this.plant = plant;
        this.program = program;
        gap = plant.Cells.Count() <= FewCells ? GapOfFewCells : Gap;
    }

    /// <summary>
    /// Without the cost of a given flowsheet; the least of any task where it cannot tell. <paramref name="known"/> is a
    /// weaker bound, which gives the order of the costs.
    /// </summary>
    public static double Of(SynthesisTask task, double known, CancellationToken cancellation)
    {
        if (cancellation.IsCancellationRequested || RelaxedPlant.Of(task) is not RelaxedPlant plant)
        {
            return task.LeastCost;
        }

        Scales scales = Scales.Of(task);
        double usualCost = scales.WholeCost + (double.IsFinite(known) ? Math.Abs(known) : 0);
        using AreaBound area = new(plant, new TransportProgram(plant, scales.WholeHeat, usualCost), task.LeastCost);
        try
        {
            area.Run(cancellation);
        }
        catch (OperationCanceledException)
        {
            // The bound so far holds too.
        }

        return area.bound;
    }

    public void Dispose() => program.Dispose();

    /// <summary>Per kW; 0 where it would lose.</summary>
    private static double GainOfFlow(Duty utility)
    {
        utility.Reprice();
        return Math.Max(0, -utility.Price - (utility.Carrier.Utility!.Price ?? 0));
    }

    private void Run(CancellationToken cancellation)
    {
        AddHeatersAndCoolers();
        AddRoutes(plant.Feeds, prices: []);
        for (int round = 0; round < MostRounds && program.TrySolve(cancellation); round++)
        {
            List<SpecificationPrice> specifications = program.SpecificationPrices();
            SetPrices(program.HeatPrices());
            ContactScan scan = new(plant);
            int routes = AddRoutes(program.DividersInUse(), specifications);
            List<Contact> contacts = scan.Gaining(program.LeastGain);
            contacts.ForEach(program.Add);

            scan.RemoveGains();
            bound = Math.Max(bound, WorthAtPrices(specifications));
            if (routes + contacts.Count == 0 || program.Cost - bound <= gap * Math.Abs(program.Cost))
            {
                return;
            }
        }
    }

    /// <summary>With these the first prices are already those of the utilities, and not penalties.</summary>
    private void AddHeatersAndCoolers()
    {
        IEnumerable<GroupPair> withUtility = plant.Pairs.Where(pair => pair.Hot.IsUtility || pair.Cold.IsUtility);
        foreach (Contact contact in withUtility.SelectMany(pair => pair.EndContacts()))
        {
            program.Add(contact);
        }
    }

    /// <summary>Optional heat is free to leave, and a utility with no cap must not gain by flowing.</summary>
    private void SetPrices(double[] rowPrices)
    {
        foreach (DutyGroup group in plant.Groups)
        {
            foreach (Cell cell in group.Cells)
            {
                cell.SetPrices(rowPrices, most: group.IsOptional ? 0 : double.PositiveInfinity);
            }
        }

        foreach (Duty utility in plant.Utilities.Where(duty => duty.Carrier.Utility!.MaxDuty is null))
        {
            double gain = GainOfFlow(utility);
            foreach (Cell cell in utility.Cells)
            {
                cell.RaisePrices(gain);
            }
        }
    }

    /// <summary>Adds the cheapest route from each divider, and returns the number of outlets that were new.</summary>
    private int AddRoutes(IReadOnlyList<Divider> starts, List<SpecificationPrice> prices)
    {
        if (plant.Outlets is not OutletDuties duties)
        {
            return 0;
        }

        RouteCosts routes = RoutesAt(duties, prices);
        IEnumerable<Divider> live = starts.Where(start => double.IsFinite(routes.CostFrom(start)));
        return live.SelectMany(routes.RouteFrom).Count(outlet => program.TryAdd(outlet, duties.Of(outlet)));
    }

    private RouteCosts RoutesAt(OutletDuties duties, List<SpecificationPrice> prices)
    {
        duties.All.ForEach(duty => duty.Reprice());
        return new RouteCosts(plant.Superstructure, duties, prices);
    }

    /// <summary>The plant's heat, the feeds' cheapest routes and the specifications, less what caps gain.</summary>
    private double WorthAtPrices(List<SpecificationPrice> specifications)
    {
        double worth = specifications.Sum(specification => specification.Worth);
        foreach (Duty duty in plant.FixedDuties)
        {
            duty.Reprice();
            worth += duty.Carrier.Load * duty.Price;
        }

        foreach (Duty utility in plant.Utilities)
        {
            worth -= (utility.Carrier.Utility!.MaxDuty ?? 0) * GainOfFlow(utility);
        }

        if (plant.Outlets is OutletDuties duties)
        {
            worth += plant.Feeds.Sum(RoutesAt(duties, specifications).CostFrom);
        }

        return worth;
    }
}
