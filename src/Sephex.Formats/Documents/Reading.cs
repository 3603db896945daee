using Sephex.Formats.Quantities;
using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Formats.Documents;

/// <summary>The state of reading one input: its faults and notes so far, and where each key stands.</summary>
internal sealed class Reading(string file, Purpose purpose = Purpose.Network)
{
    private readonly List<PlacedFault> faults = [];
    private readonly Dictionary<string, Place> places = [];
    private readonly HashSet<string> faulted = [];
    private readonly HashSet<string> misspelt = [];
    private int networkScopes;

    public QuantityReader Quantities { get; } = new();

    /// <summary>What was taken for what, assumed or skipped.</summary>
    public List<Note> Notes { get; } = [];

    /// <summary>Told of each map with fixed keys: its path, and the keys that may stand in it.</summary>
    public Action<string, IReadOnlyList<string>>? OnKeys { get; init; }

    public bool HasFaults => faults.Count > 0;

    public void Mark(string path, Place place) => places.TryAdd(path, place);

    public void Note(Place place, string text, Setting? setting = null) =>
        Notes.Add(new Note { Text = $"{place}: {text}.", Setting = setting });

    public void Fail(string path, Place place, string message, string remedy, Setting? setting = null)
    {
        faulted.Add(path);
        if (networkScopes > 0 && purpose == Purpose.Targets)
        {
            Note(place, $"{message}; targets do not need it");
            return;
        }

        faults.Add(
            new(
                place,
                new Fault
                {
                    Location = place.ToString(),
                    Path = path,
                    Message = message,
                    Remedy = remedy,
                    Setting = setting,
                }
            )
        );
    }

    /// <summary>Until it is disposed, faults concern utilities, and are only notes to someone who asks for targets.</summary>
    public IDisposable OnlyForNetworks()
    {
        networkScopes++;
        return new Scope(this);
    }

    /// <summary>The first entry under a repeated key is still read, so its own faults stay.</summary>
    public void Duplicate(string path, Place place, string message) =>
        faults.Add(
            new(
                place,
                new Fault
                {
                    Location = place.ToString(),
                    Path = path,
                    Message = message,
                    Remedy = "Remove or rename one",
                }
            )
        );

    /// <summary>A key that stands under a wrong spelling is not also reported as missing.</summary>
    public void Misspelt(string path) => misspelt.Add(path);

    /// <summary>Gives a fault of the problem its place: that of its key, or of the nearest key above it.</summary>
    public Fault Locate(Fault fault) => fault with { Location = PlaceOf(fault.Path).ToString() };

    /// <summary>Throws the faults of reading together with <paramref name="found"/>, less those that follow from the former.</summary>
    public void ThrowIfFaulty(IEnumerable<Fault> found)
    {
        IEnumerable<PlacedFault> further = found
            .Where(fault => !Ancestry(fault.Path).Any(faulted.Contains))
            .Select(fault => new PlacedFault(PlaceOf(fault.Path), Locate(fault)));
        Fault[] all =
        [
            .. faults
                .Concat(further)
                .Where(entry => !Ancestry(entry.Fault.Path).Any(misspelt.Contains))
                .OrderBy(
                    entry => entry.Place.File == file ? entry.Place.Sheet ?? "" : entry.Place.File + entry.Place.Sheet,
                    StringComparer.Ordinal
                )
                .ThenBy(entry => new Rank(entry.Place.Line, entry.Place.Column))
                .Select(entry => entry.Fault),
        ];
        if (all.Length > 0)
        {
            throw new InvalidInputException(all);
        }
    }

    private static IEnumerable<string> Ancestry(string path)
    {
        for (; path.Length > 0; path = path[..Math.Max(0, path.LastIndexOfAny(['.', '[']))])
        {
            yield return path;
        }
    }

    private Place PlaceOf(string path) =>
        Ancestry(path).Append("").Where(places.ContainsKey).Select(key => places[key]).FirstOrDefault(new Place(file));

    private sealed record PlacedFault(Place Place, Fault Fault);

    private sealed class Scope(Reading reading) : IDisposable
    {
        public void Dispose() => reading.networkScopes--;
    }
}
