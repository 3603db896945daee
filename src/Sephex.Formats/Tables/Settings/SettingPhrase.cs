using Sephex.Formats.Sheets;

namespace Sephex.Formats.Tables.Settings;

/// <summary>Settings that are written out in one text: "ΔTmin = 10 K", or "Cost = 4000 + 120 A^0.8".</summary>
/// <param name="Settings">At least one.</param>
/// <param name="IsWholeText">False when the text also holds something else, as a title does.</param>
internal sealed record SettingPhrase(List<TableSetting> Settings, bool IsWholeText)
{
    /// <summary>In characters. A longer text is prose, whose numbers set nothing.</summary>
    private const int LongestText = 200;

    /// <summary>What parts "Plant A (ΔTmin = 10 K)" or "Plant A, ΔTmin 10" into phrases.</summary>
    private static readonly string[] Breaks = [", ", ";", " - ", "\n", "(", ")", "[", "]"];

    /// <summary>Null when the text sets nothing. The settings have the place of the cell.</summary>
    public static SettingPhrase? Read(Cell cell, string text)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        if (AsLabelAndValue(cell, text) is TableSetting only)
        {
            return new SettingPhrase([only], IsWholeText: true);
        }

        if (CostFormula.Read(cell, text) is [_, ..] law)
        {
            return new SettingPhrase(law, IsWholeText: true);
        }

        string[] phrases = text.Split(Breaks, StringSplitOptions.TrimEntries);
        List<TableSetting> settings =
        [
            .. phrases.Select(phrase => AsLabelAndValue(cell, phrase)).OfType<TableSetting>(),
        ];
        return settings.Count == 0 ? null : new SettingPhrase(settings, IsWholeText: false);
    }

    /// <summary>Whether a number stands in what should be just a label.</summary>
    public static bool HasNumber(string label) =>
        label.Split(' ', '=', ':').Any(word => word is [>= '0' and <= '9', ..]);

    /// <summary>A label, perhaps "=" or ":", and a number with at most its unit.</summary>
    private static TableSetting? AsLabelAndValue(Cell cell, string text)
    {
        for (int start = 1; start < text.Length; start++)
        {
            bool beginsNumber =
                text[start - 1] is ' ' or '=' or ':' && text[start] is (>= '0' and <= '9') or '$' or '€';
            if (!beginsNumber)
            {
                continue;
            }

            Cell value = new(cell.Place, text[start..].TrimEnd('.'));
            if (CellNumbers.IsNumber(value))
            {
                return SettingOf(cell with { Text = text[..start].Trim() }, value);
            }
        }

        return null;
    }

    private static TableSetting? SettingOf(Cell words, Cell value)
    {
        if (
            HasNumber(words.Text)
            || !LeadsToValue(words.Text)
            || SettingLabel.Read(words.Text) is not SettingLabel label
        )
        {
            return null;
        }

        return new TableSetting(label.Key, words, value, label.Unit) { Scope = CostScopes.NamedIn(words.Text) };
    }

    /// <summary>The number in "Exchanger cost study 2024" or "ΔTmin case 2" is no value of the label.</summary>
    private static bool LeadsToValue(string label)
    {
        if (label is [.., '=' or ':' or ')' or ']'] || Vocabulary.Words(label) is not [.., string last])
        {
            return true;
        }

        Notion notions = Vocabulary.NotionsOf(last);
        return !notions.HasAny(Notion.Unknown | Notion.Number)
            || notions.HasAny(Notion.Capital)
            || SettingLabel.Read(last) is not null;
    }
}
