using Sephex.Analysis;
using Sephex.Networks;
using Sephex.Reports.Drawings;
using static Sephex.Reports.Drawings.Markup;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Grids;

/// <summary>The grid diagram. Matches stand in columns and temperatures in the gaps between them, so that no line crosses a label.</summary>
internal sealed class GridDrawing
{
    private const double RowPitch = 56;
    private const double Radius = 13;
    private const double Top = 56;
    private const double LongestName = 190;

    private readonly Study study;
    private readonly Keys keys;
    private readonly GridLayout layout;
    private readonly Canvas canvas = new();
    private readonly double? pinch;
    private readonly double names;
    private readonly double pitch;
    private readonly double band;
    private readonly string[] utilities;

    public GridDrawing(Study study, Keys keys)
    {
        (this.study, this.keys) = (study, keys);
        pinch = study.Targets?.PinchTemperatures is [double hottest, ..] ? hottest : null;
        layout = new GridLayout(study.Streams, study.Network, pinch);
        names =
            Math.Clamp(
                layout.Tracks.Max(track => Math.Max(WidthOf(NameOf(track), 13), WidthOf(SizeOf(track), Canvas.Small))),
                60,
                LongestName
            ) + 22;
        pitch = Math.Max(
            layout.Rows > layout.Tracks.Count ? 76 : 60,
            (2 * Radius)
                + 4
                + layout
                    .Tracks.SelectMany(track => track.Junctions)
                    .Max(junction => WidthOf(Degrees(junction.Temperature), Canvas.Small))
        );
        band = layout.Matches.Any(ends => ends[0].Column != ends[^1].Column) ? 40 : 14;
        utilities = [.. study.Network.Utilities.Where(use => use.Duty > 0).Select(use => use.Name)];
    }

    public Drawing Draw()
    {
        double bottom = RowY(layout.Rows - 1) + 38;
        Canvas frozen = new();
        foreach (StreamTrack track in layout.Tracks)
        {
            DrawName(frozen, track);
            DrawTrack(track);
        }

        double width = GapX(layout.Columns) + 46;
        if (layout.PinchColumn is int column)
        {
            string label = $"Pinch, {Degrees(pinch)} °C shifted";
            double half = WidthOf(label, 13) / 2;
            canvas.Line("dashed", (ColumnX(column), 24), (ColumnX(column), bottom));
            canvas.Text("bold middle", Math.Max(ColumnX(column), names + half), 14, label);
            width = Math.Max(width, Math.Max(ColumnX(column), names + half) + half + 8);
        }

        int bent = 0;
        foreach (Branch[] ends in layout.Matches)
        {
            DrawExchanger(ends, ends[0].Column != ends[^1].Column ? bent++ : 0);
        }

        foreach (string utility in utilities)
        {
            string line = Shorten($"{CodeOf(utility)}: {utility}", names - 16, Canvas.Normal);
            frozen.Item(keys.Side(SideKind.Utility, utility), utility, () => frozen.Text("", 8, bottom += 16, line));
        }

        return canvas.Finish("grid", "Grid diagram", width, bottom + 16) with
        {
            Frozen = names,
            FrozenBody = frozen.Body,
        };
    }

    private static string NameOf(StreamTrack track) => track.Carrier.Name;

    private static string SizeOf(StreamTrack track) =>
        track.Carrier.Kind == SideKind.Latent
            ? $"latent, {Number(track.Carrier.Load, 4)} kW"
            : $"{Number(track.HeatCapacityFlow, 4)} kW/K";

    private double GapX(int gap) => names + 30 + (gap * pitch);

    private double ColumnX(int column) => GapX(column) + (pitch / 2);

    private double RowY(int row) => Top + (row * RowPitch) + (row >= layout.HotRows && layout.HotRows > 0 ? band : 0);

    private double LaneY(Branch branch) => RowY(branch.Track.Row + branch.Lane);

    /// <summary>H or C, numbered where several of that kind are in use.</summary>
    private string CodeOf(string utility)
    {
        bool IsHot(string name) =>
            study.Problem.Utilities.First(known => known.Name == name).Kind == Problems.UtilityKind.Hot;
        string[] alike = [.. utilities.Where(other => IsHot(other) == IsHot(utility))];
        return (IsHot(utility) ? "H" : "C") + (alike.Length > 1 ? Number(Array.IndexOf(alike, utility) + 1) : "");
    }

    private IEnumerable<string> OwnerOf(StreamTrack track) =>
        study
            .Network.Separators.Where(unit =>
                track.Carrier.Kind == SideKind.Latent && unit.LatentHeats.Any(heat => heat.Id == track.Carrier.Name)
            )
            .Select(unit => keys.Unit(unit.Id));

