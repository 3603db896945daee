using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Problems.Keys;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Workbooks;

/// <summary>How the cells under one heading, or beside one setting, are read.</summary>
/// <param name="Field">What they stand for.</param>
/// <param name="Unit">That of a number which has none of its own; empty for the bare unit.</param>
/// <param name="DecimalMark">The one that the cells around show, if any.</param>
internal sealed record CellFormat(Field Field, string Unit, char? DecimalMark);

/// <summary>Turns the cells of a problem workbook into the values of a problem file.</summary>
/// <param name="reading">Is told of faults.</param>
/// <param name="givenMark">The decimal mark that the user has chosen, if any.</param>
internal sealed class WorkbookCells(Reading reading, char? givenMark)
{
    private const string RangeWord = " to ";

    /// <summary>The names of the components, once they have been read.</summary>
    public string[] Components { get; set; } = [];

    /// <summary>The keys that a row gives in these columns.</summary>
    public List<MapEntry> Read(SheetRow row, IEnumerable<KnownColumn> columns)
    {
        List<MapEntry> entries = [];
        foreach (KnownColumn column in columns)
        {
            string[] path = column.Format.Field.Path;
            if (path.Length > 0 && row[column.Index] is Cell cell && Read(cell, column.Format) is Node value)
            {
                entries.Put(path, value);
            }
        }

        return entries;
    }

    /// <summary>Null for a dash, and after a fault.</summary>
    public Node? Read(Cell cell, CellFormat format)
    {
        Shape[] shapes = format.Field.Holds is Either either ? either.Shapes : [format.Field.Holds];
        if (shapes.Any(shape => shape is Choice choice && choice.Knows(cell.Text)))
        {
            return new ScalarNode(cell.Place, cell.Text);
        }

        if (shapes.Any(shape => shape is ListShape { Item: Label }))
        {
            return ReadNames(cell);
        }

        if (format.Field.Holds is NamedShape && cell.Defect is null)
        {
            return ReadNamedValues(cell, format);
        }

        bool listsValues = cell.Defect is null && cell.Text.Contains(';');
        if (listsValues && shapes.Any(shape => shape is ListShape))
        {
            return ReadValues(cell, format);
        }

        return ReadValue(cell, format);
    }

    private static string[] Split(Cell cell, char separator) =>
        cell.Text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Names are parted by semicolons, or by commas where no component's name holds one.</summary>
    private ListNode ReadNames(Cell cell)
    {
        bool needsSemicolons = cell.Text.Contains(';') || Components.Any(name => name.Contains(','));
        string[] names = Split(cell, needsSemicolons ? ';' : ',');
        return new ListNode(cell.Place, [.. names.Select(name => new ScalarNode(cell.Place, name))]);
    }

    /// <summary>Between semicolons, a comma can only be a decimal mark.</summary>
    private ListNode ReadValues(Cell cell, CellFormat format)
    {
        CellFormat partFormat = format with { DecimalMark = cell.Text.Contains(',') ? ',' : '.' };
        IEnumerable<Node?> values = Split(cell, ';').Select(part => ReadValue(new Cell(cell.Place, part), partFormat));
        return new ListNode(cell.Place, [.. values.OfType<Node>()]);
    }

    /// <summary>Such as "CH3: 2; CH2: 4".</summary>
    private MapNode? ReadNamedValues(Cell cell, CellFormat format)
    {
        if (CellNumbers.IsBlank(cell))
        {
            return null;
        }

        List<MapEntry> entries = [];
        foreach (string part in Split(cell, ';'))
        {
            string[] sides = part.Split(':', StringSplitOptions.TrimEntries);
            if (sides is not [string name, string number] || entries.Exists(entry => entry.Key == name))
            {
                string message = $"{format.Field.Title}: {Quote(part)} is not a further name with its number";
                reading.Fail("", cell.Place, message, "Give each name once, as in 'CH3: 2; CH2: 4'");
                return null;
            }

            if (ReadValue(new Cell(cell.Place, number), format) is Node value)
            {
                entries.Add(new MapEntry(name, cell.Place, value));
            }
        }

        return new MapNode(cell.Place, entries);
    }

    private Node? ReadValue(Cell cell, CellFormat format)
    {
        // A cell with a defect goes on to the reader of numbers, which says what is wrong with it.
        if (format.Field.Dimension is null && cell.Defect is null)
        {
            return new ScalarNode(cell.Place, cell.Text);
        }

        bool mayBeRange = format.Field.Holds is Amount;
        try
        {
            if (mayBeRange && ReadEnds(cell, format) is MapEntry[] ends)
            {
                return new MapNode(cell.Place, ends);
            }

            return CellNumbers.IsBlank(cell) ? null : ReadQuantity(cell, format);
        }
        catch (QuantityException error)
        {
            string hint = mayBeRange ? "; a range is '2 to 8', '>= 2', '<= 8' or 'any'" : "";
            reading.Fail("", cell.Place, $"{format.Field.Title}: {error.Message}", error.Remedy + hint, error.Setting);
            return null;
        }
    }

    /// <summary>The ends that a range has; null when the cell holds no range.</summary>
    private MapEntry[]? ReadEnds(Cell cell, CellFormat format)
    {
        MapEntry End(string key, string number) =>
            new(key, cell.Place, ReadQuantity(new Cell(cell.Place, number.Trim()), format));

        string text = cell.Text.Replace("≥", ">=", StringComparison.Ordinal);
        text = text.Replace("≤", "<=", StringComparison.Ordinal);
        if (text.Equals("any", StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        if (text.StartsWith('>'))
        {
            return [End(Amount.Min, text.TrimStart('>', '='))];
        }

        if (text.StartsWith('<'))
        {
            return [End(Amount.Max, text.TrimStart('<', '='))];
        }

        int middle = text.IndexOf(RangeWord, StringComparison.OrdinalIgnoreCase);
        if (middle > 0)
        {
            return [End(Amount.Min, text[..middle]), End(Amount.Max, text[(middle + RangeWord.Length)..])];
        }

        return null;
    }

    private ScalarNode ReadQuantity(Cell cell, CellFormat format)
    {
        CellNumber number = CellNumbers.Read(cell, givenMark ?? format.DecimalMark, strict: givenMark is not null);
        if (number.Unit.Length > 0)
        {
            return ScalarNode.Quantity(cell.Place, number.Value, number.Unit);
        }

        bool isBare = format.Unit.Equals(format.Field.BareUnit, StringComparison.OrdinalIgnoreCase);
        return ScalarNode.Quantity(cell.Place, number.Value, isBare ? "" : format.Unit);
    }
}
