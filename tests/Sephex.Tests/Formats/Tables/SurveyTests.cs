using Sephex.Formats;
using Sephex.Retrofit;
using static Sephex.Tests.Support.Workspace;

namespace Sephex.Tests.Formats.Tables;

/// <summary>One small plant, surveyed in many layouts. It uses 550 kW of steam where 100 would do.</summary>
public sealed class SurveyTests : TableTests
{
    private const string Plain = """
        Exchanger,Hot stream,Hot in,Hot out,Cold stream,Cold in,Cold out,Duty
        E1,Oil,150,95,Feed,40,95,550
        K1,Oil,95,40,CW,15,25,550
        F1,Steam,200,200,Feed,95,150,550
        """;

    private const string BothSides = """
        Tag,Hot fluid,Hot inlet (°C),Hot outlet (°C),Hot duty (kW),Cold fluid,Cold inlet (°C),Cold outlet (°C),Cold duty (kW)
        E1,Oil,150,95,500,Feed,40,95,600
        K1,Oil,95,40,550,CW,15,25,
        F1,Steam,,,,Feed,95,150,550
        """;

    [Theory]
    [InlineData(Plain)]
    [InlineData(BothSides)]
    [InlineData(
        "Unit 300 survey\n\nTag;Hot side;;;Cold side;;;Duty\n;Name;In;Out;Name;In;Out;\n;;°C;°C;;°C;°C;MW\n"
            + "F1;Steam;;;Feed;95;150;0,55\nK1;Oil;95;40;CW;15;25;0,55\nE1;Oil;150;95;Feed;40;95;0,55\nTotal;;;;;;;1,65\n"
    )]
    [InlineData(
        "Exchanger\tShell fluid\tShell in (K)\tShell out (K)\tTube fluid\tTube in (K)\tTube out (K)\tDuty (kW)\n"
            + "E1\tFeed\t313.15\t368.15\tOil\t423.15\t368.15\t550\nK1\tOil\t368.15\t313.15\tCW\t288.15\t298.15\t550\n"
            + "F1\tSteam\t473.15\t473.15\tFeed\t368.15\t423.15\t550\n"
    )]
    [InlineData(
        "HX,Hot,Thi,Tho,Hot flow (kg/s),Hot cp (kJ/kg K),Cold,Tci,Tco,Cold flow (kg/s),Cold cp (kJ/kg K)\n"
            + "E1,Oil,150,95,5,2,Feed,40,95,2.5,4\nK1,Oil,95,40,5,2,Air,,,,\nF1,Furnace,,,,,Feed,95,150,2.5,4\n"
    )]
    public void A_survey_is_rated_in_any_layout(string table)
    {
        Rating rating = Rate(table);
        Near(550, rating.HotUtility);
        Near(450, rating.AcrossPinch);
        Assert.Equal(["Oil", "Feed"], rating.Problem.Streams.Select(stream => stream.Name));
    }

    [Theory]
    [InlineData("Duty (K W)", 450)]
    [InlineData("Duty (M W)", 450_000)]
    [InlineData("Duty MM Btu/h", 450 * 293.07107)]
    public void A_unit_keeps_a_prefix_that_stands_apart(string heading, double across) =>
        Near(across, Rate(Plain.With("Duty", heading)).AcrossPinch);

    [Fact]
    public void A_name_in_other_capitals_is_the_same_stream() =>
        Assert.Equal(["Oil", "Feed"], Rate(Plain.With("K1,Oil", "K1,OIL.")).Problem.Streams.Select(one => one.Name));

    [Fact]
    public void Sides_that_do_not_balance_are_said_to() =>
        Assert.Matches(
            @"t\.csv:2: 'E1' is 18(\.2)?% out of balance",
            Run("rate", Csv(BothSides), "--min-approach", "10").Error
        );

    [Fact]
    public void A_small_gap_is_closed_only_when_that_is_asked_for()
    {
        string gapped = Plain.With("K1,Oil,95", "K1,Oil,93");
        Assert.Equal(3, Rate(gapped).Problem.Streams.Count);
        Assert.Equal(94, Rate(gapped, joins: true).Problem.Streams[0].Segments[0].TargetTemperature);
        Assert.Contains("a gap of 2 K", Run("rate", Csv(gapped), "--min-approach", "10").Error);
    }

    [Fact]
    public void Rows_between_the_same_temperatures_are_branches()
    {
        Rating rating = Rate(
            Plain.With("E1,Oil,150,95,Feed,40,95,550", "E1,Oil,150,95,Feed,40,95,550\nE2,Gas,160,100,Feed,40,95,1650")
        );
        PathStage split = rating.Paths.Single(path => path.Name == "Feed").Stages[0];
        Assert.Equal([0.25, 0.75], split.Branches.Select(branch => branch.Fraction));
    }

    [Theory]
    [InlineData("Feed,40,95,550", "Feed,40,160,550", "cross")]
    [InlineData("Oil,150,95", "Oil,95,150", "goes from 95 °C to 150 °C")]
    [InlineData("Oil,150,95", "Oil,150,", "only one temperature")]
    [InlineData("Feed,40,95,550", "Feed,40,95,lots", "'lots'")]
    public void What_cannot_be_true_is_refused_at_its_row(string old, string replacement, string cause)
    {
        string error = Refusal("rate", Csv(Plain.With(old, replacement)));
        Assert.Contains(cause, error);
        Assert.Contains("t.csv:2", error);
    }

    [Fact]
    public void A_survey_gives_targets_and_can_be_imported()
    {
        Assert.Equal((100, 100), Targets(Csv(Plain)));
        Succeed("import", Csv(Plain), "--min-approach", "10", "--output", Files.PathOf("p.yaml"));
        Assert.Contains("450 kW crosses the pinch", Succeed("rate", Files.PathOf("p.yaml")));
    }

    private Rating Rate(string table, bool joins = false)
    {
        ReadOptions options = new()
        {
            Purpose = Purpose.Rating,
            MinApproach = 10,
            JoinSegments = joins,
        };
        return Rater.Rate(ProblemSource.Open(Csv(table), options).Load().Problem, Token);
    }
}
