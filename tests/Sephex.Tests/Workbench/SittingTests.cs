using System.Text;
using Sephex.Formats;
using Sephex.Formats.Editing;
using Sephex.Synthesis;
using Sephex.Thermodynamics;
using Sephex.Workbench.Forms;
using Sephex.Workbench.Runs;
using Sephex.Workbench.Sittings;

namespace Sephex.Tests.Workbench;

/// <summary>What the workbench does to files and texts, without a browser.</summary>
public sealed class SittingTests : IDisposable
{
    private const string Table = "Name,Ts,Tt,CP\nH1,150,50,2\nC1,20,120,2\n";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void Saving_keeps_the_mark_the_line_ends_the_link_and_the_permissions()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links and permissions are those of Unix.");
        string target = workspace.Write("real.yaml", "\uFEFF# Mine\r\nname: Old\r\n");
        FileInfo file = new(target) { UnixFileMode = UnixFileMode.UserRead | UnixFileMode.UserWrite };
        string link = File.CreateSymbolicLink(workspace.PathOf("link.yaml"), target).FullName;
        using Sitting sitting = new(link);
        Rename(sitting, "New");
        sitting.Save();

        file.Refresh();
        Assert.Equal("\uFEFF# Mine\r\nname: New\r\n"u8.ToArray(), File.ReadAllBytes(target));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, file.UnixFileMode);
        Assert.Equal(target, new FileInfo(link).LinkTarget);
        Assert.Equal(2, Directory.GetFiles(workspace.Folder).Length);
    }

    [Fact]
    public void A_file_that_changed_on_disk_is_overwritten_only_on_request_and_can_be_had_back()
    {
        string file = workspace.Write("p.yaml", "name: Old\n");
        using Sitting sitting = new(file);
        Rename(sitting, "Mine");
        File.WriteAllText(file, "name: Theirs\n");
        sitting.Save();
        Assert.True(sitting.FileHasChanged);
        Assert.Equal("name: Theirs\n", File.ReadAllText(file));

        sitting.SaveOverChanges();
        Assert.Equal("name: Mine\n", File.ReadAllText(file));
        sitting.Undo();
        Assert.Equal("name: Theirs\n", sitting.Draft!.Text.Text);
    }

    [Theory]
    [InlineData("streams.csv", Table)]
    [InlineData("streams.json", """[{"name": "H1", "Ts": 150, "Tt": 50, "CP": 2}]""")]
    [InlineData("plant.xlsx", null)]
    public void A_table_or_workbook_is_never_overwritten(string name, string? text)
    {
        string file = text is null ? workspace.PathOf(name) : workspace.Write(name, text);
        if (text is null)
        {
            Workspace.Succeed("example", "four-streams", "--output", file);
        }

        byte[] before = File.ReadAllBytes(file);
        using Sitting sitting = new(file);
        Rename(sitting, "Changed");
        Assert.False(sitting.CanSave);
        sitting.Save();
        sitting.SaveOverChanges();
        Assert.Equal(before, File.ReadAllBytes(file));
        Assert.Single(Directory.GetFiles(workspace.Folder));
    }

    [Fact]
    public void Another_problem_goes_only_into_a_file_that_is_new()
    {
        string file = workspace.PathOf("new.yaml");
        using Sitting sitting = new(file);
        sitting.OpenExample("four-streams");
        sitting.Save();
        Assert.Equal(ExampleText("four-streams"), File.ReadAllText(file));

        sitting.OpenExample("btx");
        sitting.Save();
        Assert.NotNull(sitting.Message);
        Assert.Equal(ExampleText("four-streams"), File.ReadAllText(file));
    }

    [Fact]
    public void Only_the_table_that_the_file_named_at_the_start_is_read()
    {
        workspace.Write("own.csv", Table);
        workspace.Write("other.csv", Table);
        using Sitting sitting = new(workspace.Write("p.yaml", "stream_table: own.csv\n"));
        Assert.Equal(2, sitting.Draft!.Load(Purpose.Draft).Streams.Count);

        sitting.Edit(text => text.With(["stream_table"], TypedValue.Of("other.csv")));
        sitting.Save();
        sitting.LoadFromDisk();
        Assert.Contains(
            "may not have",
            Assert.Throws<InvalidInputException>(() => sitting.Draft.Load(Purpose.Draft)).Message
        );

        sitting.Open(new Upload("p.yaml", "stream_table: own.csv\n"u8.ToArray()));
        Assert.Contains(
            "may not have",
            Assert.Throws<InvalidInputException>(() => sitting.Draft.Load(Purpose.Draft)).Message
        );
    }

    [Fact]
    public async Task A_job_that_throws_leaves_a_message_and_the_next_one_runs()
    {
        using Sitting sitting = new(path: null);
        sitting.OpenExample("four-streams");
        sitting.Start(
            (draft, _) => new Job("Design", ResultTab.Design, draft, (_, _) => throw new ArithmeticException("Oh"))
        );
        await Until(() => sitting.Message is not null);
        Assert.Equal(["Internal fault: Oh"], sitting.Message!.Lines);

        sitting.Solve();
        await Until(() => sitting.Runner.Runs.Count == 1);
        Assert.Equal(20, sitting.Runner.Runs[0].Outcome.Figures!.Heating, 1e-6);
    }

    [Fact]
    public async Task A_result_file_opens_only_beside_its_problem()
    {
        Network network = Synthesizer.Solve(ProblemFile.Parse(ExampleText("four-streams")), cancellationToken: Token);
        Upload result = new("result.json", Encoding.UTF8.GetBytes(ResultFile.ToJson(network)));
        using Sitting sitting = new(path: null);
        sitting.OpenExample("example-1");
        sitting.Open(result);
        await Until(() => sitting.Message is not null);
        Assert.Contains("does not meet the problem", sitting.Message!.Lines.Single());

        sitting.OpenExample("four-streams");
        sitting.Open(result);
        await Until(() => sitting.Runner.Runs.Count == 1);
        Near(network.Cost.Total, sitting.Runner.Runs[0].Network!.Cost.Total);
    }

    [Theory]
    [InlineData("examples/whole-plant.yaml", "components/A", "products/Light/flows/New")]
    [InlineData("cases/retrofit/ciric-floudas.yaml", "streams/H1", "existing/order/New")]
    [InlineData("cases/retrofit/ciric-floudas.yaml", "existing/exchangers/E1", "existing/exchangers/New")]
    public void A_new_name_is_followed_wherever_the_old_one_stood(string file, string path, string follower)
    {
        ProblemText text = new(File.ReadAllText(Path.Combine(Repository, file)));
        ProblemText renamed = References.Renamed(text, path.Split('/'), "New");
        Assert.NotNull(renamed.Root!.At(follower.Split('/')));
        Assert.Equal(ProblemFile.Parse(text.Text).Streams.Count, ProblemFile.Parse(renamed.Text).Streams.Count);
    }

    [Fact]
    public void Typing_what_a_cell_shows_changes_no_problem()
    {
        static IEnumerable<Slot> CellsUnder(Slot slot) =>
            slot switch
            {
                { IsGiven: false } => [],
                { IsCell: true } => [slot],
                { Key.Item: null } => slot.Fields.SelectMany(CellsUnder),
                _ => slot.Items.SelectMany(CellsUnder),
            };

        using Sitting sitting = new(path: null);
        foreach (string name in new[] { "whole-plant", "ethanol", "dairy" })
        {
            Draft draft = new(new ProblemText(ExampleText(name)), "p.yaml");
            ProblemText typed = draft.Text;
            Slot[] cells = [.. CellsUnder(Slot.Top(sitting, draft, assessment: null))];
            foreach (Slot cell in cells)
            {
                typed = cell.WithTyped(typed, CellText.Show(cell.Key, cell.Value));
            }

            Assert.NotEmpty(cells);
            Assert.Equal(
                ProblemFile.ToYaml(draft.Load(Purpose.Draft)),
                ProblemFile.ToYaml(ProblemFile.Parse(typed.Text))
            );
        }
    }

    [Theory]
    [InlineData("Name,Ts,Tt,CP\nH1,150,-70,2\nC1,20,620,2\n")]
    [InlineData("Name,Ts,Tt,CP\nH1,60,35,2\n")]
    public void The_default_utilities_reach_the_streams(string table)
    {
        Draft draft = new Upload("t.csv", Encoding.UTF8.GetBytes(table)).ToDraft([]);
        ProblemText text = Defaults.Complete(draft.Text, draft.Load(Purpose.Draft));
        Assert.NotNull(Targeting.Targets(ProblemFile.Parse(text.Text)).EnergyCost);
        Assert.EndsWith("utilities, exchanger costs, U, minimum approach.", Defaults.Warning(text));
        Assert.DoesNotContain(", U", Defaults.Warning(text.With(["exchangers", "u"], TypedValue.Of("0.8"))));
    }

    [Theory]
    [InlineData("ethylene", "ethane")]
    [InlineData("methanol", "water")]
    [InlineData("n-decane", "n-hexadecane")]
    public void The_default_utilities_can_boil_and_condense_the_components(string light, string heavy)
    {
        Questions questions = new();
        questions.Add(BuiltInComponents.Get(light));
        questions.Add(BuiltInComponents.Get(heavy));
        questions.Answers.ForEach(answer => answer.Flow = "5");
        Problem problem = questions.ToDraft().Load(Purpose.Network);

        // Linear costs reach the same columns much sooner.
        ExchangerSettings linear = problem.Exchangers! with { Cost = new ExchangerCost { AreaCost = 100 } };
        SynthesisOptions quick = new() { CompareWithSequential = false, Sequential = true };
        Assert.NotEmpty(Synthesizer.Solve(problem with { Exchangers = linear }, quick, null, Token).Separators);
    }

    private static void Rename(Sitting sitting, string name) =>
        sitting.Edit(text => text.With(["name"], TypedValue.Of(name)));

    private static async Task Until(Func<bool> holds)
    {
        using CancellationTokenSource patience = new(TimeSpan.FromMinutes(2));
        while (!holds())
        {
            await Task.Delay(TimeSpan.FromMilliseconds(10), patience.Token);
        }
    }
}
