using System.Text;
using static System.FormattableString;

namespace Sephex.Benchmarks;

/// <summary>Plants of any size from a seed: half the streams are hot, and all run between whole degrees.</summary>
internal static class GeneratedPlant
{
    public const string FreeArea = "area_cost: 0";
    public const string PricedArea = "u: 0.5, area_cost: 100";

    /// <summary>Two utilities that reach beyond every stream, as lines under <c>utilities</c>.</summary>
    public const string Utilities = """
          Furnace: {kind: hot, temperature: 500, price: 250}
          Brine: {kind: cold, temperature: -10, price: 80}

        """;

    // °C.
    private const int Coldest = 30;
    private const int Hottest = 400;

    public static string Problem(int streams, string area, bool ownFilms = false) =>
        $"{Streams(streams, ownFilms)}utilities:\n{Utilities}exchangers: {{min_approach: 10, {area}}}\n";

    public static string Streams(int count, bool ownFilms = false)
    {
        Random random = new(count);
        StringBuilder text = new("streams:\n");
        for (int number = 1; number <= count; number++)
        {
            int low = random.Next(Coldest, Hottest);
            int high = random.Next(low + 1, Hottest + 1);
            double capacity = 0.5 + (14.5 * random.NextDouble());
            double film = 0.3 + (2.2 * random.NextDouble());
            string span =
                number % 2 == 0
                    ? Invariant($"supply_temperature: {high}, target_temperature: {low}")
                    : Invariant($"supply_temperature: {low}, target_temperature: {high}");
            string surface = ownFilms ? Invariant($", film_coefficient: {film:0.000}") : "";
            text.Append(Invariant($"  P{number}: {{{span}, heat_capacity_flow: {capacity:0.00}{surface}}}\n"));
        }

        return text.ToString();
    }
}
