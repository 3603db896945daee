using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;
using Sephex.Cli;
using static Sephex.Tests.Support.Workspace;

namespace Sephex.Tests.Cli;

/// <summary>
/// The command line is a client of the libraries like any other, and adds its own flags to what they say.
/// </summary>
public sealed class ClientTests : IDisposable
{
    private readonly Workspace workspace = new();

    public static TheoryData<string> Libraries => ["Sephex", "Sephex.Formats", "Sephex.Reports"];

    public void Dispose() => workspace.Dispose();

    [Theory]
    [MemberData(nameof(Libraries))]
    public void A_library_shows_its_internals_to_no_front_end(string library)
    {
        string[] allowed =
        [
            "Sephex.Formats",
            "Sephex.Reports",
            "Sephex.Tests",
            "Sephex.Conformance",
            "Sephex.Benchmarks",
        ];
        IEnumerable<string> friends = Assembly
            .Load(library)
            .GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName);
        Assert.Contains("Sephex.Tests", friends);
        Assert.Empty(friends.Except(allowed));
    }

    [Theory]
    [InlineData("Sephex.Cli")]
    [InlineData("Sephex.Workbench")]
    public void A_front_end_compiles_only_its_own_files(string frontEnd)
    {
        XDocument project = XDocument.Load(Path.Combine(Repository, "src", frontEnd, $"{frontEnd}.csproj"));
        Assert.Empty(project.Descendants("Compile"));

        // A file of a library that was linked in some other way would bring that library's namespace with it.
        IEnumerable<string> namespaces = Assembly.Load(frontEnd).GetTypes().Select(type => type.Namespace ?? "");
        Assert.All(namespaces.Where(name => name.StartsWith("Sephex", StringComparison.Ordinal)), name =>
            Assert.StartsWith(frontEnd, name)
        );
    }

    [Fact]
    public void Every_setting_has_a_flag()
    {
        string help = Succeed("solve", "--help");
        foreach (Setting setting in Enum.GetValues<Setting>())
        {
            string flag = Assert.Contains(setting, Flags.Names.SettingNames).Split(' ')[0];
            Assert.Contains($"  {flag} ", help);
        }
    }

    [Fact]
    public void Every_setting_has_a_field_in_the_workbench() =>
        Assert.Equal(Enum.GetValues<Setting>(), Sephex.Workbench.Sittings.Message.Wording.SettingNames.Keys.Order());

    [Fact]
    public void A_fault_ends_with_its_flag()
    {
        string file = workspace.Write("p.yaml", ExampleText("four-streams"));
        Outcome outcome = Run("sweep", file, "--vary", "exchangers.min_approach=5:10:2", "--min-approach", "5");
        Assert.Equal(2, outcome.Code);
        Assert.EndsWith("Leave it out (--min-approach).\n", outcome.Error);
    }

    [Fact]
    public void A_note_ends_with_its_flag()
    {
        string table = "name,supply temperature,target temperature,cp\nCrème,150,50,2\nC1,20,120,2\n";
        string file = workspace.Write("t.csv", System.Text.Encoding.Latin1.GetBytes(table));
        Outcome outcome = Run("targets", file, "--min-approach", "10");
        Assert.Equal(0, outcome.Code);
        Assert.Matches(@"note: .*not Unicode.* \(--encoding\)\.\n", outcome.Error);
    }

    [Fact]
    public void A_limit_ends_with_its_flag_in_a_solve_and_at_a_point_of_a_sweep()
    {
        string file = workspace.Write("p.yaml", ExampleText("four-streams"));
        Outcome solve = Run("solve", file, "--max-interval", "0.001");
        Assert.Equal(4, solve.Code);
        Assert.EndsWith("(--max-interval).\n", solve.Error);

        string table = Succeed("sweep", file, "--vary", "exchangers.min_approach=5:10:2", "--max-interval", "0.001");
        Assert.Contains("(--max-interval).\n", table);
    }

    [Fact]
    public void The_hints_of_a_summary_name_flags()
    {
        string summary = Succeed("solve", workspace.Write("p.yaml", ExampleText("buildable")));
        Assert.Contains("A longer --time-limit or another --seed may", summary);
    }

    [Fact]
    public void A_refused_export_names_the_problem_file()
    {
        string file = workspace.Write("p.yaml", ExampleText("buildable"));
        Outcome outcome = Run("export", file, "--output", workspace.PathOf("m.lp"));
        Assert.Equal(2, outcome.Code);
        Assert.StartsWith($"error: {file}: the paper's model is linear", outcome.Error);
    }
}
