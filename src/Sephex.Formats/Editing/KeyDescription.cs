using System.Globalization;
using Sephex.Formats.Problems;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Editing;

/// <summary>One key of the problem file, with all that a form needs to offer it.</summary>
public sealed class KeyDescription
{
    private readonly Key key;
    private readonly Shape shape;

    private KeyDescription(Key key, Shape shape, object? usual = null)
    {
        this.key = key;
        this.shape = shape;
        Default = usual is null ? null : TextOf(usual, shape);
    }

    /// <summary>The whole file: a section without a name.</summary>
    public static KeyDescription Root { get; } =
        new(
            new Key("")
            {
                Title = "Problem",
                Help = "A problem file",
                Holds = ProblemKeys.Root,
            },
            ProblemKeys.Root
        );

    /// <summary>As it is typed in a file.</summary>
    public string Name => key.Name;

    /// <summary>For people, such as "Tray efficiency".</summary>
    public string Title => key.Title;

    /// <summary>What it means, in one phrase.</summary>
    public string Help => key.Help;

    /// <summary>Whether its section must have it, whatever the other keys.</summary>
    public bool IsRequired => key.IsRequired;

    /// <summary>What may stand under it.</summary>
    public KeyKind Kind =>
        shape switch
        {
            Quantity or WholeNumber => KeyKind.Number,
            Amount => KeyKind.Amount,
            Label => KeyKind.Text,
            Flag or Choice => KeyKind.Choice,
            Either => KeyKind.Either,
            Section => KeyKind.Section,
            ListShape => KeyKind.List,
            NamedShape => KeyKind.Named,
            _ => throw new InvalidOperationException($"The shape of '{Name}' has no description."),
        };

    /// <summary>The unit of a bare number under it, such as "kg/s" or "per kW"; empty for none.</summary>
    public string Unit => Measures.UnitOf(shape);

    /// <summary>What holds while it is left out, as it would be typed; null when nothing does.</summary>
    public string? Default { get; }

    /// <summary>The words of a choice.</summary>
    public IReadOnlyList<string> Choices =>
        shape switch
        {
            Choice choice => [.. choice.Words],
            Flag => ["true", "false"],
            _ => [],
        };

    /// <summary>The keys of a section, in the order in which they are written.</summary>
    public IReadOnlyList<KeyDescription> Keys =>
        field ??= shape is Section section
            ? Array.ConvertAll(section.Keys, inner => new KeyDescription(inner, inner.Holds, section.DefaultOf(inner)))
            : [];

    /// <summary>What each item of a list is, or each value by name. It has this key's name, title and help.</summary>
    public KeyDescription? Item =>
        field ??= shape switch
        {
            ListShape list => new KeyDescription(key, list.Item),
            NamedShape named => new KeyDescription(key, named.Item),
            _ => null,
        };

    /// <summary>The forms that a key of the kind <see cref="KeyKind.Either"/> may take.</summary>
    public IReadOnlyList<KeyDescription> Forms =>
        field ??= shape is Either either ? Array.ConvertAll(either.Shapes, form => new KeyDescription(key, form)) : [];

    /// <summary>Whether the names of its values are those of components.</summary>
    public bool IsByComponent => shape is NamedShape { IsByComponent: true };

    private static string? TextOf(object value, Shape shape) =>
        value switch
        {
            _ when shape is Choice choice => choice.WordFor(value),
            double number => number.ToString(CultureInfo.InvariantCulture),
            int count => count.ToString(CultureInfo.InvariantCulture),
            bool flag => flag ? "true" : "false",
            string { Length: > 0 } text => text,
            IReadOnlyList<double> and [double only] => TextOf(only, shape),
            _ => null,
        };
}

/// <summary>What may stand under a key.</summary>
public enum KeyKind
{
    /// <summary>A number, bare or with a unit.</summary>
    Number,

    /// <summary>A number, or the keys <c>min</c> and <c>max</c>, of which either or both may be left out.</summary>
    Amount,

    /// <summary>A name or a free text.</summary>
    Text,

    /// <summary>One of <see cref="KeyDescription.Choices"/>.</summary>
    Choice,

    /// <summary>Any of <see cref="KeyDescription.Forms"/>.</summary>
    Either,

    /// <summary>The fixed <see cref="KeyDescription.Keys"/>.</summary>
    Section,

    /// <summary>Any number of <see cref="KeyDescription.Item"/>, in order.</summary>
    List,

    /// <summary>Any number of <see cref="KeyDescription.Item"/>, under the user's names.</summary>
    Named,
}
