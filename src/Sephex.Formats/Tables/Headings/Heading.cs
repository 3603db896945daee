using Sephex.Formats.Quantities;

namespace Sephex.Formats.Tables.Headings;

/// <summary>The meaning of a column's heading.</summary>
/// <param name="Role">What the column holds.</param>
/// <param name="Sureness">Where several columns claim a role, the surest has it.</param>
/// <param name="Unit">As typed, even if it is not understood; empty when there is none.</param>
internal sealed record Heading(Role Role, int Sureness, string Unit)
{
    public bool HasUnit => Unit.Length > 0;

    /// <summary>Reads the texts above one column. Null when they name nothing that is of use.</summary>
    /// <param name="texts">Top first.</param>
    /// <param name="inCells">What the unit in the column's first cell measures, if it has one.</param>
    public static Heading? Read(IReadOnlyList<string> texts, Dimension? inCells = null)
    {
        HeadingText text = HeadingText.Read(texts);
        Notion[] notionsByRow = [.. text.Labels.Select(NotionsOf)];
        Notion all = notionsByRow.Aggregate(Notion.None, (sum, notions) => sum | notions);
        if (all.HasAny(Notion.Other) || texts.Any(TimeHeadings.HasUnitOfTime))
        {
            return null;
        }

        // The rows may be one phrase, or one of them may be a title or a symbol that only confuses the others.
        Dimension? dimension = text.Unit.Length > 0 ? Dimension.InTable(text.Unit) : null;
        Notion[] readings = [all, .. notionsByRow];
        Meaning? byCells = dimension is null && inCells is not null ? SurestMeaning(readings, inCells) : null;

        // A remark may hold "5 kW" too, so the words must agree with a unit that only the cells have.
        Meaning? surest = byCells?.Sureness > Headings.Sureness.Guess ? byCells : SurestMeaning(readings, dimension);
        if (surest is not Meaning meaning)
        {
            return null;
        }

        string unit = meaning.Role.IsNumeric() ? UnitOf(text, all) : "";
        return new Heading(meaning.Role, meaning.Sureness, unit);
    }

    private static Notion NotionsOf(string label) => label.Trim() == "#" ? Notion.Number : Vocabulary.NotionsOf(label);

    /// <summary>Of readings that are equally sure, the first.</summary>
    private static Meaning? SurestMeaning(Notion[] readings, Dimension? dimension)
    {
        Meaning? surest = null;
        foreach (Notion notions in readings)
        {
            Meaning? meaning = new HeadingRules(notions, dimension).Classify();
            if (meaning?.Sureness > (surest?.Sureness ?? 0))
            {
                surest = meaning;
            }
        }

        return surest;
    }

    /// <summary>What looks like a unit but is not understood stands as the unit, to be refused with a value.</summary>
    private static string UnitOf(HeadingText text, Notion notions)
    {
        bool labelsHideUnit = notions.HasAny(Notion.UnitLike);
        if (text.Unit.Length > 0 && !labelsHideUnit)
        {
            return text.Unit;
        }

        string odd = text.OddUnit;
        if (odd.Length == 0 && labelsHideUnit)
        {
            odd = text.Label;
        }

        return $"{odd} {text.Unit}".Trim();
    }
}
