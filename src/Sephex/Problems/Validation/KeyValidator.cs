using Sephex.Problems.Keys;
using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks what the table of keys says of each key by itself: the range of a number, and names.</summary>
internal sealed class KeyValidator(KnownComponents components, FaultList faults)
{
    private readonly RangeCheck ranges = new(faults);

    /// <param name="path">Where the value stands; empty for the whole problem.</param>
    /// <param name="shape">What the table declares there.</param>
    /// <param name="value">What the problem has there.</param>
    public void Check(string path, Shape shape, object value)
    {
        switch (shape)
        {
            case Quantity quantity:
                ranges.Check(path, (double)value, quantity.Range);
                break;
            case Amount amount:
                ranges.Check(path, (Bounds)value, amount.End.Range);
                break;
            case WholeNumber whole:
                ranges.Check(path, (int)value, whole);
                break;
            case Either either:
                Check(path, either.ShapeOf(value), value);
                break;
            case Section section:
                CheckKeys(path, section, value);
                break;
            case ListShape list:
                CheckItems(path, list, ListShape.ItemsOf(value));
                break;
            case NamedShape named:
                CheckEntries(path, named, named.EntriesOf(value));
                break;
        }
    }

    public void CheckNames(string path, IEnumerable<string> names)
    {
        HashSet<string> seen = [];
        foreach (string name in names)
        {
            if (string.IsNullOrWhiteSpace(name))
            {
                faults.Add($"{path}.{name}", "has no name", "Name it");
            }
            else if (!seen.Add(name))
            {
                faults.Add($"{path}.{name}", $"the name {Quote(name)} is used twice", "Rename one");
            }
        }
    }

    private void CheckKeys(string path, Section section, object record)
    {
        foreach (Key key in section.Keys)
        {
            if (key.ValueIn(record) is object value)
            {
                string keyPath = path.Length == 0 ? key.Name : $"{path}.{key.Name}";
                Check(keyPath, key.Holds, value);
            }
        }
    }

    private void CheckItems(string path, ListShape list, List<object> items)
    {
        for (int index = 0; index < items.Count; index++)
        {
            Check($"{path}[{index}]", list.Item, items[index]);
        }
    }

    private void CheckEntries(string path, NamedShape named, List<NamedValue> entries)
    {
        if (!named.IsByComponent)
        {
            CheckNames(path, entries.Select(entry => entry.Name));
        }

        foreach (NamedValue entry in entries)
        {
            string entryPath = $"{path}.{entry.Name}";
            if (named.IsByComponent)
            {
                components.Check(entryPath, entry.Name);
            }

            Check(entryPath, named.Item, entry.Value);
        }
    }
}
