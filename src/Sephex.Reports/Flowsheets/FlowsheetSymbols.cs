using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using static Sephex.Reports.Drawings.Markup;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Flowsheets;

/// <summary>How each thing in a flowsheet looks, and how much room it needs.</summary>
internal sealed class FlowsheetSymbols(Problem problem, Network network, Keys keys, bool candidates)
{
    /// <summary>How far above and below a unit's inlet its outlets leave.</summary>
    public const double OutletOffset = 44;

    private const double VesselWidth = 26;
    private const double VesselHalf = 32;
    private const double HeatHeight = 46;
    private const double LongestText = 170;
    private const int MostTags = 3;

    private readonly ILookup<(SideKind, string), Exchanger> exchangers = network
        .Exchangers.SelectMany(exchanger =>
            new[] { (Side: exchanger.Hot, Exchanger: exchanger), (Side: exchanger.Cold, Exchanger: exchanger) }
        )
        .OrderBy(use => use.Side == use.Exchanger.Hot ? -use.Side.Inlet : use.Side.Inlet)
        .ToLookup(use => (use.Side.Kind, use.Side.Name), use => use.Exchanger);

    public static Symbol Divider() =>
        new(14, 18, (canvas, at) =>
            canvas.Polygon("shape", (at.X, at.Y), (at.X + 14, at.Y - 9), (at.X + 14, at.Y + 9))
        );

    public static Symbol Mixer() =>
        new(14, 18, (canvas, at) => canvas.Polygon("head", (at.X, at.Y - 9), (at.X + 14, at.Y), (at.X, at.Y + 9)));

    public Symbol Feed(Feed feed) =>
        Terminal(
            keys.Side(SideKind.Stream, "\0" + feed.Name),
            [
                feed.Name,
                $"{Number(feed.Flows.Values.Sum(), 4)} kg/s",
                .. Temperature(problem.HasHeat ? feed.Temperature : null),
            ],
            receives: false
        );

    public Symbol Product(DeliveredProduct product) =>
        Terminal(
            keys.Product(product.Name),
            [
                product.Name,
                .. candidates
                    ? []
                    : new[] { $"{Number(product.Flows.Values.Sum(), 4)} kg/s" }.Concat(
                        Temperature(product.Temperature)
                    ),
            ],
            receives: true
        );

    public Symbol Flag(string product) => Terminal(keys.Product(product), [$"to {product}"], receives: true);

    /// <summary>The pipe runs through the middle with its exchangers on it, between its flow above and its temperatures below.</summary>
    public Symbol Stream(MaterialStream stream)
    {
        string holds = Shorten(Components(stream.Flows.Keys), 110, Canvas.Small);
        string above = candidates
            ? $"{stream.Id}: {holds}"
            : $"{stream.Id}: {Number(stream.Flows.Values.Sum(), 3)} kg/s";
        (string from, string to) = (Degrees(stream.SupplyTemperature), Degrees(stream.TargetTemperature));
        string degrees =
            from.Length == 0 ? ""
            : from == to ? $"{from} °C"
            : $"{from} → {to} °C";
        bool fits = !candidates && WidthOf($"{above} {holds}", Canvas.Small) <= 120;
        string[] below = [.. new[] { degrees, candidates || fits ? "" : holds }.Where(line => line.Length > 0)];
        above = fits ? $"{above} {holds}" : above;
        Exchanger[] tags = [.. exchangers[(SideKind.Stream, stream.Id)]];
        double gap = tags.Length > 0 ? 17 : 9;
        double width = Math.Max(TagsWidth(tags), below.Append(above).Max(line => WidthOf(line, Canvas.Small))) + 8;
        return new Symbol(width, 2 * (gap + 6 + (below.Length > 1 ? 13 : 0)), (canvas, at) =>
        {
            canvas.Item(
                keys.Side(SideKind.Stream, stream.Id),
                $"{stream.Id}: {string.Join(", ", stream.Flows.Select(flow => candidates ? flow.Key : $"{flow.Key} {Number(flow.Value, 4)} kg/s"))}",
                () =>
                {
                    canvas.Line("pipe", (at.X, at.Y), (at.X + width, at.Y));
                    canvas.Text("small", at.X + 4, at.Y - gap, above);
                    below
                        .Index()
                        .ToList()
                        .ForEach(line =>
                            canvas.Text("small quiet", at.X + 4, at.Y + gap + (13 * line.Index), line.Item)
                        );
                }
            );
            DrawTags(canvas, tags, at.X + 4, at.Y);
        });
    }

