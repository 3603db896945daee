using System.Globalization;
using Sephex.Heat;
using Sephex.Optimization;
using Sephex.Separation;

namespace Sephex.Synthesis.Linear.Full;

/// <summary>The paper's linear program, equations 7 to 18, written out whole in kg/s and kW.</summary>
internal sealed class FullModel
{
    private readonly Scales scales;
    private readonly TemperatureGrid grid;
    private readonly Dictionary<HeatCarrier, (GridCarrier Place, int FirstRow)> balances = [];
    private readonly Dictionary<HeatCarrier, int> capRows = [];
    private readonly Dictionary<PlannedStream, int> shareColumns = [];
    private readonly List<string> leadingNames = [];
    private readonly List<Entry> entries = [];

    public FullModel(SynthesisTask task, CancellationToken cancellation)
    {
        scales = Scales.Of(task);
        Tree = task.Given is null ? SuperstructureTree.Unfold(task.Superstructure) : null;
        HeatCarrier[] candidates = task.HasHeat && Tree is not null ? [.. Tree.Carriers] : [];
        HeatCarrier[] given = [.. task.FixedCarriers];
        grid = new TemperatureGrid([.. candidates.Concat(given).Select(carrier => carrier.Range)], task.MaxInterval);
        GridCarrier[] places =
        [
            .. candidates
                .Concat(given)
                .Select(carrier => new GridCarrier(
                    carrier,
                    grid.IndexOf(carrier.Range.Low),
                    grid.IndexOf(carrier.Range.High)
                )),
        ];
        Matches = MatchEnumerator.All(places, grid, task.Plant.Rules, cancellation);
        foreach ((int index, GridCarrier place) in places.Index())
        {
            AddHeatBalances(place, isGiven: index >= candidates.Length);
        }

        if (Tree is not null)
        {
            AddAllocationRatios(Tree);
        }

        foreach (HeatCarrier utility in given.Where(carrier => carrier.Utility is not null && !carrier.Range.IsPoint))
        {
            entries.Clear();
            AddHeat(utility, -1);
            AddColumn($"duty_{utility.Name}", Buy(utility), scales.Heat);
        }

        foreach (Match match in Matches)
        {
            entries.Clear();
            Model.AddColumn(
                match.AreaCost
                    + Draw(match.Hot, match.HotLow, match.HotHigh)
                    + Draw(match.Cold, match.ColdLow, match.ColdHigh),
                scales.Heat,
                entries
            );
        }

        Model.ColumnName = column =>
            column < leadingNames.Count ? leadingNames[column] : NameOf(Matches[column - leadingNames.Count]);
    }

    public LinearModel Model { get; } = new();

    /// <summary>Null when the flowsheet is given.</summary>
    public Flowsheet? Tree { get; }

    public IReadOnlyList<Match> Matches { get; }

    /// <summary>The optimum, with each allocation ratio and the transfers that carry heat; null when there is none.</summary>
    public (double Cost, Func<PlannedStream, double> ShareOf, List<Transfer> Transfers)? Solve(
        CancellationToken cancellation
    )
    {
        if (Model.Solve(scales.Cost, cancellation) is not (double cost, double[] values))
        {
            return null;
        }

        List<Transfer> transfers =
        [
            .. Matches
                .Select((match, index) => TransferOf(match, values[leadingNames.Count + index]))
                .Where(transfer => transfer.Duty > 1e-9 * scales.Heat),
        ];
        return (cost, stream => values[shareColumns[stream]], transfers);
    }

    public Transfer TransferOf(Match match, double duty) =>
        new(
            match.Hot.Carrier,
            grid.Range(match.HotLow, match.HotHigh),
            match.Cold.Carrier,
            grid.Range(match.ColdLow, match.ColdHigh),
            duty
        );

