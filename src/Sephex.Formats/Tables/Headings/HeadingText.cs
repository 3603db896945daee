using Sephex.Formats.Quantities;

namespace Sephex.Formats.Tables.Headings;

/// <summary>The texts above one column, parted into words and unit.</summary>
/// <param name="Labels">The words of each row that has some, top first.</param>
/// <param name="Unit">The lowest unit that is understood; empty when there is none.</param>
/// <param name="OddUnit">The lowest text that stands where a unit would, but is not understood; else empty.</param>
internal sealed record HeadingText(IReadOnlyList<string> Labels, string Unit, string OddUnit)
{
    /// <summary>In characters. Standing alone, one or two letters are rather a symbol, as "C" or "Tt" is.</summary>
    private const int LongestSymbol = 2;

    private static readonly char[] SeparatorsBeforeUnit = [' ', '_', ',', '/', ':', '-', '(', '['];

    /// <summary>All its words, without the unit.</summary>
    public string Label => string.Join(' ', Labels);

    /// <summary>Whatever stands as its unit, whether it was understood as one or not.</summary>
    public string AnyUnit => Unit.Length > 0 ? Unit : OddUnit;

    public static HeadingText Read(IReadOnlyList<string> texts)
    {
        List<string> labels = [];
        string unit = "";
        string oddUnit = "";
        foreach (string text in texts)
        {
            Parts parts = Split(text.ReplaceLineEndings(" "), isBelowLabel: labels.Count > 0);
            if (parts.Label.Any(char.IsLetterOrDigit) || parts.Label.Contains('#'))
            {
                labels.Add(parts.Label);
            }

            unit = parts.Unit ?? unit;
            oddUnit = parts.OddUnit ?? oddUnit;
        }

        return new HeadingText(labels, unit, oddUnit);
    }

    /// <summary>Takes the unit out of "Duty [kW]", "Duty, kW", "Duty in kW", "duty_kW" or "kW".</summary>
    private static Parts Split(string text, bool isBelowLabel)
    {
        text = QuantityText.Narrow(text).Trim();
        return AsUnitAlone(text, isBelowLabel) ?? AsLabelAndUnit(text) ?? AsLabelAndOddUnit(text, isBelowLabel);
    }

    private static Parts? AsUnitAlone(string text, bool isBelowLabel)
    {
        string unit = WithoutLeadingIn(text);
        bool mayBeUnit = isBelowLabel || text.Length > LongestSymbol || text.ToUpperInvariant() is "KW" or "MW";
        if (!mayBeUnit || Dimension.InTable(unit) is null)
        {
            return null;
        }

        bool isInBrackets = unit is ['(' or '[', .., ')' or ']'];
        return new Parts("", isInBrackets ? unit[1..^1] : unit);
    }

    /// <summary>Tries each position from the left, so that the longest unit is found.</summary>
    private static Parts? AsLabelAndUnit(string text)
    {
        if (text.Length >= Vocabulary.LongestHeading)
        {
            return null;
        }

        for (int start = 1; start < text.Length; start++)
        {
            bool followsSeparator = SeparatorsBeforeUnit.Contains(text[start - 1]) && text[start] != ' ';
            if (followsSeparator && WithUnitAt(text, start) is Parts parts)
            {
                return parts;
            }
        }

        return null;
    }

    /// <summary>Null unless a unit runs from the start to its closing bracket, or else to the end.</summary>
    private static Parts? WithUnitAt(string text, int start)
    {
        string label = text[..start].TrimEnd(SeparatorsBeforeUnit);
        int end = text[start - 1] switch
        {
            '(' => text.LastIndexOf(')'),
            '[' => text.LastIndexOf(']'),
            _ => text.Length,
        };
        if (label.Length == 0 || end <= start)
        {
            return null;
        }

        bool isInBrackets = end < text.Length;
        string typed = isInBrackets ? WithoutLeadingIn(text[start..end]) : text[start..];

        // "delta_T_min" is not in tonnes per minute.
        if (typed.Equals("T_min", StringComparison.OrdinalIgnoreCase) || UnitIn(typed) is not string unit)
        {
            return null;
        }

        // "T_f" is a final temperature, not one in Fahrenheit, and "Hot C" has no label that could have a unit.
        bool isSubscript = !isInBrackets && unit == "f" && label.Length == 1 && IsJust(label, Notion.Temperature);
        if (isSubscript || IsJust(label, Notion.Filler))
        {
            return null;
        }

        string afterBrackets = isInBrackets ? " " + text[(end + 1)..] : "";
        return new Parts(WithoutInBeforeUnit(label) + afterBrackets, unit);
    }

