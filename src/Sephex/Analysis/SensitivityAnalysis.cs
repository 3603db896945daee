using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation.Columns;
using Sephex.Synthesis.Pumps;

namespace Sephex.Analysis;

/// <summary>Reads marginal costs off the duals of the linear model at its optimum.</summary>
internal static class SensitivityAnalysis
{
    public static Sensitivity Of(Problem problem, Network network, double? maxInterval, CancellationToken cancellation)
    {
        LinearOptimum optimum = LinearOptimum.Of(
            problem,
            ColumnPlan.Behind(problem, network),
            PumpCandidate.Behind(problem, network),
            maxInterval,
            cancellation
        );
        HeatMarginals heat = new(optimum);
        ProductMarginals products = new(optimum, network);
        IEnumerable<Separator> unused = problem.Separators.Where(type => !Uses(network, type));
        return new Sensitivity
        {
            Heats = [.. heat.OfPlant()],
            Limits = [.. heat.OfUtilityCaps(), .. heat.OfEmissionCap(), .. products.OfSpecifications()],
            Separators = [.. unused.Select(type => new BreakEvenSearch(optimum, type, cancellation).Run())],
            HeatPumps = [.. EntryPriceSearch.OfUnused(optimum, network, cancellation)],
        };
    }

    private static bool Uses(Network network, Separator type) => network.Separators.Any(unit => unit.Type == type.Name);
}
