using Sephex.Networks;
using Sephex.Reports.Charts;
using Sephex.Reports.Drawings;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Pages;

/// <summary>Two charts for each generated column.</summary>
internal sealed class ProfilesSection
{
    private readonly List<Profile> profiles = [];

    public ProfilesSection(Network network)
    {
        foreach (SeparatorUnit unit in network.Separators)
        {
            if (unit.Design is { Profile.Count: > 0 } design)
            {
                ProfileCharts charts = new(unit.Id, design, number: profiles.Count + 1);
                profiles.Add(new Profile(design, charts.Temperatures(), charts.Compositions()));
            }
        }
    }

    public IEnumerable<Drawing> Drawings =>
        profiles.SelectMany(profile => new[] { profile.Temperatures, profile.Compositions });

    public void AddTo(Page page)
    {
        if (profiles.Count == 0)
        {
            return;
        }

        page.Section("Column profiles");
        page.Paragraph(
            "The last stage is the reboiler. "
                + "What leaves at the top is blue and what leaves at the bottom red; the keys are solid.",
            "note"
        );
        foreach ((ColumnDesign design, Drawing temperatures, Drawing compositions) in profiles)
        {
            using OpenElement row = page.Row();
            string stages = $"{Count(design.Stages, "stage")}, fed on stage {Number(design.FeedStage)}";
            page.Figure(temperatures, $"{Number(design.Pressure, 4)} bar, {stages}.");
            page.Figure(compositions, $"It parts {design.LightKey} from {design.HeavyKey}.");
        }
    }

    private sealed record Profile(ColumnDesign Design, Drawing Temperatures, Drawing Compositions);
}