    /// <summary>Equations 11 to 16: the heat that matches draw from each component stream or latent heat, less what it has.</summary>
    private void AddHeatBalances(GridCarrier place, bool isGiven)
    {
        HeatCarrier carrier = place.Carrier;
        if (carrier.Utility?.MaxDuty is double cap)
        {
            capRows[carrier] = Model.AddRow(new Row($"cap_{carrier.Name}", double.NegativeInfinity, cap, scales.Heat));
        }

        if (carrier.Utility is not null && carrier.Range.IsPoint)
        {
            return;
        }

        balances[carrier] = (place, Model.Rows.Count);
        foreach ((int low, int high, double fraction) in Parts(place.Low, place.High))
        {
            double heat = isGiven ? carrier.Load * fraction : 0;
            Model.AddRow(
                new Row(
                    $"heat_{Label(place, low, high)}",
                    carrier.Optional ? double.NegativeInfinity : heat,
                    heat,
                    scales.Heat
                )
            );
        }
    }

    /// <summary>Equations 8 to 10, and the columns x.</summary>
    private void AddAllocationRatios(Flowsheet tree)
    {
        MaterialRows material = new(tree, Model.AddRow);
        foreach (PlannedStream stream in tree.Streams)
        {
            entries.Clear();
            entries.AddRange(material.EntriesOf(stream));
            foreach (
                HeatCarrier carrier in (stream.To?.Heats ?? [])
                    .Append(stream.Heat)
                    .OfType<HeatCarrier>()
                    .Where(balances.ContainsKey)
            )
            {
                AddHeat(carrier, -carrier.Load);
            }

            double cost = stream.To is null ? 0 : stream.To.Operation.Cost * stream.To.Mass;
            shareColumns[stream] = AddColumn(
                $"x_{stream.Id}_{Row.Short(stream.FromName)}_to_{Row.Short(stream.ToName)}",
                cost,
                1
            );
        }
    }

    /// <summary>Enters one side of a match, and returns the price of its heat.</summary>
    private double Draw(GridCarrier side, int low, int high)
    {
        if (!balances.TryGetValue(side.Carrier, out (GridCarrier Place, int FirstRow) balance))
        {
            return Buy(side.Carrier);
        }

        foreach ((int node, _, double fraction) in Parts(low, high))
        {
            entries.Add(new Entry(balance.FirstRow + node - side.Low, fraction));
        }

        return 0;
    }

    private double Buy(HeatCarrier utility)
    {
        if (capRows.TryGetValue(utility, out int row))
        {
            entries.Add(new Entry(row, 1));
        }

        return utility.Utility!.Price ?? 0;
    }

    private void AddHeat(HeatCarrier carrier, double heat)
    {
        (GridCarrier place, int firstRow) = balances[carrier];
        entries.AddRange(
            Parts(place.Low, place.High)
                .Select(part => new Entry(firstRow + part.Low - place.Low, heat * part.Fraction))
        );
    }

    /// <summary>The component streams of a composite, each with its share R of the heat. A latent heat is its own only part.</summary>
    private IEnumerable<(int Low, int High, double Fraction)> Parts(int low, int high)
    {
        if (low == high)
        {
            yield return (low, high, 1);
        }

        for (int node = low; node < high; node++)
        {
            yield return (node, node + 1, (grid[node + 1] - grid[node]) / (grid[high] - grid[low]));
        }
    }

    private int AddColumn(string name, double cost, double scale)
    {
        leadingNames.Add(name);
        return Model.AddColumn(cost, scale, entries);
    }

    private string NameOf(Match match) =>
        $"q_{Label(match.Hot, match.HotLow, match.HotHigh)}_to_{Label(match.Cold, match.ColdLow, match.ColdHigh)}";

    /// <summary>The carrier with the inlet and outlet of a part of it, in °C; m stands for minus.</summary>
    private string Label(GridCarrier place, int low, int high)
    {
        string Degrees(int node) =>
            place.Carrier.Unshift(grid[node]).ToString("0.##;m0.##;0", CultureInfo.InvariantCulture);
        (int inlet, int outlet) = place.Carrier.IsHot ? (high, low) : (low, high);
        return low == high
            ? Row.Short(place.Carrier.Name)
            : $"{Row.Short(place.Carrier.Name)}_{Degrees(inlet)}_{Degrees(outlet)}";
    }
}
