using Sephex.Heat;
using Sephex.Optimization;
using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure.Sketches;

/// <summary>
/// The flows through an outline that cost least in separators and utilities. Its columns are the share of each stream,
/// then the <see cref="PlantColumns"/>, and then those of the cascade.
/// </summary>
internal sealed class SketchProgram : IDisposable
{
    private readonly Outline outline;
    private readonly UnitPool pool;
    private readonly SketchTerms terms;
    private readonly IReadOnlyList<PlannedStream> streams;
    private readonly LinearProgram program = new(incremental: false);
    private readonly PlantColumns plant;
    private readonly ExchangerEstimate[] exchangers;

    /// <summary>By column, without any surcharge. The cascade's columns are free, and not listed.</summary>
    private readonly double[] costs;

    public SketchProgram(Outline outline, UnitPool pool, SketchTerms terms)
    {
        this.outline = outline;
        this.pool = pool;
        this.terms = terms;
        streams = outline.Flowsheet.Streams;
        plant = new PlantColumns(terms, terms.PlantCarriers, terms.Pumps, first: streams.Count);
        costs = [.. streams.Select(RunningCostOf), .. plant.Costs];
        List<Entry>[] entries = [.. MaterialEntries(), .. plant.Costs.Select(_ => new List<Entry>())];
        CascadeRows[] cascades =
        [
            .. HeatsByCascade().Select(heats => new CascadeRows(heats, program, entries, terms.HeatScale)),
        ];
        plant.AddEmissionRow(cascades.SelectMany(cascade => cascade.Heats), program, entries);
        AddColumns(entries);
        foreach (CascadeRows cascade in cascades)
        {
            cascade.AddOwnColumns();
        }

        plant.RequireLoads(program);
        exchangers = Array.ConvertAll(cascades, cascade => new ExchangerEstimate(cascade, terms));
    }

    public int Rows => program.Rows;

    public int Solves { get; private set; }

    /// <summary>One for each stream, per unit of its share. They steer the flows, and are in no estimate.</summary>
    public void SetSurcharges(double[] surcharges)
    {
        double[] scaled = new double[program.Columns];
        for (int column = 0; column < costs.Length; column++)
        {
            double surcharge = column < streams.Count ? surcharges[column] : 0;
            scaled[column] = (costs[column] + surcharge) / pool.CostScale;
        }

        program.SetCosts(scaled);
    }

    public void Close(int stream) => program.SetBounds(stream, lower: 0, upper: 0);

    public void Open(int stream) => program.SetBounds(stream, lower: 0, upper: 1);

    /// <summary>Null when the open streams cannot make the products, or their heat cannot be served.</summary>
    public Sketch? Solve(CancellationToken stop)
    {
        Solves++;
        if (!program.Solve(stop))
        {
            return null;
        }

        double[] values = program.Values;
        List<UnitShare> units = UnitsInUse(values);
        double estimate = units.Sum(used => used.Unit.Cut.Operation.FixedCost);
        estimate += plant.PumpsInUse(values).Sum(use => use.Pump.Type.FixedCost);
        for (int column = 0; column < costs.Length; column++)
        {
            estimate += costs[column] * values[column];
        }

        estimate += exchangers.Sum(ofCascade => ofCascade.CostAt(values));
        return new Sketch(outline.Units, values[..streams.Count], units, estimate);
    }

    public void Dispose() => program.Dispose();

    private static double RunningCostOf(PlannedStream stream) =>
        stream.To is PlannedUnit unit ? unit.Operation.Cost * unit.Mixture.Mass : 0;

    private List<Entry>[] MaterialEntries()
    {
        IReadOnlyList<Divider> feeds = pool.Superstructure.Roots;
        MaterialBalance material = MaterialBalance.Scaled(feeds, program.AddRow);
        material.AddDividers(feeds);
        material.AddSpecifications(pool.Specifications);
        return [.. streams.Select(material.EntriesOf)];
    }

    /// <summary>Where no heat may be recovered, heating and cooling have a cascade each.</summary>
    private List<VariableHeat[]> HeatsByCascade()
    {
        static bool IsOfHeating(VariableHeat heat) => heat.Carrier.IsHot == heat.Carrier.Traits.IsUtility;

        VariableHeat[] heats = [.. HeatsOfSeparation().Concat(plant.Heats()).Where(heat => heat.Load > 0)];
        return terms.RecoversHeat ? [heats] : [.. heats.GroupBy(IsOfHeating).Select(group => group.ToArray())];
    }

    private IEnumerable<VariableHeat> HeatsOfSeparation()
    {
        for (int stream = 0; stream < streams.Count; stream++)
        {
            if (streams[stream].Heat is HeatCarrier sensible)
            {
                yield return new VariableHeat(sensible, sensible.Load, [stream]);
            }
        }

        for (int unit = 0; unit < outline.Units.Length; unit++)
        {
            foreach (HeatCarrier latent in outline.Flowsheet.Units[unit].Heats)
            {
                yield return new VariableHeat(latent, latent.Load, outline.Inlets[unit]);
            }
        }
    }

    private void AddColumns(List<Entry>[] entries)
    {
        for (int stream = 0; stream < streams.Count; stream++)
        {
            program.AddColumn(cost: 0, upper: 1, entries[stream]);
        }

        plant.AddTo(program, entries);
    }

    private List<UnitShare> UnitsInUse(double[] values)
    {
        List<UnitShare> units = [];
        for (int unit = 0; unit < outline.Units.Length; unit++)
        {
            double share = outline.Inlets[unit].Sum(stream => values[stream]);
            if (share > Flowsheet.LeastShare)
            {
                units.Add(new UnitShare(outline.Units[unit], share));
            }
        }

        return units;
    }
}
