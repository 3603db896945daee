using Sephex.Formats.Quantities;

namespace Sephex.Formats.Tables.Headings;

/// <summary>The headings under which utilities give their greatest duty, besides the plain "Max duty".</summary>
internal static class CapHeadings
{
    private static readonly Stems Available = new("availab verfugbar disponib");
    private static readonly Stems Upper = new("max limit upper obergrenz");
    private static readonly Stems Capacity = new("capacit kapazitat capacidad");

    /// <summary>Whether the heading speaks of a limit on a utility, in whatever unit.</summary>
    public static bool SpeaksOfLimit(string title)
    {
        Notion notions = Vocabulary.NotionsOf(title);
        bool hasWord =
            notions.HasAny(Notion.Most | Notion.Least)
            || Available.AreIn(title)
            || Upper.AreIn(title)
            || Capacity.AreIn(title);
        return hasWord
            && !notions.HasAny(Notion.Temperature | Notion.Other | Notion.Price | Notion.Cp | Notion.Specific);
    }

    /// <summary>Null unless the column is surely a cap, given that only utilities fill it.</summary>
    /// <param name="texts">The texts above the column.</param>
    /// <param name="inCells">What the unit in its first number measures, if it has one.</param>
    public static Heading? Read(IReadOnlyList<string> texts, Dimension? inCells)
    {
        HeadingText text = HeadingText.Read(texts);
        string label = text.Label;
        Notion notions = Vocabulary.NotionsOf(label);
        if (!SpeaksOfLimit(label) || notions.HasAny(Notion.Least | Notion.UnitLike))
        {
            return null;
        }

        // Without a unit, "Max" or "Limit" alone may be a flow or a temperature.
        bool hasUnit = text.AnyUnit.Length > 0 || inCells is not null;
        Dimension? unit = text.AnyUnit.Length > 0 ? Dimension.InTable(text.AnyUnit) : inCells;
        bool saysGreatest = notions.HasAny(Notion.Most) || Upper.AreIn(label);
        bool isPlainByWords = saysGreatest && Available.AreIn(label) && !notions.HasAny(Notion.Flow | Notion.Mass);
        bool isCap = hasUnit ? unit == Dimension.HeatFlow : isPlainByWords;
        return isCap ? new Heading(Role.MaxDuty, Sureness.Plain, text.AnyUnit) : null;
    }
}
