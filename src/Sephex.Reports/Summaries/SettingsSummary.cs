using Sephex.Problems;
using Sephex.Problems.Keys;

namespace Sephex.Reports.Summaries;

/// <summary>The keys of a problem that belong to no feed, product, separator, stream or utility.</summary>
internal sealed class SettingsSummary(SummaryWriter writer)
{
    public void PrintColumns(ColumnSettings settings)
    {
        Section section = ColumnKeys.Settings;
        List<string[]> rows = [];
        foreach (Key key in section.Keys.Where(key => key.Name is not ("forbidden" or "pairs" or "recompression")))
        {
            rows.Add([KeyText.LabelOf(key), KeyText.Of(section, key, settings, DigitsOfColumnKey(key))]);
        }

        rows.Add(["never parted", string.Join("; ", settings.Forbidden.Select(TextOf))]);
        PrintRows("Generated columns", rows);
        if (settings.Recompression is Recompression recompression)
        {
            PrintOthers("Recompression", PowerKeys.Recompression, recompression);
        }

        new ItemTable<ComponentPair>("Parameters of pairs", ColumnKeys.Pair).Print(writer, settings.Pairs);
    }

    /// <summary>One row for all exchangers, and one for each set of them that has values of its own.</summary>
    public void PrintExchangers(ExchangerSettings settings)
    {
        Key[] declared = [.. ExchangerKeys.Settings.Keys, .. ExchangerKeys.Match.Keys];
        string[] shownOtherwise = ["heaters", "coolers", "matches", "forbidden", "hot", "cold"];
        Key[] keys = [.. declared.ExceptBy(shownOtherwise, key => key.Name)];

        string[] Row(string name, Section section, object record)
        {
            string CellOf(Key column) => section.Find(column.Name) is Key key ? KeyText.Of(section, key, record) : "";
            return [name, .. keys.Select(CellOf)];
        }

        List<string[]> overrides =
        [
            Row("heaters", ExchangerKeys.CostLaw, settings.Heaters),
            Row("coolers", ExchangerKeys.CostLaw, settings.Coolers),
        ];
        foreach (MatchOverride match in settings.Matches)
        {
            overrides.Add(Row($"{match.Pair.Hot} with {match.Pair.Cold}", ExchangerKeys.Match, match));
        }

        overrides.RemoveAll(row => row.Skip(1).All(cell => cell.Length == 0));
        string[] general = Row("all", ExchangerKeys.Settings, settings);
        writer.PrintTable("Exchangers", ["For", .. keys.Select(KeyText.HeadingOf)], [general, .. overrides]);
        new ItemTable<MatchPair>("Forbidden matches", ExchangerKeys.Pair).Print(writer, settings.Forbidden);
    }

    /// <summary>
    /// Keys that nothing else shows: a table for each section, list or map of them, and one for the rest.
    /// </summary>
    public void PrintOthers(string title, Section section, object record, params string[] shownElsewhere)
    {
        List<string[]> rows = [];
        foreach (Key key in section.Keys.ExceptBy(shownElsewhere, key => key.Name))
        {
            object? value = section.ShownValue(key, record);
            if (value is not null && key.Holds is Section inner)
            {
                PrintOthers(key.Caption, inner, value);
            }
            else if (value is not null && key.Holds is NamedShape { Item: Section items } named)
            {
                ItemTable<object> table = new(key.Caption, items);
                table.Add("Name", item => (string)items.ItemName!.ValueIn(item)!);
                table.Print(writer, named.EntriesOf(value).Select(entry => entry.Value));
            }
            else
            {
                rows.Add([KeyText.LabelOf(key), KeyText.Of(section, key, record)]);
            }
        }

        PrintRows(title, rows);
    }

    private static string TextOf(ForbiddenCut cut) =>
        KeyText.Phrase($"{cut.Part} from {cut.From}", ColumnKeys.ForbiddenCut, cut, shows: ["part", "from"]);

    /// <summary>Most are round figures, but one atmosphere is 1.01325 bar and a recovery may be 0.999999.</summary>
    private static int DigitsOfColumnKey(Key key) =>
        key.Name switch
        {
            "pressures" => KeyText.Digits,
            "recovery" => 9,
            _ => 4,
        };

    private void PrintRows(string title, List<string[]> rows) =>
        writer.PrintTable(title, ["", ""], rows.Where(row => row is [_, not ""]));
}
