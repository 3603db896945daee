using System.Text.Json;
using Json.Schema;
using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Formats.Sheets;
using Sephex.Formats.Workbooks;
using Sephex.Problems.Keys;
using Sephex.Problems.Validation;
using Sephex.Reports.Summaries;

namespace Sephex.Tests.Formats;

/// <summary>
/// The shapes combine in ways that no key of a problem needs, so they are tried on a small table here.
/// </summary>
public class KeyShapeTests
{
    private static readonly Section Fan = new(new Blower("", 0))
    {
        ItemName = new Key<Blower, string>("name")
        {
            Help = "Its name",
            Holds = new Label(),
            Get = fan => fan.Name,
            Set = (fan, value) => fan with { Name = value },
        },
        Keys =
        [
            new Key<Blower, double>("power")
            {
                Help = "What it draws",
                Holds = new Quantity(Measure.HeatFlow, Allowed.Positive),
                Get = fan => fan.Power,
                Set = (fan, value) => fan with { Power = value },
            },
        ],
    };

    private static readonly Section Table = new(new Dryer("auto", null, []))
    {
        Keys =
        [
            new Key<Dryer, object>("pressures")
            {
                Help = "A list, or auto",
                Holds = new Either(
                    new Choice(("auto", "auto")),
                    new ListOf<double>(new Quantity(Measure.Pressure, Allowed.Positive))
                ),
                Get = dryer => dryer.Pressures,
                Set = (dryer, value) => dryer with { Pressures = value },
            },
            new Key<Dryer, int?>("trays")
            {
                Help = "How many",
                Holds = new WholeNumber(least: 0, most: 9),
                Get = dryer => dryer.Trays,
                Set = (dryer, value) => dryer with { Trays = value },
            },
            new Key<Dryer, IReadOnlyList<Blower>>("fans")
            {
                Help = "By name",
                Holds = new ItemsByName<Blower>(Fan),
                Get = dryer => dryer.Fans,
                Set = (dryer, value) => dryer with { Fans = value },
            },
        ],
    };

    private static readonly JsonSchema Schema = JsonSchema.FromText(ProblemSchema.Write(Table));

    [Theory]
    [InlineData("{}", "{pressures: auto}")]
    [InlineData("{pressures: AUTO, trays: 0}", "{pressures: auto, trays: 0}")]
    [InlineData("{pressures: 200 kPa}", "{pressures: [2]}")]
    [InlineData("{pressures: [1, 3], fans: {F: {power: 1 MW}}}", "{pressures: [1, 3], fans: {F: {power: 1000}}}")]
    public void What_is_read_is_written_in_bare_units(string typed, string written) =>
        Assert.Equal($"- {written}", YamlLine.Item(ProblemNodes.Of(Table, Read(typed))));

    [Theory]
    [InlineData("{pressures: often}", "pressures: 'often' is not allowed here")]
    [InlineData("{pressures: [1, -1]}", "pressures[1]: -1 is negative")]
    [InlineData("{trays: 1.5}", "trays: '1.5' is not a whole number")]
    [InlineData("{trays: 1e10}", "trays: '1e10' is too large")]
    [InlineData("{trays: -1}", "trays: -1 is out of range. Give 0 or more")]
    [InlineData("{trays: 10}", "trays: 10 is out of range. Give 9 or fewer")]
    [InlineData("{fans: {F: {power: 0}}}", "fans.F.power: 0 is too small")]
    public void A_wrong_value_is_one_fault(string typed, string fault) =>
        Assert.Contains(
            fault,
            Assert.Single(Assert.Throws<InvalidInputException>(() => Read(typed)).Faults).ToString()
        );

    [Theory]
    [InlineData("""{"pressures": "auto", "trays": 9}""", true)]
    [InlineData("""{"pressures": [1, "2 bar"], "fans": {"F": {"power": 1}}}""", true)]
    [InlineData("""{"pressures": {}}""", false)]
    [InlineData("""{"trays": 10}""", false)]
    [InlineData("""{"fans": {"F": {"colour": 1}}}""", false)]
    public void The_schema_follows(string json, bool isValid) =>
        Assert.Equal(isValid, Schema.Evaluate(JsonSerializer.Deserialize<JsonElement>(json)).IsValid);

    [Theory]
    [InlineData("auto", "- auto")]
    [InlineData("1,5; 2", "- [1.5 kPa, 2 kPa]")]
    public void A_cell_holds_the_word_or_the_list(string typed, string read)
    {
        CellFormat format = new(Field.AllOf(Table.Keys)[0], "kPa", DecimalMark: null);
        Node? node = new WorkbookCells(new Reading(""), givenMark: null).Read(new Cell(new Place(""), typed), format);
        Assert.Equal(read, YamlLine.Item(node!));
    }

    [Fact]
    public void The_summary_shows_keys_that_it_was_never_told_of()
    {
        using StringWriter text = new() { NewLine = "\n" };
        object dryer = Read("{pressures: [1, 3], trays: 4, fans: {F: {power: 2}}}");
        new SettingsSummary(new SummaryWriter(text)).PrintOthers("Dryer", Table, dryer);
        const string Expected = """

            Fans
              Name  Power kW
              F            2

            Dryer
              pressures, bar  1, 3
              trays           4

            """;
        Assert.Equal(Expected, text.ToString());
    }

    [Fact]
    public void A_phrase_is_followed_by_the_keys_that_it_does_not_show()
    {
        object dryer = Read("{trays: 4, fans: {F: {power: 2}, G: {power: 3}}}");
        string text = KeyText.Phrase("4 trays", Table, dryer, shows: ["trays", "pressures"]);
        Assert.Equal("4 trays (fans F power 2 kW; G power 3 kW)", text);
    }

    private static object Read(string yaml)
    {
        Reading reading = new("text");
        object dryer = KeyBinder.Plain.Read(Table, new Value(reading, "", new YamlDocumentReader(yaml, "text").Read()));
        FaultList faults = new();
        new KeyValidator(new KnownComponents(new Problem(), faults), faults).Check("", Table, dryer);
        reading.ThrowIfFaulty(faults.Items);
        return dryer;
    }

    private sealed record Blower(string Name, double Power);

    private sealed record Dryer(object Pressures, int? Trays, IReadOnlyList<Blower> Fans);
}
