using Sephex.Formats;

namespace Sephex.Tests.Formats.Tables;

/// <summary>Forbidden matches, and columns that are not to be read.</summary>
public sealed class MatchTests : TableTests
{
    private static readonly MatchPair[] FirstWithBoth = [new("H1", "C1"), new("H1", "C2")];

    [Theory]
    [InlineData("Forbidden Matches", "\"C1, C2\"")]
    [InlineData("forbidden_with", "c1 c2")]
    [InlineData("Not allowed with stream", "C1 and C2")]
    [InlineData("No match", "\"['C1', 'C2']\"")]
    [InlineData("Verbotene Kopplungen", "C1/C2")]
    [InlineData("Échanges interdits", "H1-C1; H1-C2")]
    public void A_column_names_the_partners(string heading, string cell) =>
        Assert.Equal(FirstWithBoth, Read(WithColumn(heading, cell)).Exchangers!.Forbidden);

    [Theory]
    [InlineData("\nForbidden matches\nHot,Cold\nH1,C1\nC2,H1")]
    [InlineData("\nForbidden: H1-C1; H1-C2")]
    [InlineData("Forbidden,H1,C1\nForbidden,H1,C2")]
    public void A_list_names_the_pairs(string list) =>
        Assert.Equal(FirstWithBoth, Read(Streams + list).Exchangers!.Forbidden);

    [Fact]
    public void A_name_that_rows_share_means_them_all()
    {
        Problem problem = Read("Name,Ts,Tt,CP,Forbidden\nOil,185,55,4\nOil,55,40,3,none\nFeed water,30,165,5,Oil");
        Assert.Equal([new("Oil", "Feed water"), new MatchPair("Oil (2)", "Feed water")], problem.Exchangers!.Forbidden);
    }

    [Fact]
    public void A_partner_may_be_given_by_its_number() =>
        Assert.Equal(
            [new MatchPair("Oil", "Feed")],
            Read("No,Stream,Ts,Tt,CP,Forbidden\n1,Oil,185,55,4,2\n2,Feed,30,165,5").Exchangers!.Forbidden
        );

    [Fact]
    public void The_network_obeys_them() =>
        Assert.Equal(
            (300 * 100) + (360 * 10),
            Cost(Csv("Name,Ts,Tt,CP,Forbidden\nH1,180,60,3,C1\nC1,40,140,3\n" + Utilities))
        );

    [Fact]
    public void They_join_those_of_the_problem_file()
    {
        Csv(WithColumn("Forbidden", "C2"));
        string path = Files.Write(
            "p.yaml",
            "streams: t.csv\nexchangers: {min_approach: 10, forbidden: {hot: H1, cold: C1}}"
        );
        Assert.Equal(FirstWithBoth, ProblemFile.Read(path).Exchangers!.Forbidden);
    }

    [Theory]
    [InlineData("Forbidden", "C9", "'C9' is not the name of a stream")]
    [InlineData("Forbidden", "H2", "does not pair a hot side with a cold one")]
    [InlineData("Compulsory Matches", "C1", "holds the names of other streams")]
    [InlineData("Keep from", "C1; Water", "holds the names of other streams")]
    public void Names_that_are_not_understood_stop_a_solve_until_they_are_ignored(
        string heading,
        string cell,
        string message
    )
    {
        string path = Csv(WithColumn(heading, cell));
        string refusal = Refusal("solve", path);
        Assert.Contains(message, refusal);
        Assert.Contains("--ignore-column", refusal);
        Assert.Equal(Summer, Targets(path));
        Assert.Equal(12_600, Cost(path, "--ignore-column", heading));
    }

    [Fact]
    public void A_problem_file_with_its_own_utilities_is_asked_too()
    {
        const string Own =
            "\nutilities: {Steam: {kind: hot, temperature: 220, price: 100}, "
            + "Water: {kind: cold, temperature: 15, price: 10}}";
        Csv(WithColumn("Keep from", "C1"));
        Assert.Contains("names of other streams", Refusal("solve", Files.Write("p.yaml", "streams: t.csv" + Own)));
        Assert.Equal(
            12_600,
            Cost(Files.Write("p.yaml", "stream_table: {file: t.csv, ignore_columns: [Keep from]}" + Own))
        );
    }

    [Fact]
    public void A_column_without_a_heading_is_ignored_by_its_letter()
    {
        string path = Csv(WithColumn("", "C1"));
        Assert.Contains("column E is not used", Refusal("solve", path));
        Assert.Equal(
            4,
            ProblemSource.Open(path, new ReadOptions { IgnoredColumns = ["E"] }).Load().Problem.Streams.Count
        );
    }

    [Theory]
    [InlineData("Remark", "upstream of C1")]
    [InlineData("Tag", "H1")]
    public void Other_text_is_no_constraint(string heading, string cell) =>
        Assert.Equal(12_600, Cost(Csv(WithColumn(heading, cell))));

    [Theory]
    [InlineData("Remrak", "there is no column 'Remrak' to ignore. Did you mean 'Remark'?")]
    [InlineData("CP", "cannot be read without its column 'CP'")]
    public void Only_a_column_that_can_be_spared_is_ignored(string name, string message) =>
        Assert.Contains(message, Refusal("targets", Csv(WithColumn("Remark", "new")), "--ignore-column", name));

    /// <summary>The plant with one more column, which only H1 fills.</summary>
    private static string WithColumn(string heading, string cell) =>
        $"Name,Ts,Tt,CP,{heading}\n{SummerRows.With("55,4\n", $"55,4,{cell}\n")}{Utilities}";
}
