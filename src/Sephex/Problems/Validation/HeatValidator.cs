using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks plant streams, latent heats and utilities.</summary>
internal sealed class HeatValidator(Problem problem, FaultList faults, Purpose purpose)
{
    /// <summary>The narrowest span of a stream, K. Below it a heat capacity flow is mostly rounding error.</summary>
    public const double LeastSpan = 1e-5;

    public static void CheckLatentHeats(FaultList faults, string section, IReadOnlyList<LatentHeat> heats)
    {
        faults.Names(section, heats.Select(heat => heat.Name));
        foreach (LatentHeat heat in heats)
        {
            string path = $"{section}.{heat.Name}";
            faults.Surface(path, heat);
            faults.Temperature($"{path}.temperature", heat.Temperature);
            faults.NotNegative($"{path}.releases", heat.Releases);
            faults.NotNegative($"{path}.absorbs", heat.Absorbs);
            if (heat.Releases is null == heat.Absorbs is null)
            {
                string given = heat.Releases is null ? "neither releases nor absorbs" : "both releases and absorbs";
                faults.Add(path, $"has {given}", "Give releases for a source of heat or absorbs for a sink");
            }
        }
    }

    public void Check()
    {
        faults.Names("streams", problem.Streams.Select(stream => stream.Name));
        faults.Names("utilities", problem.Utilities.Select(utility => utility.Name));
        CheckLatentHeats(faults, "latent_heats", problem.LatentHeats);
        foreach (PlantStream stream in problem.Streams)
        {
            CheckStream($"streams.{stream.Name}", stream);
        }

        foreach (Utility utility in purpose == Purpose.Targets ? [] : problem.Utilities)
        {
            CheckUtility($"utilities.{utility.Name}", utility);
        }

        if (purpose == Purpose.Network && !problem.HasHeat && problem.Streams.Count + problem.LatentHeats.Count > 0)
        {
            faults.Add(
                "utilities",
                "is missing, and the plant's streams need heating and cooling",
                "Add utilities and exchangers; `sephex import` turns a table into a problem file to complete, and `sephex targets` needs neither"
            );
        }
    }

    private void CheckStream(string path, PlantStream stream)
    {
        faults.Surface(path, stream);
        faults.Temperature($"{path}.supply_temperature", stream.SupplyTemperature);
        faults.Temperature($"{path}.target_temperature", stream.TargetTemperature);
        faults.NotNegative($"{path}.heat_capacity_flow", stream.HeatCapacityFlow);
        faults.NotNegative($"{path}.duty", stream.Duty);
        double span = Math.Abs(stream.SupplyTemperature - stream.TargetTemperature);
        if (stream.HeatCapacityFlow is null && stream.Duty is null)
        {
            faults.Add(
                path,
                "has neither heat_capacity_flow nor duty",
                "Give heat_capacity_flow in kW/K or duty in kW"
            );
        }
        else if (span < LeastSpan && stream.Load > 0)
        {
            faults.Add(
                $"{path}.target_temperature",
                $"{Celsius(stream.TargetTemperature)} equals the supply temperature",
                "Move it to latent_heats, with releases or absorbs"
            );
        }
        else if (
            stream is { HeatCapacityFlow: double capacity, Duty: double duty }
            && Math.Abs((capacity * span) - duty) > 1e-6 * Math.Abs(duty)
        )
        {
            faults.Add(
                $"{path}.duty",
                $"{Number(duty)} kW contradicts heat_capacity_flow, which gives {Number(capacity * span, 9)} kW",
                "Keep one of the two"
            );
        }
    }

    private void CheckUtility(string path, Utility utility)
    {
        faults.Surface(path, utility);
        faults.Temperature(
            $"{path}.{(utility.TargetTemperature is null ? "temperature" : "supply_temperature")}",
            utility.SupplyTemperature
        );
        faults.Temperature($"{path}.target_temperature", utility.TargetTemperature);
        faults.NotNegative($"{path}.price", utility.Price);
        faults.NotNegative($"{path}.max_duty", utility.MaxDuty);
        faults.Require(
            $"{path}.price",
            purpose == Purpose.Network ? utility.Price : 0,
            $"the cost per kW and {problem.CostBasis.PeriodName}, or a price such as 8 $/GJ"
        );
        bool hot = utility.Kind == UtilityKind.Hot;
        if (
            utility.TargetTemperature is double target
            && (hot ? target > utility.SupplyTemperature : target < utility.SupplyTemperature)
        )
        {
            faults.Add(
                $"{path}.target_temperature",
                $"a {(hot ? "hot" : "cold")} utility cannot go from {Celsius(utility.SupplyTemperature)} to {Celsius(target)}",
                "Swap the temperatures or change its kind"
            );
        }
    }
}
