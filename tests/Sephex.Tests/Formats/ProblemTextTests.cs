using System.Text;
using System.Text.Json;
using Sephex.Formats;
using Sephex.Formats.Editing;

namespace Sephex.Tests.Formats;

/// <summary>Editing a problem's text key by key, and reading a problem that may not be trusted.</summary>
public sealed class ProblemTextTests : IDisposable
{
    private const string Block = """
        # The plant.
        streams:
          # From the reactor.
          H1:
            supply_temperature: 443 K   # measured
            duty: 3 MW
          C1: {supply_temperature: 20, duty: 5}  # feed
        exchangers:
          forbidden:
          - hot: H1
            cold: C1
          - {hot: H2, cold: C1}

        """;

    private const string Json = """
        {
          "name": "Crème",
          "streams": {
            "H1": {"duty": 3, "supply_temperature": "443 K"} // measured
          }
        }
        """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("streams/H1/supply_temperature", "450 K", "443 K   #", "450 K   #")]
    [InlineData("streams/C1/duty", "1,5", "duty: 5}", "duty: \"1,5\"}")]
    [InlineData("streams/C1/optional", "true", "duty: 5}", "duty: 5, optional: true}")]
    [InlineData("streams/H1/optional", "true", "3 MW\n", "3 MW\n    optional: true\n")]
    [InlineData("streams/a: #b/duty", "1", "# feed\n", "# feed\n  \"a: #b\": {duty: 1}\n")]
    [InlineData("exchangers/forbidden/0/cold", "C2", "    cold: C1", "    cold: C2")]
    [InlineData("exchangers/forbidden/2/hot", "H3", "H2, cold: C1}\n", "H2, cold: C1}\n  - {hot: H3}\n")]
    [InlineData("utilities/Steam/kind", "hot", "H2, cold: C1}\n", "H2, cold: C1}\nutilities:\n  Steam: {kind: hot}\n")]
    [InlineData("streams/C1/duty", null, ", duty: 5}", "}")]
    [InlineData("streams/C1/supply_temperature", null, "supply_temperature: 20, ", "")]
    [InlineData("streams/H1/duty", null, "    duty: 3 MW\n", "")]
    [InlineData("streams/C1", null, "  C1: {supply_temperature: 20, duty: 5}  # feed\n", "")]
    [InlineData("exchangers/forbidden/0/hot", null, "- hot: H1\n    cold", "- cold")]
    [InlineData("exchangers/forbidden/0", null, "  - hot: H1\n    cold: C1\n", "")]
    public void An_edit_changes_only_its_own_characters(string path, string? value, string before, string after)
    {
        Assert.Equal(Block.With(before, after), Edit(Block, path, value));
        string windows = Block.ReplaceLineEndings("\r\n");
        Assert.Equal(Block.With(before, after).ReplaceLineEndings("\r\n"), Edit(windows, path, value));
    }

    [Theory]
    [InlineData("", "name", "A", "name: A\n")]
    [InlineData("# To do", "columns/recovery", "99%", "# To do\ncolumns:\n  recovery: 99%\n")]
    [InlineData("columns: # later\nname: A\n", "columns/model", "nrtl", "columns: # later\n  model: nrtl\nname: A\n")]
    [InlineData("columns:\n  # why\n  model: nrtl\n", "columns/model", null, "columns: {}\n  # why\n")]
    [InlineData("a: {\n  b: 1 # one\n  }\n", "a/c", "2", "a: {\n  b: 1, # one\n  c: 2\n  }\n")]
    [InlineData("a: |\n  two\n  lines\nb: 1\n", "a", "one", "a: one\nb: 1\n")]
    [InlineData("a: \"😀\"\nb: 1\n", "b", "null", "a: \"😀\"\nb: \"null\"\n")]
    public void Other_layouts_are_edited_in_their_own_style(string text, string path, string? value, string expected) =>
        Assert.Equal(expected, Edit(text, path, value));

    [Theory]
    [InlineData("a/x", "5", "a: &base {x: 5, y: 2}\nb: *base\nc: {<<: *base}\n")]
    [InlineData("b/x", "5", "a: &base {x: 1, y: 2}\nb:\n  x: 5\n  y: 2\nc: {<<: *base}\n")]
    [InlineData("c/x", "5", "a: &base {x: 1, y: 2}\nb: *base\nc: {<<: *base, x: 5}\n")]
    [InlineData("c/x", null, "a: &base {x: 1, y: 2}\nb: *base\nc: {<<: *base, x: null}\n")]
    public void An_anchor_is_edited_for_all_and_an_alias_for_itself(string path, string? value, string expected) =>
        Assert.Equal(expected, Edit("a: &base {x: 1, y: 2}\nb: *base\nc: {<<: *base}\n", path, value));

    [Fact]
    public void An_edit_that_would_break_the_text_is_refused()
    {
        Assert.Throws<InvalidInputException>(() => Edit("a: &base {x: 1}\nb: *base\n", "a", null));
        Assert.Throws<InvalidInputException>(() => Edit("a: {x: 1", "a/x", "2"));
        Assert.Throws<InvalidInputException>(() => new ProblemText(Block).Renamed(["streams", "H1"], "C1"));
    }

    [Fact]
    public void A_key_is_renamed_and_commented_in_its_place()
    {
        ProblemText text = new ProblemText(Block).Renamed(["streams", "C1"], "Feed").WithComment(["exchangers"], "New");
        Assert.Equal(Block.With("  C1: {", "  Feed: {").With("exchangers:", "# New\nexchangers:"), text.Text);
    }

    [Fact]
    public void Json_stays_json()
    {
        Assert.Equal(Json.With("3,", "\"3 MW\","), Edit(Json, "streams/H1/duty", "3 MW"));
        string added = Edit(Json, "streams/C1/duty", "1.5");
        Assert.Equal(Json.With(" // measured", ", // measured\n    \"C1\": {\"duty\": 1.5}"), added);
        Assert.Equal(Json, Edit(added, "streams/C1", null));
        using JsonDocument strict = JsonDocument.Parse(Edit(Json, "streams", null));
        Assert.Equal("Crème", strict.RootElement.GetProperty("name").GetString());
    }

    [Fact]
    public void Every_value_of_every_example_can_be_set_and_removed_and_the_comments_above_stay()
    {
        foreach (ProblemText text in Examples.Names.Select(name => new ProblemText(Examples.TextOf(name))))
        {
            string[] comments = [.. text.Text.Split('\n').Where(line => line.StartsWith('#'))];
            foreach (string[] path in PathsUnder(text.Root!, []))
            {
                ProblemText changed = text.With(path, TypedValue.Of("x, y"));
                Assert.Equal("x, y", changed.Root!.At(path)!.Text);
                Assert.Equal(comments, changed.Text.Split('\n').Where(line => line.StartsWith('#')));
                Assert.Equal(comments, text.Without(path).Text.Split('\n').Where(line => line.StartsWith('#')));
            }
        }
    }

    [Fact]
    public void The_description_of_keys_follows_the_table()
    {
        KeyDescription columns = KeyDescription.Root.Keys.Single(key => key.Name == "columns");
        KeyDescription efficiency = columns.Keys.Single(key => key.Name == "tray_efficiency");
        Assert.Equal(
            ("Tray efficiency", KeyKind.Number, "0.7"),
            (efficiency.Title, efficiency.Kind, efficiency.Default)
        );

        KeyDescription feed = KeyDescription.Root.Keys.Single(key => key.Name == "feeds").Item!;
        KeyDescription flows = feed.Keys.Single(key => key.Name == "flows");
        Assert.Equal(("kg/s", true, true), (flows.Unit, flows.IsByComponent, flows.IsRequired));

        static int Count(KeyDescription key) =>
            key.Kind switch
            {
                KeyKind.Section => key.Keys.Sum(Count),
                KeyKind.Either => key.Forms.Sum(Count),
                KeyKind.List or KeyKind.Named => Count(key.Item!),
                _ => 1,
            };
        Assert.InRange(Count(KeyDescription.Root), 100, 1000);
    }

    [Fact]
    public void Content_is_told_apart_and_read_as_a_file_would_be()
    {
        byte[] cells = "Name\tTs\tTt\tCP\nH1\t150\t50\t2\n"u8.ToArray();
        Assert.Null(ProblemText.In("cells", cells));
        Assert.Null(ProblemText.In("list.json", """[{"name": "H1", "Ts": 150, "Tt": 50, "CP": 2}]"""u8.ToArray()));
        Assert.Equal("a: {", ProblemText.In("p.yaml", "a: {"u8.ToArray())!.Text);
        Assert.Equal("H1", ProblemSource.FromBytes("cells", cells).Load().Problem.Streams.Single().Name);

        byte[] large = new byte[(4 * 1024 * 1024) + 1];
        Assert.Contains("4 MB", Assert.Throws<InvalidInputException>(() => ProblemText.In("p.yaml", large)).Message);
        Assert.Contains(
            "4 MB",
            Assert.Throws<InvalidInputException>(() => ProblemSource.FromBytes("p.yaml", large)).Message
        );
    }

    [Theory]
    [InlineData("streams: own.csv")]
    [InlineData("stream_table: own.csv")]
    [InlineData("stream_table: {file: own.csv}")]
    [InlineData("stream_table: {<<: {file: own.csv}}")]
    [InlineData("component_library: own.csv")]
    public void A_problem_reads_only_the_files_that_are_allowed(string text)
    {
        workspace.Write("own.csv", "Name,Ts,Tt,CP\nPrivate,150,50,2\n");
        Problem Load(params string[] allowed) =>
            ProblemSource
                .FromBytes(workspace.PathOf("p.yaml"), Encoding.UTF8.GetBytes(text), new() { AllowedFiles = allowed })
                .Load()
                .Problem;

        Assert.Equal(["own.csv"], new ProblemText(text).NamedFiles);
        Assert.Contains("may not have the file", Assert.Throws<InvalidInputException>(() => Load("other.csv")).Message);
        if (text.StartsWith("stream", StringComparison.Ordinal))
        {
            Assert.Equal("Private", Load("own.csv").Streams.Single().Name);
        }
    }

    private static string Edit(string text, string path, string? value) =>
        value is null
            ? new ProblemText(text).Without(path.Split('/')).Text
            : new ProblemText(text).With(path.Split('/'), TypedValue.Of(value)).Text;

    private static IEnumerable<string[]> PathsUnder(TypedValue value, string[] path)
    {
        IEnumerable<string> steps = value.Entries?.Select(entry => entry.Key)
            ?? value.Items?.Select((_, index) => $"{index}")
            ?? [];
        return steps.SelectMany(step => PathsUnder(value[step]!, [.. path, step]).Prepend([.. path, step]));
    }
}
