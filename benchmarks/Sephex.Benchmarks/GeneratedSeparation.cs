using System.Text;
using static System.FormattableString;

namespace Sephex.Benchmarks;

/// <summary>
/// A random problem like those of the joint cases: one feed, four products that are blends, and three methods that
/// each split the components in an order of their own. Distillation is cheap to build but needs the most heat.
/// </summary>
internal sealed class GeneratedSeparation
{
    private const int Products = 4;

    private const string HeatSide = """
        utilities:
          HP steam: {kind: hot, temperature: 250, price: 190}
          MP steam: {kind: hot, temperature: 180, price: 150}
          LP steam: {kind: hot, temperature: 130, price: 110}
          Water: {kind: cold, temperature: 20, price: 12}
        exchangers: {min_approach: 10, u: 0.5, area_cost: 500, fixed_cost: 8000, area_exponent: 0.75}
        """;

    private readonly Random random;
    private readonly char[] components;
    private readonly StringBuilder text = new();

    private GeneratedSeparation(int componentCount, int seed)
    {
        random = new Random(seed);
        components = [.. Enumerable.Range('A', componentCount).Select(letter => (char)letter)];
    }

    public static string Yaml(int components, int seed) => new GeneratedSeparation(components, seed).Write();

    private string Write()
    {
        Line($"components:");
        foreach (char component in components)
        {
            Line($"  {component}: {{specific_heat: {Between(2, 3.5)}}}");
        }

        WriteFeedAndProducts();
        Line($"separators:");
        WriteColumns();
        WriteOtherMethod("X");
        WriteOtherMethod("M");
        return text.Append(HeatSide).ToString();
    }

    /// <summary>Each component goes to two products, or to one if the same is drawn twice.</summary>
    private void WriteFeedAndProducts()
    {
        Dictionary<char, double> feed = [];
        Dictionary<char, double>[] products =
        [
            .. Enumerable.Range(0, Products).Select(_ => new Dictionary<char, double>()),
        ];
        foreach (char component in components.Concat(components))
        {
            double flow = Between(0.5, 5);
            Dictionary<char, double> product = products[random.Next(Products)];
            product[component] = product.GetValueOrDefault(component) + flow;
            feed[component] = feed.GetValueOrDefault(component) + flow;
        }

        Line($"feeds: {{F: {{temperature: 40, flows: {Listed(feed)}}}}}");
        Line($"products:");
        for (int product = 0; product < Products; product++)
        {
            if (products[product].Count > 0)
            {
                Line($"  P{product + 1}: {{flows: {Listed(products[product])}}}");
            }
        }
    }

    private static string Listed(Dictionary<char, double> flows) =>
        $"{{{string.Join(", ", flows.Select(flow => Invariant($"{flow.Key}: {flow.Value:F1}")))}}}";

    /// <summary>The heavier the split, the hotter its column.</summary>
    private void WriteColumns()
    {
        double top = Between(50, 110);
        for (int split = 1; split < components.Length; split++)
        {
            double bottom = top + Between(10, 40);
            Figures figures = new(Between(top, bottom), top, bottom, Between(3000, 9000), Heat: Between(300, 900));
            WriteType($"D{split}", components, split, figures);
            top += Between(5, 25);
        }
    }

    private void WriteOtherMethod(string letter)
    {
        char[] order = [.. components];
        random.Shuffle(order);
        for (int split = 1; split < order.Length; split++)
        {
            double top = Between(45, 120);
            double bottom = top + Between(20, 80);
            Figures figures = new(Between(45, 110), top, bottom, Between(12_000, 48_000), Heat: Between(150, 500));
            WriteType($"{letter}{split}", order, split, figures);
        }
    }

    private void WriteType(string name, char[] order, int split, Figures figures)
    {
        Line($"  {name}:");
        Line($"    top: [{string.Join(", ", order[..split])}]");
        Line($"    bottom: [{string.Join(", ", order[split..])}]");
        Line($"    inlet_temperature: {figures.Inlet:F1}");
        Line($"    top_temperature: {figures.Top:F1}");
        Line($"    bottom_temperature: {figures.Bottom:F1}");
        Line($"    cost: {figures.Cost}");
        Line($"    fixed_cost: 40000");
        Line($"    latent_heats:");
        Line($"      condenser: {{temperature: {figures.Top:F1}, releases: {figures.Heat}}}");
        Line($"      reboiler: {{temperature: {figures.Bottom:F1}, absorbs: {figures.Heat}}}");
    }

    private double Between(double low, double high) => Math.Round(low + ((high - low) * random.NextDouble()), 1);

    private void Line(FormattableString line) => text.AppendLine(Invariant(line));

    /// <summary>Temperatures in °C; the cost and the heat, in kJ, are per kg/s of inlet.</summary>
    private sealed record Figures(double Inlet, double Top, double Bottom, double Cost, double Heat);
}
