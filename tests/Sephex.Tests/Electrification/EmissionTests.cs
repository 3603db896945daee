using System.Globalization;
using Sephex.Analysis;
using Sephex.Formats;
using Sephex.Retrofit;
using Sephex.Synthesis;
using static Sephex.Tests.Electrification.Plants;

namespace Sephex.Tests.Electrification;

public class EmissionTests
{
    /// <summary>
    /// At this price of power the pump costs more than the steam, by <see cref="Premium"/> for all the need.
    /// </summary>
    private static readonly string DearPower = TwoLatentHeats.With("price: 600", "price: 2000");

    private const double Premium = CostWithPump + (1400 * Power) - CostWithSteam;
    private const double Halfway = (EmissionsWithSteam + EmissionsWithPump) / 2;

    private const string TwoFuels = """
        latent_heats: {Need: {temperature: 90, absorbs: 500}}
        utilities:
          Gas: {kind: hot, temperature: 150, price: 300, emissions: 200 g CO₂/kWh}
          Wood: {kind: hot, temperature: 150, price: 400, emissions: 0}
        exchangers: {min_approach: 10, area_cost: 0}

        """;

    [Theory]
    [InlineData("max_emissions: 200 t/year", SynthesisModel.Fast, (125 * 300) + (375 * 400))]
    [InlineData("max_emissions: 200000", SynthesisModel.Full, (125 * 300) + (375 * 400))]
    [InlineData("max_emissions: 0", SynthesisModel.Fast, 500 * 400)]
    [InlineData("carbon_price: 50 $/tCO2e", SynthesisModel.Fast, 500 * (300 + 80))]
    [InlineData("carbon_price: 0.05", SynthesisModel.Full, 500 * (300 + 80))]
    [InlineData("carbon_price: 0.07", SynthesisModel.Fast, 500 * 400)]
    [InlineData("max_emissions: 25\ncost_basis: {period: hour}", SynthesisModel.Fast, (125 * 300) + (375 * 400))]
    public void A_price_or_a_cap_chooses_the_fuel(string key, SynthesisModel model, double cost)
    {
        Network network = Solve(TwoFuels + key, new SynthesisOptions { Model = model });
        Near(cost, network.Cost.Total);
        Assert.Equal(NetworkStatus.Optimal, network.Status);
    }

    [Fact]
    public void A_cap_brings_in_a_pump_and_has_its_marginal_cost()
    {
        Problem problem = ProblemFile.Parse(DearPower) with { MaxEmissions = Halfway };
        Network network = Solve(problem);
        Near(CostWithSteam + (Premium / 2), network.Cost.Total);
        Marginal cap = Assert.Single(Study.Of(problem, network, cancellationToken: Token).Sensitivity!.Limits);
        Near(-1000 * Premium / (EmissionsWithSteam - EmissionsWithPump), cap.Cost);
    }

