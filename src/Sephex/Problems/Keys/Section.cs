namespace Sephex.Problems.Keys;

/// <summary>The keys of one record, in the order in which they are written.</summary>
/// <param name="blank">The record before any key is read. It holds the defaults.</param>
internal sealed class Section(object blank) : Shape
{
    public object Blank => blank;

    public required Key[] Keys { get; init; }

    /// <summary>For a record that a file lists by name: where that name is kept.</summary>
    public Key? ItemName { get; init; }

    /// <summary>For the schema: groups of keys, of which just one must be given.</summary>
    public string[][] NeedsOneOf { get; init; } = [];

    /// <summary>For the schema: groups of keys, of which one or more must be given.</summary>
    public string[][] NeedsAnyOf { get; init; } = [];

    /// <summary>For the schema: whether its key may stand with nothing after it.</summary>
    public bool MayBeEmpty { get; init; }

    public override Section InnerSection => this;

    public Key this[string name] => Find(name) ?? throw new KeyNotFoundException($"No key '{name}' is declared.");

    public Key? Find(string name) => Array.Find(Keys, key => key.Name == name);

    public override bool Describes(object value) => value.GetType() == blank.GetType();

    /// <summary>Null for a key that is required, or that is null or NaN until it is given.</summary>
    public object? DefaultOf(Key key)
    {
        object? value = key.ValueIn(blank);
        return key.IsRequired || value is double.NaN ? null : value;
    }

    /// <summary>The value that files and summaries show; null when they leave the key out.</summary>
    public object? ShownValue(Key key, object record)
    {
        object? value = key.ValueIn(record);
        bool isOmitted = key.IsOmittedAtDefault && Equals(value, DefaultOf(key));
        return isOmitted ? null : value;
    }

    /// <summary>These keys as those of a record that holds this one, for a file that has them side by side.</summary>
    public Key[] Within<TOuter, TInner>(Func<TOuter, TInner> get, Func<TOuter, TInner, TOuter> set)
        where TOuter : notnull
        where TInner : notnull
    {
        return Array.ConvertAll(Keys, Lift);

        Key Lift(Key key) =>
            new Key<TOuter, object?>(key.Name)
            {
                Help = key.Help,
                Holds = key.Holds,
                IsRequired = key.IsRequired,
                Title = key.Title,
                TitlePrefix = key.TitlePrefix,
                Caption = key.Caption,
                IsOmittedAtDefault = key.IsOmittedAtDefault,
                IsOnlyForNetworks = key.IsOnlyForNetworks,
                Get = outer => key.ValueIn(get(outer)),
                Set = (outer, value) => set(outer, (TInner)key.With(get(outer), value!)),
            };
    }
}
