using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Synthesis.Pumps;

/// <summary>A heat pump between two real temperatures in °C, at any size: a pair of latent heats and a price.</summary>
internal sealed record PumpCandidate(HeatPump Type, double Evaporator, double Condenser)
{
    public double PowerPerHeat => Type.PowerPerHeat(Evaporator, Condenser);

    /// <summary>The candidates behind the heat pumps of a network.</summary>
    public static List<PumpCandidate> Behind(Problem problem, Network network) =>
        [
            .. network
                .HeatPumps.Where(unit => unit.Compressor is null)
                .Select(unit => new PumpCandidate(
                    problem.HeatPumps.First(type => type.Name == unit.Type),
                    unit.EvaporatorTemperature,
                    unit.CondenserTemperature
                )),
        ];

    /// <summary>Per kW of heat: the machine, and its power with the carbon. A fixed cost is left out.</summary>
    public double CostPerHeat(Tariff tariff) => Type.Cost + (PowerPerHeat * tariff.PriceOfPower);

    /// <summary>The evaporator of a machine that gives <paramref name="heat"/> kW.</summary>
    public HeatCarrier EvaporatorOf(Plant plant, string id, double heat) =>
        Side(plant, id, isCondenser: false, load: heat * (1 - PowerPerHeat));

    public HeatCarrier CondenserOf(Plant plant, string id, double heat) => Side(plant, id, isCondenser: true, heat);

    private HeatCarrier Side(Plant plant, string id, bool isCondenser, double load)
    {
        string side = isCondenser ? HeatPump.Condenser : HeatPump.Evaporator;
        double temperature = isCondenser ? Condenser : Evaporator;
        HeatTraits traits = plant.Rules.TraitsOf($"{Type.Name}.{side}", Type);
        return new HeatCarrier($"{id}.{side}", SideKind.Latent, isHot: isCondenser, temperature, temperature, traits)
        {
            Load = load,
            Emissions = isCondenser ? PowerPerHeat * plant.Tariff.EmissionsOfPower : 0,
            Description = $"{Type.Name}.{side}",
        };
    }
}

/// <summary>A candidate with the kW of heat that a solution gives it.</summary>
internal sealed record PumpUse(PumpCandidate Pump, double Heat)
{
    public static List<PumpCandidate> LargestFirst(IEnumerable<PumpUse> uses) =>
        [.. uses.OrderByDescending(use => use.Heat).Select(use => use.Pump)];
}
