using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Sephex.Numerics;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Problems;

/// <summary>
/// Writes the JSON Schema of the problem file from the table of keys. It helps an editor, and leaves units and most
/// ranges to the reader.
/// </summary>
internal static class ProblemSchema
{
    /// <summary>The start of a number with a unit. A currency sign may come first, but no minus.</summary>
    private const string UnsignedText = "^[^0-9-]?[ +.]*[0-9]";

    private const string SignedText = "^[-−+ .]*[0-9]";

    public static string Write() => Write(ProblemKeys.Root);

    public static string Write(Section root)
    {
        JsonObject schema = new()
        {
            ["$schema"] = "https://json-schema.org/draft/2020-12/schema",
            ["title"] = "Sephex problem file",
        };
        CopyKeywords(Of(root), schema);
        schema["$defs"] = Definitions();

        JsonSerializerOptions layout = new()
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        return schema.ToJsonString(layout) + "\n";
    }

    private static JsonObject Definitions()
    {
        JsonObject bounds = new()
        {
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["properties"] = new JsonObject
            {
                [Amount.Min] = Reference("quantity"),
                [Amount.Max] = Reference("quantity"),
            },
        };
        return new JsonObject
        {
            ["name"] = OfType("string", "number"),
            ["names"] = new JsonObject
            {
                ["type"] = Strings("array", "string"),
                ["items"] = Reference("name"),
                ["minItems"] = 1,
            },
            ["quantity"] = NumberOrText(minimum: 0, UnsignedText),
            ["temperature"] = NumberOrText(Physical.AbsoluteZero, SignedText),
            ["amount"] = new JsonObject { ["anyOf"] = new JsonArray(Reference("quantity"), bounds) },
        };
    }

    private static JsonObject NumberOrText(double minimum, string pattern) =>
        new()
        {
            ["type"] = Strings("number", "string"),
            ["minimum"] = minimum,
            ["pattern"] = pattern,
        };

    private static JsonObject Of(Shape shape) =>
        shape switch
        {
            Quantity quantity => OfQuantity(quantity),
            Amount => Reference("amount"),
            WholeNumber whole => OfWholeNumber(whole),
            Label => Reference("name"),
            Flag => OfType("boolean"),
            Choice choice => new JsonObject { ["enum"] = Strings([.. choice.Words]) },
            Either either => OfEither(either),
            Section section => OfSection(section),
            ListShape { Item: Label } => Reference("names"),
            ListShape list => OfList(list),
            NamedShape named => OfNamed(named),
            _ => throw new ArgumentException("The shape has no schema.", nameof(shape)),
        };

    private static JsonObject OfQuantity(Quantity quantity)
    {
        if (quantity.IsBare)
        {
            return OfBareNumber(quantity.Range);
        }

        if (quantity.Measure == Measure.Temperature)
        {
            return Reference("temperature");
        }

        return quantity.Range.MayBeNegative ? OfType(TypesOf(quantity)) : Reference("quantity");
    }

    private static JsonObject OfBareNumber(Allowed range)
    {
        JsonObject schema = OfType("number");
        if (range.Kind == RangeKind.NotNegative)
        {
            schema["minimum"] = 0;
        }
        else if (range.Kind is RangeKind.Positive or RangeKind.Interval)
        {
            schema["exclusiveMinimum"] = range.Above ?? 0;
        }

        if (range.Most is double most)
        {
            schema["maximum"] = most;
        }

        return schema;
    }

    private static JsonObject OfWholeNumber(WholeNumber whole)
    {
        if (whole.Least == whole.Most)
        {
            return new JsonObject { ["const"] = whole.Least };
        }

        return new JsonObject
        {
            ["type"] = "integer",
            ["minimum"] = whole.Least,
            ["maximum"] = whole.Most,
        };
    }

    /// <summary>Keys and items are judged as they would be alone, and a plain value only by its type.</summary>
    private static JsonObject OfEither(Either either)
    {
        JsonObject schema = [];
        foreach (Shape shape in either.Shapes.Where(shape => shape is Section or ListShape or NamedShape))
        {
            CopyKeywords(Of(shape), schema);
        }

        schema["type"] = Strings(TypesOf(either));
        return schema;
    }

