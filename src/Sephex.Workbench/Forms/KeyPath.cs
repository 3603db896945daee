using System.Globalization;

namespace Sephex.Workbench.Forms;

/// <summary>The way to a value.</summary>
/// <param name="Steps">As an edit takes it.</param>
/// <param name="Text">As a fault or a sweep spells it, such as <c>exchangers.matches[0].u</c>.</param>
public sealed record KeyPath(IReadOnlyList<string> Steps, string Text)
{
    public static readonly KeyPath Top = new([], "");

    public static string StepOf(int index) => index.ToString(CultureInfo.InvariantCulture);

    public KeyPath Key(string name) => new([.. Steps, name], Text.Length == 0 ? name : $"{Text}.{name}");

    public KeyPath Item(int index) => new([.. Steps, StepOf(index)], $"{Text}[{StepOf(index)}]");

    /// <summary>Whether another path is this one, or leads on from it.</summary>
    public bool Covers(string other) =>
        other.StartsWith(Text, StringComparison.Ordinal)
        && (Text.Length == 0 || other.Length == Text.Length || other[Text.Length] is '.' or '[');
}
