using System.Globalization;
using System.Text;
using Sephex.Formats.Results;
using Sephex.Networks;

namespace Sephex.Formats.Sweeps;

/// <summary>Writes a sweep as CSV or JSON.</summary>
internal static class SweepWriter
{
    public static string ToCsv(Sweep sweep)
    {
        IEnumerable<object?[]> rows = sweep.Points.Select(
            object?[] (point) =>
                [
                    point.Value,
                    point.Status,
                    point.Network?.Cost.Total,
                    point.Network?.Cost.Separators,
                    point.Network?.Cost.Exchangers,
                    point.Network?.Cost.Utilities,
                    .. sweep.Problem.Utilities.Select((_, index) => (object?)point.Network?.Utilities[index].Duty),
                    (double?)point.Network?.Exchangers.Count,
                    sweep.NumberOf(point),
                    point.Structure,
                    point.Cause,
                ]
        );
        object?[] header =
        [
            sweep.Variation.Label,
            "status",
            "total_cost",
            "separator_cost",
            "exchanger_cost",
            "utility_cost",
            .. sweep.Problem.Utilities.Select(utility => $"{utility.Name} (kW)"),
            "exchangers",
            "separation_network",
            "separators",
            "cause",
        ];
        return string.Concat(rows.Prepend(header).Select(row => string.Join(',', row.Select(Field)) + "\n"));
    }

    public static string ToJson(Sweep sweep) =>
        Encoding.UTF8.GetString(
            JsonOutput.Write(json =>
            {
                json.WriteNumber("format", ResultWriter.Format);
                json.WriteString("path", sweep.Variation.Path);
                json.WriteString("unit", sweep.Variation.Unit.Length > 0 ? sweep.Variation.Unit : null);
                json.Objects("points", sweep.Points, point =>
                {
                    json.Number("value", point.Value);
                    json.WriteString("status", point.Status.Replace(' ', '_'));
                    json.Number("cost", point.Network?.Cost.Total);
                    json.Number("separation_network", sweep.NumberOf(point));
                    json.WriteString("cause", point.Cause);
                    json.WritePropertyName("result");
                    if (point.Network is not Network network)
                    {
                        json.WriteNullValue();
                        return;
                    }

                    json.WriteStartObject();
                    new ResultWriter(json).Write(network);
                    json.WriteEndObject();
                });
            })
        );

    /// <summary>A spreadsheet would run text that starts like a formula, so an apostrophe goes before it.</summary>
    private static string Field(object? value)
    {
        if (value is not string text)
        {
            return value is double number ? (number + 0.0).ToString("R", CultureInfo.InvariantCulture) : "";
        }

        text = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
        text = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        return text.AsSpan().ContainsAny(",\";") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
