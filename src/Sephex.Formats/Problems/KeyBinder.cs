using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Problems;
using Sephex.Problems.Keys;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Problems;

/// <summary>Reads keys as the table of keys declares them. It checks form only; ranges are the validator's.</summary>
/// <param name="components">Their molar masses turn flows by moles into flows by mass.</param>
internal sealed class KeyBinder(IReadOnlyList<Component> components)
{
    /// <summary>For keys that name no component.</summary>
    public static readonly KeyBinder Plain = new([]);

    private readonly Dictionary<string, Component> componentsByName = components.ToDictionary(item => item.Name);

    /// <summary>Null when the key has no value, which is a fault if it is required.</summary>
    public static Value? Find(Key key, Fields fields, bool isRequired = false)
    {
        Value? value = fields[key.Name];
        if (value is null && (isRequired || key.IsRequired))
        {
            fields.Required(key.Name, WhatToGive(key));
        }

        return value;
    }

    /// <summary>The record with each of the keys that is given.</summary>
    public object Fill(object record, IEnumerable<Key> keys, Fields fields)
    {
        foreach (Key key in keys)
        {
            record = Fill(record, key, fields);
        }

        return record;
    }

    /// <summary>The record with one key, if it is given.</summary>
    /// <param name="record">The record so far.</param>
    /// <param name="key">The key.</param>
    /// <param name="fields">The map in which it stands.</param>
    /// <param name="isRequired">For a key that is required only beside certain others.</param>
    /// <param name="molarMass">That of the component which the record describes.</param>
    public object Fill(object record, Key key, Fields fields, bool isRequired = false, double? molarMass = null)
    {
        using IDisposable? leniency = key.IsOnlyForNetworks ? fields.Map.Reading.OnlyForNetworks() : null;
        if (Find(key, fields, isRequired) is Value value)
        {
            return key.With(record, Read(key.Holds, value, molarMass));
        }

        // NaN compares with nothing, so a missing number causes no further fault.
        bool lacksNumber = (isRequired || key.IsRequired) && key.Holds is Quantity;
        return lacksNumber ? key.With(record, double.NaN) : record;
    }

    /// <summary>The value as its property keeps it.</summary>
    public object Read(Shape shape, Value value, double? molarMass = null) =>
        shape switch
        {
            Quantity quantity => ReadQuantity(quantity, value, molarMass),
            Amount amount => ReadAmount(amount, value, molarMass),
            WholeNumber whole => ReadWholeNumber(whole, value),
            Label => value.Text(),
            Flag => value.Flag(),
            Choice choice => value.Choice(choice.Options),
            Either either => Read(ShapeFor(either, value.Node), value, molarMass),
            Section section => value.Keys(fields => ReadRecord(section, fields)),
            ListShape list => list.Collect(value.Items(item => Read(list.Item, item))),
            NamedShape named => ReadEntries(named, value),
            _ => throw new ArgumentException("The shape has no reader.", nameof(shape)),
        };

    private static string WhatToGive(Key key)
    {
        if (key.Holds is Quantity quantity)
        {
            Dimension dimension = Measures.DimensionOf(quantity.Measure);
            string unit = dimension.Unit.Length > 0 ? $" in {dimension.BareUnit}" : "";
            return $"the {dimension.Name}{unit}";
        }

        if (key.Holds is Choice choice)
        {
            return List(choice.Words, "or");
        }

        return char.ToLowerInvariant(key.Help[0]) + key.Help[1..];
    }

    private static double ReadQuantity(Quantity quantity, Value value, double? molarMass)
    {
        Dimension dimension = Measures.DimensionOf(quantity.Measure);
        return quantity.MayBeMolar ? value.ByMass(dimension, molarMass) : value.Number(dimension);
    }

    private static Bounds ReadAmount(Amount amount, Value value, double? molarMass)
    {
        if (value.IsEmpty)
        {
            value.Fail("has no value", "Give a number, or {min: …, max: …}, or {} for any amount");
            return default;
        }

        if (value.Node is not MapNode)
        {
            return Bounds.Exactly(ReadQuantity(amount.End, value, molarMass));
        }

        double? ReadEnd(Value? end) => end is Value given ? ReadQuantity(amount.End, given, molarMass) : null;
        return value.Keys(fields => new Bounds(ReadEnd(fields[Amount.Min]), ReadEnd(fields[Amount.Max])));
    }

    private static int ReadWholeNumber(WholeNumber whole, Value value)
    {
        double number = value.Number(Dimension.Number);
        if (double.IsInteger(number) && Math.Abs(number) <= int.MaxValue)
        {
            return (int)number;
        }

        // What is no number at all has been reported.
        if (!double.IsNaN(number))
        {
            string complaint = double.IsInteger(number) ? "too large" : "not a whole number";
            value.Fail($"{value.Node.Description} is {complaint}", "Give a whole number of up to nine digits");
        }

        return whole.Least;
    }

    private static Shape ShapeFor(Either either, Node node)
    {
        // Where the other shapes hold only numbers, a word can only be meant for the choice, which knows what to
        // suggest.
        bool IsMistyped(string word) => either.InnerQuantity is not null && word.Length > 0 && word.All(char.IsLetter);

        bool Fits(Shape shape) =>
            node switch
            {
                MapNode => shape is Section or NamedShape,
                ListNode => shape is ListShape,
                ScalarNode { Text: string word } => shape is Choice choice && (choice.Knows(word) || IsMistyped(word)),
                _ => false,
            };

        return Array.Find(either.Shapes, Fits) ?? either.Shapes.First(shape => shape is not Choice);
    }

    /// <summary>Some records have keys that depend on each other, and so a reader of their own.</summary>
    private object ReadRecord(Section section, Fields fields) =>
        section.Blank switch
        {
            Correlation => CorrelationBinder.Bind(fields),
            PlantStream => StreamBinder.Bind(fields),
            Utility => UtilityBinder.Bind(fields),
            _ => Fill(section.Blank, section.Keys, fields),
        };

    private object ReadEntries(NamedShape named, Value map)
    {
        NamedValue ReadEntry(string name, Value value)
        {
            double? molarMass = named.IsByComponent ? MolarMassOf(name) : null;
            return new NamedValue(name, Read(named.Item, value, molarMass));
        }

        return named.Collect([.. map.Named(ReadEntry).Values]);
    }

    private double? MolarMassOf(string name) => componentsByName.GetValueOrDefault(name)?.MolarMass;
}
