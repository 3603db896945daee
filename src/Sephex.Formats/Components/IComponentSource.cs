using Sephex.Problems;

namespace Sephex.Formats.Components;

/// <summary>One compound of a library, be that a file or the built-in one.</summary>
internal interface IComponentSource
{
    /// <summary>Its name and where it stands, for messages.</summary>
    string Description { get; }

    /// <summary>
    /// Fills in what a component lacks. <paramref name="fail"/> gets each fault, and the key that would mend it.
    /// </summary>
    Component Complete(Component given, Action<string, string> fail);
}
