using System.Globalization;
using Sephex.Formats.Quantities;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Documents;

/// <summary>
/// A node at a key path, read as the type that is expected there. A wrong value is reported and replaced by a harmless one
/// (NaN, empty), so that reading goes on and every fault is found in one run.
/// </summary>
internal readonly record struct Value(Reading Reading, string Path, Node Node)
{
    public bool IsEmpty => Node is ScalarNode { Text: null };

    public void Fail(string message, string remedy) => Reading.Fail(Path, Node.Place, message, remedy);

    public string Text()
    {
        if (Node is not ScalarNode { Text: string text })
        {
            Fail(
                $"{Node.Description} stands where text should",
                "Give one name or label, in quotes if it holds brackets"
            );
            return "";
        }

        return text;
    }

    public double Number(Dimension dimension)
    {
        string text = (Node as ScalarNode)?.Text?.Trim() ?? "";
        if (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number)
        )
        {
            return number;
        }

        try
        {
            if (
                text.TrimStart('-', '+', '.').ToLowerInvariant() is "inf" or "nan" or "infinity"
                || double.IsInfinity(number)
            )
            {
                throw new QuantityException(
                    $"{Quote(text)} is not a finite number",
                    "Give a number, or leave out a limit that does not apply"
                );
            }

            return Node is ScalarNode { Text: not null }
                ? ReadQuantity(text, dimension)
                : throw new QuantityException($"{Node.Description} is not a number", "Give one number");
        }
        catch (QuantityException error)
        {
            Fail(error.Message, error.Remedy);
        }

        return double.NaN;
    }

    /// <summary>A quantity of one component, which may be given by moles if its molar mass is known.</summary>
    public double ByMass(Dimension dimension, double? molarMass)
    {
        Dimension molar =
            dimension == Dimension.MassFlow ? Dimension.MolarFlow
            : dimension == Dimension.SpecificHeat ? Dimension.MolarHeatCapacity
            : Dimension.MolarEnergy;
        if (
            Node is not ScalarNode { Text: string text }
            || QuantityReader.Split(text).Unit is not { Length: > 0 } typed
            || UnitParser.Parse(typed) is not Unit unit
            || !molar.Accepts(unit)
        )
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

        return QuantityReader.Tidy(
            (dimension == Dimension.MassFlow ? Number(molar) * molarMass : Number(molar) / molarMass) ?? double.NaN
        );
    }

    public bool Flag() => Choice(("true", true), ("false", false), ("yes", true), ("no", false));

    public T Choice<T>(params (string Word, T Meaning)[] choices)
    {
        string text = (Node as ScalarNode)?.Text?.Trim() ?? "";
        int found = Array.FindIndex(choices, choice => choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (found < 0)
        {
            Fail($"{Node.Description} is not allowed here", $"Use {List(choices.Select(choice => choice.Word), "or")}");
        }

        return choices[Math.Max(0, found)].Meaning;
    }

    /// <summary>The items of a list. A single item may stand without brackets.</summary>
    public List<T> Items<T>(Func<Value, T> read)
    {
        List<T> items = [];
        foreach (
            Node item in Node is ListNode list ? list.Items
            : IsEmpty ? []
            : [Node]
        )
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
        foreach ((string name, (_, Value value)) in Entries())
        {
            named[name] = read(name, value);
        }

        return named;
    }

    /// <summary>Reads a map with fixed keys. Any key that <paramref name="read"/> does not ask for is a fault.</summary>
    public T Keys<T>(Func<Fields, T> read)
    {
        Fields fields = new(this);
        T result = read(fields);
        fields.ReportUnknownKeys();
        return result;
    }

    public string PathOf(string key) => Path.Length == 0 ? key : $"{Path}.{key}";

    public OrderedDictionary<string, (Place Place, Value Value)> Entries()
    {
        OrderedDictionary<string, (Place Place, Value Value)> entries = [];
        if (Node is not MapNode && !IsEmpty)
        {
            Fail(
                $"{Node.Description} stands where keys and values should",
                "Write them as {key: value}, or indented on the lines below"
            );
        }

        foreach ((string key, Place place, Node value) in (Node as MapNode)?.Entries ?? [])
        {
            string path = PathOf(key);
            Reading.Mark(path, place);
            if (
                entries.Count > 0
                && value is ScalarNode { Text: null }
                && key.Length > 0
                && char.IsAsciiDigit(key[0])
                && place.Line == entries.GetAt(entries.Count - 1).Value.Place.Line
            )
            {
                Reading.Fail(
                    path,
                    place,
                    $"the comma before {Quote(key)} ends the number before it",
                    "Write a decimal point, and no thousands separator"
                );
            }
            else if (!entries.TryAdd(key, (place, new Value(Reading, path, value))))
            {
                Reading.Duplicate(path, place, $"the key {Quote(key)} is given twice, first at {entries[key].Place}");
            }
        }

        return entries;
    }

    private double ReadQuantity(string text, Dimension dimension)
    {
        double value = Reading.Quantities.Read(text, dimension);
        if (
            dimension.IsMoney
            && dimension != Dimension.HeatPrice
            && UnitParser.Parse(QuantityReader.Split(text).Unit, Reading.Quantities.Currency)?.Powers
                == dimension.Bare.Powers
        )
        {
            Reading.Note(
                Node.Place,
                $"{Quote(text)} is taken as a cost per {Reading.Quantities.Basis.PeriodName}; a purchase price must be annualised first"
            );
        }

        return value;
    }
}