    [Fact]
    public void The_search_holds_the_cap()
    {
        Network network = Solve(ProblemFile.Parse(DearPower.TrueCosts()) with { MaxEmissions = Halfway });
        Near(Halfway, network.Emissions);
        Assert.Single(network.HeatPumps);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_cap_that_nothing_meets_is_the_cause(bool hasTrueCosts)
    {
        string yaml = (hasTrueCosts ? DearPower.TrueCosts() : DearPower) + "max_emissions: 100 t";
        string cause = Assert.Single(Assert.Throws<NoNetworkException>(() => Solve(yaml)).Causes);
        Assert.StartsWith("max_emissions is 100,000 kg/year", cause);
        Assert.Contains("emits 107,195 kg/year", cause);
    }

    [Fact]
    public void A_cap_that_takes_an_infinite_exchanger_says_so()
    {
        string yaml = """
            latent_heats:
              Waste: {temperature: 80, releases: 500}
              Need: {temperature: 80, absorbs: 500}
            utilities:
              Steam: {kind: hot, temperature: 150, price: 300, emissions: 0.2}
              Water: {kind: cold, temperature: 20, price: 10}
            exchangers: {min_approach: 0, u: 1, area_cost: 20}
            max_emissions: 100 t
            """;
        Assert.Contains("no temperature difference", Assert.Throws<NoNetworkException>(() => Solve(yaml)).Causes[0]);
    }

    [Fact]
    public void The_verifier_redoes_the_emissions_and_their_cap()
    {
        Problem problem = ProblemFile.Parse(DearPower + "carbon_price: 0.01");
        Network network = Solve(problem);
        Near(0.01 * EmissionsWithSteam, network.Cost.Carbon);
        Assert.Contains("the sum of the emissions", Verifier.Verify(problem, network with { Emissions = 1 })[0]);
        Assert.Contains(
            "above the max_emissions",
            Verifier.Verify(problem with { MaxEmissions = Halfway }, network)[0]
        );
        Assert.Contains("the cost of the carbon", Verifier.Verify(problem with { CarbonPrice = 0.02 }, network)[0]);
    }

    [Fact]
    public void A_missing_factor_is_told()
    {
        Network network = Solve(TwoLatentHeats.With("600, emissions: 0.1", "600"));
        Assert.Contains("the emissions leave out electricity", network.Warnings[0]);
        Assert.Contains(
            "gives no emission factor",
            Refusal(SteamAndWater + "latent_heats: {L: {temperature: 50, absorbs: 1}}\nmax_emissions: 5")
        );
    }

    [Fact]
    public void A_sweep_varies_the_price_of_carbon_and_plots_cost_against_emissions()
    {
        using Workspace files = new();
        string plant = files.Write("plant.yaml", DearPower);
        Workspace.Succeed(
            "sweep",
            plant,
            "--vary",
            "carbon_price=0:300 $/t:2",
            "--csv",
            files.PathOf("a.csv"),
            "--report",
            files.PathOf("a.html")
        );
        string[] last = [.. File.ReadLines(files.PathOf("a.csv")).Select(line => line.Split(',')[^1])];
        Assert.Equal("emissions (kg)", last[0]);
        Near(EmissionsWithSteam, double.Parse(last[1], CultureInfo.InvariantCulture));
        Near(EmissionsWithPump, double.Parse(last[2], CultureInfo.InvariantCulture));
        Assert.Contains("Cost against CO₂", File.ReadAllText(files.PathOf("a.html")));
    }

    [Fact]
    public void Every_key_survives_a_workbook_and_a_result_its_file()
    {
        using Workspace files = new();
        string plant = files.Write("plant.yaml", TwoLatentHeats + "carbon_price: 0.02\nmax_emissions: 300 t/year");
        Workspace.Succeed("import", plant, "--output", files.PathOf("plant.xlsx"));
        Problem back = ProblemFile.Read(files.PathOf("plant.xlsx"));
        Problem given = ProblemFile.Read(plant);
        Assert.Equal(given.HeatPumps, back.HeatPumps);
        Assert.Equal(given.Utilities, back.Utilities);
        Assert.Equal((given.Electricity, 0.02, 300_000), (back.Electricity, back.CarbonPrice, back.MaxEmissions));
        Workspace.Succeed("solve", plant, "--json", files.PathOf("result.json"));
        Assert.Equal(Solve(given).HeatPumps, ResultFile.Read(files.PathOf("result.json")).HeatPumps);
    }

    [Fact]
    public void A_rating_and_a_retrofit_count_the_carbon()
    {
        Problem problem = ProblemFile.Parse(
            TwoLatentHeats.With("temperature: 60", "temperature: 110").With("area_cost: 0", "u: 1")
                + """
                carbon_price: 0.05
                existing: {exchangers: {H: {hot: Steam, cold: Need}, K: {hot: Waste, cold: Water}}}
                retrofit: {new_exchanger: 1000, area: 100}
                """
        );
        RetrofitPlan plan = Retrofitter.Plan(problem, new RetrofitOptions { Changes = 1 }, null, Token);
        Near(EmissionsWithSteam, plan.Rating.Emissions);
        Near(CostWithSteam + (0.05 * EmissionsWithSteam), plan.Rating.Cost);
        Near((500 * 310) + (0.05 * EmissionsWithSteam), plan.Steps[^1].Saving);
        Assert.Contains(plan.Warnings, warning => warning.Contains("heat_pumps are not on offer"));
        Problem capped = problem with { MaxEmissions = Halfway };
        Assert.Contains(
            "max_emissions",
            Assert.Throws<InvalidInputException>(() => Retrofitter.Plan(capped, null, null, Token)).Message
        );
    }
}
