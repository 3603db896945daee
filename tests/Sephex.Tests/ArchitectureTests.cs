using System.Text.RegularExpressions;

namespace Sephex.Tests;

public class ArchitectureTests
{
    /// <summary>
    /// The folders of the core library, each with the others that it may use besides Text and Numerics.
    /// </summary>
    private static readonly Dictionary<string, string[]> Layers = new()
    {
        ["Text"] = [],
        ["Numerics"] = [],
        ["Optimization"] = [],
        ["Problems"] = [],
        ["Thermodynamics"] = ["Problems"],
        ["Problems/Validation"] = ["Problems", "Thermodynamics"],
        ["Equipment"] = ["Problems", "Thermodynamics"],
        ["Networks"] = ["Problems", "Thermodynamics", "Equipment"],
        ["Heat"] = ["Problems", "Networks"],
        ["Separation"] = ["Problems", "Thermodynamics", "Equipment", "Networks", "Heat"],
        ["Synthesis"] = ["Thermodynamics", "Optimization", "Problems", "Networks", "Heat", "Separation"],
        ["Retrofit"] = ["Optimization", "Problems", "Networks", "Heat", "Separation", "Synthesis"],
        ["Analysis"] = ["Optimization", "Problems", "Thermodynamics", "Networks", "Heat", "Separation", "Synthesis"],
    };

    public static TheoryData<string> LayerNames => [.. Layers.Keys];

    /// <summary>Data moves one way. Above all, the verifier in Networks sees nothing of model building.</summary>
    [Theory]
    [MemberData(nameof(LayerNames))]
    public void A_layer_uses_only_those_below_it(string layer)
    {
        string[] inner = [.. Layers.Keys.Where(other => other.StartsWith(layer + "/", StringComparison.Ordinal))];
        IEnumerable<string> own = Sources($"Sephex/{layer}")
            .Except(inner.SelectMany(other => Sources($"Sephex/{other}")));

        // A folder is named in a using, or as a neighbour in the Sephex namespace.
        string folders = string.Join('|', Layers.Keys);
        Regex mention = new($@"\bSephex\.({folders})\b|(?<![\w.])({folders})\.[A-Z]\w+\.");
        IEnumerable<string> used = own.SelectMany(text => mention.Matches(text))
            .Select(match => match.Groups[1].Value + match.Groups[2].Value);
        Assert.Empty(used.Except([layer, "Text", "Numerics", .. Layers[layer]]));
    }

    [Fact]
    public void Every_folder_of_the_core_is_a_layer()
    {
        IEnumerable<string?> folders = Directory
            .GetDirectories(Path.Combine(Repository, "src", "Sephex"))
            .Select(Path.GetFileName);
        Assert.Empty(folders.Except([.. Layers.Keys, "bin", "obj"]));
    }

    [Theory]
    [InlineData("Fast")]
    [InlineData("Full")]
    [InlineData("Recovery")]
    public void The_linear_engines_know_nothing_of_the_search_for_true_costs(string folder) =>
        Assert.All(Sources($"Sephex/Synthesis/Linear/{folder}"), text => Assert.DoesNotContain("TrueCosts", text));

    [Theory]
    [InlineData("Sephex")]
    [InlineData("Sephex.Formats")]
    [InlineData("Sephex.Reports")]
    public void A_library_does_not_touch_the_console(string project) =>
        Assert.All(Sources(project), text => Assert.DoesNotContain("Console.", text));

    private static string[] Sources(string folder)
    {
        string[] texts =
        [
            .. Directory
                .GetFiles(Path.Combine(Repository, "src", folder), "*.cs", SearchOption.AllDirectories)
                .Select(File.ReadAllText),
        ];
        Assert.NotEmpty(texts);
        return texts;
    }
}
