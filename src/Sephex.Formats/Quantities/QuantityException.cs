using Sephex.Problems;

namespace Sephex.Formats.Quantities;

/// <summary>Text that is no quantity of the kind that was asked for.</summary>
internal sealed class QuantityException(string message, string remedy, Setting? setting = null) : Exception(message)
{
    public string Remedy => remedy;

    /// <summary>The option that the remedy speaks of, if there is one.</summary>
    public Setting? Setting => setting;
}
