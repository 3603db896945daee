using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Rows;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Items;

/// <summary>
/// Turns rows into the streams, latent heats and utilities of a problem file, each value with the place of its cell.
/// </summary>
internal sealed class TableItems
{
    private const int MostNamesInNote = 4;

    private readonly Reading reading;
    private readonly bool joinsSegments;
    private readonly bool takesBareUtilities;
    private readonly StreamSizes sizes;
    private readonly ProcessItems process;
    private readonly UtilityItems utilities;

    /// <summary>The first row of each stream that is, or could be, in segments.</summary>
    private readonly List<TableRow> inSegments = [];

    public TableItems(Reading reading, bool joinsSegments, bool takesBareUtilities)
    {
        this.reading = reading;
        this.joinsSegments = joinsSegments;
        this.takesBareUtilities = takesBareUtilities;
        sizes = new StreamSizes(reading);
        process = new ProcessItems(reading, sizes);
        utilities = new UtilityItems(reading);
    }

    /// <summary>All the items, once <see cref="Sections"/> has given them their names.</summary>
    public List<NamedItem> Named { get; } = [];

    /// <summary>Adds the rows of one table, which share a convention of signs.</summary>
    public void Add(List<TableRow> asWritten)
    {
        List<TableRow> rows = TemperatureRanges.InOrder(asWritten, reading);
        bool? hotIsPositive = SignConvention.HotIsPositive(rows.FindAll(row => !row.IsUtility), reading);
        List<TableRow> waiting = [];
        foreach (TableRow row in rows)
        {
            if (IsBareUtility(row))
            {
                AddRuns(waiting, hotIsPositive);
                waiting.Clear();
                utilities.AddWithoutTemperature(row);
            }
            else
            {
                waiting.Add(row);
            }
        }

        AddRuns(waiting, hotIsPositive);
    }

    /// <summary>The sections that have items.</summary>
    public List<MapEntry> Sections()
    {
        Section[] sections = [process.Streams, process.LatentHeats, utilities.Utilities];
        List<MapEntry> entries = [];
        foreach (Section section in sections.Where(section => !section.IsEmpty))
        {
            entries.Add(section.ToEntry(Named));
        }

        NoteNewNames();
        NoteSegments();
        sizes.NoteDifferences();
        return entries;
    }

    private void AddRuns(List<TableRow> rows, bool? hotIsPositive)
    {
        foreach (List<StreamRow> run in SegmentRuns.Of(rows.Select(WithTemperatures).OfType<StreamRow>()))
        {
            if (run.Count > 1)
            {
                inSegments.Add(run[0].Row);
            }

            if (run.Count > 1 && joinsSegments)
            {
                process.AddAsSegments(run);
            }
            else
            {
                run.ForEach(row => Add(row, hotIsPositive));
            }
        }
    }

    private void Add(StreamRow stream, bool? hotIsPositive)
    {
        if (stream.Row.IsUtility)
        {
            using IDisposable scope = reading.OnlyForNetworks();
            utilities.Add(stream);
        }
        else
        {
            process.Add(stream, hotIsPositive);
        }
    }

    private bool IsBareUtility(TableRow row) =>
        takesBareUtilities
        && row is { IsUtility: true, Stated.Kind: { IsHot: not null, IsBoth: false } }
        && (row[Role.Supply] ?? row[Role.Target] ?? row[Role.Temperature]) is null;

    /// <summary>Null, with a fault, when the row lacks a temperature.</summary>
    private StreamRow? WithTemperatures(TableRow row)
    {
        using IDisposable? scope = row.IsUtility ? reading.OnlyForNetworks() : null;
        Measured? supply = row[Role.Supply] ?? row[Role.Temperature];

        // A stream with only its supply temperature has a gap, but a utility may well stay at it.
        bool needsOnlyOne = row.IsUtility || row[Role.Supply] is null;
        Measured? target = row[Role.Target] ?? (needsOnlyOne ? supply : null);
        if (supply is not null && target is not null)
        {
            return new StreamRow(row, supply, target);
        }

        string lacking = supply is null ? "supply" : "target";
        reading.Fail(row.Place, $"{row.Title} has no {lacking} temperature", "Fill it in, or remove the row");
        return null;
    }

    private void NoteNewNames()
    {
        string NamesOf(List<NamedItem> items) => List(items.Select(item => Quote(item.Name)), most: MostNamesInNote);

        List<NamedItem> nameless = Named.FindAll(item => item.Row.Name is null);
        if (nameless.Count > 0)
        {
            reading.Note(nameless[0].Row.Place, $"rows without a name are called {NamesOf(nameless)}");
        }

        // They may be segments, or streams of other zones, but also of cases that nothing else shows.
        List<NamedItem> repeated = Named.FindAll(item =>
            item.Row.Name is Cell name && name.OneLine + item.Suffix != item.Name
        );
        if (repeated.Count > 0)
        {
            reading.Warn(
                repeated[0].Row.Place,
                $"rows that repeat a name are taken as further streams that run at the same time: {NamesOf(repeated)}"
            );
        }
    }

    private void NoteSegments()
    {
        if (inSegments.Count == 0)
        {
            return;
        }

        string names = List(inSegments.Select(row => row.Title), most: MostNamesInNote);
        if (joinsSegments)
        {
            reading.Note(inSegments[0].Place, $"the rows of {names} continue each other, and are joined as segments");
        }
        else
        {
            string offer = $"the rows of {names} continue each other, and can be joined as the segments of one stream";
            reading.Note(inSegments[0].Place, offer, Setting.JoinSegments);
        }
    }
}
