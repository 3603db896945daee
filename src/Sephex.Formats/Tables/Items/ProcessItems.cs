using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Rows;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Items;

/// <summary>Turns the rows that are no utilities into streams and, at one temperature, into latent heats.</summary>
internal sealed class ProcessItems(Reading reading, StreamSizes sizes)
{
    // Besides yes, no, true and false, which a problem file has too.
    private static readonly WordList MarksOfOptional = new("x y 1 ja optional soft");
    private static readonly WordList MarksOfRequired = new("n 0 nein hard");

    /// <summary>What may stand under "Optional" in the row of a latent heat.</summary>
    private static readonly WordList PlainNo = new("no n false 0");

    public Section Streams { get; } = new("streams", "Stream");

    public Section LatentHeats { get; } = new("latent_heats", "Stream");

    /// <summary>Adds a row, or reports why it is no stream.</summary>
    /// <param name="stream">The row.</param>
    /// <param name="hotIsPositive">Its table's <see cref="SignConvention"/>.</param>
    public void Add(StreamRow stream, bool? hotIsPositive)
    {
        if (stream is { IsIsothermal: true, Duty: { Value: not 0 } duty })
        {
            AddLatentHeat(stream.Row, stream.Supply, duty, hotIsPositive);
        }
        else if (SizeOf(stream) is MapEntry size)
        {
            AddStream(stream, size);
        }
    }

    /// <summary>
    /// Adds rows that continue each other as one stream. A change of phase runs the way that the rest do.
    /// </summary>
    public void AddAsSegments(List<StreamRow> run)
    {
        bool isHot = run[0].Supply.Value > run[^1].Target.Value;
        List<Node> segments = [];
        foreach (StreamRow stream in run)
        {
            if (EntriesOfSegment(stream, isHot) is not List<MapEntry> entries)
            {
                return;
            }

            segments.Add(new MapNode(stream.Row.Place, [.. entries, .. Section.SurfaceOf(stream.Row)]));
        }

        TableRow first = run[0].Row with
        {
            Values = new Dictionary<Role, Measured>(),
            Forbidden = [.. run.SelectMany(stream => stream.Row.Forbidden)],
        };
        Streams.Add(first, isHot, [new MapEntry("segments", first.Place, new ListNode(first.Place, segments))]);
    }

    public static bool IsOptional(TableRow row) => row.Optional is Cell cell && FlagOf(cell) is not ("false" or "no");

    /// <summary>Any other text is passed on as it is, to be judged as a problem file's would be.</summary>
    private static string FlagOf(Cell optional)
    {
        if (MarksOfOptional.Matches(optional.Text))
        {
            return "true";
        }

        return MarksOfRequired.Matches(optional.Text) ? "false" : optional.Text.ToLowerInvariant();
    }

    /// <summary>By the row's kind, or else by the sign of its duty, or else by the label above it.</summary>
    private static bool? ReleasesHeat(TableRow row, bool? hotIsPositive)
    {
        if (row.Stated?.Kind.IsHot is bool stated)
        {
            return stated;
        }

        if (hotIsPositive is not null && row[Role.Duty] is Measured duty)
        {
            bool isPositive = duty.Value > 0;
            return isPositive == hotIsPositive;
        }

        return row.IsHotByLabel;
    }

    private static List<MapEntry> EntriesOfSpan(StreamRow stream, MapEntry size) =>
        [
            Entries.Quantity("supply_temperature", stream.Supply),
            Entries.Quantity("target_temperature", stream.Target),
            size,
        ];

    private static List<MapEntry> EntriesOfLatentHeat(Measured temperature, Measured duty, bool releases) =>
        [Entries.Quantity("temperature", temperature), Entries.Size(releases ? "releases" : "absorbs", duty)];

    /// <summary>Null after a fault.</summary>
    private List<MapEntry>? EntriesOfSegment(StreamRow stream, bool isHot)
    {
        if (stream is { IsIsothermal: true, Duty: Measured duty })
        {
            return EntriesOfLatentHeat(stream.Supply, duty, releases: isHot);
        }

        return SizeOf(stream) is MapEntry size ? EntriesOfSpan(stream, size) : null;
    }

    private MapEntry? SizeOf(StreamRow stream) => HasSize(stream) && KindAgrees(stream) ? sizes.SizeOf(stream) : null;

    /// <summary>False, with a fault, when the row does not tell its heat.</summary>
    private bool HasSize(StreamRow stream)
    {
        TableRow row = stream.Row;
        if (stream.Duty is not null)
        {
            return true;
        }

        if (stream.PhaseChange is not null)
        {
            reading.Fail(
                row[Role.LatentHeat]!.Place,
                $"{row.Title} has a latent heat and a change of temperature, and does not say where its phase changes",
                "Give the latent heat a row of its own, with equal temperatures"
            );
            return false;
        }

        if (stream.IsIsothermal && stream.Capacity?.Value != 0)
        {
            reading.Fail(
                row.Place,
                $"{row.Title} has equal temperatures and no duty",
                "A latent heat needs its duty, in a column of that name"
            );
            return false;
        }

        if (stream.Capacity is null)
        {
            reading.Fail(
                row.Place,
                $"{row.Title} has no duty or heat capacity flow",
                "Fill in one of them, or remove the row"
            );
            return false;
        }

        return true;
    }

    /// <summary>False, with a fault, when a stream that is called hot warms up, or the reverse.</summary>
    private bool KindAgrees(StreamRow stream)
    {
        bool cools = stream.Supply.Value > stream.Target.Value;
        if (stream.IsIsothermal || stream.Row.Stated is not { Kind.IsHot: bool isHot } stated || isHot == cools)
        {
            return true;
        }

        reading.Fail(
            stated.Place,
            $"{stream.Row.Title} is called {(isHot ? "hot" : "cold")} but goes from {Celsius(stream.Supply.Value)} "
                + $"to {Celsius(stream.Target.Value)}",
            "Correct the kind or swap the temperatures; a hot stream cools down"
        );
        return false;
    }

    private void AddStream(StreamRow stream, MapEntry size)
    {
        List<MapEntry> entries = EntriesOfSpan(stream, size);
        if (stream.Row.Optional is Cell optional)
        {
            entries.Add(Entries.Text("optional", FlagOf(optional), optional.Place));
        }

        Streams.Add(stream.Row, isHot: stream.Supply.Value > stream.Target.Value, entries);
    }

    private void AddLatentHeat(TableRow row, Measured temperature, Measured duty, bool? hotIsPositive)
    {
        if (ReleasesHeat(row, hotIsPositive) is not bool releases)
        {
            reading.Fail(
                temperature.Place,
                $"{row.Title} stays at {Celsius(temperature.Value)}, and nothing says whether it gives or takes heat",
                "Add a column Type with hot or cold, or give the duties signs"
            );
            return;
        }

        if (row.Optional is Cell optional && !PlainNo.Matches(optional.Text))
        {
            reading.Fail(
                optional.Place,
                $"{row.Title} is a latent heat, which cannot be optional",
                "Make it a utility with a price of 0 and a greatest duty"
            );
            return;
        }

        LatentHeats.Add(row, releases, EntriesOfLatentHeat(temperature, duty, releases));
    }
}
