namespace Sephex.Problems.Validation;

/// <summary>Collects the faults of a problem, each at the path of its key.</summary>
internal sealed class FaultList
{
    private readonly List<Fault> faults = [];

    public IReadOnlyList<Fault> Items => faults;

    public void Add(string path, string message, string remedy, Setting? setting = null)
    {
        Fault fault = new()
        {
            Path = path,
            Message = message,
            Remedy = remedy,
            Setting = setting,
        };
        faults.Add(fault);
    }

    /// <summary>For a key that only some problems need.</summary>
    public void Require(string path, object? value, string what, Setting? setting = null)
    {
        if (value is null)
        {
            Add(path, "is missing", $"Give {what}", setting);
        }
    }
}
