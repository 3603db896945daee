using System.Globalization;
using Sephex.Heat;
using Sephex.Optimization;
using Sephex.Separation;

namespace Sephex.Synthesis.Linear.Full;

/// <summary>The optimum of the full model, with each allocation ratio and the transfers that carry heat.</summary>
internal sealed record FullSolution(double Cost, Func<PlannedStream, double> ShareOf, List<Transfer> Transfers);

/// <summary>
/// The paper's linear program, equations 7 to 18, written out whole in kg/s and kW. Its columns are the allocation
/// ratios x, the duties of the utilities that have a span, and the matches q.
/// </summary>
internal sealed class FullModel
{
    private readonly Scales scales;
    private readonly TemperatureGrid grid;
    private readonly Dictionary<HeatCarrier, HeatRows> heatRows = [];
    private readonly Dictionary<HeatCarrier, int> capRows = [];
    private readonly Dictionary<PlannedStream, int> shareColumns = [];

    /// <summary>Null where emissions have no cap.</summary>
    private readonly int? emissionRow;

    /// <summary>The names of the columns before the matches.</summary>
    private readonly List<string> leadingNames = [];

    /// <summary>The coefficients of the column that is being written.</summary>
    private readonly List<Entry> entries = [];

    public FullModel(SynthesisTask task, CancellationToken cancellation)
    {
        scales = Scales.Of(task);
        Tree = task.Given is null ? SuperstructureTree.Unfold(task.Superstructure) : null;
        HeatCarrier[] candidates = task.HasHeat && Tree is not null ? [.. Tree.Carriers] : [];
        HeatCarrier[] given = [.. task.FixedCarriers];
        HeatCarrier[] carriers = [.. candidates, .. given];
        grid = new TemperatureGrid([.. carriers.Select(carrier => carrier.Range)], task.MaxInterval);
        GridCarrier[] places = [.. carriers.Select(PlaceOnGrid)];
        Matches = MatchEnumerator.All(places, grid, task.Plant.Rules, cancellation);

        for (int index = 0; index < places.Length; index++)
        {
            AddCapRow(places[index].Carrier);
            AddHeatRows(places[index], isGiven: index >= candidates.Length);
        }

        emissionRow = AddEmissionRow(task);
        if (Tree is not null)
        {
            AddAllocationRatios(Tree);
        }

        AddUtilityDuties(given);
        AddMatches();
        Model.ColumnName = NameOfColumn;
    }

    public LinearModel Model { get; } = new();

    /// <summary>Null when the flowsheet is given.</summary>
    public Flowsheet? Tree { get; }

    public IReadOnlyList<Match> Matches { get; }

    private int FirstMatchColumn => leadingNames.Count;

    /// <summary>Null when there is no optimum.</summary>
    public FullSolution? Solve(CancellationToken cancellation)
    {
        if (Model.Solve(scales.Cost, cancellation) is not LinearSolution optimum)
        {
            return null;
        }

        double noise = SolverTolerance.Feasibility * scales.Heat;
        List<Transfer> transfers = [];
        for (int match = 0; match < Matches.Count; match++)
        {
            double duty = optimum.Values[FirstMatchColumn + match];
            if (duty > noise)
            {
                transfers.Add(TransferOf(Matches[match], duty));
            }
        }

        return new FullSolution(optimum.Cost, stream => optimum.Values[shareColumns[stream]], transfers);
    }

    public Transfer TransferOf(Match match, double duty) =>
        new(match.Hot.Carrier, RangeOf(match.HotNodes), match.Cold.Carrier, RangeOf(match.ColdNodes), duty);

    private TemperatureRange RangeOf(NodeRange nodes) => grid.Range(nodes.Low, nodes.High);

    private GridCarrier PlaceOnGrid(HeatCarrier carrier) =>
        new(carrier, grid.IndexOf(carrier.Range.Low), grid.IndexOf(carrier.Range.High));

    private int? AddEmissionRow(SynthesisTask task)
    {
        if (EmissionCap.Of(task) is not EmissionCap cap)
        {
            return null;
        }

        return Model.AddRow(new Row("emissions", double.NegativeInfinity, cap.Room, scales.Heat * cap.Dirtiest));
    }

    private void EnterEmissions(double kilograms)
    {
        if (emissionRow is int row && kilograms != 0)
        {
            entries.Add(new Entry(row, kilograms));
        }
    }

    private void AddCapRow(HeatCarrier carrier)
    {
        if (carrier.Utility?.MaxDuty is double cap)
        {
            capRows[carrier] = Model.AddRow(new Row($"cap_{carrier.Name}", double.NegativeInfinity, cap, scales.Heat));
        }
    }

    /// <summary>
    /// Equations 11 to 16: the heat that matches draw from each component stream or latent heat, less what it has. A
    /// utility at one temperature needs no balance, as its matches buy their heat themselves.
    /// </summary>
    private void AddHeatRows(GridCarrier place, bool isGiven)
    {
        HeatCarrier carrier = place.Carrier;
        if (carrier.Utility is not null && carrier.Range.IsPoint)
        {
            return;
        }

        heatRows[carrier] = new HeatRows(place, Model.Rows.Count);
        foreach (ComponentStream part in PartsOf(place.Nodes))
        {
            double most = isGiven ? carrier.Load * part.Fraction : 0;
            double least = carrier.Optional ? double.NegativeInfinity : most;
            Model.AddRow(new Row($"heat_{Label(carrier, part.Nodes)}", least, most, scales.Heat));
        }
    }

