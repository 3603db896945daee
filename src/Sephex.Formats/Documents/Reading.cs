using Sephex.Formats.Quantities;
using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Formats.Documents;

/// <summary>
/// The state of reading one input: its faults and notes so far, and where each key stands. A key is known by its path,
/// such as <c>feeds.F1.flows</c> or <c>exchangers.matches[0]</c>; the empty path is the whole input.
/// </summary>
internal sealed class Reading(string file, Purpose purpose = Purpose.Network)
{
    private readonly List<PlacedFault> faults = [];
    private readonly Dictionary<string, Place> places = [];
    private readonly HashSet<string> faultyPaths = [];
    private readonly HashSet<string> misspeltPaths = [];
    private int openNetworkScopes;

    public QuantityReader Quantities { get; } = new();

    /// <summary>What was taken for what, assumed or skipped.</summary>
    public List<Note> Notes { get; } = [];

    /// <summary>Told of each map with fixed keys: its path, and the keys that may stand in it.</summary>
    public Action<string, IReadOnlyList<string>>? OnKeys { get; init; }

    /// <summary>Whether the input's utilities are of no use, since the problem has its own.</summary>
    public bool UtilitiesAreGiven { get; init; }

    public bool HasFaults => faults.Count > 0;

    public int FaultCount => faults.Count;

    public bool IsForRating => purpose == Purpose.Rating;

    /// <summary>Remembers where a key stands, for faults that are found later.</summary>
    public void Mark(string path, Place place) => places.TryAdd(path, place);

    /// <summary>Says what was recognised.</summary>
    public void Note(Place place, string text, Setting? setting = null) =>
        Notes.Add(new Note { Text = $"{place}: {text}.", Setting = setting });

    /// <summary>Says what was assumed or left out, where that may change the answer.</summary>
    public void Warn(Place place, string text, Setting? setting = null) =>
        Notes.Add(
            new Note
            {
                Text = $"{place}: {text}.",
                Setting = setting,
                IsWarning = true,
            }
        );

    /// <summary>
    /// Reports something that is not read, but that a network might have to obey. It is a fault where a network is
    /// asked for, and otherwise a warning.
    /// </summary>
    public void Doubt(Place place, string message, string remedy, Setting? setting = null)
    {
        if (purpose == Purpose.Network)
        {
            AddFault("", place, message, remedy, setting);
        }
        else
        {
            Warn(place, message, setting);
        }
    }

    public void Fail(string path, Place place, string message, string remedy, Setting? setting = null)
    {
        faultyPaths.Add(path);
        if (openNetworkScopes > 0 && purpose == Purpose.Targets)
        {
            Note(place, $"{message}; targets do not need it");
        }
        else if (openNetworkScopes > 0 && UtilitiesAreGiven)
        {
            Note(place, $"{message}; the problem file has its own utilities");
        }
        else
        {
            AddFault(path, place, message, remedy, setting);
        }
    }

    /// <summary>A fault that concerns no key, as in a cell of a table.</summary>
    public void Fail(Place place, string message, string remedy, Setting? setting = null) =>
        Fail("", place, message, remedy, setting);

    /// <summary>
    /// Until it is disposed, faults concern utilities, which only a network needs. To someone who asks for targets
    /// they are only notes.
    /// </summary>
    public IDisposable OnlyForNetworks()
    {
        openNetworkScopes++;
        return new NetworkScope(this);
    }

    /// <summary>The first entry under a repeated key is still read, so its own faults stay.</summary>
    public void Duplicate(string path, Place place, string message) =>
        AddFault(path, place, message, "Remove or rename one", setting: null);

    /// <summary>A key that stands under a wrong spelling is not also reported as missing.</summary>
    public void Misspelt(string path) => misspeltPaths.Add(path);

    /// <summary>Gives a fault of the problem its place: that of its key, or of the nearest key above it.</summary>
    public Fault Locate(Fault fault) => fault with { Location = PlaceOf(fault.Path).ToString() };

    /// <summary>
    /// Throws the faults of reading together with those <paramref name="found"/> in what was read, in the order of the
    /// input. One that only follows from a fault of reading is left out.
    /// </summary>
    public void ThrowIfFaulty(IEnumerable<Fault> found)
    {
        List<PlacedFault> all = [.. faults];
        foreach (Fault fault in found)
        {
            if (!IsAtOrBelow(fault.Path, faultyPaths))
            {
                all.Add(new PlacedFault(PlaceOf(fault.Path), Locate(fault)));
            }
        }

        all.RemoveAll(placed => IsAtOrBelow(placed.Fault.Path, misspeltPaths));
        if (all.Count == 0)
        {
            return;
        }

        IEnumerable<PlacedFault> inOrder = all.OrderBy(placed => SourceOf(placed.Place), StringComparer.Ordinal)
            .ThenBy(placed => new Rank(placed.Place.Line, placed.Place.Column));
        throw new InvalidInputException([.. inOrder.Select(placed => placed.Fault)]);
    }

    private static bool IsAtOrBelow(string path, HashSet<string> paths) => Ancestry(path).Any(paths.Contains);

    /// <summary>The path itself, and then those of the keys above it, up to one at the top of the input.</summary>
    private static IEnumerable<string> Ancestry(string path)
    {
        while (path.Length > 0)
        {
            yield return path;
            int lastStep = path.LastIndexOfAny(['.', '[']);
            path = lastStep < 0 ? "" : path[..lastStep];
        }
    }

    /// <summary>Sorts the faults of this file before those of the files that it names.</summary>
    private string SourceOf(Place place) => place.File == file ? place.Sheet ?? "" : place.File + place.Sheet;

    private Place PlaceOf(string path)
    {
        foreach (string ancestor in Ancestry(path).Append(""))
        {
            if (places.TryGetValue(ancestor, out Place? place))
            {
                return place;
            }
        }

        return new Place(file);
    }

    private void AddFault(string path, Place place, string message, string remedy, Setting? setting)
    {
        Fault fault = new()
        {
            Location = place.ToString(),
            Path = path,
            Message = message,
            Remedy = remedy,
            Setting = setting,
        };
        faults.Add(new PlacedFault(place, fault));
    }

    private sealed record PlacedFault(Place Place, Fault Fault);

    private sealed class NetworkScope(Reading reading) : IDisposable
    {
        public void Dispose() => reading.openNetworkScopes--;
    }
}