    /// <summary>A long split keeps its bar, and a generated column its keys.</summary>
    private static string ShortSplit(string split, ColumnDesign? design) =>
        WidthOf(split, Canvas.Normal) <= LongestText
            ? split
            : string.Join(
                " | ",
                (design is null ? split.Split(" | ", 2) : [design.LightKey, design.HeavyKey]).Select(side =>
                    Shorten(side, (LongestText - 14) / 2, Canvas.Normal)
                )
            );

    /// <summary>The vessel has its name beside it, its sources of heat above the top outlet and its sinks below the bottom one.</summary>
    public Symbol Unit(SeparatorUnit unit)
    {
        UnitDescription described = UnitDescription.Of(problem, unit);
        string[] lines =
        [
            .. new[] { unit.Id, described.Method, ShortSplit(described.Split, unit.Design) }
                .Concat(described.Details)
                .Where(line => line.Length > 0)
                .Select(line => Shorten(line, LongestText, Canvas.Normal)),
        ];
        UnitHeat[][] heats =
        [
            [.. unit.LatentHeats.Where(heat => heat.Releases is not null)],
            [.. unit.LatentHeats.Where(heat => heat.Releases is null)],
        ];
        double width =
            VesselWidth
            + 12
            + unit.LatentHeats.SelectMany(heat =>
                    HeatLines(unit, heat)
                        .Select(line => WidthOf(line, Canvas.Small))
                        .Append(TagsWidth([.. exchangers[(SideKind.Latent, heat.Id)]]))
                )
                .Concat(lines.Select((line, index) => WidthOf(line, index == 0 ? 13 : Canvas.Small)))
                .Max();
        return new Symbol(width, 2 * (OutletOffset + 4 + (HeatHeight * heats.Max(side => side.Length))), (canvas, at) =>
        {
            double axis = at.X + (VesselWidth / 2);
            foreach ((int sign, UnitHeat[] side) in new[] { (-1, heats[0]), (1, heats[1]) })
            {
                canvas.Line(
                    "pipe",
                    (axis, at.Y + (sign * VesselHalf)),
                    (axis, at.Y + (sign * OutletOffset)),
                    (at.X + width, at.Y + (sign * OutletOffset))
                );
                foreach ((int index, UnitHeat heat) in side.Index())
                {
                    DrawHeat(
                        canvas,
                        unit,
                        heat,
                        axis,
                        at.Y + (sign * (OutletOffset + 3 + (HeatHeight * (index + 0.5)))),
                        sign,
                        index == 0 ? (HeatHeight / 2) + 3 : HeatHeight - 10
                    );
                }
            }

            canvas.Item(keys.Unit(unit.Id), $"{unit.Id}: {described.Method} {described.Split}", () =>
            {
                DrawVessel(canvas, described.Method.ToLowerInvariant(), at.X, at.Y);
                lines
                    .Index()
                    .ToList()
                    .ForEach(line =>
                        canvas.Text(
                            line.Index == 0 ? "bold" : "small",
                            at.X + VesselWidth + 6,
                            at.Y + (14 * (line.Index - ((lines.Length - 1) / 2.0))),
                            line.Item
                        )
                    );
            });
        }) { Receives = true };
    }

    private static string[] Temperature(double? temperature) =>
        temperature is null ? [] : [$"{Degrees(temperature)} °C"];

    private static Symbol Terminal(string key, string[] texts, bool receives)
    {
        string[] lines = [.. texts.Select(text => Shorten(text, LongestText, 13))];
        (double width, double half) = (
            lines.Select((line, index) => WidthOf(line, index == 0 ? 13 : Canvas.Small)).Max() + 20,
            (7 * lines.Length) + 4
        );
        return new Symbol(width, 2 * half, (canvas, at) => canvas.Item(key, texts[0], () =>
            {
                canvas.Polygon(
                    "shape",
                    (at.X, at.Y - half),
                    (at.X + width - 9, at.Y - half),
                    (at.X + width, at.Y),
                    (at.X + width - 9, at.Y + half),
                    (at.X, at.Y + half)
                );
                lines
                    .Index()
                    .ToList()
                    .ForEach(line =>
                        canvas.Text(
                            line.Index == 0 ? "bold" : "small",
                            at.X + 6,
                            at.Y - half + 11 + (14 * line.Index),
                            line.Item
                        )
                    );
            })) { Receives = receives };
    }

