using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks that the keys of each plant stream, latent heat and utility agree.</summary>
internal sealed class HeatValidator(Problem problem, FaultList faults, Purpose purpose)
{
    /// <summary>The narrowest span of a stream, K. Below it a heat capacity flow is mostly rounding error.</summary>
    public const double LeastSpan = 1e-5;

    /// <summary>
    /// The share by which a duty may differ from heat capacity flow times span: rounding, and no more.
    /// </summary>
    private const double DutyTolerance = 1e-6;

    public static void CheckLatentHeat(string path, LatentHeat heat, FaultList faults) =>
        CheckOneWay(path, heat.Releases, heat.Absorbs, faults);

    public static void CheckOneWay(string path, double? releases, double? absorbs, FaultList faults)
    {
        const string Remedy = "Give releases for a source of heat or absorbs for a sink";
        if (releases is null && absorbs is null)
        {
            faults.Add(path, "has neither releases nor absorbs", Remedy);
        }
        else if (releases is not null && absorbs is not null)
        {
            faults.Add(path, "has both releases and absorbs", Remedy);
        }
    }

    /// <summary><paramref name="implied"/> is the heat capacity flow times the span.</summary>
    public static void CheckDuty(string path, double duty, double implied, FaultList faults)
    {
        if (Math.Abs(implied - duty) > DutyTolerance * Math.Abs(duty))
        {
            faults.Add(
                path,
                $"{Number(duty)} kW contradicts heat_capacity_flow, which gives {Number(implied, digits: 9)} kW",
                "Keep one of the two"
            );
        }
    }

    public void Check()
    {
        foreach (LatentHeat heat in problem.LatentHeats)
        {
            CheckLatentHeat($"latent_heats.{heat.Name}", heat, faults);
        }

        foreach (PlantStream stream in problem.Streams)
        {
            CheckStream($"streams.{stream.Name}", stream);
        }

        if (purpose == Purpose.Targets)
        {
            return;
        }

        foreach (Utility utility in problem.Utilities)
        {
            CheckUtility($"utilities.{utility.Name}", utility);
        }

        bool hasPlant = problem.Streams.Count + problem.LatentHeats.Count > 0;
        if (purpose == Purpose.Network && hasPlant && !problem.HasHeat)
        {
            AddMissingUtilities();
        }
    }

    private void AddMissingUtilities()
    {
        const double Approach = UtilityExamples.UsualApproach;
        double[] temperatures =
        [
            .. problem.Streams.Select(stream => stream.TargetTemperature),
            .. problem.LatentHeats.Select(heat => heat.Temperature),
        ];
        string[] examples = UtilityExamples.For(problem, temperatures.Max() + Approach, temperatures.Min() - Approach);
        faults.Add(
            "utilities",
            "is missing, and the plant's streams need heating and cooling",
            $"Add two lines such as `utilities: {{{string.Join(", ", examples)}}}` and "
                + $"`exchangers: {{min_approach: {Number(Approach)}}}`, with your own figures; "
                + "a table can be imported as a problem file to complete, and targets need neither"
        );
    }

    private void CheckStream(string path, PlantStream stream)
    {
        double span = Math.Abs(stream.SupplyTemperature - stream.TargetTemperature);
        if (stream.Segments.Count > 0)
        {
            new SegmentValidator(path, stream, faults).Check();
        }
        else if (stream is { HeatCapacityFlow: null, Duty: null })
        {
            const string Remedy = "Give heat_capacity_flow in kW/K or duty in kW";
            faults.Add(path, "has neither heat_capacity_flow nor duty", Remedy);
        }
        else if (span < LeastSpan && stream.Load > 0)
        {
            faults.Add(
                $"{path}.target_temperature",
                $"{Celsius(stream.TargetTemperature)} equals the supply temperature",
                "Move it to latent_heats, with releases or absorbs"
            );
        }
        else if (stream is { HeatCapacityFlow: double capacity, Duty: double duty })
        {
            CheckDuty($"{path}.duty", duty, implied: capacity * span, faults);
        }
    }

    private void CheckUtility(string path, Utility utility)
    {
        bool isForDesign = purpose is Purpose.Network or Purpose.Retrofit;
        if (
            utility is { SupplyTemperature: double.NaN, TargetTemperature: null }
            && (isForDesign || problem.Existing is null)
        )
        {
            faults.Require($"{path}.temperature", value: null, "the temperature in °C");
        }

        if (isForDesign)
        {
            string what = $"the cost per kW and {problem.CostBasis.PeriodName}, or a price such as 8 $/GJ";
            faults.Require($"{path}.price", utility.Price, what);
        }

        if (utility.TargetTemperature is not double target)
        {
            return;
        }

        bool isHot = utility.Kind == UtilityKind.Hot;
        bool runsBackwards = isHot ? target > utility.SupplyTemperature : target < utility.SupplyTemperature;
        if (runsBackwards)
        {
            string kind = isHot ? "hot" : "cold";
            faults.Add(
                $"{path}.target_temperature",
                $"a {kind} utility cannot go from {Celsius(utility.SupplyTemperature)} to {Celsius(target)}",
                "Swap the temperatures or change its kind"
            );
        }
    }
}
