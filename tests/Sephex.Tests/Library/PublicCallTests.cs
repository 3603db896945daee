using Sephex.Analysis;
using Sephex.Formats;
using Sephex.Formats.Sweeps;
using Sephex.Heat;
using Sephex.Reports;
using Sephex.Synthesis;

namespace Sephex.Tests.Library;

/// <summary>What a library user can ask for that the command line never does.</summary>
public sealed class PublicCallTests : IDisposable
{
    private const string Table = "name,supply temperature,target temperature,cp\nH1,150,50,2\nC1,20,120,2\n";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_table_loads_as_a_draft_unless_a_network_is_asked_for()
    {
        string path = workspace.Write("t.csv", Table);
        Problem draft = ProblemSource.Open(path).Load().Problem;
        Assert.Empty(ProblemCheck.Faults(draft, Purpose.Draft));
        Assert.Contains(ProblemCheck.Faults(draft, Purpose.Network), fault => fault.Path == "utilities");

        ProblemSource source = ProblemSource.Open(path, new ReadOptions { Purpose = Purpose.Network });
        Assert.Throws<InvalidInputException>(source.Load);
        Assert.NotEmpty(source.Notes);
    }

    [Fact]
    public void A_source_lists_the_table_that_it_names()
    {
        string table = workspace.Write("t.csv", Table);
        string path = workspace.Write("p.yaml", SteamAndWater + "stream_table: t.csv");
        Assert.Equal([path, table], ProblemSource.Open(path).Files);
    }

    [Fact]
    public void Warnings_say_what_is_probably_not_meant()
    {
        Problem problem = ProblemFile.Parse(ExampleText("four-streams"));
        Problem freeArea = problem with { Exchangers = problem.Exchangers! with { Cost = new ExchangerCost() } };
        Assert.Equal("exchangers.area_cost", Assert.Single(ProblemCheck.Warnings(freeArea, Purpose.Network)).Path);
    }

    [Fact]
    public void A_faulty_problem_is_refused_by_every_call_that_takes_one()
    {
        Problem good = Example("example-1");
        Problem faulty = good with { Utilities = [.. good.Utilities, good.Utilities[0]] };
        Summary summary = new(TextWriter.Null);
        Action[] calls =
        [
            () => ProblemFile.ToYaml(faulty),
            () => ProblemFile.WriteWorkbook(faulty, Stream.Null),
            () => ProblemCheck.Warnings(faulty, Purpose.Draft),
            () => ExportedModel.Of(faulty, Token),
            () => Report.OfSuperstructure(faulty, Token),
            () => summary.WriteProblem(faulty),
            () => summary.WriteSize(faulty, Token),
        ];
        Assert.All(calls, call => Assert.Throws<InvalidInputException>(call));
    }

    [Fact]
    public void A_network_that_fails_the_verifier_gets_no_summary_and_no_study()
    {
        Problem problem = Example("example-1");
        Network network = Solve(problem);
        Network damaged = network with { Exchangers = [.. network.Exchangers.Skip(1)] };
        using StringWriter output = new();
        Assert.Throws<ArgumentException>(() => new Summary(output).WriteNetwork(problem, damaged));
        Assert.Throws<ArgumentException>(() => Study.Of(problem, damaged, null, Token));
        Assert.Equal("", output.ToString());
    }

    [Fact]
    public void Hints_are_in_plain_words_unless_a_front_end_names_its_controls()
    {
        IEnumerable<PlantStream> streams = Enumerable
            .Range(0, 300)
            .Select(index => new PlantStream
            {
                Name = $"H{index}",
                SupplyTemperature = 400 + index,
                TargetTemperature = 20,
                HeatCapacityFlow = 1,
            });
        Problem problem = Example("four-streams") with { Streams = [.. streams] };
        EnergyTargets targets = Targeting.Targets(problem);
        string SummaryWith(ReportOptions? options)
        {
            using StringWriter output = new();
            new Summary(output, options).WriteTargets(problem, null, targets);
            return output.ToString();
        }

        Assert.Contains("(the JSON lists all)", SummaryWith(null));
        Assert.Contains("(Download lists all)", SummaryWith(new ReportOptions { JsonName = "Download" }));
    }

    [Theory]
    [InlineData("Give it.", Setting.MinApproach, "Give it (Approach).")]
    [InlineData("Did you mean 'A'?", Setting.MinApproach, "Did you mean 'A'? (Approach)")]
    [InlineData("Give it.", Setting.Sheets, "Give it.")]
    [InlineData("Give it.", null, "Give it.")]
    public void A_message_gets_the_name_of_its_setting(string message, Setting? setting, string expected)
    {
        Dictionary<Setting, string> names = new() { [Setting.MinApproach] = "Approach" };
        Assert.Equal(expected, new ReportOptions { SettingNames = names }.WithSettingName(message, setting));
    }

    [Fact]
    public void A_sweep_takes_any_values_and_numbers_its_separation_networks()
    {
        Variation cost = new() { Path = "separators.S2.cost", Values = [800, 80_000, -1, 800] };
        Sweep sweep = Sweep.Run(ProblemSource.Parse(ExampleText("example-1")), cost, cancellationToken: Token);
        Assert.Equal([1, 2, null, 1], sweep.Points.Select(point => point.SeparationNetwork));
        Assert.Equal(2, sweep.SeparationNetworks.Count);
        Assert.StartsWith("the variation: separators.S2.cost: -1 is negative", sweep.Points[2].Cause);
        Assert.False(sweep.Points[2].IsInfeasible);
    }

    [Fact]
    public void Options_that_are_out_of_range_are_refused()
    {
        ProblemSource source = ProblemSource.Parse(ExampleText("example-1"));
        Variation cost = Variation.Parse("separators.S2.cost=1:2:2");
        Action[] calls =
        [
            () => ProblemSource.Parse("", new ReadOptions { DecimalMark = ';' }),
            () => Sweep.Run(source, cost with { Values = [] }, cancellationToken: Token),
            () => Sweep.Run(source, cost, new SynthesisOptions { Gap = 2 }, cancellationToken: Token),
            () => Display.Number(1, digits: 0),
        ];
        Assert.All(calls, call => Assert.Throws<ArgumentOutOfRangeException>(call));
    }
}
