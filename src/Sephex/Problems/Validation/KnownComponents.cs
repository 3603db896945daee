using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>The names of a problem's components, to which its other keys refer.</summary>
internal sealed class KnownComponents(Problem problem, FaultList faults)
{
    private readonly HashSet<string> names = [.. problem.Components.Select(component => component.Name)];

    public bool Contains(string name) => names.Contains(name);

    /// <summary>Whether the name is known. If it is not, that is a fault.</summary>
    public bool Check(string path, string name)
    {
        if (names.Contains(name))
        {
            return true;
        }

        faults.Add(path, $"unknown component {Quote(name)}", Suggest(name, names, "List it under components"));
        return false;
    }
}
