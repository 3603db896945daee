using Sephex.Conformance;

namespace Sephex.Tests;

/// <summary>The quick suites under cases/. The conformance runner has the slow ones too.</summary>
public class ConformanceTests
{
    private static readonly string Folder = Path.Combine(Repository, "cases");

    public static TheoryData<string, string, int> QuickCases()
    {
        TheoryData<string, string, int> cases = [];
        foreach (Suite suite in Suites.All.Where(suite => suite.IsQuick))
        {
            foreach ((int row, Case item) in suite.CasesIn(Folder).Index())
            {
                cases.Add($"{suite.Name}/{suite.Table}", item.Name, row);
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(QuickCases))]
    public void A_case_with_a_known_answer_holds(string table, string name, int row)
    {
        Suite suite = Suites.All.Single(suite => $"{suite.Name}/{suite.Table}" == table);
        Case item = suite.CasesIn(Folder).ElementAt(row);
        Assert.Equal(name, item.Name);
        Assert.Null(Record.Exception(() => suite.Check(item)));
    }

    [Fact]
    public void A_wrong_answer_fails_its_case()
    {
        Suite suite = Suites.All.Single(suite => suite.Name == "paper");
        Case item = suite.CasesIn(Folder).First();
        Dictionary<string, string> wrong = new(item.Expected) { ["paper_lp"] = "190000" };
        Assert.Throws<CaseFailedException>(() => suite.Check(item with { Expected = wrong }));
    }

    [Fact]
    public void Every_folder_of_cases_belongs_to_a_suite()
    {
        IEnumerable<string?> folders = Directory.GetDirectories(Folder).Select(Path.GetFileName);
        Assert.Empty(folders.Except(Suites.All.Select(suite => suite.Name)));
        Assert.All(Suites.All.Where(suite => suite.IsQuick), suite => Assert.NotEmpty(suite.CasesIn(Folder)));
    }
}
