using System.Globalization;
using System.Text.Json;
using Sephex.Cli;
using static System.FormattableString;
using static Sephex.Conformance.Case;

namespace Sephex.Conformance;

/// <summary>The suite of bubble points and azeotropes. Its rows name built-in components, and no file.</summary>
internal static class EquilibriumChecks
{
    private const double BubbleKelvin = 0.1;
    private const double VapourFraction = 0.002;
    private const double AzeotropeKelvin = 0.3;
    private const double AzeotropeFraction = 0.01;

    public static string BubblePoint(Case item)
    {
        string[] names = ListIn(item, "components");
        IEnumerable<string> mixture = names.Zip(ListIn(item, "liquid"), (name, fraction) => $"{name}={fraction}");
        string[] conditions = ["--pressure", item.Expected["pressure"], "--model", item.Expected["model"]];
        JsonElement answer = Equilibrium([.. mixture, .. conditions]);

        double temperature = answer.GetProperty("bubble_temperature").GetDouble();
        RequireNear("the bubble point", temperature, item.Number("bubble_temperature")!.Value, BubbleKelvin);
        foreach ((string name, string expected) in names.Zip(ListIn(item, "vapour")))
        {
            double fraction = answer.GetProperty("vapour").GetProperty(name).GetDouble();
            RequireNear(name, fraction, double.Parse(expected, CultureInfo.InvariantCulture), VapourFraction);
        }

        return Invariant($"boils at {temperature:0.000} °C");
    }

    public static string Azeotrope(Case item)
    {
        JsonElement[] found = [.. Equilibrium(ListIn(item, "components")).GetProperty("azeotropes").EnumerateArray()];
        string expected = item.Expected["kind"];
        Require(found.Length == (expected == "none" ? 0 : 1), $"{found.Length} azeotropes, expected {expected}");
        if (found is not [JsonElement azeotrope])
        {
            return "none";
        }

        string? kind = azeotrope.GetProperty("kind").GetString();
        double fraction = azeotrope.GetProperty("fraction").GetDouble();
        double temperature = azeotrope.GetProperty("temperature").GetDouble();
        Require(kind == expected, $"the kind is {kind}, expected {expected}");
        RequireNear("the fraction", fraction, item.Number("fraction")!.Value, AzeotropeFraction);
        RequireNear("the temperature", temperature, item.Number("temperature")!.Value, AzeotropeKelvin);
        return Invariant($"{kind} at {fraction:0.0000} and {temperature:0.00} °C");
    }

    private static string[] ListIn(Case item, string column) => item.Expected[column].Split(';');

    private static JsonElement Equilibrium(string[] arguments) =>
        JsonElement.Parse(RunTool(ExitCode.Done, ["equilibrium", .. arguments, "--json", "-"]));
}
