using Sephex.Analysis;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Charts;
using Sephex.Reports.Drawings;
using Sephex.Reports.Flowsheets;
using Sephex.Reports.Grids;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Pages;

/// <summary>The report on a network: the decision first, then the drawings, the tables, and what would change the answer.</summary>
internal sealed class NetworkPage
{
    private readonly Study study;
    private readonly Problem problem;
    private readonly Network network;
    private readonly Keys keys = new();
    private readonly Drawing? flowsheet;
    private readonly Drawing? grid;
    private readonly Drawing[] curves;
    private readonly Drawing[] alternatives;

    public NetworkPage(Study study)
    {
        (this.study, problem, network) = (study, study.Problem, study.Network);
        flowsheet = network.Streams.Count > 0 ? new FlowsheetDrawing(problem, network, keys).Draw() : null;
        grid = network.Exchangers.Count > 0 ? new GridDrawing(study, keys).Draw() : null;
        alternatives =
        [
            .. network.Alternatives.Select(
                (other, index) =>
                    new FlowsheetDrawing(problem, other, new Keys($"a{index}k")).Draw() with
                    {
                        Name = $"alternative-{index + 1}",
                        Title = $"Alternative {index + 1}",
                    }
            ),
        ];
        curves = study.Targets is EnergyTargets targets
            ?
            [
                CompositeCharts.Composite(problem, study.Streams, targets),
                CompositeCharts.Grand(problem, targets, network, keys),
            ]
            : [];
    }

    public IEnumerable<Drawing> Drawings =>
        new[] { flowsheet, grid }.OfType<Drawing>().Concat(curves).Concat(alternatives);

    public string ToHtml()
    {
        Page page = new(problem.Name ?? "Network");
        NetworkTables tables = new(study, keys);
        page.Section("Decision");
        page.Paragraph($"Total cost {Number(network.Cost.Total)} {problem.CostBasis.Unit}", "lead");
        page.Paragraph(
            $"The network is {(network.Status == NetworkStatus.Optimal ? "proven " : "")}{network.Proof}, under the assumptions below. It has passed the independent verifier."
        );
        Saving(page, network.SequentialCost, "sequential design, which chooses the separators first");
        Saving(page, study.CostWithoutRecovery, "the best design without heat recovery");
        page.Row(() => Array.ForEach([tables.Costs(), tables.AgainstTargets()], page.Table));
        page.List("Assumptions", Assumptions());
        if (flowsheet is not null)
        {
            page.Section("Flowsheet", flowsheet);
            page.Figure(
                flowsheet,
                "An open triangle is a divider and a filled one a mixer. Each separator's top outlet leaves above it and its bottom outlet below. Tags such as E1 are exchangers; +3 stands for three more."
            );
        }

        if (grid is not null)
        {
            page.Section("Grid diagram", grid);
            page.Figure(
                grid,
                "Hot streams run right, cold ones left; a thick bar is a latent heat. Duties in kW are bold, temperatures in °C stand above the lines, and a branch shows its share of the stream. H and C are heaters and coolers. An exchanger that straddles the pinch stands on the side of its mean temperature."
            );
        }

        OtherPages.AddCurves(page, curves, study.Targets);
        page.Section("Equipment");
        page.Paragraph(
            "Point at a row, or at a unit in a drawing, to mark it everywhere. Click or press Enter to keep the mark; the arrow keys move between rows.",
            "note screen"
        );
        tables.Equipment.ToList().ForEach(page.Table);
        if (alternatives.Length > 0)
        {
            page.Section("Alternatives");
            page.Table(AlternativesTable.Of(problem, network));
            alternatives
                .Zip(network.Alternatives)
                .ToList()
                .ForEach(other =>
                    page.Figure(other.First, $"{Number(other.Second.Cost.Total)} {problem.CostBasis.Unit}.")
                );
        }

        page.Section("What would change the answer");
        page.Paragraph(
            study.Sensitivity is null
                    ? "Marginal costs come from the duals of a joint linear model that was solved to its optimum, and this network has none."
                : tables.Changes.All(table => table.Rows.Count == 0)
                    ? "Every separator type is in use, no limit binds, and there are no plant streams."
                : "These come from the duals of the linear model, and hold for small changes, one at a time. At a kink of the cost they lie between the slopes on its two sides. Use sephex sweep for larger changes.",
            "note"
        );
        tables.Changes.ToList().ForEach(page.Table);
        return page.ToHtml();
    }

    private void Saving(Page page, double? other, string against)
    {
        if (other is double cost)
        {
            page.Paragraph(
                cost > network.Cost.Total * 1.0005
                    ? $"It saves {Number(cost - network.Cost.Total, 4)} {problem.CostBasis.Unit}, or {Percent(1 - (network.Cost.Total / cost))}, against {against}."
                    : $"It saves nothing to speak of against {against}."
            );
        }
    }

    private IEnumerable<string> Assumptions()
    {
        yield return $"Costs are per {problem.CostBasis.PeriodName}{(problem.CostBasis.Period == CostPeriod.Year ? $" of {Number(problem.CostBasis.OperatingHours)} operating hours" : "")}. Piping, pumps, dividers and mixers cost nothing.";
        if (problem.Feeds.Count > 0)
        {
            yield return "Splits are sharp. A separator's heats, and its cost beyond any fixed part, are proportional to its inlet, and streams mix at one temperature except into products.";
        }

        if (problem.Columns is ColumnSettings columns)
        {
            yield return "Generated columns are shortcut designs for ideal mixtures without azeotropes, fed and drawn off as saturated liquid. Confirm them in a simulator.";
            yield return $"Their shells and trays are carbon steel, priced in US dollars at a cost index of {Number(columns.CostIndex)}, times {Number(columns.InstallationFactor)} to install, of which {Percent(columns.AnnualCharge)} is charged a year. "
                + "The price is exact for a column that takes all of its mixture, and too low for one that takes a small part.";
        }

        if (problem.Exchangers is ExchangerSettings settings)
        {
            yield return $"Exchangers are counter-current, with constant heat capacities and U{(settings.MinApproach is double approach ? $", and a minimum approach of {Number(approach)} K unless a side has its own share" : "")}.";
            yield return !problem.IsLinear
                ? $"An exchanger costs {Number(settings.Cost.FixedCost ?? 0)} + {Number(settings.Cost.AreaCost ?? 0)} × area^{Number(settings.Cost.AreaExponent ?? 1)}, unless it has a law of its own. The network is the best that a search found; the lower bound leaves out area, and is loose."
            : new MatchRules(settings).AreaIsFree ? "Area is free, so this is a network of least utility cost."
            : "An exchanger's cost is proportional to its area, so an extra one is free; a fixed_cost gives a simpler network. The proof holds on the problem's temperature intervals; finer ones can only lower the cost.";
        }
    }
}
