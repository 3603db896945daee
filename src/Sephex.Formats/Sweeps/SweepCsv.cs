using System.Globalization;
using System.Text;
using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Formats.Sweeps;

/// <summary>Writes a sweep as CSV.</summary>
internal static class SweepCsv
{
    public static string Of(Sweep sweep)
    {
        StringBuilder csv = new();
        csv.AppendJoin(',', Headings(sweep).Select(TextField)).Append('\n');
        foreach (SweepPoint point in sweep.Points)
        {
            csv.AppendJoin(',', Fields(sweep, point)).Append('\n');
        }

        return csv.ToString();
    }

    private static string[] Headings(Sweep sweep) =>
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
            .. FurtherColumns(sweep.Problem).Select(column => column.Heading),
        ];

    /// <summary>
    /// Only a problem with the keys behind them has these, and they come last, so that no column moves.
    /// </summary>
    private static IEnumerable<FurtherColumn> FurtherColumns(Problem problem)
    {
        if (problem.OffersCompressors)
        {
            yield return new("heat_pump_cost", network => network.Cost.HeatPumps);
            yield return new("electricity_cost", network => network.Cost.Electricity);
            yield return new("power (kW)", network => network.HeatPumps.Sum(pump => pump.Power));
        }

        if (new Tariff(problem).HasFactors)
        {
            yield return new("carbon_cost", network => network.Cost.Carbon);
            yield return new("emissions (kg)", network => network.Emissions);
        }
    }

    private static string[] Fields(Sweep sweep, SweepPoint point)
    {
        Network? network = point.Network;
        IEnumerable<double?> duties = sweep.Problem.Utilities.Select((_, index) => network?.Utilities[index].Duty);
        return
        [
            NumberField(point.Value),
            TextField(point.Status),
            NumberField(network?.Cost.Total),
            NumberField(network?.Cost.Separators),
            NumberField(network?.Cost.Exchangers),
            NumberField(network?.Cost.Utilities),
            .. duties.Select(NumberField),
            NumberField(network?.Exchangers.Count),
            NumberField(point.SeparationNetwork),
            TextField(point.DescribeSeparators()),
            TextField(point.Cause),
            .. FurtherColumns(sweep.Problem).Select(column => NumberField(network is null ? null : column.Of(network))),
        ];
    }

    /// <summary>With every digit. Adding zero turns -0 into 0.</summary>
    private static string NumberField(double? value) =>
        value is double number ? (number + 0.0).ToString("R", CultureInfo.InvariantCulture) : "";

    private static string TextField(string? text)
    {
        if (text is null)
        {
            return "";
        }

        string field = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

        // A spreadsheet would run text that starts like a formula.
        if (field.TrimStart() is ['=' or '+' or '-' or '@', ..])
        {
            field = "'" + field;
        }

        // In some locales a spreadsheet parts the fields at semicolons.
        bool needsQuotes = field.AsSpan().ContainsAny(",\";");
        return needsQuotes ? $"\"{field.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : field;
    }

    private sealed record FurtherColumn(string Heading, Func<Network, double?> Of);
}
