using System.Text;
using System.Text.Json;
using Sephex.Formats.Results;

namespace Sephex.Formats.Sweeps;

/// <summary>Writes a sweep as JSON.</summary>
internal static class SweepJson
{
    public static string Of(Sweep sweep) => Encoding.UTF8.GetString(JsonOutput.Write(json => Write(json, sweep)));

    private static void Write(Utf8JsonWriter json, Sweep sweep)
    {
        json.WriteNumber("format", ResultWriter.Format);
        json.WriteString("path", sweep.Variation.Path);
        json.WriteString("unit", sweep.Variation.Unit.Length > 0 ? sweep.Variation.Unit : null);
        json.Objects("points", sweep.Points, point => Write(json, point));
    }

    private static void Write(Utf8JsonWriter json, SweepPoint point)
    {
        json.Number("value", point.Value);
        json.WriteString("status", point.Status.Replace(' ', '_'));
        json.Number("cost", point.Network?.Cost.Total);
        json.Number("emissions", point.Network?.Emissions);
        json.Number("separation_network", point.SeparationNetwork);
        json.WriteString("cause", point.Cause);
        if (point.Network is null)
        {
            json.WriteNull("result");
            return;
        }

        json.WriteStartObject("result");
        new ResultWriter(json).Write(point.Network);
        json.WriteEndObject();
    }
}
