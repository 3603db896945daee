using System.Text.Json;
using System.Xml.Linq;
using ClosedXML.Excel;
using Sephex.Reports;
using static Sephex.Tests.Support.Workspace;

namespace Sephex.Tests.Reports;

public sealed class ReportTests : IDisposable
{
    public const string Markup = "<img src=x onerror=alert(1)>&\"";

    private readonly Workspace workspace = new();

    public static string Awkward =>
        ExampleText("whole-plant")
            .With("Effluent:", $"'{Markup}':")
            .With("Crude:", "'=1+1':")
            .With("Membrane:", "'膜 Séparateur </svg>':")
            .With("LP steam:", "\"@SUM(1)\\a\":")
            .With("name: Sep", "name: </title><script>alert(1)</script> Sep");

    public static TheoryData<int> Seeds => RandomProblem.Seeds(25);

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Names_stay_text_in_the_page_the_drawings_and_the_workbook()
    {
        string page = workspace.PathOf("r.html");
        string book = workspace.PathOf("r.xlsx");
        Succeed(
            "solve",
            workspace.Write("p.yaml", Awkward),
            "--report",
            page,
            "--svg",
            workspace.Folder,
            "--xlsx",
            book
        );
        Assert.DoesNotContain("<img", File.ReadAllText(page));
        Assert.Equal(2, File.ReadAllText(page).Split("<script>").Length);
        Assert.Contains(XDocument.Load(workspace.PathOf("grid.svg")).Descendants(), element =>
            element.Name.LocalName == "title" && element.Value == Markup
        );
        Assert.Contains("膜 Séparateur </svg>-1", XDocument.Load(workspace.PathOf("flowsheet.svg")).Root!.Value);
        using XLWorkbook workbook = new(book);
        IXLCell[] cells = [.. workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed())];
        Assert.DoesNotContain(cells, cell => cell.HasFormula);
        Assert.Contains(cells, cell => cell.Value.IsText && cell.GetText() == "=1+1");
    }

    [Fact]
    public void The_workbook_holds_numbers_with_all_their_digits()
    {
        Succeed("solve", workspace.Write("p.yaml", ExampleText("example-1")), "--xlsx", workspace.PathOf("r.xlsx"));
        using XLWorkbook workbook = new(workspace.PathOf("r.xlsx"));
        Near(
            14_095.31784,
            workbook.Worksheet("Exchangers").Column("J").CellsUsed().Skip(1).Sum(cell => cell.Value.GetNumber()),
            1e-9
        );
    }

    [Fact]
    public void The_decision_compares_with_sequential_design_and_with_no_recovery()
    {
        string page = Report.ToHtml(Example("example-1"), Solve(Example("example-1")), Token);
        Assert.Contains("It saves 47,808 $/second, or 20%, against sequential design", page);
        Assert.Contains("against the best design without heat recovery", page);
        Assert.Throws<ArgumentException>(() => Report.ToHtml(Example("example-2"), Solve(Example("example-1")), Token));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_network_can_be_drawn_with_every_exchanger_in_it(int seed)
    {
        RandomProblem random = new(7000 + seed);
        Problem problem = Enumerable
            .Range(0, 100)
            .Select(_ => random.Next())
            .First(candidate => CostOf(candidate) is not null);
        Network network = Solve(problem);
        string page = Report.ToHtml(problem, network, Token);
        Assert.DoesNotContain("NaN", page);
        Assert.All(network.Exchangers, exchanger => Assert.Contains($"<title>{exchanger.Id}: ", page));
    }

    [Theory]
    [InlineData("check", "example-1", "superstructure.svg")]
    [InlineData("targets", "four-streams", "grand-composite-curve.svg")]
    public void Other_commands_draw_too(string command, string example, string drawing)
    {
        Succeed(
            command,
            workspace.Write("p.yaml", ExampleText(example)),
            "--report",
            workspace.PathOf("r.html"),
            "--svg",
            workspace.Folder
        );
        Assert.Contains(XDocument.Load(workspace.PathOf(drawing)).Descendants(), element =>
            element.Name.LocalName == "polyline"
        );
    }

    [Fact]
    public void A_sweep_agrees_with_single_solves_and_goes_on_past_a_point_with_no_network()
    {
        string file = workspace.Write("p.yaml", ExampleText("example-1"));
        using JsonDocument json = JsonDocument.Parse(
            Succeed(
                "sweep",
                file,
                "--vary",
                "utilities.Steam.temperature=240:260:3",
                "--json",
                "-",
                "--report",
                workspace.PathOf("r.html")
            )
        );
        JsonElement[] points = [.. json.RootElement.GetProperty("points").EnumerateArray()];
        Assert.Equal(
            ["no_network", "optimal", "optimal"],
            points.Select(point => point.GetProperty("status").GetString())
        );
        Near(190_870.3178, points[1].GetProperty("cost").GetDouble());
        Near(
            Solve(ExampleText("example-1").With("temperature: 250", "temperature: 260")).Cost.Total,
            points[2].GetProperty("cost").GetDouble()
        );
    }

    [Fact]
    public void A_sweep_marks_where_the_separation_network_changes()
    {
        string table = Succeed(
            "sweep",
            workspace.Write("p.yaml", ExampleText("example-1")),
            "--vary",
            "separators.S2.cost=800:80000:4"
        );
        Assert.Contains("the separation network changes", table);
        Assert.Contains("S2 on B+C", table);
    }

    [Fact]
    public void A_sweeps_csv_holds_no_formula_and_takes_units()
    {
        string csv = Succeed(
            "sweep",
            workspace.Write("p.yaml", Awkward),
            "--vary",
            "utilities.HP steam.price=5 $/GJ:9 $/GJ:2",
            "--csv",
            "-"
        );
        Assert.StartsWith("utilities.HP steam.price ($/GJ),status,total_cost,", csv);
        Assert.Contains(",'@SUM(1)", csv);
    }

    [Theory]
    [InlineData("utilities.Stem.price=1:2:3", "Did you mean 'Steam'?")]
    [InlineData("utilities.Steam.prize=1:2:3", "Did you mean 'price'?")]
    [InlineData("utilities.Steam=1:2:3", "not a number")]
    [InlineData("utilities.Steam.price=-1:2:3", "-1 is negative")]
    [InlineData("utilities.Steam.price=1:2:0", "no number of points")]
    [InlineData("utilities.Steam.price", "is no range")]
    public void A_bad_variation_is_refused(string variation, string message)
    {
        Outcome outcome = Run("sweep", workspace.Write("p.yaml", ExampleText("example-1")), "--vary", variation);
        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, outcome.Error);
    }
}
