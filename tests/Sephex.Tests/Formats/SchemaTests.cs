using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Formats.Tables;

namespace Sephex.Tests.Formats;

public class SchemaTests
{
    private static readonly Place Nowhere = new("");
    private static readonly string Text = Workspace.Succeed("schema");
    private static readonly JsonNode Root = JsonNode.Parse(Text)!;
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    [Fact]
    public void The_file_for_editors_is_current()
    {
        string kept = File.ReadAllText(Path.Combine(Repository, "schema", "problem.schema.json"));
        Assert.True(kept == ProblemSchema.Write(), "It is stale. Run: sephex schema > schema/problem.schema.json");
        Assert.Equal(kept, Text);
    }

    [Theory]
    [MemberData(nameof(Cli.CommandTests.Examples), MemberType = typeof(Cli.CommandTests))]
    public void Every_example_is_valid(string name) => Assert.True(IsValid(ExampleText(name)));

    [Theory]
    [InlineData("temperature: 60", "temperature: 333.15 K", true)]
    [InlineData("temperature: 60", "temperature: -300", false)]
    [InlineData("price: 11", "price: $8/GJ", true)]
    [InlineData("cost: 330", "costs: 330", false)]
    [InlineData("cost: 330", "cost: -330", false)]
    [InlineData("cost: 330", "cost: much", false)]
    [InlineData("kind: hot", "kind: warm", false)]
    [InlineData("format: 1", "format: 2", false)]
    [InlineData("format: 1", "streams: plant.csv", true)]
    [InlineData("format: 1", "stream_table: {sheet: Winter}", false)]
    [InlineData("releases: 300", "releases: 300, absorbs: 1", false)]
    [InlineData("area_cost: 1", "area_cost: 1, area_exponent: 60", false)]
    public void It_judges_as_the_reader_does(string old, string replacement, bool valid) =>
        Assert.Equal(valid, IsValid(ExampleText("example-1").With(old, replacement)));

    /// <summary>
    /// A skeleton is grown from the schema and read, and at each level the reader must know exactly the schema's keys.
    /// This holds the few readers that are written by hand to the table of keys.
    /// </summary>
    [Fact]
    public void It_has_exactly_the_keys_that_the_reader_knows()
    {
        Dictionary<string, string> expected = [];
        MapNode skeleton = (MapNode)Grow(Root, "", expected);

        Dictionary<string, string> known = [];
        Reading reading = new("") { OnKeys = (path, keys) => known[path] = Sorted(keys) };
        new Value(reading, "", skeleton).Keys(ProblemBinder.Bind);
        NamedTable.Bind(new Value(reading, NamedTable.Key, skeleton[NamedTable.Key]!), TableOptions.None);
        Assert.Equal(expected, known);
    }

    private static string Sorted(IEnumerable<string> keys) =>
        string.Join(' ', keys.Distinct().Order(StringComparer.Ordinal));

    /// <summary>A value with every key that the schema allows. The keys of each map are noted by its path.</summary>
    private static Node Grow(JsonNode schema, string path, Dictionary<string, string> keysByPath)
    {
        if (schema["$ref"] is JsonNode link)
        {
            schema = Root["$defs"]![link.GetValue<string>().Split('/')[^1]]!;
        }

        schema = schema["anyOf"]?.AsArray().FirstOrDefault(choice => choice!["properties"] is not null) ?? schema;
        MapEntry Entry(string key, JsonNode inner) =>
            new(key, Nowhere, Grow(inner, $"{path}.{key}".TrimStart('.'), keysByPath));

        if (schema["properties"] is JsonObject keys)
        {
            keysByPath[path] = Sorted(keys.Select(key => key.Key));
            return new MapNode(Nowhere, [.. keys.Select(key => Entry(key.Key, key.Value!))]);
        }

        if (schema["additionalProperties"] is JsonObject named)
        {
            return new MapNode(Nowhere, [Entry("x", named)]);
        }

        if (schema["items"] is JsonObject item)
        {
            return new ListNode(Nowhere, [Grow(item, $"{path}[0]", keysByPath)]);
        }

        return new ScalarNode(Nowhere, "1");
    }

    private static bool IsValid(string yaml)
    {
        JsonNode? json = ToJson(new YamlDocumentReader(yaml, "").Read());
        return Schema.Evaluate(JsonSerializer.SerializeToElement(json)).IsValid;
    }

    private static JsonNode? ToJson(Node node) =>
        node switch
        {
            MapNode map => new JsonObject(map.Entries.ToDictionary(entry => entry.Key, entry => ToJson(entry.Value))),
            ListNode list => new JsonArray([.. list.Items.Select(ToJson)]),
            ScalarNode { Text: "true" or "false" } flag => flag.Text == "true",
            ScalarNode { Text: string text } => NumberOrText(text),
            _ => null,
        };

    private static JsonValue NumberOrText(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber ? JsonValue.Create(number) : JsonValue.Create(text);
    }
}
