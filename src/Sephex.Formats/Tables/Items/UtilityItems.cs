using Sephex.Formats.Documents;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Rows;

namespace Sephex.Formats.Tables.Items;

/// <summary>Turns rows into utilities.</summary>
internal sealed class UtilityItems(Reading reading)
{
    private const string RaisedSuffix = " (raised)";

    public Section Utilities { get; } = new("utilities", "Utility");

    /// <summary>Adds a row, or reports why it is no utility.</summary>
    public void Add(StreamRow utility)
    {
        TableRow row = utility.Row;
        if (IsHot(row) is not bool isHot)
        {
            reading.Fail(
                row.Place,
                $"nothing says whether the utility {row.Title} is hot or cold",
                "Add a column Type with hot or cold"
            );
            return;
        }

        if (row.Stated is { Kind.IsBoth: true } both)
        {
            AddBothWays(utility, both.Place);
            return;
        }

        WarnOfKind(row, isHot);
        Utilities.Add(row, isHot, EntriesOf(utility, isHot));
    }

    /// <summary>The row states whether it is hot or cold.</summary>
    public void AddWithoutTemperature(TableRow row)
    {
        bool isHot = IsHot(row) == true;
        Utilities.Add(row, isHot, EntriesOf(row, isHot, temperatures: []));
    }

    /// <summary>A steam main that takes steam as well as giving it. What is raised earns what it would cost.</summary>
    private void AddBothWays(StreamRow utility, Place mark)
    {
        TableRow row = utility.Row;
        StreamRow used = Cooling(utility);
        StreamRow raised = used with
        {
            Supply = used.Target,
            Target = used.Supply,
            Row = row with { Price = CreditFor(row.Price) },
        };
        Utilities.Add(row, isHot: true, EntriesOf(used, isHot: true));
        Utilities.Add(row, isHot: false, EntriesOf(raised, isHot: false), suffix: RaisedSuffix);

        string credit = row.Price is null ? "" : ", which earns the same price";
        reading.Warn(
            mark,
            $"{row.Title} is both used and raised, "
                + $"so it is also a cold utility named with '{RaisedSuffix.Trim()}'{credit}"
        );
    }

    private static ScalarNode? CreditFor(ScalarNode? price) =>
        price is null ? null : new ScalarNode(price.Place, "-" + price.Text!.TrimStart('-'));

    private static bool? IsHot(TableRow row)
    {
        if (row.Stated is { Kind.IsBoth: true })
        {
            return true;
        }

        return row.Stated?.Kind.IsHot ?? row.IsHotByDirection ?? row.IsHotByLabel ?? row.IsHotByName;
    }

    /// <summary>Where the table does not state a utility's kind, says how it was told if that may surprise.</summary>
    private void WarnOfKind(TableRow row, bool isHot)
    {
        if (row.Stated?.Kind is { IsHot: not null })
        {
            return;
        }

        string kind = isHot ? "hot" : "cold";
        if ((row.IsHotByDirection ?? row.IsHotByLabel) is null)
        {
            reading.Note(row.Place, $"{row.Title} is a {kind} utility, by its name");
        }
        else if (row.IsHotByName == !isHot)
        {
            reading.Warn(row.Place, $"{row.Title} is taken as a {kind} utility, in spite of its name");
        }
    }

    /// <summary>With the higher temperature as its supply.</summary>
    private static StreamRow Cooling(StreamRow utility) =>
        utility.Supply.Value < utility.Target.Value
            ? utility with
            {
                Supply = utility.Target,
                Target = utility.Supply,
            }
            : utility;

    private static List<MapEntry> EntriesOf(StreamRow utility, bool isHot)
    {
        MapEntry[] temperatures = utility.IsIsothermal
            ? [Entries.Quantity("temperature", utility.Supply)]
            :
            [
                Entries.Quantity("supply_temperature", utility.Supply),
                Entries.Quantity("target_temperature", utility.Target),
            ];
        return EntriesOf(utility.Row, isHot, temperatures);
    }

    private static List<MapEntry> EntriesOf(TableRow row, bool isHot, MapEntry[] temperatures)
    {
        List<MapEntry> entries = [Entries.Text("kind", isHot ? "hot" : "cold", row.Place), .. temperatures];
        if (row.Price is ScalarNode price)
        {
            entries.Add(new MapEntry("price", price.Place, price));
        }

        if (row[Role.MaxDuty] is Measured cap)
        {
            entries.Add(Entries.Quantity("max_duty", cap));
        }

        return entries;
    }
}
