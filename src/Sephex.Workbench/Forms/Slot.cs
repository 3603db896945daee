using Sephex.Formats.Editing;
using Sephex.Problems;
using Sephex.Workbench.Sittings;

namespace Sephex.Workbench.Forms;

/// <summary>A fault, or with <paramref name="IsNeed"/> only something that a solve still needs.</summary>
public sealed record Finding(Fault Fault, bool IsNeed);

/// <summary>
/// A place in the problem, as the forms see it: its key, what is typed there, and what is wrong with that.
/// </summary>
public sealed record Slot
{
    private Slot(Sitting sitting, ProblemText text)
    {
        Sitting = sitting;
        Text = text;
        Value = text.Root;
    }

    public Sitting Sitting { get; }

    /// <summary>The whole problem.</summary>
    public ProblemText Text { get; }

    public KeyPath Path { get; private init; } = KeyPath.Top;

    public KeyDescription Key { get; private init; } = KeyDescription.Root;

    /// <summary>Null while the key is left out.</summary>
    public TypedValue? Value { get; private init; }

    /// <summary>Those here and below.</summary>
    public IReadOnlyList<Finding> Findings { get; private init; } = [];

    /// <summary>The key's title, the item's name or its number.</summary>
    public string Title { get; private init; } = "";

    /// <summary>The titles that lead to it, for someone who does not see the table around it.</summary>
    public string Label { get; private init; } = "";

    public bool IsGiven => Value is { IsNothing: false };

    public bool IsCell => CellText.Fits(Key, Value);

    /// <summary>The keys of a section.</summary>
    public IEnumerable<Slot> Fields => (Key.SectionForm()?.Keys ?? []).Select(Field);

    /// <summary>The items of a list or map. One by component has a place for every component.</summary>
    public IEnumerable<Slot> Items
    {
        get
        {
            if (Key.Kind == KeyKind.List)
            {
                return ListItems.Select(
                    (item, index) => Below(Path.Item(index), Key.Item!, item, $"{index + 1}", true)
                );
            }

            return Key.IsByComponent
                ? References.NamesUnder(Text, "components").Union(Names).Select(Named)
                : (Value?.Entries ?? []).Select(entry => Named(entry.Key, entry.Value));
        }
    }

    public IEnumerable<string> Names => (Value?.Entries ?? []).Select(entry => entry.Key);

    /// <summary>
    /// Whether emptying its cell must leave the item, so that its row does not vanish under the cursor.
    /// </summary>
    private bool KeepsPlace { get; init; }

    /// <summary>The list above this place whose single item stands without brackets, if there is one.</summary>
    private KeyPath? BareList { get; init; }

    /// <summary>A single item may stand without brackets.</summary>
    private IReadOnlyList<TypedValue> ListItems => Value?.Items ?? (IsGiven ? [Value!] : []);

    public static Slot Top(Sitting sitting, Draft draft, Assessment? assessment) =>
        new(sitting, draft.Text)
        {
            Findings =
            [
                .. (assessment?.Faults ?? []).Select(fault => new Finding(fault, IsNeed: false)),
                .. (assessment?.Needs ?? []).Select(fault => new Finding(fault, IsNeed: true)),
            ],
        };

    public Slot Field(KeyDescription key) => Below(Path.Key(key.Name), key, Value?[key.Name], key.Title, false);

    public Slot Named(string name) => Named(name, Value?[name]);

    /// <summary>The findings that none of some places below will show.</summary>
    public IEnumerable<Finding> FindingsBeside(IEnumerable<Slot> shown) =>
        Findings.Count == 0 ? [] : Findings.Except(shown.SelectMany(slot => slot.Findings));

    /// <summary>The text with this cell's content as it was typed.</summary>
    public ProblemText WithTyped(ProblemText text, string typed)
    {
        TypedValue? empty = Key.Kind == KeyKind.List ? TypedValue.ListOf() : TypedValue.Of("");
        TypedValue? value = CellText.Read(Key, typed) ?? (KeepsPlace ? empty : null);
        return value is null ? text.Without(Path.Steps) : WithBrackets(text).With(Path.Steps, value);
    }

    public void Type(string typed) => Sitting.Edit(text => WithTyped(text, typed), control: Path.Text);

    public void Set(TypedValue value) => Sitting.Edit(text => WithBrackets(text).With(Path.Steps, value));

    public void Remove() => Sitting.Edit(text => WithBrackets(text).Without(Path.Steps));

    public void Rename(string name) => Sitting.Edit(text => References.Renamed(text, Path.Steps, name));

    /// <summary>Exchanges two items of this list.</summary>
    public void Swap(int first, int second) =>
        Sitting.Edit(text =>
            text.With(Path.Item(first).Steps, ListItems[second]).With(Path.Item(second).Steps, ListItems[first])
        );

    /// <summary>Adds an item to this list or map, under a free name unless one is given.</summary>
    public void Add(TypedValue item, string? name = null) => Sitting.Edit(text => WithAdded(text, item, name));

    public ProblemText WithAdded(ProblemText text, TypedValue item, string? name)
    {
        TypedValue? now = text.Root?.At(Path.Steps);
        if (Key.Kind == KeyKind.List)
        {
            text = WithBrackets(text);
            return now?.Items is { } items
                ? text.With(Path.Item(items.Count).Steps, item)
                : text.With(Path.Steps, TypedValue.ListOf([.. ListItems, item]));
        }

        string stem = name ?? Singular(Key.Title);
        IEnumerable<string> numbered = Enumerable
            .Range((now?.Entries?.Count ?? 0) + 1, int.MaxValue / 2)
            .Select(number => $"{stem} {number}");
        string free = (name is null ? numbered : numbered.Prepend(name)).First(other => now?[other] is null);
        return WithBrackets(text).With(Path.Key(free).Steps, item);
    }

    /// <summary>The same place in a later text.</summary>
    public Slot In(ProblemText text) => this with { Value = text.Root?.At(Path.Steps) };

    /// <summary>Enough for the titles of the table of keys.</summary>
    private static string Singular(string title) =>
        title.EndsWith("ies", StringComparison.Ordinal) ? title[..^"ies".Length] + "y" : title.TrimEnd('s');

    private ProblemText WithBrackets(ProblemText text) =>
        BareList is not null && text.Root?.At(BareList.Steps) is { Items: null, IsNothing: false } only
            ? text.With(BareList.Steps, TypedValue.ListOf(only))
            : text;

    private Slot Named(string name, TypedValue? value) =>
        Below(Path.Key(name), Key.Item!, value, name, keepsPlace: !Key.IsByComponent);

    private Slot Below(KeyPath path, KeyDescription key, TypedValue? value, string title, bool keepsPlace) =>
        this with
        {
            Path = path,
            Key = key,
            Value = value,
            Title = title,
            Label = Label.Length == 0 ? title : $"{Label}{KeyTitles.Separator}{title}",
            Findings = Findings.Count == 0 ? Findings : [.. Findings.Where(found => path.Covers(found.Fault.Path))],
            KeepsPlace = keepsPlace,
            BareList = Key.Kind == KeyKind.List && Value?.Items is null ? Path : BareList,
        };
}
