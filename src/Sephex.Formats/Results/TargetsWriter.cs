using System.Text;
using System.Text.Json;
using Sephex.Heat;
using static Sephex.Numerics.Noise;

namespace Sephex.Formats.Results;

/// <summary>Writes energy targets as JSON.</summary>
internal static class TargetsWriter
{
    public static string ToJson(EnergyTargets targets)
    {
        byte[] bytes = JsonOutput.Write(json => WriteTargets(json, targets));
        return Encoding.UTF8.GetString(bytes);
    }

    private static void WriteTargets(Utf8JsonWriter json, EnergyTargets targets)
    {
        json.WriteNumber("format", ResultWriter.Format);
        json.Number("hot_utility", Tidy(targets.HotUtility));
        json.Number("cold_utility", Tidy(targets.ColdUtility));
        json.Number("heat_recovered", Tidy(targets.HeatRecovered));
        json.Numbers("pinch_temperatures", targets.PinchTemperatures);
        json.Objects("problem_table", targets.ProblemTable, step => WriteStep(json, step));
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
