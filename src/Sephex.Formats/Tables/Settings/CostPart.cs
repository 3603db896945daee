using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Text;

namespace Sephex.Formats.Tables.Settings;

/// <summary>
/// A part of a cost law, or the U that prices its area, whose number has been read and found plausible.
/// </summary>
internal sealed record CostPart(SheetSetting Source, CellNumber Number)
{
    /// <summary>The most that a problem file may give. A larger number is some other figure.</summary>
    private const double GreatestExponent = 2;

    /// <summary>
    /// In kW/(m² K). Condensing steam against water gives about 4, so a larger bare U is in W/(m² K).
    /// </summary>
    private const double GreatestBareCoefficient = 20;

    public SettingKey Key => Source.Key;

    public Place Place => Source.Place;

    public bool IsBare => Number.Unit.Length == 0;

    public string Description => $"{NounOf(Key)} {Wording.Number(Number.Value)} {Number.Unit}".Trim();

    /// <summary>With its unit, since money is converted only when the problem's cost basis is known.</summary>
    public MapEntry Entry
    {
        get
        {
            string key = NounOf(Key).ToLowerInvariant().Replace(' ', '_');
            return new MapEntry(key, Place, ScalarNode.Quantity(Place, Number.Value, Number.Unit));
        }
    }

    /// <summary>Reads a setting's value.</summary>
    /// <param name="setting">The setting.</param>
    /// <param name="isInFahrenheit">Whether the table's temperatures are, so that its areas may be in ft².</param>
    /// <exception cref="QuantityException">The value cannot be used.</exception>
    public static CostPart Read(SheetSetting setting, bool isInFahrenheit)
    {
        CostPart part = new(setting, WithWholeUnit(setting.Key, setting.Read()));

        // Only for its fault, if the unit is of something else.
        new QuantityReader().Convert(part.Number.Value, part.Number.Unit, DimensionOf(setting.Key));
        part.RefuseIfImplausible(isInFahrenheit);
        return part;
    }

    public static string NounOf(SettingKey key) =>
        key switch
        {
            SettingKey.FixedCost => "fixed cost",
            SettingKey.AreaCost => "area cost",
            SettingKey.OverallCoefficient => "U",
            _ => "area exponent",
        };

    public bool IsFor(CostScope scope)
    {
        CostScope own = Source.Setting.Scope == CostScope.None ? CostScope.All : Source.Setting.Scope;
        return own.HasFlag(scope);
    }

    private static Dimension DimensionOf(SettingKey key) =>
        key switch
        {
            SettingKey.FixedCost => Dimension.Cost,
            SettingKey.AreaCost => Dimension.AreaPrice,
            SettingKey.OverallCoefficient => Dimension.HeatTransferCoefficient,
            _ => Dimension.Number,
        };

    /// <summary>An exponent has no unit, and an area cost in money alone is that per m².</summary>
    private static CellNumber WithWholeUnit(SettingKey key, CellNumber number)
    {
        if (key == SettingKey.AreaExponent)
        {
            return number with { Unit = "" };
        }

        bool lacksArea = key == SettingKey.AreaCost && Dimension.InTable(number.Unit) == Dimension.Cost;
        return lacksArea ? number with { Unit = number.Unit + "/m²" } : number;
    }

    private void RefuseIfImplausible(bool isInFahrenheit)
    {
        string value = Wording.Number(Number.Value);
        if (Key == SettingKey.AreaExponent && Number.Value is <= 0 or > GreatestExponent)
        {
            throw new QuantityException($"{value} is no such exponent", "Give one such as 0.8");
        }

        if (Number.Value < 0 || (Key == SettingKey.OverallCoefficient && Number.Value == 0))
        {
            throw new QuantityException($"{value} is not positive", "Correct it");
        }

        bool mayBeInWatts = Key == SettingKey.OverallCoefficient && Number.Value > GreatestBareCoefficient;
        bool mayBeInFeet = isInFahrenheit && Key is SettingKey.AreaCost or SettingKey.OverallCoefficient;
        if (IsBare && (mayBeInWatts || mayBeInFeet))
        {
            throw new QuantityException(
                $"{value} has no unit, and need not be in {DimensionOf(Key).Unit}",
                $"Add its unit, such as {DimensionOf(Key).Examples}"
            );
        }
    }
}
