using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;

namespace Sephex.Formats.Tables.Layout;

/// <summary>
/// Other programs keep their streams in JSON, as a list of objects with keys of their own. Each such list becomes a
/// sheet whose headings are those keys, and all other values become a sheet of settings.
/// </summary>
internal static class StreamList
{
    private const string SettingsName = "other keys";

    /// <summary>With one of these it is a problem file, and a list of streams is a mistake in it.</summary>
    private static readonly WordList ProblemKeys = new(
        "format components feeds products separators stream_table latent_heats"
    );

    private static readonly WordList PlainListNames = new("data rows items records");
    private static readonly WordList UnitKeys = new("unit units uom");

    /// <summary>Null unless the document is a list of streams, or holds one.</summary>
    public static List<Sheet>? SheetsOf(Node root)
    {
        if (root is ListNode whole)
        {
            return IsListOfObjects(whole) ? [SheetOf("", whole, titles: [])] : null;
        }

        if (root is not MapNode map || map.Entries.Any(IsKeyOfProblemFile))
        {
            return null;
        }

        List<MapEntry> lists = [.. map.Entries.Where(entry => NamesStreams(entry.Key) && IsListOfObjects(entry.Value))];
        if (lists.All(list => StreamKind.Read(list.Key) is { IsUtility: true }))
        {
            return null;
        }

        List<Field> others = [.. map.Entries.Except(lists).SelectMany(entry => FieldsOf(entry, ""))];
        List<SheetRow> titles = [.. others.Where(NamesUnit).Select(TitleOf)];
        List<Sheet> sheets = lists.ConvertAll(list => SheetOf(list.Key, (ListNode)list.Value, titles));
        sheets.Add(SettingsOf(others, root.Place));
        return sheets;
    }

    private static bool IsKeyOfProblemFile(MapEntry entry) =>
        ProblemKeys.Contains(entry.Key) || entry is { Key: "utilities" or "exchangers", Value: MapNode };

    private static bool IsListOfObjects(Node node) =>
        node is ListNode { Items: [_, ..] } list && list.Items.All(item => item is MapNode);

    private static bool NamesStreams(string key) =>
        Vocabulary.NotionsOf(key).HasAny(Notion.Fluid | Notion.Utility)
        || StreamKind.Read(key) is not null
        || PlainListNames.Matches(key);

    private static bool NamesUnit(Field field) =>
        Vocabulary.Words(field.Key.Text).Any(UnitKeys.Contains)
        && field.Values is [{ Text: [not (>= '0' and <= '9'), ..] }];

    /// <summary>As "units temperature: K", which is how a title above a table gives a unit.</summary>
    private static SheetRow TitleOf(Field field) =>
        new(field.Key.Place, [field.Key with { Text = $"{field.Key.Text}: {field.Values[0].Text}" }]);

    private static Sheet SettingsOf(List<Field> fields, Place place)
    {
        List<SheetRow> rows = fields.ConvertAll(field => new SheetRow(field.Key.Place, [field.Key, .. field.Values]));
        return new Sheet(new Place(place.File), rows) { Name = SettingsName, DecimalMark = '.' };
    }

    private static Sheet SheetOf(string name, ListNode list, List<SheetRow> titles)
    {
        OrderedDictionary<string, Cell> headings = [];
        List<SheetRow> rows = [];
        SheetLimits limits = new();
        foreach (MapNode item in list.Items.Cast<MapNode>())
        {
            List<Field> fields = [.. item.Entries.SelectMany(entry => FieldsOf(entry, ""))];
            foreach (List<Field> inOneCase in ByCase(fields, item.Place))
            {
                inOneCase.ForEach(field => headings.TryAdd(field.Key.Text, field.Key));
                limits.CountRow(item.Place, headings.Count);
                Cell?[] cells = new Cell?[headings.Count];
                inOneCase.ForEach(field => cells[headings.IndexOf(field.Key.Text)] = field.Values.FirstOrDefault());
                rows.Add(new SheetRow(item.Place, cells));
            }
        }

        SheetRow header = new(list.Place, [.. headings.Values]);
        List<SheetRow> filled = [.. titles.Append(header).Concat(rows).Where(row => row.Filled.Any())];

        // "hotStreams" says what "Hot streams" says.
        string spaced = string.Concat(name.Select(letter => char.IsUpper(letter) ? $" {letter}" : $"{letter}")).Trim();
        string sheetName = StreamKind.Read(name) is null ? spaced : name;
        return new Sheet(new Place(list.Place.File), filled)
        {
            Name = sheetName,
            DecimalMark = '.',
            IsList = true,
        };
    }

    /// <summary>
    /// An item whose quantities are lists has one value for each operating case, and gives a row for each.
    /// </summary>
    private static IEnumerable<List<Field>> ByCase(List<Field> fields, Place item)
    {
        int cases = fields.Select(field => field.Values.Count).DefaultIfEmpty().Max();
        if (cases <= 1)
        {
            yield return fields;
            yield break;
        }

        for (int index = 0; index < cases; index++)
        {
            Field number = new(new Cell(item, "case"), [new Cell(item, $"case {index + 1}")]);
            yield return [number, .. fields.Select(field => field.InCase(index))];
        }
    }

    /// <summary>The values under a key. The keys of an object inside it are joined to its own.</summary>
    private static IEnumerable<Field> FieldsOf(MapEntry entry, string prefix)
    {
        Cell key = new(entry.Place, prefix + entry.Key);
        if (entry.Value is not MapNode map)
        {
            return [new Field(key, CellsOf(entry.Value, unit: ""))];
        }

        if ((map["value"] ?? map["values"] ?? map["magnitude"]) is Node value)
        {
            string unit = ((map["unit"] ?? map["units"]) as ScalarNode)?.Text ?? "";
            return [new Field(key, CellsOf(value, unit))];
        }

        return map.Entries.SelectMany(inner => FieldsOf(inner, key.Text + " "));
    }

    /// <summary>A list of numbers gives a cell for each, and a list of names one cell for all.</summary>
    private static List<Cell> CellsOf(Node node, string unit)
    {
        if (node is ScalarNode scalar)
        {
            return string.IsNullOrWhiteSpace(scalar.Text) ? [] : [new Cell(node.Place, $"{scalar.Text} {unit}".Trim())];
        }

        if (node is not ListNode list || !list.Items.All(item => item is ScalarNode { Text: not null }))
        {
            return [new Cell(node.Place, node.Description)];
        }

        List<Cell> cells = [.. list.Items.SelectMany(item => CellsOf(item, unit))];
        if (cells.All(cell => TypedNumber.Of(cell.Text).IsNumber))
        {
            return cells;
        }

        return [new Cell(node.Place, string.Join(", ", cells.Select(cell => cell.Text)))];
    }

    /// <summary>A key with no value, with one, or with one for each operating case.</summary>
    private sealed record Field(Cell Key, List<Cell> Values)
    {
        public Field InCase(int index) =>
            Values.Count <= 1 ? this : this with { Values = [.. Values.Skip(index).Take(1)] };
    }
}