    private static JsonObject OfSection(Section section)
    {
        JsonObject properties = [];
        foreach (Key key in section.Keys)
        {
            properties[key.Name] = OfKey(key, section);
        }

        JsonObject schema = OfType(TypesOf(section));
        schema["additionalProperties"] = false;
        schema["properties"] = properties;

        string[] required = [.. section.Keys.Where(key => key.IsRequired).Select(key => key.Name)];
        if (required.Length > 0)
        {
            schema["required"] = Strings(required);
        }

        AddGroups(schema, "oneOf", section.NeedsOneOf);
        AddGroups(schema, "anyOf", section.NeedsAnyOf);
        return schema;
    }

    private static void AddGroups(JsonObject schema, string keyword, string[][] groups)
    {
        if (groups.Length > 0)
        {
            schema[keyword] = new JsonArray([
                .. groups.Select(keys => new JsonObject { ["required"] = Strings(keys) }),
            ]);
        }
    }

    private static JsonObject OfKey(Key key, Section section)
    {
        JsonObject schema = new() { ["description"] = DescriptionOf(key) };
        CopyKeywords(Of(key.Holds), schema);
        if (key.MayNameTable)
        {
            schema["type"] = Strings([.. TypesOf(key.Holds), "string"]);
        }

        if (DefaultOf(key, section) is JsonNode usual)
        {
            schema["default"] = usual;
        }

        return schema;
    }

    private static string DescriptionOf(Key key)
    {
        string unit = Measures.UnitOf(key.Holds);
        return key.Help.Contains(unit, StringComparison.Ordinal) ? key.Help : $"{key.Help} ({unit})";
    }

    /// <summary>Only that of a plain value.</summary>
    private static JsonValue? DefaultOf(Key key, Section section) =>
        section.DefaultOf(key) switch
        {
            object meaning when key.Holds is Choice choice => JsonValue.Create(choice.WordFor(meaning)),
            double number => JsonValue.Create(number),
            int count => JsonValue.Create(count),
            bool flag => JsonValue.Create(flag),
            string text => JsonValue.Create(text),
            _ => null,
        };

    private static JsonObject OfList(ListShape list)
    {
        JsonObject schema = OfType(TypesOf(list));
        schema["items"] = list.Item is Quantity ? OfType(TypesOf(list.Item)) : Of(list.Item);
        return schema;
    }

    private static JsonObject OfNamed(NamedShape named)
    {
        JsonObject schema = OfType(TypesOf(named));
        schema["additionalProperties"] = Of(named.Item);
        return schema;
    }

    /// <summary>The types of JSON that a shape takes. One plain value may stand for a list of it.</summary>
    private static string[] TypesOf(Shape shape) =>
        shape switch
        {
            Quantity => ["number", "string"],
            Amount => ["number", "string", "object"],
            WholeNumber => ["integer"],
            Flag => ["boolean"],
            Either either => [.. either.Shapes.SelectMany(TypesOf).Distinct()],
            Section { MayBeEmpty: false } => ["object"],
            Section or NamedShape => ["object", "null"],
            ListShape { Item: Either } => ["array", "string", "null"],
            ListShape { InnerSection: not null } => ["array", "null"],
            ListShape list => ["array", .. TypesOf(list.Item)],
            _ => ["string"],
        };

    private static JsonObject OfType(params string[] types) =>
        new() { ["type"] = types.Length == 1 ? JsonValue.Create(types[0]) : Strings(types) };

    private static JsonObject Reference(string definition) => new() { ["$ref"] = $"#/$defs/{definition}" };

    private static JsonArray Strings(params string[] texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    private static void CopyKeywords(JsonObject from, JsonObject to)
    {
        foreach ((string keyword, JsonNode? value) in from)
        {
            to[keyword] = value?.DeepClone();
        }
    }
}