    /// <summary>Equations 8 to 10, and the columns x.</summary>
    private void AddAllocationRatios(Flowsheet tree)
    {
        MaterialBalance material = MaterialBalance.InProblemUnits(tree.Superstructure.Roots, Model);
        material.AddRowsOf(tree);
        foreach (PlannedStream stream in tree.Streams)
        {
            entries.AddRange(material.EntriesOf(stream));
            double cost = 0;
            if (stream.To is PlannedUnit unit)
            {
                cost = unit.Operation.Cost * unit.Mass;
                EnterEmissions(unit.Operation.Emissions * unit.Mass);
                foreach (HeatCarrier latentHeat in unit.Heats)
                {
                    EnterLoad(latentHeat);
                }
            }

            if (stream.Heat is not null)
            {
                EnterLoad(stream.Heat);
            }

            string name = $"x_{stream.Id}_{Row.Short(stream.FromName)}_to_{Row.Short(stream.ToName)}";
            shareColumns[stream] = AddNamedColumn(name, cost, scale: 1);
        }
    }

    /// <summary>A utility with a span has one flow, which gives each of its intervals a share of the duty.</summary>
    private void AddUtilityDuties(HeatCarrier[] given)
    {
        foreach (HeatCarrier utility in given.Where(carrier => carrier.Utility is not null && !carrier.Range.IsPoint))
        {
            HeatRows rows = heatRows[utility];
            EnterHeat(rows, rows.Place.Nodes, -1);
            double price = EnterPurchase(utility);
            AddNamedColumn($"duty_{utility.Name}", price, scales.Heat);
        }
    }

    private void AddMatches()
    {
        foreach (Match match in Matches)
        {
            double hotPrice = EnterSide(match.Hot.Carrier, match.HotNodes);
            double coldPrice = EnterSide(match.Cold.Carrier, match.ColdNodes);
            AddColumn(match.AreaCost + hotPrice + coldPrice, scales.Heat);
        }
    }

    /// <summary>Enters one side of a match, and returns the price of its heat.</summary>
    private double EnterSide(HeatCarrier carrier, NodeRange nodes)
    {
        if (!heatRows.TryGetValue(carrier, out HeatRows? rows))
        {
            return EnterPurchase(carrier);
        }

        EnterHeat(rows, nodes, 1);
        return 0;
    }

    /// <summary>Counts a kW against the caps on the utility and on emissions, and returns its price.</summary>
    private double EnterPurchase(HeatCarrier utility)
    {
        if (capRows.TryGetValue(utility, out int row))
        {
            entries.Add(new Entry(row, 1));
        }

        EnterEmissions(utility.Emissions);
        return utility.Utility!.Price ?? 0;
    }

    /// <summary>The heat that a candidate has when the whole feed goes its way.</summary>
    private void EnterLoad(HeatCarrier carrier)
    {
        if (heatRows.TryGetValue(carrier, out HeatRows? rows))
        {
            EnterHeat(rows, rows.Place.Nodes, -carrier.Load);
        }
    }

    private void EnterHeat(HeatRows rows, NodeRange nodes, double heat)
    {
        foreach (ComponentStream part in PartsOf(nodes))
        {
            entries.Add(new Entry(rows.RowOf(part), heat * part.Fraction));
        }
    }

    /// <summary>The component streams of a composite. A latent heat is its own only part.</summary>
    private IEnumerable<ComponentStream> PartsOf(NodeRange nodes)
    {
        if (nodes.IsPoint)
        {
            yield return new ComponentStream(nodes, Fraction: 1);
        }

        for (int node = nodes.Low; node < nodes.High; node++)
        {
            NodeRange interval = new(node, node + 1);
            yield return new ComponentStream(interval, RangeOf(interval).Width / RangeOf(nodes).Width);
        }
    }

    private int AddNamedColumn(string name, double cost, double scale)
    {
        leadingNames.Add(name);
        return AddColumn(cost, scale);
    }

    private int AddColumn(double cost, double scale)
    {
        int column = Model.AddColumn(cost, scale, entries);
        entries.Clear();
        return column;
    }

    private string NameOfColumn(int column)
    {
        if (column < FirstMatchColumn)
        {
            return leadingNames[column];
        }

        Match match = Matches[column - FirstMatchColumn];
        return $"q_{Label(match.Hot.Carrier, match.HotNodes)}_to_{Label(match.Cold.Carrier, match.ColdNodes)}";
    }

    /// <summary>The carrier with the inlet and outlet of a part of it.</summary>
    private string Label(HeatCarrier carrier, NodeRange nodes)
    {
        string name = Row.Short(carrier.Name);
        if (nodes.IsPoint)
        {
            return name;
        }

        string low = Degrees(carrier, nodes.Low);
        string high = Degrees(carrier, nodes.High);
        return carrier.IsHot ? $"{name}_{high}_{low}" : $"{name}_{low}_{high}";
    }

    /// <summary>°C; m stands for minus, which a name may not hold.</summary>
    private string Degrees(HeatCarrier carrier, int node) =>
        carrier.Unshift(grid[node]).ToString("0.##;m0.##;0", CultureInfo.InvariantCulture);

    /// <summary>One interval of a composite, with its share R of the composite's heat.</summary>
    private readonly record struct ComponentStream(NodeRange Nodes, double Fraction);

    /// <summary>A carrier's balances, which are neighbouring rows from its coldest interval up.</summary>
    private sealed record HeatRows(GridCarrier Place, int FirstRow)
    {
        public int RowOf(ComponentStream part) => FirstRow + part.Nodes.Low - Place.Low;
    }
}
