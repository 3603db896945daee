using Sephex.Heat;
using Sephex.Optimization;
using Sephex.Separation;
using Sephex.Synthesis.Linear.Fast;
using Sephex.Synthesis.Pumps;
using Sephex.Synthesis.TrueCosts.Structure.Sketches;

namespace Sephex.Synthesis.TrueCosts.Pumps;

/// <summary>
/// Some heat pumps for one flowsheet, largest first, and an estimate of what its heat costs with them.
/// </summary>
internal sealed record PumpSet(IReadOnlyList<PumpCandidate> Machines, double Estimate)
{
    /// <summary>Sets need only be ranked.</summary>
    private const double Gap = 1e-3;

    /// <summary>
    /// A heat cascade sizes the machines on offer, and exchangers are estimated as in a sketch. It takes about a
    /// millisecond. Null when the heat cannot be served.
    /// </summary>
    public static PumpSet? ByCascade(
        SketchTerms terms,
        Flowsheet flowsheet,
        IReadOnlyList<PumpCandidate> offered,
        CancellationToken stop
    )
    {
        HeatCarrier[] carriers = [.. terms.PlantCarriers, .. flowsheet.Carriers];
        PlantColumns columns = new(terms, carriers, offered, first: 0);
        VariableHeat[] heats = [.. columns.Heats()];
        List<Entry>[] entries = [.. columns.Costs.Select(_ => new List<Entry>())];
        using LinearProgram program = new(incremental: false);
        CascadeRows cascade = new(heats, program, entries, terms.HeatScale);
        columns.AddEmissionRow(heats, program, entries);
        columns.AddTo(program, entries);
        cascade.AddOwnColumns();
        columns.RequireLoads(program);
        program.SetCosts(Scaled(columns.Costs, program.Columns));
        if (!program.Solve(stop))
        {
            return null;
        }

        double running = columns.Costs.Zip(program.Values, (cost, value) => cost * value).Sum();
        double exchangers = new ExchangerEstimate(cascade, terms).CostAt(program.Values);
        return Of(columns.PumpsInUse(program.Values), running + exchangers, perMachine: 0);
    }

    /// <summary>The same by the linear model, which is slower but knows forbidden matches.</summary>
    public static PumpSet? ByLinearModel(
        SynthesisTask given,
        IReadOnlyList<PumpCandidate> offered,
        double exchangerFixedCost,
        CancellationToken stop
    )
    {
        PooledModel model = new(given with { Pumps = offered });
        using ColumnGeneration generation = new(model, Gap, progress: null) { IsNarrow = true };
        generation.Run(stop);

        // A machine brings an exchanger on each side.
        return generation.Best is PooledSolution best ? Of(best.Pumps, best.Cost, 2 * exchangerFixedCost) : null;
    }

    private static PumpSet Of(IReadOnlyList<PumpUse> uses, double cost, double perMachine) =>
        new(PumpUse.LargestFirst(uses), cost + uses.Sum(use => use.Pump.Type.FixedCost + perMachine));

    /// <summary>In units of the median price, with the cascade's own columns free.</summary>
    private static double[] Scaled(double[] costs, int columns)
    {
        double[] sizes = [.. costs.Where(cost => cost != 0).Select(Math.Abs).Order()];
        double unit = sizes.Length > 0 ? sizes[sizes.Length / 2] : 1;
        return [.. costs.Select(cost => cost / unit), .. new double[columns - costs.Length]];
    }
}
