namespace Sephex.Problems.Keys;

/// <summary>
/// One key of a problem file. Readers, writers, range checks, the summary and the schema all follow its declaration.
/// A plain <see cref="Key"/> only steers the reading of a file; a <see cref="Key{TRecord, TValue}"/> is kept in the
/// problem.
/// </summary>
internal class Key(string name)
{
    /// <summary>As it is typed in a file.</summary>
    public string Name => name;

    /// <summary>What it means, in one phrase. It also completes "Give …" when a required text is missing.</summary>
    public required string Help { get; init; }

    /// <summary>What may stand under it: a number with its measure and range, a choice, a list and so on.</summary>
    public required Shape Holds { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>
    /// Its name in a workbook: "Tray efficiency" for <c>tray_efficiency</c>, unless another is given.
    /// </summary>
    public string Title
    {
        get => field ?? char.ToUpperInvariant(name[0]) + name[1..].Replace('_', ' ');
        init;
    }

    /// <summary>Of a section: what stands before its keys' titles, as "Heater" does in "Heater fixed cost".</summary>
    public string TitlePrefix
    {
        get => field ?? Title;
        init;
    }

    /// <summary>Its name in the summary of a problem, where that is not its title.</summary>
    public string Caption
    {
        get => field ?? Title;
        init;
    }

    /// <summary>Whether files and summaries leave it out while it has its default.</summary>
    public bool IsOmittedAtDefault { get; init; }

    /// <summary>Whether a value that cannot be read is only worth a note to someone who asks for targets.</summary>
    public bool IsOnlyForNetworks { get; init; }

    /// <summary>Whether the path of a stream table may stand in place of its items.</summary>
    public bool MayNameTable { get; init; }

    /// <summary>Null when the record has no value for it.</summary>
    public virtual object? ValueIn(object record) => null;

    /// <summary>A copy of the record that has the value.</summary>
    public virtual object With(object record, object value) => record;
}

/// <summary>A key that stands for a property of a record. Its default is what the property starts with.</summary>
/// <typeparam name="TRecord">The record.</typeparam>
/// <typeparam name="TValue">The type of the property.</typeparam>
internal sealed class Key<TRecord, TValue>(string name) : Key(name)
    where TRecord : notnull
{
    public required Func<TRecord, TValue> Get { get; init; }

    public required Func<TRecord, TValue, TRecord> Set { get; init; }

    public override object? ValueIn(object record) => Get((TRecord)record);

    public override object With(object record, object value) => Set((TRecord)record, (TValue)value);
}
