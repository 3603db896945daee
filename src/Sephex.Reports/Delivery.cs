using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Reports;

/// <summary>What a product gets once the columns' leaks are carried through, in kg/s.</summary>
internal sealed record Delivery(Product Product, IReadOnlyDictionary<string, double> Flows)
{
    public const string Title = "Delivered, with the leaks";

    /// <summary>A share of a product that a summary leaves out.</summary>
    private const double Trace = 1e-8;

    /// <summary>Rounded down, with the decimals that show two digits of the impurity.</summary>
    public double PurityInPercent
    {
        get
        {
            double percent = 100 * Product.PurityOf(Flows)!.Value;
            int decimals = 1 - (int)Math.Floor(Math.Log10(Math.Max(100 * Trace, 100 - percent)));
            return Math.Round(percent, Math.Max(1, decimals), MidpointRounding.ToZero);
        }
    }

    public IEnumerable<KeyValuePair<string, double>> Noticeable =>
        Flows.Where(flow => flow.Value > Trace * Flows.Values.Sum());

    /// <summary>None when no generated column is built, as the products are then just what the balances say.</summary>
    public static List<Delivery> AllOf(Problem problem, Network network)
    {
        Delivery Of(DeliveredProduct stated) =>
            new(problem.Products.First(product => product.Name == stated.Name), stated.Delivered!);

        bool leaks = network.Separators.Any(unit => unit.Design is not null);
        return [.. network.Products.Where(stated => leaks && stated.Delivered?.Count > 0).Select(Of)];
    }
}
