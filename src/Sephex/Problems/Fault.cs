namespace Sephex.Problems;

/// <summary>One thing that is wrong with an input.</summary>
public sealed record Fault
{
    /// <summary>Where it stands, such as <c>plant.yaml:12:5</c>; null for a problem built in code.</summary>
    public string? Location { get; init; }

    /// <summary>The key, such as <c>feeds.F1.flows.A</c>; empty when the fault concerns the whole input.</summary>
    public string Path { get; init; } = "";

    /// <summary>What is wrong, with the value.</summary>
    public required string Message { get; init; }

    /// <summary>What to do about it.</summary>
    public required string Remedy { get; init; }

    /// <summary>The option that the remedy speaks of, if there is one.</summary>
    public Setting? Setting { get; init; }

    /// <summary>The fault on one line.</summary>
    public override string ToString()
    {
        string location = Location is null ? "" : $"{Location}: ";
        string path = Path.Length == 0 ? "" : $"{Path}: ";
        string stop = Remedy.EndsWith('?') ? "" : ".";
        return $"{location}{path}{Message}. {Remedy}{stop}";
    }
}

/// <summary>An input cannot be used. <see cref="Faults"/> holds every fault that was found.</summary>
public sealed class InvalidInputException : Exception
{
    private const int MostInMessage = 50;

    internal InvalidInputException(IReadOnlyList<Fault> faults)
        : base(string.Join('\n', faults.Take(MostInMessage))) => Faults = faults;

    internal InvalidInputException(string? location, string message, string remedy, Setting? setting = null)
        : this([
            new Fault
            {
                Location = location,
                Message = message,
                Remedy = remedy,
                Setting = setting,
            },
        ]) { }

    /// <summary>The faults, in the order of the input.</summary>
    public IReadOnlyList<Fault> Faults { get; }
}
