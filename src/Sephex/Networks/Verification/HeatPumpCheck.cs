using Sephex.Numerics;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// A heat pump's range, lift, efficiency and cost. Its energy balance is in the heat that <see cref="HeatDemands"/>
/// asks of the exchangers on its two sides.
/// </summary>
internal sealed class HeatPumpCheck(HeatPump type, HeatPumpUnit unit, Findings findings)
{
    public void Run()
    {
        double evaporator = unit.EvaporatorTemperature;
        double condenser = unit.CondenserTemperature;
        if (
            !(evaporator >= type.MinTemperature - Findings.Kelvin && condenser <= type.MaxTemperature + Findings.Kelvin)
        )
        {
            Fail(
                $"works from {Celsius(evaporator)} to {Celsius(condenser)}, "
                    + $"outside its range of {Celsius(type.MinTemperature)} to {Celsius(type.MaxTemperature)}"
            );
        }

        double lift = condenser - evaporator;
        if (!(lift >= type.MinLift - Findings.Kelvin))
        {
            Fail($"lifts by {Number(lift, 9)} K, below its min_lift of {Number(type.MinLift)} K");
        }
        else if (type.MaxLift is double most && lift > most + Findings.Kelvin)
        {
            Fail($"lifts by {Number(lift, 9)} K, above its max_lift of {Number(most)} K");
        }

        if (!(unit.Heat > unit.Power && unit.Power > 0))
        {
            Fail($"gives {Number(unit.Heat)} kW of heat for {Number(unit.Power)} kW of power, and so pumps none");
        }

        double performance = type.CarnotFraction * Physical.Kelvin(condenser) / lift;
        findings.Equal($"the power of heat pump {unit.Id}", unit.Power, unit.Heat / performance, "kW");
        findings.Equal($"the cost of heat pump {unit.Id}", unit.Cost, type.FixedCost + (type.Cost * unit.Heat), "");
    }

    private void Fail(string what) => findings.Add($"heat pump {unit.Id} {what}");
}
