using System.Text.RegularExpressions;

namespace Sephex.Tests;

public class ArchitectureTests
{
    /// <summary>Data moves one way. Above all, the verifier in Networks sees nothing of model building.</summary>
    [Theory]
    [InlineData("Text")]
    [InlineData("Numerics")]
    [InlineData("Optimization", "Text", "Numerics")]
    [InlineData("Problems", "Text", "Numerics", "Thermodynamics")]
    [InlineData("Thermodynamics", "Text", "Numerics", "Problems")]
    [InlineData("Equipment", "Text", "Numerics", "Problems", "Thermodynamics")]
    [InlineData("Networks", "Text", "Numerics", "Problems", "Thermodynamics", "Equipment")]
    [InlineData("Heat", "Text", "Numerics", "Problems", "Networks")]
    [InlineData("Separation", "Text", "Numerics", "Problems", "Thermodynamics", "Equipment", "Networks", "Heat")]
    public void A_layer_uses_only_those_below_it(string layer, params string[] below)
    {
        IEnumerable<string> used = Sources(Path.Combine("Sephex", layer))
            .SelectMany(text => Regex.Matches(text, @"\bSephex\.(\w+)"))
            .Select(match => match.Groups[1].Value);
        Assert.Empty(used.Except([layer, .. below]));
    }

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
