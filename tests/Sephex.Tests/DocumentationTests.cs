using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Sephex.Analysis;
using Sephex.Formats;
using Sephex.Formats.Documents;
using Sephex.Formats.Editing;
using Sephex.Formats.Sweeps;
using Sephex.Heat;
using Sephex.Reports;
using Sephex.Retrofit;
using Sephex.Synthesis;
using Sephex.Thermodynamics;

namespace Sephex.Tests;

public class DocumentationTests
{
    [Fact]
    public void The_library_page_shows_code_that_runs()
    {
        string path = Path.Combine(Repository, "examples", "example-1.yaml");
        CancellationToken token = Token;
        TextWriter log = TextWriter.Null;
        using StringWriter output = new();
        using MemoryStream stream = new();

        Problem problem = ProblemFile.Read(path);
        Network network = Synthesizer.Solve(problem, cancellationToken: token);
        double area = network.Exchangers.Sum(exchanger => exchanger.Area ?? 0);
        string json = ResultFile.ToJson(network);
        Near(14_095.318, area);
        Assert.Contains("\"optimal\"", json);

        Problem dearer = problem with
        {
            Utilities = [.. problem.Utilities.Select(utility => utility with { Price = 2 * utility.Price })],
        };
        IReadOnlyList<Fault> faults = ProblemCheck.Faults(dearer, Purpose.Network);
        Progress<SynthesisProgress> progress = new(step => log.WriteLine($"{step.Stage}: {step.Cost}"));
        Network sequential = Synthesizer.Solve(dearer, new SynthesisOptions { Sequential = true }, progress, token);
        IReadOnlyList<string> findings = Verifier.Verify(dearer, sequential);
        string yaml = ProblemFile.ToYaml(dearer);
        Assert.Empty(faults);
        Assert.Empty(findings);
        Assert.Equal(dearer.Utilities, ProblemFile.Parse(yaml).Utilities);

        ProblemSource source = ProblemSource.Open(path, new ReadOptions { MinApproach = 5 });
        LoadedProblem loaded = source.Load();
        IEnumerable<Note> notes = source.Notes.Concat(loaded.Notes);
        Assert.Equal(5, loaded.Problem.Exchangers!.MinApproach);
        Assert.Empty(notes);

        ProblemText typed = new(Examples.TextOf("four-streams"));
        ProblemText edited = typed.With(["utilities", "Steam", "price"], TypedValue.Of("8 $/GJ"));
        byte[] content = System.Text.Encoding.UTF8.GetBytes(edited.Text);
        ProblemSource sent = ProblemSource.FromBytes("sent.yaml", content, new ReadOptions { AllowedFiles = [] });
        KeyDescription utility = KeyDescription.Root.Keys.Single(key => key.Name == "utilities").Item!;
        Near(230.4, sent.Load().Problem.Utilities[0].Price);
        Assert.Contains(utility.Keys, key => key is { Name: "price", Unit: "per kW" });

        Problem plant = ProblemFile.Parse(Examples.TextOf("four-streams"));
        EnergyTargets targets = Targeting.Targets(plant);
        string targetsJson = ResultFile.TargetsToJson(targets);
        ApproachScan scan = Targeting.Scan(plant, [5, 10, 15], cancellationToken: token);
        Assert.Equal(5, scan.Best?.MinApproach);
        Assert.Contains("\"hot_utility\": 20,", targetsJson);

        Study study = Study.Of(problem, network, cancellationToken: token);
        IReadOnlyList<Marginal> limits = study.Sensitivity?.Limits ?? [];
        Assert.Contains(limits, limit => limit.Change == "more B, taken from P2");

        Variation steam = new() { Path = "utilities.Steam.temperature", Values = [240, 250, 260] };
        Sweep sweep = Sweep.Run(ProblemSource.Open(path), steam, cancellationToken: token);
        string csv = sweep.ToCsv();
        Assert.Contains("\n240,no network,", csv);
        Near(network.Cost.Total, sweep.Points[1].Network?.Cost.Total);

        Problem crude = ProblemFile.Parse(Examples.TextOf("crude"));
        Rating rating = Rater.Rate(crude, token);
        RatedExchanger worst = rating.Exchangers[0];
        RetrofitPlan plan = Retrofitter.Plan(crude, new RetrofitOptions { Changes = 1 }, progress, token);
        IReadOnlyList<string> work = plan.Steps[^1].Actions;
        Assert.Equal("E6", worst.Exchanger.Id);
        Assert.StartsWith("add ", work[0]);

        Component[] pair = [BuiltInComponents.Get("ethanol"), BuiltInComponents.Get("water")];
        Equilibrium boiling = Equilibrium.Of(pair, new EquilibriumOptions { Fractions = [0.3, 0.7] });
        Near(81.82, boiling.BubbleTemperature, 1e-3);

        new Summary(output).WriteNetwork(problem, network);
        ReportPage page = Report.OfNetwork(study);
        string html = page.ToHtml();
        string svg = page.Drawings.Single(drawing => drawing.Name == "grid").ToSvg();
        Report.WriteWorkbook(study, stream);
        Assert.Contains("Total cost 190,870", output.ToString());
        Assert.Contains("Total cost 190,870", html);
        Assert.Contains("<title>Grid diagram</title>", svg);
        Assert.NotEqual(0, stream.Length);

        ExportedModel model = ExportedModel.Of(problem, token);
        model.WriteLp(output);
        Assert.Contains("x_s1_F1_to_S1_1", output.ToString());

        Dictionary<Setting, string> fields = new() { [Setting.MinApproach] = "see the Approach box" };
        ReportOptions wording = new() { SettingNames = fields };
        string Tell(Fault fault) => Display.Plain(wording.WithSettingName(fault.ToString(), fault.Setting));
        Fault missing = Assert.Single(ProblemCheck.Faults(plant with { Exchangers = null }, Purpose.Targets));
        Assert.EndsWith("(see the Approach box).", Tell(missing));

        string here = Read("tests/Sephex.Tests/DocumentationTests.cs");
        Assert.All(
            Blocks(Read("docs/library.md"), "csharp")
                .Where(line => !line.StartsWith("using", StringComparison.Ordinal)),
            line => Assert.Contains(line, here)
        );
    }

