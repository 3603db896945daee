using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Items;
using Sephex.Formats.Tables.Layout;
using Sephex.Formats.Tables.Rows;
using Sephex.Text;

namespace Sephex.Formats.Tables.Settings;

/// <summary>Turns the settings of an input into the keys of a problem file.</summary>
internal sealed class TableSettings(Reading reading, TableOptions options)
{
    private const double MostDaysInYear = 366;
    private const double MostHoursInYear = 24 * MostDaysInYear;

    /// <summary>The keys under <c>exchangers</c>.</summary>
    public List<MapEntry> Read(List<SheetSetting> found, List<ReadTable> tables)
    {
        List<SheetSetting> settings = WithoutOverruled(found);
        string? degrees = tables[0].Plan.Degrees;
        List<MapEntry> entries = [];

        IEnumerable<TableRow> rows = tables.SelectMany(table => table.Rows);
        List<Measured> approachesInRows = [.. rows.Select(row => row[Role.MinApproach]).OfType<Measured>()];
        List<SheetSetting> approaches = settings.FindAll(setting => setting.Key == SettingKey.MinApproach);
        if (new LeastApproach(reading, degrees).Read(approachesInRows, approaches) is MapEntry approach)
        {
            entries.Add(approach);
        }

        if (settings.Count > approaches.Count)
        {
            entries.AddRange(ReadCosts(settings, degrees));
        }

        return entries;
    }

    /// <summary>The key <c>cost_basis</c>, if the table says for how long a price per energy is paid.</summary>
    public MapEntry? ReadCostBasis(List<SheetSetting> found)
    {
        List<SheetSetting> settings = WithoutOverruled(found)
            .FindAll(setting => setting.Key == SettingKey.OperatingHours);
        if (settings is not [SheetSetting first, ..])
        {
            return null;
        }

        double? hours = HoursIn(first);
        if (hours is null || settings.Any(setting => HoursIn(setting) != hours))
        {
            reading.Warn(first.Place, "the operating hours are not clear, and are not used");
            return null;
        }

        reading.Note(first.Place, $"the table gives {Wording.Number(hours.Value)} operating hours a year");
        MapEntry entry = Entries.Quantity("operating_hours", new Measured(hours.Value, 0, first.Place));
        return Entries.Map("cost_basis", [entry], first.Place);
    }

    /// <summary>Null for what cannot be the hours of a year, such as those of a day.</summary>
    private static double? HoursIn(SheetSetting setting)
    {
        try
        {
            CellNumber number = setting.Read();
            double hours = new QuantityReader().Convert(number.Value, number.Unit, Dimension.Hours);
            return hours is > MostDaysInYear and <= MostHoursInYear ? hours : null;
        }
        catch (QuantityException)
        {
            return null;
        }
    }

    /// <summary>What stands with the streams wins over what other sheets say of the same.</summary>
    private static List<SheetSetting> WithoutOverruled(List<SheetSetting> settings)
    {
        SettingKey GroupOf(SheetSetting setting) => setting.Setting.IsOfCostLaw ? SettingKey.AreaCost : setting.Key;

        HashSet<SettingKey> withStreams = [.. settings.Where(setting => setting.Content.HasStreams).Select(GroupOf)];
        return settings.FindAll(setting => setting.Content.HasStreams || !withStreams.Contains(GroupOf(setting)));
    }

    private List<MapEntry> ReadCosts(List<SheetSetting> settings, string? degrees)
    {
        ExchangerCosts costs = new(reading, degrees is not null && ColumnUnits.IsUnitedStatesCustomary(degrees));
        List<MapEntry> entries = [];
        if (!options.CostsAreGiven)
        {
            entries.AddRange(costs.ReadLaws(settings));
        }
        else if (settings.Find(setting => setting.Setting.IsOfCostLaw) is SheetSetting unused)
        {
            reading.Note(unused.Place, "the table's exchanger costs are not used, as the problem has its own");
        }

        if (costs.ReadCoefficient(settings, hasCosts: entries.Count > 0) is MapEntry coefficient)
        {
            entries.Add(coefficient);
        }

        return entries;
    }
}
