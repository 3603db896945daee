using Sephex.Heat;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using Sephex.Reports.Grids;
using Sephex.Reports.Tables;
using Sephex.Retrofit;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Pages;

/// <summary>An existing network: where heat crosses the pinch, its grid, its curves and its exchangers.</summary>
internal static class RatingPage
{
    private const string GridCaption =
        "A ring marks a unit that sends heat across the pinch, with those kW under its duty. Hot streams run right, "
        + "cold ones left; temperatures in °C stand above the lines. H and C are heaters and coolers.";

    public static ReportPage Of(Rating rating)
    {
        Keys keys = new();
        RatingTables tables = new(rating, keys);
        Page page = new(rating.Problem.Name ?? "Existing network");
        page.Section("Rating");
        page.Paragraph(tables.Headline, "lead");
        page.Paragraph(string.Join(' ', tables.Remarks()));
        page.Warnings(rating.Warnings);
        using (page.Row())
        {
            page.Tables(tables.AcrossPinch(), tables.AgainstTargets(), tables.Misses());
        }

        Drawing grid = new GridDrawing(SubjectOf(rating), keys).Draw();
        page.Section(grid.Title, grid);
        page.Figure(grid, GridCaption);

        List<Drawing> drawings = [grid];
        if (rating.Streams.Count > 0)
        {
            Problem known = rating.Problem with
            {
                Utilities = [.. rating.Problem.Utilities.Where(one => !double.IsNaN(one.SupplyTemperature))],
            };
            CurvesSection curves = new(known, rating.Network, rating.Streams, rating.Targets, keys);
            curves.AddTo(page);
            drawings.AddRange(curves.Drawings);
        }

        page.Section("Equipment");
        page.Tables(tables.Exchangers(), tables.Utilities());
        return new ReportPage(drawings, page.ToHtml);
    }

    private static GridSubject SubjectOf(Rating rating) =>
        new(
            rating.Problem,
            rating.Network,
            new Plant(rating.Problem with { Utilities = [] }).Carriers,
            GridSubject.HottestPinchOf(rating.Targets)
        )
        {
            Marks = rating
                .Exchangers.Where(one => one.AcrossPinch > 0)
                .ToDictionary(
                    one => one.Exchanger.Id,
                    one => new GridMark("across", $"{Number(one.AcrossPinch, 3)} across")
                ),
        };
}
