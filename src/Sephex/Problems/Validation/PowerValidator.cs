using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks heat pumps, recompression, electricity and emissions against the rest of the problem.</summary>
internal sealed class PowerValidator(Problem problem, FaultList faults)
{
    public void Check(Purpose purpose)
    {
        foreach (HeatPump pump in problem.HeatPumps)
        {
            CheckName($"heat_pumps.{pump.Name}", pump.Name);
            CheckLifts($"heat_pumps.{pump.Name}", pump);
        }

        if (problem.HeatPumps.Count > Limits.HeatPumpTypes)
        {
            string message = $"lists {Count(problem.HeatPumps.Count, "type")}, and the limit is {Limits.HeatPumpTypes}";
            faults.Add("heat_pumps", message, "Give each type a range of temperatures, and list fewer");
        }

        if (purpose == Purpose.Retrofit && problem.MaxEmissions is not null)
        {
            const string Remedy =
                "Remove it, and read each step's emissions; a carbon_price steers the search towards less";
            faults.Add("max_emissions", "is not held by a retrofit", Remedy);
        }

        if (purpose == Purpose.Network)
        {
            CheckPower();
            RequireFactors("carbon_price", isGiven: problem.CarbonPrice > 0);
            RequireFactors("max_emissions", isGiven: problem.MaxEmissions is not null);
        }
    }

    /// <summary>What a valid problem allows but probably does not mean.</summary>
    public void Warn()
    {
        foreach (HeatPump pump in problem.HeatPumps)
        {
            WarnOfUselessLifts(pump);
            if (pump is { Cost: 0, FixedCost: 0 })
            {
                faults.Add(
                    $"heat_pumps.{pump.Name}",
                    "has no cost, so the machines are taken as free",
                    "Give the cost per kW of heat"
                );
            }
        }

        if (problem.Columns?.Recompression is { Cost: 0, FixedCost: 0 })
        {
            faults.Add(
                "columns.recompression",
                "has no cost, so the compressors are taken as free",
                "Give the cost per kW of power"
            );
        }
    }

    private void CheckName(string path, string name)
    {
        bool isTaken = name == Recompression.TypeName || problem.SeparatorTypes.Any(type => type.Name == name);
        if (isTaken)
        {
            faults.Add(path, $"{Quote(name)} is the name of another type of unit", "Rename this heat pump");
        }
    }

    private void CheckLifts(string path, HeatPump pump)
    {
        double span = pump.MaxTemperature - pump.MinTemperature;
        if (span < pump.MinLift)
        {
            faults.Add(
                $"{path}.max_temperature",
                $"{Celsius(pump.MaxTemperature)} is not the min_lift of {Number(pump.MinLift)} K above "
                    + $"the min_temperature of {Celsius(pump.MinTemperature)}",
                "Give the coldest evaporator and the hottest condenser, or a smaller min_lift"
            );
        }
        else if (pump.MaxLift < pump.MinLift)
        {
            string message = $"{Number(pump.MaxLift.Value)} K is below the min_lift of {Number(pump.MinLift)} K";
            faults.Add($"{path}.max_lift", message, "Raise it, or give a smaller min_lift");
        }
        else if (pump.CarnotFraction > 0 && pump.MinLift > pump.UselessLiftTo(pump.MaxTemperature))
        {
            faults.Add(
                $"{path}.carnot_fraction",
                $"at {Number(pump.CarnotFraction)}, "
                    + $"even the min_lift of {Number(pump.MinLift)} K gives no more heat than power",
                "Give a higher fraction, usually 0.4 to 0.6, or a smaller min_lift"
            );
        }
    }

    private void CheckPower()
    {
        if (!problem.OffersCompressors)
        {
            return;
        }

        string period = problem.CostBasis.PeriodName;
        string what =
            $"the cost of power per kW and {period}, or a price such as 0.08 $/kWh: "
            + "heat pumps and compressors run on it";
        faults.Require("electricity.price", problem.Electricity?.Price, what);
        if (!problem.HasHeat && problem.Feeds.Count > 0)
        {
            string path = problem.HeatPumps.Count > 0 ? "heat_pumps" : "columns.recompression";
            faults.Add(path, "is of no use, as there are no utilities and no exchangers", "Add both, or remove it");
        }
    }

    private void RequireFactors(string path, bool isGiven)
    {
        if (isGiven && !new Tariff(problem).HasFactors)
        {
            const string Remedy = "Give emissions, in kg of CO₂ per kWh, on the utilities and on electricity";
            faults.Add(path, "has nothing to count, as the problem gives no emission factor", Remedy);
        }
    }

    private void WarnOfUselessLifts(HeatPump pump)
    {
        // The coldest condenser that has the greatest lift does worst.
        double greatest = Math.Min(pump.MaxLift ?? double.PositiveInfinity, pump.MaxTemperature - pump.MinTemperature);
        double condenser = pump.MinTemperature + greatest;
        if (greatest > pump.UselessLiftTo(condenser))
        {
            faults.Add(
                $"heat_pumps.{pump.Name}",
                $"a lift of {Number(greatest)} K to {Celsius(condenser)} would give no more heat than power, "
                    + "so such lifts are left out",
                "Give a smaller max_lift"
            );
        }
    }
}
