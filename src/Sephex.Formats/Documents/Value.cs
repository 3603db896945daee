using System.Globalization;
using Sephex.Formats.Quantities;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Documents;

/// <summary>A value of a map, with the place of its key.</summary>
internal readonly record struct KeyedValue(Place Place, Value Value);

/// <summary>
/// A node at a key path, read as the type that is expected there. A wrong value is reported and replaced by a harmless
/// one (NaN, empty), so that reading goes on and every fault is found in one run.
/// </summary>
internal readonly record struct Value(Reading Reading, string Path, Node Node)
{
    public bool IsEmpty => Node is ScalarNode { Text: null };

    /// <summary>Null for an empty value, a list or a map.</summary>
    private string? TrimmedText => (Node as ScalarNode)?.Text?.Trim();

    public void Fail(string message, string remedy) => Reading.Fail(Path, Node.Place, message, remedy);

    public string Text()
    {
        if (Node is ScalarNode { Text: string text })
        {
            return text;
        }

        Fail($"{Node.Description} stands where text should", "Give one name or label, in quotes if it holds brackets");
        return "";
    }

    /// <summary>A bare number or a quantity with a unit, in the dimension's bare unit.</summary>
    public double Number(Dimension dimension)
    {
        if (TrimmedText is not string text)
        {
            Fail($"{Node.Description} is not a number", "Give one number");
            return double.NaN;
        }

        bool isBare = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (isBare && double.IsFinite(number))
        {
            return number;
        }

        if (double.IsInfinity(number) || NamesNoFiniteNumber(text))
        {
            Fail($"{Quote(text)} is not a finite number", "Give a number, or leave out a limit that does not apply");
            return double.NaN;
        }

        return ReadQuantity(text, dimension);
    }

    /// <summary>A quantity of one component, which may be given by moles if its molar mass is known.</summary>
    /// <param name="dimension">A mass flow, a specific heat or a heat per mass.</param>
    /// <param name="molarMass">In kg/kmol.</param>
    public double ByMass(Dimension dimension, double? molarMass)
    {
        Dimension molar = MolarCounterpartOf(dimension);
        if (Node is not ScalarNode { Text: string text } || !HasUnitOf(text, molar))
        {
            return Number(dimension);
        }

        if (molarMass is null)
        {
            Fail(
                $"{Quote(text)} is by moles, and the component has no molar mass",
                $"Give its molar_mass, or this in {dimension.Unit}"
            );
        }

        double byMoles = Number(molar);
        double? byMass = dimension == Dimension.MassFlow ? byMoles * molarMass : byMoles / molarMass;
        return QuantityReader.Tidy(byMass ?? double.NaN);
    }

    public bool Flag() => Choice(("true", true), ("false", false), ("yes", true), ("no", false));

    /// <summary>The meaning of the word, in any case. The first choice stands in for a wrong word.</summary>
    public T Choice<T>(params (string Word, T Meaning)[] choices)
    {
        string text = TrimmedText ?? "";
        foreach ((string word, T meaning) in choices)
        {
            if (word.Equals(text, StringComparison.OrdinalIgnoreCase))
            {
                return meaning;
            }
        }

        string allowed = List(choices.Select(choice => choice.Word), "or");
        Fail($"{Node.Description} is not allowed here", $"Use {allowed}");
        return choices[0].Meaning;
    }

    /// <summary>The items of a list. A single item may stand without brackets.</summary>
    public List<T> Items<T>(Func<Value, T> read)
    {
        List<T> items = [];
        foreach (Node item in ItemNodes())
        {
            string path = $"{Path}[{items.Count}]";
            Reading.Mark(path, item.Place);
            items.Add(read(new Value(Reading, path, item)));
        }

        return items;
    }

    /// <summary>The entries of a map whose keys are the user's names.</summary>
    public OrderedDictionary<string, T> Named<T>(Func<string, Value, T> read)
    {
        OrderedDictionary<string, T> named = [];
        foreach ((string name, KeyedValue entry) in Entries())
        {
            named[name] = read(name, entry.Value);
        }

        return named;
    }

    /// <summary>
    /// Reads a map with fixed keys. Any key that <paramref name="read"/> does not ask for is a fault.
    /// </summary>
    public T Keys<T>(Func<Fields, T> read)
    {
        Fields fields = new(this);
        T result = read(fields);
        fields.ReportUnknownKeys();
        return result;
    }

    public string PathOf(string key) => Path.Length == 0 ? key : $"{Path}.{key}";

    /// <summary>The entries of a map. Of a repeated key the first is kept, and the others are faults.</summary>
    public OrderedDictionary<string, KeyedValue> Entries()
    {
        OrderedDictionary<string, KeyedValue> entries = [];
        if (Node is MapNode map)
        {
            foreach (MapEntry entry in map.Entries)
            {
                AddEntry(entries, entry);
            }
        }
        else if (!IsEmpty)
        {
            Fail(
                $"{Node.Description} stands where keys and values should",
                "Write them as {key: value}, or indented on the lines below"
            );
        }

        return entries;
    }

    /// <summary>As YAML's ".inf" and ".nan", and the words that other programs write for them.</summary>
    private static bool NamesNoFiniteNumber(string text) =>
        text.TrimStart('-', '+', '.').ToLowerInvariant() is "inf" or "nan" or "infinity";

    private static Dimension MolarCounterpartOf(Dimension byMass)
    {
        if (byMass == Dimension.MassFlow)
        {
            return Dimension.MolarFlow;
        }

        return byMass == Dimension.SpecificHeat ? Dimension.MolarHeatCapacity : Dimension.MolarEnergy;
    }

    private static bool HasUnitOf(string text, Dimension dimension)
    {
        string typed = QuantityText.Split(text).Unit;
        return typed.Length > 0 && UnitParser.Parse(typed) is Unit unit && dimension.Accepts(unit);
    }

    /// <summary>YAML reads "{duty: 1,5}" as a duty of 1, and a key "5" with no value.</summary>
    private static bool IsRestOfNumber(MapEntry entry, OrderedDictionary<string, KeyedValue> earlier)
    {
        if (earlier.Count == 0 || entry is not { Key: [>= '0' and <= '9', ..], Value: ScalarNode { Text: null } })
        {
            return false;
        }

        KeyedValue previous = earlier.GetAt(earlier.Count - 1).Value;
        return entry.Place.Line == previous.Place.Line;
    }

    private IReadOnlyList<Node> ItemNodes() =>
        Node switch
        {
            ListNode list => list.Items,
            ScalarNode { Text: null } => [],
            _ => [Node],
        };

    private void AddEntry(OrderedDictionary<string, KeyedValue> entries, MapEntry entry)
    {
        string path = PathOf(entry.Key);
        Reading.Mark(path, entry.Place);
        if (IsRestOfNumber(entry, entries))
        {
            Reading.Fail(
                path,
                entry.Place,
                $"the comma before {Quote(entry.Key)} ends the number before it",
                "Write a decimal point, and no thousands separator"
            );
        }
        else if (entries.TryGetValue(entry.Key, out KeyedValue first))
        {
            Reading.Duplicate(path, entry.Place, $"the key {Quote(entry.Key)} is given twice, first at {first.Place}");
        }
        else
        {
            entries.Add(entry.Key, new KeyedValue(entry.Place, new Value(Reading, path, entry.Value)));
        }
    }

    private double ReadQuantity(string text, Dimension dimension)
    {
        try
        {
            double value = Reading.Quantities.Read(text, dimension);
            NoteIfCostLacksPeriod(text, dimension);
            return value;
        }
        catch (QuantityException error)
        {
            Fail(error.Message, error.Remedy);
            return double.NaN;
        }
    }

    /// <summary>"5000 $" may be a purchase price. Nobody buys heat once, so its price needs no such note.</summary>
    private void NoteIfCostLacksPeriod(string text, Dimension dimension)
    {
        if (!dimension.IsMoney || dimension.IsPaidOnce || dimension == Dimension.HeatPrice)
        {
            return;
        }

        Unit? unit = UnitParser.Parse(QuantityText.Split(text).Unit, Reading.Quantities.Currency);
        if (unit?.Powers == dimension.Bare.Powers)
        {
            string period = Reading.Quantities.Basis.PeriodName;
            Reading.Warn(
                Node.Place,
                $"{Quote(text)} is taken as a cost per {period}; a purchase price must be annualised first"
            );
        }
    }
}
