using System.Text;
using System.Text.Json;
using Sephex.Heat;
using Sephex.Synthesis;
using static Sephex.Numerics.Noise;

namespace Sephex.Formats.Results;

/// <summary>Writes energy targets as JSON.</summary>
internal static class TargetsWriter
{
    public static string ToJson(EnergyTargets targets, ApproachScan? scan = null)
    {
        byte[] bytes = JsonOutput.Write(json =>
        {
            json.WriteNumber("format", ResultWriter.Format);
            WriteTargets(json, targets);
            json.Objects("problem_table", targets.ProblemTable, step => WriteStep(json, step));
            if (scan is not null)
            {
                json.Object("scan", scan, _ => WriteScan(json, scan));
            }
        });
        return Encoding.UTF8.GetString(bytes);
    }

    private static void WriteTargets(Utf8JsonWriter json, EnergyTargets targets)
    {
        json.Number("hot_utility", Tidy(targets.HotUtility));
        json.Number("cold_utility", Tidy(targets.ColdUtility));
        json.Number("heat_recovered", Tidy(targets.HeatRecovered));
        json.Numbers("pinch_temperatures", targets.PinchTemperatures);
        json.Number("area", targets.Area);
        json.Number("units", targets.Units);
        json.Objects("utilities", targets.Utilities, share => WriteShare(json, share));
        json.Number("energy_cost", targets.EnergyCost);
        json.Number("capital_cost", targets.CapitalCost);
        json.Number("total_cost", targets.TotalCost is double total ? Tidy(total) : null);
        json.Texts("warnings", targets.Warnings);
    }

    public static void WriteShare(Utf8JsonWriter json, UtilityShare share)
    {
        json.WriteString("name", share.Name);
        json.Number("duty", share.Duty);
        json.Number("cost", share.Cost);
    }

    private static void WriteScan(Utf8JsonWriter json, ApproachScan scan)
    {
        json.Number("best_min_approach", scan.Best?.MinApproach);
        json.Texts("warnings", scan.Warnings);
        json.Objects("points", scan.Points, point =>
        {
            json.Number("min_approach", point.MinApproach);
            WriteTargets(json, point.Targets);
        });
    }

    private static void WriteStep(Utf8JsonWriter json, CascadeStep step)
    {
        json.Number("upper_temperature", step.UpperTemperature);
        json.Number("lower_temperature", step.LowerTemperature);
        json.Number("released", Tidy(step.Released));
        json.Number("absorbed", Tidy(step.Absorbed));
        json.Number("passed", Tidy(step.Passed));
    }
}
