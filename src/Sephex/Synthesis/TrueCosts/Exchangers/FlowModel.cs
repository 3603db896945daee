using Sephex.Heat;
using Sephex.Optimization;
using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>The flows of one flowsheet as variables, one share for each stream: their balances, their cost, and the loads that they set.</summary>
internal sealed class FlowModel
{
    private readonly Flowsheet flowsheet;
    private readonly List<(double Lower, double Upper)> rows = [];
    private readonly List<double> scales = [];
    private readonly List<Entry>[] entries;
    private readonly Entry[][] loads;

    public FlowModel(Flowsheet flowsheet, ExchangeProblem problem, bool mayChange)
    {
        (this.flowsheet, MayChange) = (flowsheet, mayChange);
        int AddRow(Row row)
        {
            rows.Add((row.Lower / row.Scale, row.Upper / row.Scale));
            scales.Add(row.Scale);
            return rows.Count - 1;
        }

        MaterialRows material = new(flowsheet, AddRow);
        entries =
        [
            .. flowsheet.Streams.Select(stream =>
                material.EntriesOf(stream).ConvertAll(entry => entry with { Value = entry.Value / scales[entry.Row] })
            ),
        ];
        Dictionary<HeatCarrier, int> numbers = problem
            .Carriers.Index()
            .ToDictionary(entry => entry.Item, entry => entry.Index);
        loads =
        [
            .. flowsheet.Streams.Select(stream =>
                (stream.To?.Heats ?? [])
                    .Select(heat => (Carrier: (HeatCarrier?)heat, stream.To!.Share))
                    .Append((Carrier: stream.Heat, stream.Share))
                    .Where(load => load.Carrier is not null && numbers.ContainsKey(load.Carrier))
                    .Select(load => new Entry(numbers[load.Carrier!], load.Carrier!.Load / load.Share))
                    .ToArray()
            ),
        ];
    }

    public bool MayChange { get; }

    public bool EndsInProduct(int stream) => flowsheet.Streams[stream].To is null;

    public List<Entry> EntriesOf(int stream) => entries[stream];

    /// <summary>The carriers whose load a stream's share adds to, in kW per unit of share.</summary>
    public Entry[] LoadsOf(int stream) => loads[stream];

    /// <summary>The cost of the separators, fixed parts included.</summary>
    public double CostOf(double[] shares) =>
        flowsheet.Units.Sum(unit => unit.Operation.FixedCost)
        + flowsheet
            .Streams.Select(
                (stream, index) =>
                    stream.To is null ? 0 : stream.To.Operation.Cost * stream.To.Mixture.Mass * shares[index]
            )
            .Sum();

    public void Set(double[] shares, int stream, double share, double[] carrierLoads)
    {
        foreach (Entry load in loads[stream])
        {
            carrierLoads[load.Row] += load.Value * (share - shares[stream]);
        }

        shares[stream] = share;
    }

    /// <summary>How far each row may change from its value at these shares.</summary>
    public IEnumerable<(double Lower, double Upper)> RoomAt(double[] shares)
    {
        double[] values = new double[rows.Count];
        for (int stream = 0; stream < shares.Length; stream++)
        {
            entries[stream].ForEach(entry => values[entry.Row] += entry.Value * shares[stream]);
        }

        return rows.Select((row, index) => (row.Lower - values[index], row.Upper - values[index]));
    }
}
