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
    private static readonly string Text = Workspace.Succeed("schema");
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    [Theory]
    [MemberData(nameof(Cli.CommandTests.Examples), MemberType = typeof(Cli.CommandTests))]
    public void Every_example_is_valid(string name) => Assert.True(IsValid(ExampleText(name)));

    [Theory]
    [InlineData("temperature: 60", "temperature: 333.15 K", true)]
    [InlineData("price: 11", "price: $8/GJ", true)]
    [InlineData("cost: 330", "costs: 330", false)]
    [InlineData("cost: 330", "cost: -330", false)]
    [InlineData("cost: 330", "cost: much", false)]
    [InlineData("kind: hot", "kind: warm", false)]
    public void It_judges_as_the_reader_does(string old, string replacement, bool valid) =>
        Assert.Equal(valid, IsValid(ExampleText("example-1").With(old, replacement)));

    /// <summary>A skeleton is grown from the schema and read, and at each level the reader must know exactly the schema's keys.</summary>
    [Fact]
    public void It_has_exactly_the_keys_that_the_reader_knows()
    {
        JsonNode root = JsonNode.Parse(Text)!;
        Dictionary<string, string> expected = [],
            known = [];
        Place place = new("");
        Node Grow(JsonNode schema, string path)
        {
            schema = schema["$ref"] is JsonNode link ? root["$defs"]![link.GetValue<string>().Split('/')[^1]]! : schema;
            schema = schema["anyOf"]?.AsArray().FirstOrDefault(choice => choice!["properties"] is not null) ?? schema;
            if (schema["properties"] is JsonObject keys)
            {
                expected[path] = string.Join(' ', keys.Select(key => key.Key).Order(StringComparer.Ordinal));
                return new MapNode(
                    place,
                    [
                        .. keys.Select(key => new MapEntry(
                            key.Key,
                            place,
                            Grow(key.Value!, $"{path}.{key.Key}".TrimStart('.'))
                        )),
                    ]
                );
            }

            return schema["additionalProperties"] is JsonObject named
                    ? new MapNode(place, [new("x", place, Grow(named, $"{path}.x"))])
                : schema["items"] is JsonObject item ? new ListNode(place, [Grow(item, $"{path}[0]")])
                : new ScalarNode(place, "1");
        }

        MapNode skeleton = (MapNode)Grow(root, "");
        Reading reading = new("")
        {
            OnKeys = (path, keys) => known[path] = string.Join(' ', keys.Distinct().Order(StringComparer.Ordinal)),
        };
        new Value(reading, "", skeleton).Keys(ProblemBinder.Bind);
        NamedTable.Bind(new Value(reading, NamedTable.Key, skeleton[NamedTable.Key]!), TableOptions.None);
        Assert.Equal(expected, known);
    }

    private static bool IsValid(string yaml) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(new YamlDocumentReader(yaml, "").Read()))).IsValid;

    private static JsonNode? ToJson(Node node) =>
        node switch
        {
            MapNode map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Key, ToJson(entry.Value)))
            ),
            ListNode list => new JsonArray([.. list.Items.Select(ToJson)]),
            ScalarNode { Text: "true" or "false" } flag => flag.Text == "true",
            ScalarNode scalar => double.TryParse(
                scalar.Text,
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double number
            )
                ? number
                : scalar.Text,
            _ => null,
        };
}