    [Fact]
    public void The_readme_shows_what_its_command_prints()
    {
        string output = Workspace.Succeed("solve", Path.Combine(Repository, "examples", "methanol.yaml"));
        Assert.All(Blocks(Read("README.md"), "text"), line => Assert.Contains(line, output));
    }

    [Fact]
    public void The_tutorial_shows_what_its_commands_print()
    {
        using Workspace workspace = new();
        (string page, string text) = (Read("docs/tutorial.md"), ExampleText("btx"));
        string edited = text.With(text.TrimEnd().Split('\n')[^1], Blocks(page, "yaml").Single());
        string output =
            Workspace.Succeed("solve", workspace.Write("first.yaml", text))
            + Workspace.Succeed(
                "solve",
                workspace.Write("second.yaml", edited),
                "--report",
                workspace.PathOf("btx.html")
            );
        Assert.All(Blocks(page, "text"), line => Assert.Contains(line, output));
        Assert.Contains("Column designs", File.ReadAllText(workspace.PathOf("btx.html")));
    }

    [Fact]
    public void The_retrofit_tutorial_shows_what_its_commands_print()
    {
        string page = Read("docs/retrofit-tutorial.md");
        string survey = Path.Combine(Repository, "examples", "crude-survey.csv");
        string[] reading = [survey, "--min-approach", "15", "--join-segments"];
        string rating = Workspace.Succeed([
            "rate",
            .. reading,
            "--heating-price",
            "8 $/GJ",
            "--cooling-price",
            "0.4 $/GJ",
        ]);
        string projects = Workspace.Succeed("retrofit", Path.Combine(Repository, "examples", "crude.yaml"));
        Assert.All(Blocks(page, "text"), line => Assert.Contains(line, rating + projects));
        Assert.All(Blocks(page, "yaml"), line => Assert.Contains(line, ExampleText("crude")));

        Problem imported = ProblemSource.Open(survey, new ReadOptions { JoinSegments = true }).Load().Problem;
        Problem finished = Example("crude");
        Assert.Equal(imported.Existing!.Exchangers, finished.Existing!.Exchangers);
        Assert.Equal(imported.Streams.Select(one => one.Segments), finished.Streams.Select(one => one.Segments));
    }

    [Fact]
    public void The_readme_shows_what_the_tool_draws()
    {
        using Workspace workspace = new();
        Workspace.Succeed("solve", Path.Combine(Repository, "examples", "methanol.yaml"), "--svg", workspace.Folder);
        Assert.Equal(File.ReadAllText(workspace.PathOf("flowsheet.svg")), Read("docs/images/flowsheet.svg"));
        Assert.Equal(File.ReadAllText(workspace.PathOf("grid.svg")), Read("docs/images/grid.svg"));
    }

    [Fact]
    public void Every_limit_is_stated()
    {
        string page = Read("docs/limits.md");
        FieldInfo[] limits = [.. typeof(Limits).GetFields(), .. typeof(InputLimits).GetFields()];
        Assert.All(limits, limit =>
            Assert.Contains(
                string.Format(CultureInfo.InvariantCulture, "| {0:#,0} |", limit.GetRawConstantValue()),
                page
            )
        );
    }

    [Fact]
    public void Every_command_and_option_is_described()
    {
        string page = Read("docs/commands.md");
        string[] commands =
        [
            .. Regex
                .Matches(Workspace.Succeed("--help").Split("Commands:")[1], @"^  (\w+)", RegexOptions.Multiline)
                .Select(match => match.Groups[1].Value),
        ];
        Assert.Contains("solve", commands);
        Assert.All(commands, command => Assert.Contains($"## `{command}", page));
        Assert.All(
            commands.SelectMany(command => Regex.Matches(Workspace.Succeed(command, "--help"), "--[a-z-]+")),
            option => Assert.Contains(option.Value, page)
        );
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Repository, path));

    private static string[] Blocks(string page, string language)
    {
        string[] lines =
        [
            .. Regex
                .Matches(page, $"```{language}\n(.*?)```", RegexOptions.Singleline)
                .SelectMany(block => block.Groups[1].Value.Split('\n', StringSplitOptions.RemoveEmptyEntries)),
        ];
        Assert.NotEmpty(lines);
        return lines;
    }
}
