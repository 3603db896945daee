using System.Text;
using Sephex.Heat;
using static Sephex.Synthesis.NetworkBuilder;

namespace Sephex.Formats.Results;

/// <summary>Writes energy targets as JSON.</summary>
internal static class TargetsWriter
{
    public static string ToJson(EnergyTargets targets) =>
        Encoding.UTF8.GetString(
            JsonOutput.Write(json =>
            {
                json.WriteNumber("format", ResultWriter.Format);
                json.Number("hot_utility", Tidy(targets.HotUtility));
                json.Number("cold_utility", Tidy(targets.ColdUtility));
                json.Number("heat_recovered", Tidy(targets.HeatRecovered));
                json.WriteStartArray("pinch_temperatures");
                foreach (double temperature in targets.PinchTemperatures)
                {
                    json.WriteNumberValue(temperature + 0.0);
                }

                json.WriteEndArray();
                json.Objects("problem_table", targets.ProblemTable, step =>
                {
                    json.Number("upper_temperature", step.UpperTemperature);
                    json.Number("lower_temperature", step.LowerTemperature);
                    json.Number("released", Tidy(step.Released));
                    json.Number("absorbed", Tidy(step.Absorbed));
                    json.Number("passed", Tidy(step.Passed));
                });
            })
        );
}
