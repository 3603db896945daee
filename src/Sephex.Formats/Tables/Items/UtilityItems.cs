using Sephex.Formats.Documents;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Rows;

namespace Sephex.Formats.Tables.Items;

/// <summary>Turns rows into utilities.</summary>
internal sealed class UtilityItems(Reading reading)
{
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
            reading.Note(
                both.Place,
                $"{row.Title} is taken as a hot utility only; to raise it too, add a cold utility"
            );
            utility = Cooling(utility);
        }

        if (row[Role.Duty] is { Value: not 0 } duty && row[Role.MaxDuty] is null)
        {
            reading.Note(
                duty.Place,
                $"the duty of the utility {row.Title} is not used; for a cap, add a column Max duty"
            );
        }

        Utilities.Add(row, EntriesOf(utility, isHot));
    }

    private static bool? IsHot(TableRow row)
    {
        if (row.Stated is { Kind.IsBoth: true })
        {
            return true;
        }

        return row.Stated?.Kind.IsHot ?? row.IsHotByDirection ?? row.IsHotByLabel;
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
        TableRow row = utility.Row;
        List<MapEntry> entries = [Entries.Text("kind", isHot ? "hot" : "cold", row.Place)];
        if (utility.IsIsothermal)
        {
            entries.Add(Entries.Quantity("temperature", utility.Supply));
        }
        else
        {
            entries.Add(Entries.Quantity("supply_temperature", utility.Supply));
            entries.Add(Entries.Quantity("target_temperature", utility.Target));
        }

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
