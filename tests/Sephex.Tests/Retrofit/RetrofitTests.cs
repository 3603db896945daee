using Sephex.Formats;
using Sephex.Reports;
using Sephex.Retrofit;

namespace Sephex.Tests.Retrofit;

public sealed class RetrofitTests : IDisposable
{
    /// <summary>Two hot streams could heat the feed side by side, but only one of them does today.</summary>
    private const string Plant = $$"""
        {{SteamAndWater}}streams:
          H1: {supply_temperature: 150, target_temperature: 50, heat_capacity_flow: 10}
          H2: {supply_temperature: 150, target_temperature: 50, heat_capacity_flow: 10}
          Feed: {supply_temperature: 40, target_temperature: 160, heat_capacity_flow: 20}
        existing:
          exchangers:
            E1: {hot: H1, cold: Feed, area: 30}
            K1: {hot: H1, cold: Water}
            K2: {hot: H2, cold: Water}
            F1: {hot: Steam, cold: Feed}
          order:
            H1: [E1, K1]
            Feed: [E1, F1]
        retrofit: {new_exchanger: 5000, area: 200, enlarge: 1000, split: 500, years: 5}
        """;

    private static readonly Lazy<RetrofitPlan> Usual = new(() => Plan(Plant));

    private readonly Workspace workspace = new();

