using Sephex.Networks;
using Sephex.Problems;
using Sephex.Text;
using static Sephex.Reports.Summaries.Cells;
using static Sephex.Reports.Summaries.TextColumn;

namespace Sephex.Reports.Summaries;

/// <summary>What a network costs, how far that is proven, and how it compares with others.</summary>
internal sealed class DecisionSummary(SummaryWriter writer, ReportOptions options, Problem problem, Network network)
{
    /// <summary>A network with no more exchangers than this is simple enough, however few its streams.</summary>
    private const int FewExchangers = 12;

    private const int FewPumps = 2;

    /// <summary>
    /// The fewest units are about one to a stream or utility (Euler's rule); this is well above that.
    /// </summary>
    private const double ManyExchangersPerSide = 1.3;

    /// <summary>Takes the solver's round-off out of a ratio of costs, so that equal costs show 0%.</summary>
    private const int RatioDecimals = 6;

    private readonly string money = problem.CostBasis.Unit;
    private readonly double total = network.Cost.Total;

    public void Print()
    {
        if (problem.Name is not null)
        {
            writer.Print(problem.Name);
            writer.Print();
        }

        writer.Print($"Total cost {Number(total, 6)} {money}: {network.Proof}; verified.");
        PrintCostParts();
        if (new Carbon(problem).Statement(network.Emissions) is string emissions)
        {
            writer.Print(emissions);
        }

        PrintSequentialCost();
        PrintLimitOfProof();
        PrintAdvice();
        foreach (string line in ColumnStatements.Of(problem, network))
        {
            writer.Print(line);
        }

        writer.PrintTable(
            "Alternatives",
            [Right(""), Right("Cost"), Right("Above the best"), Right("Exchangers"), "Separators"],
            network.Alternatives.Select(AlternativeRow)
        );
    }

    private void PrintCostParts()
    {
        if (problem.Feeds.Count > 0)
        {
            PrintCostPart(Wording.Count(network.Separators.Count, "separator"), network.Cost.Separators);
        }

        if (problem.HasHeat)
        {
            PrintCostPart(Wording.Count(network.Exchangers.Count, "exchanger"), network.Cost.Exchangers);
            PrintCostPart("utilities", network.Cost.Utilities);
        }

        foreach (CostPart part in CostPart.OfPowerAndCarbon(problem))
        {
            PrintCostPart(part.Name, part.Of(network.Cost));
        }
    }

    private void PrintCostPart(string name, double cost)
    {
        // Beside a credit, shares of the total would pass 100% and mean little.
        bool hasShares = total > 0 && network.Cost is { Utilities: >= 0, Carbon: >= 0 };
        string share = hasShares ? Number(Math.Round(100 * cost / total)) + "%" : "";
        writer.Print($"  {name, -18}{Number(cost), 14}{share, 6}");
    }

    private void PrintSequentialCost()
    {
        if (network.SequentialCost is not double sequential)
        {
            return;
        }

        if (Savings.AreWorthTelling(total, sequential))
        {
            string share =
                total > 0 ? $": sequential design costs {Wording.Percent((sequential / total) - 1)} more" : "";
            writer.Print(
                $"Designing separators and exchangers together saves {Number(sequential - total)} {money}{share}."
            );
        }
        else
        {
            writer.Print(
                $"Sequential design, separators first, costs about the same here: {Number(sequential, 6)} {money}."
            );
        }
    }

    /// <summary>With free area the intervals do not change the optimum, nor with latent heats alone.</summary>
    private void PrintLimitOfProof()
    {
        bool areaIsPriced = problem.Exchangers?.Laws.Any(law => law.AreaCost > 0) == true;
        bool hasIntervals = network.Exchangers.Any(exchanger =>
            exchanger.Hot.Inlet != exchanger.Hot.Outlet || exchanger.Cold.Inlet != exchanger.Cold.Outlet
        );
        if (!problem.NeedsSearch && network.LowerBound is not null && areaIsPriced && hasIntervals)
        {
            const string Limit = "The proof holds on the temperature intervals; finer ones may cost a little less.";
            writer.Print(options.WithSettingName(Limit, Setting.MaxInterval));
        }
    }

    private void PrintAdvice()
    {
        if (problem.IsLinear && HasManyExchangers())
        {
            writer.Print(
                "With linear costs an extra exchanger is free, so this is a target more than a plant. "
                    + "For a simpler network, give exchangers a fixed_cost."
            );
        }

        if (
            problem.HeatPumps.All(type => type.FixedCost == 0)
            && network.HeatPumps.Count(unit => unit.Compressor is null) > FewPumps
        )
        {
            writer.Print(
                "An extra heat pump costs nothing in itself. For the one or two to buy, give their type a fixed_cost."
            );
        }

        if (problem.NeedsSearch && network.Status != NetworkStatus.Optimal)
        {
            string timeLimit = options.SettingNames.GetValueOrDefault(Setting.TimeLimit, "time limit");
            string seed = options.SettingNames.GetValueOrDefault(Setting.Seed, "seed");
            writer.Print(
                "This is the best that a search found. "
                    + $"A longer {timeLimit} or another {seed} may find a cheaper network."
            );
        }
    }

    private bool HasManyExchangers()
    {
        HashSet<string> sides =
        [
            .. network.Exchangers.Select(exchanger => exchanger.Hot.Name),
            .. network.Exchangers.Select(exchanger => exchanger.Cold.Name),
        ];
        return network.Exchangers.Count > Math.Max(FewExchangers, ManyExchangersPerSide * sides.Count);
    }

    private string[] AlternativeRow(Network other, int index)
    {
        string excess = total > 0 ? Wording.Percent(Math.Round((other.Cost.Total / total) - 1, RatioDecimals)) : "";
        return
        [
            Number(index + 1),
            Number(other.Cost.Total, 6),
            excess,
            problem.HasHeat ? Number(other.Exchangers.Count) : "",
            Wording.List(other.Separators.Select(TypeAndSplit)),
        ];
    }

    /// <summary>The kind of a generated column already names its split.</summary>
    private string TypeAndSplit(SeparatorUnit unit) =>
        unit.Design is null ? $"{unit.Type} ({UnitDescription.Of(problem, unit).Split})" : UnitDescription.KindOf(unit);
}
