using Sephex.Heat;
using Sephex.Optimization;
using Sephex.Synthesis.Pumps;

namespace Sephex.Synthesis.TrueCosts.Structure.Sketches;

/// <summary>
/// The columns of a cascade's program that belong to no separator: one for each fixed carrier, which is held at 1, and
/// the duty of each utility and heat pump, in units of <see cref="SketchTerms.HeatScale"/>.
/// </summary>
/// <param name="terms">Of the problem.</param>
/// <param name="carriers">The utilities, and the streams and latent heats whose loads are known.</param>
/// <param name="pumps">Those on offer.</param>
/// <param name="first">The place of the first of these columns in the program.</param>
internal sealed class PlantColumns(
    SketchTerms terms,
    IReadOnlyList<HeatCarrier> carriers,
    IReadOnlyList<PumpCandidate> pumps,
    int first
)
{
    /// <summary>By column, per unit.</summary>
    public double[] Costs { get; } =
    [
        .. carriers.Select(carrier => (carrier.Utility?.Price ?? 0) * terms.HeatScale),
        .. pumps.Select(pump => pump.CostPerHeat(terms.Plant.Tariff) * terms.HeatScale),
    ];

    private int FirstPump => first + carriers.Count;

    public IEnumerable<VariableHeat> Heats()
    {
        foreach ((int place, HeatCarrier carrier) in carriers.Index())
        {
            yield return new VariableHeat(
                carrier,
                carrier.Utility is null ? carrier.Load : terms.HeatScale,
                [first + place]
            );
        }

        foreach ((int place, PumpCandidate pump) in pumps.Index())
        {
            HeatCarrier evaporator = pump.EvaporatorOf(terms.Plant, id: "", terms.HeatScale);
            HeatCarrier condenser = pump.CondenserOf(terms.Plant, id: "", terms.HeatScale);
            yield return new VariableHeat(evaporator, evaporator.Load, [FirstPump + place]);
            yield return new VariableHeat(condenser, condenser.Load, [FirstPump + place]);
        }
    }

    /// <summary>
    /// Adds the row of the cap on emissions, if there is one, and its coefficients for all the heats.
    /// </summary>
    public void AddEmissionRow(IEnumerable<VariableHeat> heats, LinearProgram program, List<Entry>[] entries)
    {
        if (terms.EmissionCap is not EmissionCap cap)
        {
            return;
        }

        double unit = terms.HeatScale * cap.Dirtiest;
        int row = program.AddRow(RowBounds.AtMost(cap.Room / unit));
        foreach (VariableHeat heat in heats.Where(heat => heat.Carrier.Emissions != 0))
        {
            foreach (int column in heat.Columns)
            {
                entries[column].Add(new Entry(row, heat.Load * heat.Carrier.Emissions / unit));
            }
        }
    }

    /// <summary>At no cost. <paramref name="entries"/> go by the program's columns.</summary>
    public void AddTo(LinearProgram program, List<Entry>[] entries)
    {
        foreach ((int place, HeatCarrier carrier) in carriers.Index())
        {
            // A cascade lets one utility heat another, so one that is sold needs a limit.
            double usual = carrier.Utility?.Price < 0 ? terms.Ceiling : double.PositiveInfinity;
            program.AddColumn(cost: 0, (carrier.Utility?.MaxDuty ?? usual) / terms.HeatScale, entries[first + place]);
        }

        for (int place = 0; place < pumps.Count; place++)
        {
            program.AddColumn(cost: 0, terms.Ceiling / terms.HeatScale, entries[FirstPump + place]);
        }
    }

    /// <summary>Call it once the program has all its columns.</summary>
    public void RequireLoads(LinearProgram program)
    {
        foreach ((int place, _) in carriers.Index().Where(one => one.Item.Utility is null))
        {
            program.SetBounds(first + place, lower: 1, upper: 1);
        }
    }

    public List<PumpUse> PumpsInUse(double[] values) =>
        [
            .. pumps
                .Select((pump, place) => new PumpUse(pump, values[FirstPump + place] * terms.HeatScale))
                .Where(use => use.Heat > Numerics.Noise.OfSolver * terms.HeatScale),
        ];
}
