using System.Text;
using Sephex.Formats.Documents;
using Sephex.Problems;

namespace Sephex.Formats.Problems;

/// <summary>
/// Writes a problem as a tidy YAML file: one line for each item, and a comment wherever a network needs more.
/// </summary>
internal sealed class ProblemYamlWriter
{
    /// <summary>An item whose line would be longer, and that holds more than plain values, becomes a block.</summary>
    private const int Width = 170;

    private const string Indent = "  ";

    private const string ToSupply = "   # TO SUPPLY: ";

    private const string Preface =
        "# Bare numbers are in °C, K, kg/s, kW, kW/K and kW/(m² K), and costs are per period. "
        + "Units may be typed too: 350 K, 8 $/GJ.";

    private const string UtilitiesToSupply = """
        # TO SUPPLY, for a network: the utilities and their prices. Targets do not need them.
        # utilities:
        #   Steam: {kind: hot, temperature: …, price: …}
        #   Water: {kind: cold, supply_temperature: …, target_temperature: …, price: …}
        """;

    private const string RetrofitToSupply = """
        # TO SUPPLY, for a retrofit: the capital for each change, which is paid once.
        # retrofit: {new_exchanger: …, area: …, enlarge: …, move: …, split: …, years: 5}
        """;

    private readonly StringBuilder text = new();

    private ProblemYamlWriter() { }

    public static string Write(Problem problem)
    {
        ProblemYamlWriter writer = new();
        writer.WriteProblem(problem);
        return writer.text.ToString();
    }

    private static bool HoldsMoreThanValues(MapNode map) => map.Entries.Any(entry => entry.Value is not ScalarNode);

    private static string RemarkOnUtility(MapNode utility)
    {
        bool lacksTemperature = (utility["temperature"] ?? utility["supply_temperature"]) is null;
        if (utility["price"] is not null)
        {
            return lacksTemperature ? ToSupply + "its temperature" : "";
        }

        return ToSupply + (lacksTemperature ? "its temperature, and " : "") + "its price, such as price: 8 $/GJ";
    }

    private void WriteProblem(Problem problem)
    {
        MapNode root = ProblemNodes.Of(problem);
        WriteLine("", Preface);
        foreach (MapEntry entry in root.Entries.Where(entry => entry.Key != "exchangers"))
        {
            if (entry.Value is MapNode section && entry.Key != "cost_basis")
            {
                WriteSection(entry.Key, section);
            }
            else
            {
                WriteLine("", YamlLine.Entry(entry.Key, entry.Value));
            }
        }

        if (problem.Feeds.Count == 0 && problem.Utilities.Count == 0)
        {
            text.Append('\n');
            WriteLine("", UtilitiesToSupply);
        }

        if (problem.HasHeat || problem.Feeds.Count == 0)
        {
            WriteExchangers(root["exchangers"] as MapNode);
            WriteExchangerKeysToSupply(problem);
        }

        if (problem is { Existing: not null, Retrofit: null })
        {
            text.Append('\n');
            WriteLine("", RetrofitToSupply);
        }
    }

    private void WriteSection(string key, MapNode section)
    {
        text.Append('\n');
        WriteLine("", YamlLine.Opening(key));
        foreach (MapEntry entry in section.Entries)
        {
            if (key == "existing" && entry.Value is MapNode items)
            {
                WriteLine(Indent, YamlLine.Opening(entry.Key));
                items.Entries.ToList().ForEach(item => WriteEntry(Indent + Indent, item));
            }
            else
            {
                WriteEntry(Indent, entry, remark: key == "utilities" ? RemarkOnUtility((MapNode)entry.Value) : "");
            }
        }
    }

    private void WriteEntry(string indent, MapEntry entry, string remark = "")
    {
        string line = YamlLine.Entry(entry.Key, entry.Value);
        bool isTooLong = indent.Length + line.Length > Width;
        if (isTooLong && entry.Value is MapNode map && HoldsMoreThanValues(map))
        {
            WriteLine(indent, YamlLine.Opening(entry.Key) + remark);
            foreach (MapEntry inner in map.Entries)
            {
                WriteEntry(indent + Indent, inner);
            }
        }
        else if (isTooLong && entry.Key == "segments")
        {
            WriteList(indent, entry.Key, (ListNode)entry.Value);
        }
        else
        {
            WriteLine(indent, line + remark);
        }
    }

    /// <summary>Each rule in a list has a line of its own.</summary>
    private void WriteExchangers(MapNode? exchangers)
    {
        text.Append("\nexchangers:\n");
        foreach (MapEntry entry in exchangers?.Entries ?? [])
        {
            if (entry.Value is not ListNode rules)
            {
                WriteEntry(Indent, entry);
                continue;
            }

            WriteList(Indent, entry.Key, rules);
        }
    }

    private void WriteList(string indent, string key, ListNode list)
    {
        WriteLine(indent, YamlLine.Opening(key));
        foreach (Node item in list.Items)
        {
            WriteLine(indent + Indent, YamlLine.Item(item));
        }
    }

    private void WriteExchangerKeysToSupply(Problem problem)
    {
        ExchangerSettings given = problem.Exchangers ?? new();
        List<ThermalItem> sides =
        [
            .. problem.PlantSurfaces,
            .. problem.Utilities,
            .. problem.Feeds,
            .. problem.Separators,
        ];

        // Utilities that are still to come will have neither.
        bool awaitsUtilities = problem.Utilities.Count == 0;
        bool lacksContributions = awaitsUtilities || sides.Exists(side => side.ApproachContribution is null);
        bool lacksFilms = awaitsUtilities || sides.Exists(side => side.FilmCoefficient is null);
        if (given.MinApproach is null && lacksContributions)
        {
            AskFor("min_approach", "the least temperature difference in K, for sides without an approach_contribution");
        }

        if (given.U is null && given.Cost.AreaCost != 0 && lacksFilms)
        {
            AskFor("u", "kW/(m² K), for sides without a film_coefficient");
        }

        if (given.Cost.AreaCost is null && problem.Existing is null)
        {
            AskFor("area_cost", "the cost per m² and period, or 0 to ask for least utility cost");
        }
    }

    private void AskFor(string key, string what) => WriteLine(Indent, $"# {key}: …{ToSupply}{what}");

    /// <summary>The emitter gives two lines for a name that is very long or holds a line break.</summary>
    private void WriteLine(string indent, string content)
    {
        foreach (string line in content.Split('\n'))
        {
            text.Append(indent).Append(line).Append('\n');
        }
    }
}
