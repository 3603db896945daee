using Sephex.Heat;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Pages;

/// <summary>The limits of the model that bear on the answer to a problem.</summary>
internal static class Assumptions
{
    public static IEnumerable<string> Of(Problem problem)
    {
        yield return OfCosts(problem.CostBasis);
        if (problem.Feeds.Count > 0)
        {
            yield return "Splits are sharp. A separator's heats, and its cost beyond any fixed part, are proportional "
                + "to its inlet, and streams mix at one temperature except into products.";
        }

        if (problem.Columns is ColumnSettings columns)
        {
            yield return "Generated columns have equilibrium stages at one pressure, a boiling liquid feed and a total "
                + "condenser. What leaks to the wrong end is in the delivered products, but not in the streams "
                + "and their heat.";
            yield return OfColumnCosts(columns);
        }

        if (problem.HeatPumps.Count > 0)
        {
            yield return "A heat pump takes and gives its heat at one temperature each, and has a fixed share of the "
                + "Carnot efficiency. No refrigerant is chosen, and it runs at one load all year.";
        }

        if (problem.Columns?.Recompression is not null)
        {
            yield return "A column's compressor lifts its top vapour by just the least approach above the reboiler. "
                + "All of the compressed vapour's heat is taken at its bubble point.";
        }

        if (problem.Exchangers is ExchangerSettings exchangers)
        {
            yield return OfHeatTransfer(exchangers);
            yield return problem.NeedsSearch
                ? OfTrueCosts(exchangers.Cost, hasBound: problem.HeatPumps.Count == 0)
                : OfLinearCosts(exchangers);
            if (exchangers.MaxSplits is int splits)
            {
                yield return $"Streams may have {Count(splits, "split")} in all. The lower bound allows any number.";
            }
        }
    }

    private static string OfCosts(CostBasis basis)
    {
        string hours = basis.Period == CostPeriod.Year ? $" of {Number(basis.OperatingHours)} operating hours" : "";
        return $"Costs are per {basis.PeriodName}{hours}. Piping, liquid pumps, dividers and mixers cost nothing.";
    }

    private static string OfColumnCosts(ColumnSettings columns) =>
        "Their shells and trays are carbon steel, priced in US dollars "
        + $"at a cost index of {Number(columns.CostIndex)}, times {Number(columns.InstallationFactor)} to install, "
        + $"of which {Percent(columns.AnnualCharge)} is charged a year. "
        + "The price is exact for a column that takes all of its mixture, and too low for one that takes a small part.";

    private static string OfHeatTransfer(ExchangerSettings exchangers)
    {
        string approach = exchangers.MinApproach is double least
            ? $", and a minimum approach of {Number(least)} K unless a side has its own share"
            : "";
        return $"Exchangers are counter-current, with constant heat capacities and U within a segment{approach}.";
    }

    private static string OfLinearCosts(ExchangerSettings exchangers)
    {
        if (new MatchRules(exchangers).AreaIsFree)
        {
            return "Area is free, so this is a network of least utility cost.";
        }

        return "An exchanger's cost is proportional to its area, so an extra one is free; a fixed_cost gives a simpler "
            + "network. The proof holds on the problem's temperature intervals; finer ones can only lower the cost.";
    }

    private static string OfTrueCosts(ExchangerCost cost, bool hasBound)
    {
        const string OfBound =
            " The lower bound prices each exchanger as the largest that its pair could have, "
            + "so the optimum may be well above it.";
        string law = $"{Number(cost.FixedCost ?? 0)} + {Number(cost.AreaCost ?? 0)} × area";
        return $"An exchanger costs {law}^{Number(cost.AreaExponent ?? 1)}, unless it has a law of its own. "
            + $"The network is the best that a search found.{(hasBound ? OfBound : "")}";
    }
}