    private void DrawName(Canvas frozen, StreamTrack track) =>
        frozen.Item(keys.Side(track.Carrier.Kind, track.Carrier.Name), NameOf(track), also: OwnerOf(track), draw: () =>
        {
            frozen.Text(
                track.Carrier.IsHot ? "bold hot" : "bold cold",
                8,
                RowY(track.Row) - 7,
                Shorten(NameOf(track), LongestName, 13)
            );
            frozen.Text("small quiet", 8, RowY(track.Row) + 8, SizeOf(track));
        });

    private void DrawTrack(StreamTrack track)
    {
        (bool hot, bool latent) = (track.Carrier.IsHot, track.Carrier.Kind == SideKind.Latent);
        string style = hot ? "hot" : "cold";
        (double y, double left, double right) = (
            RowY(track.Row),
            GapX(track.Junctions[0].Gap!.Value),
            GapX(track.Junctions.Max(junction => junction.Gap!.Value))
        );
        canvas.Line("faint", (names, y), (left - 20, y));
        canvas.Item(keys.Side(track.Carrier.Kind, track.Carrier.Name), NameOf(track), also: OwnerOf(track), draw: () =>
        {
            foreach (Branch branch in latent ? track.Branches.Take(1) : track.Branches)
            {
                canvas.Line(
                    latent ? $"{style} latent" : style,
                    (GapX(branch.LeftEnd.Gap!.Value), LaneY(branch)),
                    (GapX(branch.RightEnd.Gap!.Value), LaneY(branch))
                );
                canvas.Text(
                    "small quiet",
                    GapX(branch.LeftEnd.Gap.Value) + 3,
                    LaneY(branch) + 10,
                    branch.Fraction is double share ? $"{(share < 0.01 ? "<1" : Number(Math.Round(100 * share)))}%" : ""
                );
            }

            foreach (Junction junction in track.Junctions.Take(latent ? 1 : int.MaxValue))
            {
                double x = GapX(junction.Gap!.Value);
                double[] lanes =
                [
                    .. track
                        .Branches.Where(branch => branch.LeftEnd == junction || branch.RightEnd == junction)
                        .Select(LaneY)
                        .Concat(x == left || x == right ? [y] : [])
                        .Distinct()
                        .DefaultIfEmpty(y),
                ];
                canvas.Line(style, (x, lanes.Min()), (x, lanes.Max()));
                lanes
                    .Where(_ => lanes.Length > 1)
                    .ToList()
                    .ForEach(lane => canvas.Circle($"head {style}", x, lane, 2.6));
                canvas.Text("small middle", x, lanes.Min() - 11, Degrees(junction.Temperature));
            }

            if (!latent)
            {
                canvas.Line(style, (left - (hot ? 14 : 8), y), (left, y));
                canvas.Line(style, (right, y), (right + (hot ? 8 : 14), y));
                canvas.Arrow(style, hot ? right + 15 : left - 15, y, hot ? 1 : -1);
            }
        });
    }

    private void DrawExchanger(Branch[] ends, int bent)
    {
        Exchanger exchanger = ends[0].Exchanger!;
        (double X, double Y)[] at = [.. ends.Select(end => (ColumnX(end.Column!.Value), LaneY(end)))];
        ExchangerSide? utility =
            ends.Length == 2 ? null
            : exchanger.Hot.Kind == SideKind.Utility ? exchanger.Hot
            : exchanger.Cold;
        canvas.Item(
            keys.Exchanger(exchanger.Id),
            ExchangerDescription.Of(exchanger),
            also: utility is null ? null : [keys.Side(SideKind.Utility, utility.Name)],
            draw: () =>
            {
                double turn = RowY(layout.HotRows - 1) + 36 + (6 * (bent % 5));
                canvas.Line("", utility is null ? [at[0], (at[0].X, turn), (at[1].X, turn), at[1]] : [at[0]]);
                foreach ((double x, double y) in at)
                {
                    canvas.Circle(
                        utility is null ? "shape"
                            : utility == exchanger.Hot ? "shape hot"
                            : "shape cold",
                        x,
                        y,
                        Radius
                    );
                    canvas.Text(
                        utility is null ? "small middle" : "small middle bold",
                        x,
                        y,
                        utility is not null ? CodeOf(utility.Name)
                            : exchanger.Id.Length > 3 ? exchanger.Id.TrimStart('E')
                            : exchanger.Id
                    );
                }

                canvas.Text("small middle quiet", at[0].X, at[0].Y - 20, utility is null ? "" : exchanger.Id);
                canvas.Text("small middle bold", at[^1].X, at[^1].Y + 21, Number(exchanger.Duty, 3));
            }
        );
    }
}
