using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>
/// Only cooling can be sold, and never for more than its heat can be bought for without limit: from a hot utility, from
/// one through a heat pump, or from a pump's power alone. Longer loops are found when the problem is solved.
/// </summary>
internal sealed class CreditValidator(Problem problem, FaultList faults)
{
    private readonly Tariff tariff = new(problem);

    /// <param name="mayBuildLoops">
    /// False for a plant that exists, in which no pump is built and no utility heats another.
    /// </param>
    public void Check(bool mayBuildLoops)
    {
        foreach (Utility utility in problem.Utilities)
        {
            string path = $"utilities.{utility.Name}";
            if (utility.Kind == UtilityKind.Hot)
            {
                RefuseCredit($"{path}.price", utility.Price);
                RefuseCredit($"{path}.emissions", utility.Emissions);
            }
            else if (mayBuildLoops && utility.MaxDuty is null && tariff.PriceOf(utility) < 0)
            {
                RefuseLoop($"{path}.price", utility);
            }
        }
    }

    private static double FarEndOf(Utility utility) => utility.TargetTemperature ?? utility.SupplyTemperature;

    private void RefuseCredit(string path, double? value)
    {
        if (value < 0)
        {
            faults.Add(
                path,
                $"{Number(value.Value)} is negative",
                "Give zero or more; only a cold utility, such as raised steam, earns a credit"
            );
        }
    }

    private void RefuseLoop(string path, Utility sold)
    {
        double credit = -tariff.PriceOf(sold);
        if (SuppliesOf(sold).MinBy(supply => supply.Cost) is not Supply cheapest || !(cheapest.Cost < credit))
        {
            return;
        }

        string carbon = problem.CarbonPrice > 0 ? " with the carbon" : "";
        faults.Add(
            path,
            $"the plant could earn without limit, by the loop {cheapest.Way} → {sold.Name}: "
                + $"a kW costs {Number(cheapest.Cost, 4)} and earns {Number(credit, 4)}{carbon}",
            $"Give {sold.Name} a max_duty or a smaller credit"
        );
    }

    private IEnumerable<Supply> SuppliesOf(Utility sold)
    {
        Utility[] bought =
        [
            .. problem.Utilities.Where(one => one is { Kind: UtilityKind.Hot, MaxDuty: null, Price: >= 0 }),
        ];
        foreach (Utility source in bought)
        {
            double hotEnd = source.SupplyTemperature - FarEndOf(sold);
            double coldEnd = FarEndOf(source) - sold.SupplyTemperature;
            if (Math.Min(hotEnd, coldEnd) >= ApproachBetween(source, sold))
            {
                yield return new Supply(source.Name, tariff.PriceOf(source));
            }
        }

        IEnumerable<HeatPump> pumps = problem.Electricity?.Price is null ? [] : problem.HeatPumps;
        foreach (Supply supply in pumps.SelectMany(pump => Through(pump, bought, sold)))
        {
            yield return supply;
        }
    }

    /// <summary>The condenser is as cold as it may be, and the evaporator as warm as its source allows.</summary>
    private IEnumerable<Supply> Through(HeatPump pump, Utility[] bought, Utility sold)
    {
        double condenser = Math.Max(FarEndOf(sold) + ApproachBetween(pump, sold), pump.MinTemperature + pump.MinLift);
        double coldest = pump.ColdestEvaporatorFor(condenser);
        if (condenser > pump.MaxTemperature || !(coldest <= condenser - pump.MinLift))
        {
            yield break;
        }

        foreach (
            Utility source in bought.Where(source => !IsForbidden(source.Name, $"{pump.Name}.{HeatPump.Evaporator}"))
        )
        {
            double evaporator = Math.Min(FarEndOf(source) - ApproachBetween(source, pump), condenser - pump.MinLift);
            if (evaporator >= coldest && !IsForbidden($"{pump.Name}.{HeatPump.Condenser}", sold.Name))
            {
                double power = pump.PowerPerHeat(evaporator, condenser);
                double cost = pump.Cost + (power * tariff.PriceOfPower) + ((1 - power) * tariff.PriceOf(source));
                yield return new Supply($"{source.Name} → {pump.Name}", cost);
            }
        }

        // A condenser that feeds its own evaporator makes the machine an electric heater.
        string[] takers = [sold.Name, $"{pump.Name}.{HeatPump.Evaporator}"];
        if (
            condenser - coldest >= ApproachBetween(pump, pump)
            && !takers.Any(cold => IsForbidden($"{pump.Name}.{HeatPump.Condenser}", cold))
        )
        {
            double cost = tariff.PriceOfPower + (pump.Cost / pump.PowerPerHeat(coldest, condenser));
            yield return new Supply($"electricity → {pump.Name}", cost);
        }
    }

    private bool IsForbidden(string hot, string cold) =>
        problem.Exchangers?.Forbidden.Contains(new MatchPair(hot, cold)) == true;

    private double ApproachBetween(ThermalItem one, ThermalItem other)
    {
        double half = (problem.Exchangers?.MinApproach ?? 0) / 2;
        return (one.ApproachContribution ?? half) + (other.ApproachContribution ?? half);
    }

    /// <summary>A way to get heat without limit, and its cost per kW.</summary>
    private sealed record Supply(string Way, double Cost);
}
