using Sephex.Networks;
using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Reports;

/// <summary>One warning, and the columns that have it.</summary>
internal sealed record ColumnWarning(string Units, string Text);

/// <summary>What the summary and the page both say of a network's generated columns.</summary>
internal static class ColumnStatements
{
    private const int MostUnits = 3;

    /// <summary>Whole sentences: how the columns were worked out, and what the proof then covers.</summary>
    public static IEnumerable<string> Of(Problem problem, Network network)
    {
        IEnumerable<ThermodynamicModel?> models = network.Separators.Select(unit => unit.Design?.Model).Distinct();
        string[] titles = [.. models.OfType<ThermodynamicModel>().Select(ModelNames.Title)];
        if (titles.Length > 0)
        {
            string how = $"Columns are worked out stage by stage with {List(titles)}";
            string pressures = problem.Columns!.ChoosesPressures ? "the pressures chosen" : "the listed pressures";
            bool hasPurity = problem.Products.Any(product => product.Purity is not null);
            string given = hasPurity ? $"{pressures}, these recoveries" : pressures;
            string factor = Number(problem.Columns!.RefluxFactor);
            yield return network.Status == NetworkStatus.Optimal
                ? $"{how}; optimal means among simple columns at {given} " + $"and {factor} times the minimum reflux."
                : $"{how}.";
        }

        foreach (string warning in network.Warnings.Concat(Verifier.Unchecked(network)))
        {
            yield return $"Warning: {warning}.";
        }
    }

    public static IEnumerable<ColumnWarning> Warnings(Network network) =>
        network
            .Separators.SelectMany(
                unit => unit.Design?.Warnings ?? [],
                (unit, text) => new ColumnWarning(unit.Id, text)
            )
            .GroupBy(warning => warning.Text, warning => warning.Units)
            .Select(units => new ColumnWarning(List(units, most: MostUnits), units.Key));
}
