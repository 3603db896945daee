using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Sephex.Formats.Documents;
using Sephex.Problems;

namespace Sephex.Formats.Problems;

/// <summary>Writes a problem as a tidy YAML file: one line for each item, and a comment wherever a network needs more.</summary>
internal static class ProblemYamlWriter
{
    private const int Width = 170;

    public static string Write(Problem problem)
    {
        StringBuilder text = new(
            "# Bare numbers are in °C, K, kg/s, kW, kW/K and kW/(m² K), and costs are per period. Units may be typed too: 350 K, 8 $/GJ.\n"
        );
        MapNode root = ProblemNodes.Of(problem);
        foreach ((string key, _, Node value) in root.Entries.Where(entry => entry.Key != "exchangers"))
        {
            text.Append(value is MapNode && key != "cost_basis" ? "\n" : "");
            Write(text, "", key, value, block: key != "cost_basis", item =>
                key == "utilities" && item["price"] is null ? "   # TO SUPPLY: its price, such as price: 8 $/GJ" : ""
            );
        }

        if (problem.Feeds.Count == 0 && problem.Utilities.Count == 0)
        {
            text.Append(
                    "\n# TO SUPPLY, for a network: the utilities and their prices. Targets do not need them.\n# utilities:\n"
                )
                .Append(
                    "#   Steam: {kind: hot, temperature: …, price: …}\n#   Water: {kind: cold, supply_temperature: …, target_temperature: …, price: …}\n"
                );
        }

        if (problem.HasHeat || problem.Feeds.Count == 0)
        {
            WriteExchangers(text, problem, root["exchangers"] as MapNode);
        }

        return text.ToString();
    }

    private static void WriteExchangers(StringBuilder text, Problem problem, MapNode? given)
    {
        text.Append("\nexchangers:\n");
        foreach (MapEntry entry in given?.Entries ?? [])
        {
            Write(text, "  ", entry.Key, entry.Value, block: entry.Value is ListNode, _ => "");
        }

        ThermalItem[] sides =
        [
            .. problem.Streams,
            .. problem.LatentHeats,
            .. problem.Utilities,
            .. problem.Feeds,
            .. problem.Separators,
        ];
        bool utilitiesToCome = problem.Utilities.Count == 0;
        (string Key, bool Needed, string What)[] wanted =
        [
            (
                "min_approach",
                utilitiesToCome || sides.Any(side => side.ApproachContribution is null),
                "the least temperature difference in K, for sides without an approach_contribution"
            ),
            (
                "u",
                problem.Exchangers?.Cost.AreaCost != 0
                    && (utilitiesToCome || sides.Any(side => side.FilmCoefficient is null)),
                "kW/(m² K), for sides without a film_coefficient"
            ),
            ("area_cost", true, "the cost per m² and period, or 0 to ask for least utility cost"),
        ];
        foreach ((string key, _, string what) in wanted.Where(entry => entry.Needed && given?[entry.Key] is null))
        {
            text.Append("  # ").Append(key).Append(": …   # TO SUPPLY: ").Append(what).Append('\n');
        }
    }

    private static void Write(
        StringBuilder text,
        string indent,
        string key,
        Node value,
        bool block,
        Func<MapNode, string> remark
    )
    {
        string line = $"{indent}{Quoted(key)}: {(block && value is not ScalarNode ? "" : Inline(value))}";
        if (
            value is ScalarNode
            || (
                !block
                && (
                    line.Length <= Width
                    || value is ListNode
                    || ((MapNode)value).Entries.All(entry => entry.Value is ScalarNode)
                )
            )
        )
        {
            text.Append(line).Append(value is MapNode item ? remark(item) : "").Append('\n');
            return;
        }

        text.Append(indent).Append(Quoted(key)).Append(":\n");
        foreach (Node item in (value as ListNode)?.Items ?? [])
        {
            text.Append(indent).Append("  - ").Append(Inline(item)).Append('\n');
        }

        foreach (MapEntry entry in (value as MapNode)?.Entries ?? [])
        {
            Write(text, indent + "  ", entry.Key, entry.Value, block: false, remark);
        }
    }

    private static string Inline(Node node) =>
        node switch
        {
            MapNode map =>
                $"{{{string.Join(", ", map.Entries.Select(entry => $"{Quoted(entry.Key)}: {Inline(entry.Value)}"))}}}",
            ListNode list => $"[{string.Join(", ", list.Items.Select(Inline))}]",
            ScalarNode { IsText: true } scalar => Quoted(scalar.Text!),
            _ => ((ScalarNode)node).Text!,
        };

    /// <summary>Bare only when no YAML reader could take it for anything but text.</summary>
    private static string Quoted(string text)
    {
        bool bare =
            text.Length > 0
            && char.IsLetter(text[0])
            && text[^1] != ' '
            && text.All(letter => char.IsLetterOrDigit(letter) || " _-./()+&".Contains(letter))
            && text.ToLowerInvariant()
                is not ("null" or "true" or "false" or "yes" or "no" or "on" or "off" or "y" or "n");
        StringBuilder quoted = new("\"");
        foreach (Rune rune in text.EnumerateRunes())
        {
            // JSON's escapes are YAML's too, except for its pairs of surrogates.
            quoted.Append(
                rune.IsBmp
                    ? JsonEncodedText.Encode(rune.ToString(), JavaScriptEncoder.UnsafeRelaxedJsonEscaping).Value
                    : rune.ToString()
            );
        }

        return bare ? text : quoted.Append('"').ToString();
    }
}
