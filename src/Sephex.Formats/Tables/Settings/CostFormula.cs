using System.Text.RegularExpressions;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;

namespace Sephex.Formats.Tables.Settings;

/// <summary>An exchanger's cost as papers print it: "Cost = 4000 + 120 A^0.8".</summary>
internal static partial class CostFormula
{
    private const string Number = @"\d+(?:[.,]\d+)*";

    /// <summary>The area, or a bracket, raised to a power. A unit such as m^2 has none of these.</summary>
    private static readonly string[] Powers = ["a^", "a ^", "a**", ")^", ")**"];

    /// <summary>Whether the text has a power of the area, or is a sum that ends in the area.</summary>
    public static bool MayBe(string text)
    {
        if (!text.AsSpan().ContainsAny('^', '*', '+'))
        {
            return false;
        }

        bool endsInArea =
            text is [.., >= '0' and <= '9' or ' ' or '*', 'A']
            || text.EndsWith("area", StringComparison.OrdinalIgnoreCase);
        return endsInArea || Powers.Any(power => text.Contains(power, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The parts of the law, or one unclear cost for a formula of another form; none for other text.</summary>
    public static List<TableSetting> Read(Cell cell, string text)
    {
        if (!text.AsSpan().ContainsAny('^', '*', '+'))
        {
            return [];
        }

        Match law = Pattern().Match(text);
        string label = law.Success ? law.Groups["label"].Value : text.Split('=', ':')[0];
        if (law.Success && !SettingPhrase.HasNumber(label))
        {
            return label.Length == 0 || NamesCost(label) ? PartsOf(law, label, cell) : [];
        }

        bool isUnclear = label.Length < text.Length && NamesCost(label) && MayBe(text);
        return isUnclear ? [new TableSetting(SettingKey.UnclearCost, cell, cell, "")] : [];
    }

    private static bool NamesCost(string label) =>
        Vocabulary.NotionsOf(label).HasAny(Notion.Price | Notion.Capital)
        || CostScopes.NamedIn(label) != CostScope.None
        || Vocabulary.Letters(label) == "c";

    private static List<TableSetting> PartsOf(Match law, string label, Cell cell)
    {
        List<TableSetting> parts = [];
        void Add(SettingKey key, string group, string unit)
        {
            if (law.Groups[group].Success)
            {
                Cell value = new(cell.Place, law.Groups[group].Value);
                parts.Add(new TableSetting(key, cell, value, unit) { Scope = CostScopes.NamedIn(label) });
            }
        }

        // The unit is that of the whole cost, and so the area's cost is in that per m².
        Group after = law.Groups["unit"];
        string money = after.Success ? after.Value : HeadingText.Read([label.TrimEnd(' ', '=', ':')]).Unit;
        Add(SettingKey.FixedCost, "fixed", money);
        Add(SettingKey.AreaCost, "area", money.Length == 0 ? "" : money + "/m²");
        Add(SettingKey.AreaExponent, "exponent", "");
        return parts;
    }

    [GeneratedRegex(
        $@"^ (?: (?<label> [^+^*]*? ) [=:\s] )?? \s*
          (?: (?<fixed> {Number} ) \s* \+ \s* )?
          (?<area> {Number} ) \s* [*×·x]? \s* \(? A(?:rea)? \s* (?: [(\[] m[2²] [)\]] )? \)?
          (?: \s* (?: \^ | \*\* ) \s* \(? (?<exponent> {Number} ) \)? )?
          (?: \s+ [(\[]? (?<unit> [$€£] (?: / \w+ )? ) [)\]]? )? \s* $",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