    private static void DrawVessel(Canvas canvas, string method, double x, double y)
    {
        bool Is(params string[] stems) => stems.Any(stem => method.Contains(stem, StringComparison.Ordinal));
        bool trays = Is("distil", "destil", "column", "rectif", "strip"),
            packed = Is("extra", "absor", "adsor", "scrub", "wash");
        canvas.Box(
            "shape vessel",
            x,
            y - VesselHalf,
            VesselWidth,
            2 * VesselHalf,
            trays || packed || Is("flash", "drum", "decant") ? 12 : 1
        );
        for (int tray = -2; trays && !packed && tray <= 2; tray++)
        {
            canvas.Line(
                "thin",
                (x + (tray % 2 == 0 ? 0 : 7), y + (9 * tray)),
                (x + VesselWidth - (tray % 2 == 0 ? 7 : 0), y + (9 * tray))
            );
        }

        if (packed)
        {
            canvas.Line(
                "thin",
                (x, y - 17),
                (x + VesselWidth, y - 17),
                (x, y + 17),
                (x + VesselWidth, y + 17),
                (x, y - 17)
            );
        }
        else if (Is("membran", "perm", "pervap", "osmos", "filt"))
        {
            canvas.Line("dashed", (x, y - VesselHalf), (x + VesselWidth, y + VesselHalf));
        }
    }

    private static string[] TagTexts(Exchanger[] tags) =>
        [
            .. tags.Length <= MostTags
                ? tags.Select(tag => tag.Id)
                : tags.Take(MostTags - 1).Select(tag => tag.Id).Append($"+{tags.Length - MostTags + 1}"),
        ];

    private static double TagsWidth(Exchanger[] tags) => TagTexts(tags).Sum(text => WidthOf(text, Canvas.Small) + 12);

    private string[] HeatLines(SeparatorUnit unit, UnitHeat heat) =>
        [
            $"{Shorten(heat.Id[(unit.Id.Length + 1)..], 90, Canvas.Small)} {Degrees(heat.Temperature)} °C",
            .. candidates ? [] : new[] { $"{Number(heat.Releases ?? heat.Absorbs ?? 0, 3)} kW" },
        ];

    private void DrawHeat(Canvas canvas, SeparatorUnit unit, UnitHeat heat, double x, double y, int sign, double reach)
    {
        canvas.Item(keys.Side(SideKind.Latent, heat.Id), heat.Id, also: [keys.Unit(unit.Id)], draw: () =>
        {
            canvas.Line("thin", (x, y - (sign * reach)), (x, y));
            canvas.Circle(heat.Releases is null ? "shape cold" : "shape hot", x, y, 10);
            canvas.Line("thin", (x - 10, y), (x - 5, y), (x - 2, y - 5), (x + 2, y + 5), (x + 5, y), (x + 10, y));
            HeatLines(unit, heat)
                .Index()
                .ToList()
                .ForEach(line => canvas.Text("small quiet", x + 19, y - 16 + (13 * line.Index), line.Item));
        });
        DrawTags(canvas, [.. exchangers[(SideKind.Latent, heat.Id)]], x + 19, y + 13);
    }

    /// <summary>The last tag stands for all that have no room, and is marked for any of them.</summary>
    private void DrawTags(Canvas canvas, Exchanger[] tags, double x, double y)
    {
        string[] texts = TagTexts(tags);
        foreach ((int index, string text) in texts.Index())
        {
            Exchanger[] meant = index == texts.Length - 1 ? tags[index..] : [tags[index]];
            double width = WidthOf(text, Canvas.Small) + 9;
            string style =
                meant is [{ Hot.Kind: SideKind.Utility }] ? "shape hot"
                : meant is [{ Cold.Kind: SideKind.Utility }] ? "shape cold"
                : "shape";
            string description = meant is [Exchanger only]
                ? ExchangerDescription.Of(only)
                : string.Join(", ", meant.Select(exchanger => exchanger.Id));
            canvas.Item(
                keys.Exchanger(meant.Length == 1 ? meant[0].Id : "\0" + description),
                description,
                also: meant.Length == 1 ? null : meant.Select(exchanger => keys.Exchanger(exchanger.Id)),
                draw: () =>
                {
                    canvas.Box(style, x, y - 8, width, 16, 8);
                    canvas.Text("small middle", x + (width / 2), y, text);
                }
            );
            x += width + 3;
        }
    }
}
