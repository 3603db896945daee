using Sephex.Analysis;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using Sephex.Reports.Flowsheets;
using Sephex.Reports.Grids;
using Sephex.Reports.Tables;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Pages;

/// <summary>
/// The report on a network: the decision first, then the drawings, the tables, and what would change the answer.
/// </summary>
internal sealed class NetworkPage
{
    private const string FlowsheetCaption =
        "An open triangle is a divider and a filled one a mixer. Each separator's top outlet leaves above it and its "
        + "bottom outlet below. Tags such as E1 are exchangers; +3 stands for three more.";

    private const string GridCaption =
        "Hot streams run right, cold ones left; a thick bar is a latent heat. Duties in kW are bold, temperatures in "
        + "°C stand above the lines, and a branch shows its share of the stream. H and C are heaters and coolers. An "
        + "exchanger that straddles the pinch stands on the side of its mean temperature.";

    private const string CompressorCaption =
        " A tapered symbol is a compressor: it marks the evaporator and the condenser that it joins.";

    private const string HowToMark =
        "Point at a row, or at a unit in a drawing, to mark it everywhere. Click or press Enter to keep the mark; the "
        + "arrow keys move between rows.";

    private readonly Study study;
    private readonly ReportOptions options;
    private readonly Keys keys = new();
    private readonly Drawing? flowsheet;
    private readonly Drawing? grid;
    private readonly CurvesSection? curves;
    private readonly ProfilesSection profiles;
    private readonly Drawing[] alternatives;
    private readonly DataTable[] equipment;

    public NetworkPage(Study study, ReportOptions options)
    {
        this.study = study;
        this.options = options;
        List<Drawing> drawings = [];
        if (Network.Streams.Count > 0)
        {
            flowsheet = new FlowsheetDrawing(Problem, Network, keys).Draw("flowsheet", "Flowsheet");
            drawings.Add(flowsheet);
        }

        if (Network.Exchangers.Count > 0)
        {
            grid = new GridDrawing(GridSubject.Of(study), keys).Draw();
            drawings.Add(grid);
        }

        if (study.Targets is EnergyTargets targets)
        {
            curves = new CurvesSection(Problem, Network, study.Streams, targets, keys);
            drawings.AddRange(curves.Drawings);
        }

        profiles = new ProfilesSection(Network);
        drawings.AddRange(profiles.Drawings);
        alternatives = [.. Network.Alternatives.Select(DrawAlternative)];
        equipment =
        [
            .. new EquipmentTables(Problem, Network, keys).All(),
            .. new PowerTables(Problem, Network, keys).All(),
        ];
        Drawings = [.. drawings, .. alternatives];
    }

    public IReadOnlyList<Drawing> Drawings { get; }

    private Problem Problem => study.Problem;

    private Network Network => study.Network;

    public string ToHtml()
    {
        Page page = new(Problem.Name ?? "Network");
        AddDecision(page);
        AddPlate(page, flowsheet, FlowsheetCaption);
        AddPlate(page, grid, Network.HeatPumps.Count > 0 ? GridCaption + CompressorCaption : GridCaption);
        curves?.AddTo(page);
        profiles.AddTo(page);
        AddEquipment(page);
        AddAlternatives(page);
        AddSensitivity(page);
        return page.ToHtml();
    }

    private static void AddPlate(Page page, Drawing? drawing, string caption)
    {
        if (drawing is not null)
        {
            page.Section(drawing.Title, drawing);
            page.Figure(drawing, caption);
        }
    }

    /// <summary>It has keys of its own, since its ids stand for other units than the best network's do.</summary>
    private Drawing DrawAlternative(Network other, int index)
    {
        FlowsheetDrawing drawing = new(Problem, other, new Keys(prefix: $"a{index}k"));
        return drawing.Draw($"alternative-{index + 1}", $"Alternative {index + 1}");
    }

    private void AddDecision(Page page)
    {
        string proof = Network.Status == NetworkStatus.Optimal ? $"proven {Network.Proof}" : Network.Proof;
        page.Section("Decision");
        page.Paragraph($"Total cost {Display.Cost(Network.Cost.Total, Problem.CostBasis)}", "lead");
        page.Paragraph($"The network is {proof}, under the assumptions below. It has passed the independent verifier.");
        if (new Carbon(Problem).Statement(Network.Emissions) is string emissions)
        {
            page.Paragraph(emissions);
        }

        AddSaving(page, Network.SequentialCost, "sequential design, which chooses the separators first");
        string emitted = study.WithoutHeatPumps?.Emissions is double kilograms
            ? $", which emits {new Carbon(Problem).Text(kilograms)}"
            : "";
        AddSaving(
            page,
            study.WithoutHeatPumps?.Cost.Total,
            $"the best design without heat pumps or compressors{emitted}"
        );
        AddSaving(page, study.CostWithoutRecovery, "the best design without heat recovery");
        foreach (string statement in ColumnStatements.Of(Problem, Network))
        {
            page.Paragraph(statement);
        }

        DecisionTables tables = new(study);
        using (page.Row())
        {
            page.Tables(tables.Costs(), tables.AgainstTargets());
        }

        string[] warnings =
        [
            .. ColumnStatements.Warnings(Network).Select(warning => $"{warning.Units}: {warning.Text}."),
        ];
        if (warnings.Length > 0)
        {
            page.List("Warnings on columns", warnings);
        }

        page.List("Assumptions", Assumptions.Of(Problem));
    }

    private void AddSaving(Page page, double? otherCost, string otherDesign)
    {
        if (otherCost is not double other)
        {
            return;
        }

        double total = Network.Cost.Total;
        if (Savings.AreWorthTelling(total, other))
        {
            string saving = $"{Number(other - total, 4)} {Problem.CostBasis.Unit}";
            string share = total >= 0 ? $", or {Percent(1 - (total / other))}," : "";
            page.Paragraph($"It saves {saving}{share} against {otherDesign}.");
        }
        else if (Savings.AreWorthTelling(other, total))
        {
            page.Paragraph($"It costs {Number(total - other, 4)} {Problem.CostBasis.Unit} more than {otherDesign}.");
        }
        else
        {
            page.Paragraph($"It saves nothing to speak of against {otherDesign}.");
        }
    }

    private void AddEquipment(Page page)
    {
        page.Section("Equipment");
        page.Paragraph(HowToMark, "note screen");
        page.Tables(equipment);
    }

    private void AddAlternatives(Page page)
    {
        if (alternatives.Length == 0)
        {
            return;
        }

        page.Section("Alternatives");
        page.Tables(new AlternativesTable(Problem, Network).Build());
        foreach ((Drawing drawing, Network other) in alternatives.Zip(Network.Alternatives))
        {
            page.Figure(drawing, $"{Display.Cost(other.Cost.Total, Problem.CostBasis)}.");
        }
    }

    private void AddSensitivity(Page page)
    {
        DataTable[] tables = new SensitivityTables(study).All();
        page.Section("What would change the answer");
        page.Paragraph(NoteOnSensitivity(tables), "note");
        page.Tables(tables);
    }

    private string NoteOnSensitivity(DataTable[] tables)
    {
        if (study.Sensitivity is null)
        {
            return "Marginal costs come from the duals of a joint linear model that was solved to its optimum, and "
                + "this network has none.";
        }

        if (tables.All(table => table.IsEmpty))
        {
            return "Every separator type is in use, no limit binds, and there are no plant streams.";
        }

        return "These come from the duals of the linear model, and hold for small changes, one at a time. At a kink of "
            + $"the cost they lie between the slopes on its two sides. Use {options.SweepName} for larger changes.";
    }
}
