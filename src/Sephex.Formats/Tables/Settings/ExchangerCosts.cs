using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Items;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Settings;

/// <summary>
/// Turns a table's exchanger costs into the keys of a problem file. Costs that cannot be used are never just left out,
/// since exchangers would then be free.
/// </summary>
/// <param name="reading">Takes the notes and faults.</param>
/// <param name="isInFahrenheit">Whether the table's temperatures are, so that its areas may be in ft².</param>
internal sealed class ExchangerCosts(Reading reading, bool isInFahrenheit)
{
    private const string UseProblemFile = "name the table in a problem file, and give the costs there";

    private static readonly CostScope[] Scopes = [CostScope.All, CostScope.Heaters, CostScope.Coolers];

    private bool isInDoubt;

    /// <summary>The keys of the cost law under <c>exchangers</c>; none when any of them is in doubt.</summary>
    public List<MapEntry> ReadLaws(List<SheetSetting> settings)
    {
        List<SheetSetting> parts = settings.FindAll(setting => setting.Setting.IsOfCostLaw);
        bool IsUnclear(SheetSetting setting) =>
            setting.Key == SettingKey.UnclearCost || (setting.Key == SettingKey.CostTitle && parts.Count == 0);

        if (settings.Find(IsUnclear) is SheetSetting unclear)
        {
            Doubt(
                unclear.Place,
                $"{Quote(unclear.Setting.Label.OneLine)} looks like a cost of exchangers, and is not understood",
                $"Label its parts Fixed cost, Area cost and Area exponent, or {UseProblemFile}"
            );
        }

        List<CostPart> read = [.. parts.Select(Read).OfType<CostPart>()];
        CheckAreaCosts(read);
        CheckPeriod(read, settings.Find(setting => setting.Key == SettingKey.Annualisation));

        OrderedDictionary<CostScope, List<CostPart>> laws = LawsOf(read);
        if (isInDoubt || read.Count == 0)
        {
            return [];
        }

        Explain(laws, read);
        return [.. laws.SelectMany(law => EntriesOf(law.Key, law.Value))];
    }

    /// <summary>The key for U, if the table gives one. A bare "U" counts only where it prices an area.</summary>
    public MapEntry? ReadCoefficient(List<SheetSetting> settings, bool hasCosts)
    {
        bool IsWanted(SheetSetting setting) =>
            setting.Key == SettingKey.OverallCoefficient
            && (hasCosts || setting.Setting.Unit.Length > 0 || CellNumbers.UnitOf(setting.Setting.Value).Length > 0);

        List<CostPart> values = [.. settings.Where(IsWanted).Select(Read).OfType<CostPart>()];
        if (LawOf(CostScope.All, values) is not [CostPart coefficient] || isInDoubt)
        {
            return null;
        }

        if (coefficient.IsBare)
        {
            reading.Warn(coefficient.Place, $"assumed kW/(m² K) for {coefficient.Description}");
        }
        else
        {
            reading.Note(coefficient.Place, $"the table gives {coefficient.Description}");
        }

        return coefficient.Entry;
    }

    /// <summary>Which is also the key of its section in a problem file.</summary>
    private static string NameOf(CostScope scope) =>
        scope == CostScope.All ? "exchangers" : scope.ToString().ToLowerInvariant();

    private static List<MapEntry> EntriesOf(CostScope scope, List<CostPart> law)
    {
        List<MapEntry> keys = law.ConvertAll(part => part.Entry);
        return scope == CostScope.All ? keys : [Entries.Map(NameOf(scope), keys, keys[0].Place)];
    }

    /// <summary>
    /// The laws that have parts. Heaters and coolers have only those in which they differ from the rest.
    /// </summary>
    private OrderedDictionary<CostScope, List<CostPart>> LawsOf(List<CostPart> parts)
    {
        OrderedDictionary<CostScope, List<CostPart>> laws = [];
        foreach (CostScope scope in Scopes)
        {
            List<CostPart> general = laws.GetValueOrDefault(CostScope.All, []);
            List<CostPart> law = LawOf(scope, parts);
            law.RemoveAll(part => general.Any(same => same.Description == part.Description));
            if (law.Count > 0)
            {
                laws.Add(scope, law);
            }
        }

        return laws;
    }

