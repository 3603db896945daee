using Sephex.Networks;
using static System.FormattableString;
using static Sephex.Conformance.Case;

namespace Sephex.Conformance;

/// <summary>The suites of hybrids and purities.</summary>
internal static class PlantChecks
{
    public static string Hybrid(Case item)
    {
        Network network = item.Solve();
        bool Is(string id, bool generated) =>
            network.Separators.Any(unit => unit.Id == id && unit.Design is not null == generated);
        bool Joins(MaterialStream stream) =>
            Is(stream.From.Split('.')[0], generated: true) && Is(stream.To, generated: false);

        MaterialStream? link = network.Streams.Where(Joins).MaxBy(stream => stream.Flows.Values.Sum());
        Require(link is not null, $"no column feeds a typed separator");
        double fraction = link!.Flows[item.Expected["component"]] / link.Flows.Values.Sum();
        bool isNear = fraction >= item.Number("least_fraction") && fraction < item.Number("azeotrope_fraction");
        Require(isNear, $"the column's end holds {fraction:0.0000}");
        return Invariant($"the column's end holds {fraction:0.0000}");
    }

    public static string Purity(Case item)
    {
        static double PurityOf(DeliveredProduct product) =>
            product.Flows.Keys.Sum(component => product.Delivered![component]) / product.Delivered!.Values.Sum();

        double least = item.Solve().Products.Min(PurityOf);
        Require(least >= item.Number("purity"), $"a product has a purity of {least:0.000000}");
        return Invariant($"the least purity is {least:0.000000}");
    }
}
