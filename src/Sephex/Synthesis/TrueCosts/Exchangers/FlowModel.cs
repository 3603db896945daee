using Sephex.Heat;
using Sephex.Optimization;
using Sephex.Separation;
using Sephex.Synthesis.Pumps;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>The heat that a carrier, by its number, gets from a flow: kW per unit of share.</summary>
internal readonly record struct CarrierLoad(int Carrier, double PerShare);

/// <summary>
/// The flows of one flowsheet as variables, one share for each of its streams: their balances, their cost, and the
/// loads that they set. After them come the sizes of the heat pumps, each as a multiple of its first.
/// </summary>
internal sealed class FlowModel
{
    private readonly Flowsheet flowsheet;
    private readonly IReadOnlyList<PlannedPump> pumps;
    private readonly List<RowBounds> rows = [];

    // By flow.
    private readonly List<Entry>[] entries;
    private readonly List<CarrierLoad>[] loads;

    public FlowModel(
        Flowsheet flowsheet,
        ExchangeProblem problem,
        bool mayChange,
        IReadOnlyList<PlannedPump>? pumps = null
    )
    {
        this.flowsheet = flowsheet;
        this.pumps = pumps ?? [];
        MayChange = mayChange;
        MaterialBalance material = MaterialBalance.Scaled(flowsheet.Superstructure.Roots, AddRow);
        material.AddRowsOf(flowsheet);
        entries = [.. flowsheet.Streams.Select(material.EntriesOf), .. this.pumps.Select(_ => new List<Entry>())];
        loads =
        [
            .. flowsheet.Streams.Select(stream => LoadsSetBy(stream, problem)),
            .. this.pumps.Select(pump => LoadsSetBy(pump, problem)),
        ];
    }

    /// <summary>Whether the flows of the separation may change. The sizes of pumps always may.</summary>
    public bool MayChange { get; }

    /// <summary>The places of the shares that may change.</summary>
    public IEnumerable<int> Variables => Enumerable.Range(0, loads.Length).Skip(MayChange ? 0 : Streams);

    private int Streams => flowsheet.Streams.Count;

    /// <summary>The flowsheet's own, in a new array.</summary>
    public double[] StartingShares() =>
        [.. flowsheet.Streams.Select(stream => stream.Share), .. pumps.Select(_ => 1.0)];

    public List<PlannedPump> PumpsAt(double[] shares) =>
        [.. pumps.Select((pump, place) => pump.ScaledBy(shares[Streams + place]))];

    public bool EndsInProduct(int flow) => flow < Streams && flowsheet.Streams[flow].To is null;

    /// <summary>A share's coefficients in the material balance.</summary>
    public IReadOnlyList<Entry> EntriesOf(int flow) => entries[flow];

    public IReadOnlyList<CarrierLoad> LoadsOf(int flow) => loads[flow];

    /// <summary>The cost of the separators and of the pumps with their power, fixed parts included.</summary>
    public double CostOf(double[] shares)
    {
        double running = 0;
        for (int place = 0; place < pumps.Count; place++)
        {
            running += pumps[place].Candidate.Type.FixedCost + (pumps[place].RunningCost * shares[Streams + place]);
        }

        for (int flow = 0; flow < Streams; flow++)
        {
            if (flowsheet.Streams[flow].To is PlannedUnit unit)
            {
                running += unit.Operation.Cost * unit.Mixture.Mass * shares[flow];
            }
        }

        return flowsheet.Units.Sum(unit => unit.Operation.FixedCost) + running;
    }

    /// <summary>How far each row of the material balance may change from its value at these shares.</summary>
    public IEnumerable<RowBounds> RoomAt(double[] shares)
    {
        double[] values = new double[rows.Count];
        for (int flow = 0; flow < shares.Length; flow++)
        {
            foreach (Entry entry in entries[flow])
            {
                values[entry.Row] += entry.Value * shares[flow];
            }
        }

        return rows.Select((bounds, row) => bounds.Less(values[row]));
    }

    /// <summary>The latent heats of the unit that a stream enters, and the stream's own heat.</summary>
    private static List<CarrierLoad> LoadsSetBy(PlannedStream stream, ExchangeProblem problem)
    {
        List<CarrierLoad> set = [];
        if (stream.To is PlannedUnit unit)
        {
            foreach (HeatCarrier latentHeat in unit.Heats.Where(problem.Has))
            {
                set.Add(new CarrierLoad(problem.NumberOf(latentHeat), latentHeat.Load / unit.Share));
            }
        }

        if (stream.Heat is HeatCarrier own && problem.Has(own))
        {
            set.Add(new CarrierLoad(problem.NumberOf(own), own.Load / stream.Share));
        }

        return set;
    }

    private static List<CarrierLoad> LoadsSetBy(PlannedPump pump, ExchangeProblem problem) =>
        [.. pump.Carriers.Select(side => new CarrierLoad(problem.NumberOf(side), side.Load))];

    private int AddRow(RowBounds bounds)
    {
        rows.Add(bounds);
        return rows.Count - 1;
    }
}