    private void Explain(OrderedDictionary<CostScope, List<CostPart>> laws, List<CostPart> parts)
    {
        IEnumerable<string> sentences = laws.Select(law =>
            $"{NameOf(law.Key)} have {List(law.Value.Select(part => part.Description))}"
        );
        reading.Note(parts[0].Place, string.Join("; ", sentences));
        if (parts.Find(part => part.IsBare && part.Key != SettingKey.AreaExponent) is CostPart bare)
        {
            reading.Warn(
                bare.Place,
                "assumed that the exchanger costs are per year and m², and are not purchase prices"
            );
        }
    }

    private void Doubt(Place place, string message, string remedy, Setting? setting = null)
    {
        isInDoubt = true;
        reading.Doubt(place, message, remedy, setting);
    }

    /// <summary>Null, with a doubt, when the value cannot be used.</summary>
    private CostPart? Read(SheetSetting setting)
    {
        try
        {
            return CostPart.Read(setting, isInFahrenheit);
        }
        catch (QuantityException error)
        {
            Doubt(setting.Place, $"{CostPart.NounOf(setting.Key)}: {error.Message}", error.Remedy, error.Setting);
            return null;
        }
    }

    private void CheckAreaCosts(List<CostPart> parts)
    {
        List<CostPart> areaCosts = parts.FindAll(part => part.Key == SettingKey.AreaCost);
        CostPart? exponent = parts.Find(part => part.Key == SettingKey.AreaExponent && part.Number.Value != 1);
        if (exponent is null || isInDoubt)
        {
            return;
        }

        if (areaCosts.Count == 0)
        {
            Doubt(
                exponent.Place,
                "there is an area exponent, but no area cost was found",
                $"Label it Area cost, or {UseProblemFile}"
            );
        }

        // The factor between ft² and m² would have to be raised to the exponent.
        if (
            areaCosts.Find(part => part.Number.Unit.Contains("ft", StringComparison.OrdinalIgnoreCase))
            is CostPart inFeet
        )
        {
            Doubt(
                inFeet.Place,
                "a cost law with an exponent is read only for areas in m²",
                "Multiply the area cost by 10.764 to the power of the exponent, and give it per m²"
            );
        }
    }

    /// <summary>
    /// Beside an interest rate, costs that name no period are purchase prices, several times the yearly cost.
    /// </summary>
    private void CheckPeriod(List<CostPart> parts, SheetSetting? annualisation)
    {
        bool LacksPeriod(CostPart part) =>
            part.Key != SettingKey.AreaExponent && (UnitParser.Parse(part.Number.Unit)?.Powers.Time ?? 0) == 0;

        if (annualisation is not null && parts.Find(LacksPeriod) is CostPart price)
        {
            Doubt(
                price.Place,
                $"beside {Quote(annualisation.Setting.Label.OneLine)}, this cost may be "
                    + "a purchase price and not a yearly cost",
                $"Give yearly costs with a unit such as $/year, or {UseProblemFile}"
            );
        }
    }

    /// <summary>One value for each key, in the order of the keys. Values that differ are a doubt.</summary>
    private List<CostPart> LawOf(CostScope scope, List<CostPart> parts)
    {
        List<CostPart> law = [];
        IEnumerable<CostPart> inScope = parts.Where(part => part.IsFor(scope));
        foreach (IGrouping<SettingKey, CostPart> rivals in inScope.GroupBy(part => part.Key))
        {
            CostPart first = rivals.First();
            law.Add(first);
            if (rivals.FirstOrDefault(part => part.Description != first.Description) is CostPart other)
            {
                Doubt(
                    other.Place,
                    $"the table gives {other.Description} here and {first.Description} "
                        + $"in {first.Place.AddressFrom(other.Place)}",
                    $"Give one value for each of Exchangers, Heaters and Coolers, or {UseProblemFile}"
                );
            }
        }

        return [.. law.OrderBy(part => part.Key)];
    }
}