    public static TheoryData<int> Seeds => RandomProblem.Seeds(6);

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void One_change_splits_the_feed_and_reaches_the_target()
    {
        // Each branch then passes 1000 kW over 10 K, which takes 200 m².
        RetrofitStep step = Usual.Value.Steps[1];
        Near(5000 + (200 * 200) + 1000 + (200 * 170) + 500, step.Capital, 1e-3);
        Near(400 * 100, step.Network.Cost.Total, 1e-3);
        Near(step.Saving - (step.Capital / 5), step.NetBenefit);
        Near(step.Capital / step.Saving, step.Payback);
        Assert.Contains(step.Actions, action =>
            action.StartsWith("add 200 m² between H2 and Feed", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void One_seed_gives_one_answer() =>
        Assert.Equal(ResultFile.RetrofitToJson(Usual.Value), ResultFile.RetrofitToJson(Plan(Plant)));

    [Fact]
    public void A_forbidden_match_is_not_made()
    {
        RetrofitPlan plan = Plan(Plant.With("area_cost: 20", "area_cost: 20, forbidden: [{hot: H2, cold: Feed}]"));
        Assert.DoesNotContain(plan.Steps[^1].Network.Exchangers, one =>
            one.Hot.Name == "H2" && one.Cold.Name == "Feed"
        );
    }

    [Fact]
    public void Without_splits_less_is_gained()
    {
        RetrofitStep step = Plan(Plant.With("area_cost: 20", "area_cost: 20, max_splits: 0")).Steps[^1];
        Assert.Equal(0, step.Network.Retrofit!.NewSplits);
        Assert.InRange(step.NetBenefit, 1, 0.99 * Usual.Value.Steps[^1].NetBenefit);
    }

    [Fact]
    public void An_old_exchanger_grows_no_more_than_it_may()
    {
        RetrofitStep step = Plan(Plant.With("years: 5", "years: 5, max_added_area: 20%")).Steps[0];
        Near(6, step.Network.Retrofit!.Units.Single(unit => unit.Id == "E1").AddedArea, 1e-3);
    }

    [Fact]
    public void A_fouled_exchanger_stays_fouled()
    {
        RetrofitPlan plan = Plan(Plant.With("area: 30", "area: 30, duty: 400"));
        double? implied = plan.Rating.Exchangers.Single(one => one.Exchanger.Id == "E1").Exchanger.U;
        Assert.InRange(implied!.Value, 0.1, 0.2);
        Assert.All(plan.Steps, step => Near(implied.Value, step.Network.Exchangers.Single(one => one.Id == "E1").U));
    }

    [Fact]
    public void A_plant_that_misses_a_target_is_first_made_to_meet_it()
    {
        RetrofitPlan plan = Plan(Plant.With("    K2: {hot: H2, cold: Water}\n", ""));
        Assert.Equal(1, plan.Base.Retrofit!.Changes);
        Assert.Equal(1, Assert.Single(plan.Steps).Changes);
        Assert.Contains(plan.Warnings, warning => warning.Contains("misses the target of H2"));
    }

    [Fact]
    public void Stopping_keeps_the_steps_so_far()
    {
        using CancellationTokenSource source = new();
        RetrofitPlan plan = Retrofitter.Plan(
            ProblemFile.Parse(Plant),
            null,
            new CancelAtFirstNetwork(source),
            source.Token
        );
        Assert.Equal(0, Assert.Single(plan.Steps).Changes);
        Assert.Contains(plan.Warnings, warning => warning.Contains("stopped"));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void When_steam_gets_dear_each_further_change_gains_no_less(int seed)
    {
        Problem built = RandomPlant.Built(seed).Problem;
        Problem problem = built with
        {
            Utilities = [.. built.Utilities.Select(utility => utility with { Price = 5 * utility.Price })],
            Retrofit = new RetrofitCosts
            {
                NewExchanger = 20_000,
                Area = 500,
                AreaExponent = 0.9,
                Enlarge = 4000,
                Move = 8000,
            },
        };
        RetrofitPlan plan = Retrofitter.Plan(problem, new RetrofitOptions { Changes = 2 }, cancellationToken: Token);

        double[] benefits = [0, .. plan.Steps.Select(step => step.NetBenefit)];
        Assert.Equal([0, 1, 2], plan.Steps.Select(step => step.Changes));
        Assert.Equal(benefits.Order(), benefits);
        Assert.All(plan.Steps, step => Assert.InRange(step.Network.Retrofit!.Changes, 0, step.Changes));
        Assert.All(plan.Steps, step =>
            Assert.Empty(Verifier.Verify(problem, ResultFile.Parse(ResultFile.ToJson(step.Network))))
        );
    }

    [Theory]
    [InlineData("area: 30", "area: 25", "the area added to E1")]
    [InlineData("new_exchanger: 5000", "new_exchanger: 6000", "the capital for N1")]
    [InlineData("split: 500", "split: 900", "the capital")]
    [InlineData("years: 5", "years: 5, max_added_area: 1", "max_added_area")]
    [InlineData(
        "[E1, F1]",
        "[{branches: [{fraction: 0.9, exchangers: [E1]}, {fraction: 0.1, exchangers: [F1]}]}]",
        "changed places"
    )]
    [InlineData("K2: {hot: H2, cold: Water}", "K3: {hot: H2, cold: Water}", "each old and each new exchanger")]
    public void The_verifier_holds_a_step_to_what_exists(string old, string replacement, string expected)
    {
        Problem other = ProblemFile.Parse(Plant.With(old, replacement));
        Assert.Contains(Verifier.Verify(other, Usual.Value.Steps[1].Network), finding => finding.Contains(expected));
    }

    [Fact]
    public void The_page_marks_the_work_and_plots_saving_against_capital()
    {
        string html = Report.OfRetrofit(Usual.Value).ToHtml();
        Assert.Contains("Saving against capital", html);
        Assert.Contains("+170 m²", html);
        Assert.Contains("add 200 m² between H2 and Feed", html);
    }

    [Fact]
    public void The_command_writes_a_workbook()
    {
        string path = workspace.Write("p.yaml", Plant);
        string output = Workspace.Succeed(
            "retrofit",
            path,
            "--changes",
            "1",
            "--seed",
            "2",
            "--time-limit",
            "1",
            "--xlsx",
            workspace.PathOf("r.xlsx")
        );
        Assert.Contains("pays back in", output);
        using System.IO.Compression.ZipArchive book = System.IO.Compression.ZipFile.OpenRead(
            workspace.PathOf("r.xlsx")
        );
        using StreamReader sheets = new(book.GetEntry("xl/workbook.xml")!.Open());
        Assert.Contains("What to do", sheets.ReadToEnd());
    }

    private static RetrofitPlan Plan(string yaml) =>
        Retrofitter.Plan(ProblemFile.Parse(yaml), new RetrofitOptions { Changes = 1 }, cancellationToken: Token);
}