    /// <summary>Brackets or a row of units may hold a unit that is not understood.</summary>
    private static Parts AsLabelAndOddUnit(string text, bool isBelowLabel)
    {
        int open = text.IndexOfAny(['(', '[']);
        if (open >= 0)
        {
            string inner = text[(open + 1)..].TrimEnd(')', ']');
            return LooksLikeUnit(inner) ? new Parts(text[..open], OddUnit: inner) : new Parts(text);
        }

        return isBelowLabel && LooksLikeUnit(text) ? new Parts("", OddUnit: text) : new Parts(text);
    }

    /// <summary>A symbol, as in "Duty (Q)", or a remark, as in "(in/out)", is no unit.</summary>
    public static bool LooksLikeUnit(string text)
    {
        const Notion AboutTemperatures =
            Notion.Supply | Notion.Target | Notion.Contribution | Notion.Delta | Notion.Least | Notion.Temperature;
        Notion notions = Vocabulary.NotionsOf(text);
        bool isQuotient = text.Contains('/') && !notions.HasAny(AboutTemperatures);
        return isQuotient || text.Contains('°') || text.Contains('%') || notions.HasAny(Notion.UnitLike);
    }

    /// <summary>The text as a unit that is understood, or null.</summary>
    private static string? UnitIn(string typed)
    {
        if (typed is ['(' or '[', .. string inner, ')' or ']'] && Dimension.InTable(inner) is not null)
        {
            return inner;
        }

        string text = typed is ['k' or 'K' or 'M', ' ', 'W', ..] ? typed.Remove(1, 1) : FirstOfEqualUnits(typed);
        if (Dimension.InTable(text) is not null)
        {
            return text;
        }

        // In snake case the first underscore of a unit is its slash, as in kW_m2K.
        if (!text.Contains('_') || text.Contains('/'))
        {
            return null;
        }

        string withSlash = string.Join('/', text.Split('_', 2));
        return Dimension.InTable(withSlash) is null ? null : withSlash;
    }

    /// <summary>A template may offer "kW/°C or kW/K". Where the steps are of one size, the first serves.</summary>
    private static string FirstOfEqualUnits(string text)
    {
        string[] choices = text.Replace(" or ", "|", StringComparison.OrdinalIgnoreCase).Split('|');
        if (choices.Length != 2)
        {
            return text;
        }

        Unit? first = UnitParser.Parse(choices[0]);
        Unit? second = UnitParser.Parse(choices[1]);
        bool areEqual = first is not null && first.Factor == second?.Factor && first.Powers == second.Powers;
        return areEqual ? choices[0] : text;
    }

    private static string WithoutLeadingIn(string text) =>
        text.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? text["in ".Length..] : text;

    /// <summary>"Target temperature in °C" does not make it an inlet, but "T in °C" does.</summary>
    private static string WithoutInBeforeUnit(string label)
    {
        if (!label.EndsWith(" in", StringComparison.OrdinalIgnoreCase))
        {
            return label;
        }

        string rest = label[..^" in".Length];
        bool isInlet = Vocabulary.NotionsOf(rest).HasOnly(Notion.Temperature | Notion.Filler | Notion.Fluid);
        return isInlet ? label : rest;
    }

    private static bool IsJust(string label, Notion notion) => Vocabulary.NotionsOf(label) == notion;

    /// <summary>The text of one cell.</summary>
    private sealed record Parts(string Label, string? Unit = null, string? OddUnit = null);
}
