using Sephex.Heat;
using Sephex.Networks;
using Sephex.Separation;
using static Sephex.Numerics.Noise;

namespace Sephex.Synthesis.Pumps;

/// <summary>A heat pump in a design.</summary>
internal sealed class PlannedPump(Plant plant, string id, PumpUse use)
{
    public PumpCandidate Candidate => use.Pump;

    /// <summary>kW.</summary>
    public double Heat => use.Heat;

    /// <summary>The evaporator and the condenser.</summary>
    public IReadOnlyList<HeatCarrier> Carriers { get; } =
    [use.Pump.EvaporatorOf(plant, id, use.Heat), use.Pump.CondenserOf(plant, id, use.Heat)];

    /// <summary>Of the machine and its power, without its fixed cost.</summary>
    public double RunningCost => Heat * Candidate.CostPerHeat(plant.Tariff);

    /// <summary>Numbered from the largest.</summary>
    public static List<PlannedPump> All(Plant plant, IEnumerable<PumpUse> uses)
    {
        IdSource ids = new(plant.Problem);
        IEnumerable<PumpUse> largestFirst = uses.OrderByDescending(one => one.Heat);
        return [.. largestFirst.Select(one => new PlannedPump(plant, ids.Next(one.Pump.Type.Name + "-"), one))];
    }

    public PlannedPump ScaledBy(double factor) => new(plant, id, use with { Heat = factor * Heat });

    public HeatPumpUnit ToUnit() =>
        new()
        {
            Id = id,
            Type = Candidate.Type.Name,
            EvaporatorTemperature = Candidate.Evaporator,
            CondenserTemperature = Candidate.Condenser,
            Heat = Tidy(Heat),
            Power = Tidy(Heat * Candidate.PowerPerHeat),
            Cost = Tidy(Candidate.Type.FixedCost + (Candidate.Type.Cost * Heat)),
        };
}
