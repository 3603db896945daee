using Sephex.Formats;

namespace Sephex.Tests.Columns;

/// <summary>The verifier's checks of a generated column.</summary>
public class ProfileVerifierTests
{
    private const int Damaged = 5;

    private static readonly Problem Problem = ProblemFile.Parse(Binary.Named("Methanol", "Water"));
    private static readonly Network Sound = ResultFile.Parse(ResultFile.ToJson(Solve(Problem)));
    private static readonly SeparatorUnit Unit = Sound.Separators.Single();
    private static readonly ColumnDesign Design = Unit.Design!;

    [Fact]
    public void The_sound_column_passes_with_nothing_unchecked()
    {
        Assert.Empty(Verifier.Verify(Problem, Sound));
        Assert.Empty(Verifier.Unchecked(Sound));
    }

    [Fact]
    public void Each_damaged_figure_of_a_design_is_rejected()
    {
        ColumnDesign?[] designs =
        [
            null,
            Design with
            {
                Model = ThermodynamicModel.Ideal,
            },
            Design with
            {
                Pressure = 2,
            },
            Design with
            {
                Top = ["Water"],
            },
            Design with
            {
                Top = [],
            },
            Design with
            {
                LightKey = "Water",
            },
            Design with
            {
                RelativeVolatility = 3,
            },
            Design with
            {
                Recovery = 0.9,
            },
            Design with
            {
                MinimumStages = 9,
            },
            Design with
            {
                Stages = Design.Stages - 1,
            },
            Design with
            {
                FeedStage = Design.FeedStage - 1,
            },
            Design with
            {
                MinimumReflux = 1,
            },
            Design with
            {
                Reflux = 1.1 * Design.Reflux,
                MinimumReflux = 1.1 * Design.MinimumReflux,
            },
            Design with
            {
                Trays = 5,
            },
            Design with
            {
                Shells = 2,
            },
            Design with
            {
                Diameter = 1,
            },
            Design with
            {
                Height = 9,
            },
            Design with
            {
                Profile = [],
            },
        ];
        Assert.All(designs, design => Assert.Contains(Unit.Id, FirstFinding(Unit with { Design = design })));
    }

    [Fact]
    public void A_damaged_cost_temperature_or_duty_is_rejected()
    {
        SeparatorUnit[] units =
        [
            Unit with
            {
                Cost = 1,
            },
            Unit with
            {
                InletTemperature = 70,
            },
            Unit with
            {
                LatentHeats = [],
            },
            Unit with
            {
                LatentHeats = [.. Unit.LatentHeats.Select(heat => heat with { Releases = 0.999 * heat.Releases })],
            },
            Unit with
            {
                LatentHeats = [.. Unit.LatentHeats.Select(heat => heat with { Absorbs = 0.999 * heat.Absorbs })],
            },
        ];
        Assert.All(units, unit => Assert.Contains(Unit.Id, FirstFinding(unit)));
    }

    [Fact]
    public void A_stage_that_is_too_warm_upsets_the_energy_of_the_one_above() =>
        Assert.Contains(
            "energy balance on stage 4",
            WithStage(stage => stage with { Temperature = stage.Temperature + 0.01 })
        );

    [Fact]
    public void A_top_stage_that_is_too_warm_is_out_of_equilibrium()
    {
        ColumnStage top = Design.Profile[0] with { Temperature = Design.Profile[0].Temperature + 0.001 };
        ColumnDesign design = Design with { Profile = [top, .. Design.Profile.Skip(1)] };
        Assert.Contains(
            "on stage 1 a liquid and a vapour that are not in equilibrium",
            FirstFinding(Unit with { Design = design })
        );
    }

    [Fact]
    public void A_stage_with_too_much_liquid_is_out_of_balance() =>
        Assert.Contains(
            "kmol/s of Methanol on stage 5",
            WithStage(stage => stage with { LiquidFlow = 1.001 * stage.LiquidFlow })
        );

    [Fact]
    public void Fractions_that_do_not_add_up_are_rejected() =>
        Assert.Contains(
            "add up to 1",
            WithStage(stage => stage with { Vapour = new Dictionary<string, double> { ["Methanol"] = 0.5 } })
        );

    [Fact]
    public void A_stage_cannot_be_left_out()
    {
        IEnumerable<ColumnStage> others = Design.Profile.Where(stage => stage.Stage != Damaged);
        ColumnStage[] renumbered = [.. others.Select((stage, index) => stage with { Stage = index + 1 })];
        ColumnDesign shorter = Design with
        {
            Stages = Design.Stages - 1,
            FeedStage = Design.FeedStage - 1,
            Profile = renumbered,
        };
        Assert.Contains("on stage 4", FirstFinding(Unit with { Design = shorter }));
    }

    [Fact]
    public void Stages_that_balance_and_miss_the_recovery_are_rejected()
    {
        Problem stricter = Problem with { Columns = Problem.Columns! with { Recovery = 0.999 } };
        Network claimed = Sound with { Separators = [Unit with { Design = Design with { Recovery = 0.999 } }] };
        Assert.Contains("and should recover 0.999", Verifier.Verify(stricter, claimed)[0]);
    }

    [Fact]
    public void Stages_with_the_wrong_heats_fail_their_energy_balance()
    {
        Component water = Problem.Components[1];
        Correlation heat = water.HeatOfVaporisationCurve!;
        Component altered = water with { HeatOfVaporisationCurve = heat with { A = 1.05 * heat.A } };
        Problem other = Problem with { Components = [Problem.Components[0], altered] };
        Assert.Contains("out of its energy balance on stage", string.Join('\n', Verifier.Verify(other, Sound)));
    }

    [Fact]
    public void A_cut_that_the_problem_does_not_allow_is_rejected()
    {
        Problem forbidding = Problem with { Columns = new() { Forbidden = [new("Water", "Methanol")] } };
        Assert.Contains("forbidden", Verifier.Verify(forbidding, Sound)[0]);
        Assert.NotEmpty(Verifier.Verify(Problem with { Columns = null }, Sound));
    }

    [Fact]
    public void A_column_that_ignored_an_azeotrope_is_rejected_by_the_real_model()
    {
        Network ideal = Solve(Binary.Named("Ethanol", "Water", "{model: ideal}"));
        Problem real = ProblemFile.Parse(Binary.Named("Ethanol", "Water"));
        Assert.Contains("azeotrope", Verifier.Verify(real, ideal)[0]);
    }

    [Fact]
    public void A_stored_result_without_profiles_verifies_with_a_note()
    {
        string stem = Path.Combine(Repository, "tests", "Sephex.Tests", "Formats", "Released", "format-1-columns");
        Outcome outcome = Workspace.Run("verify", stem + ".yaml", stem + ".json");
        Assert.Equal(0, outcome.Code);
        Assert.Contains("again", outcome.Output + outcome.Error);
        Assert.NotEmpty(Verifier.Unchecked(ResultFile.Read(stem + ".json")));
    }

    private static string FirstFinding(SeparatorUnit unit) =>
        Verifier.Verify(Problem, Sound with { Separators = [unit] })[0];

    private static string WithStage(Func<ColumnStage, ColumnStage> damage)
    {
        ColumnStage[] profile = [.. Design.Profile.Select(stage => stage.Stage == Damaged ? damage(stage) : stage)];
        return FirstFinding(Unit with { Design = Design with { Profile = profile } });
    }
}
