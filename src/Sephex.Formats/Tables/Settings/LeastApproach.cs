using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Items;
using Sephex.Formats.Tables.Rows;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Settings;

/// <summary>The one least approach that a table gives, in a column or as a setting.</summary>
/// <param name="reading">Takes the notes and faults.</param>
/// <param name="degrees">The unit of the table's temperatures, which a value without one shares.</param>
internal sealed class LeastApproach(Reading reading, string? degrees)
{
    /// <summary>The key for it; null when there is none, or when the values differ.</summary>
    public MapEntry? Read(List<Measured> inRows, IEnumerable<SheetSetting> settings)
    {
        if (FirstThatDiffers(inRows) is Measured ofOneStream)
        {
            reading.Fail(
                ofOneStream.Place,
                Difference(ofOneStream, inRows[0]),
                "If these are each stream's own share, head the column 'Approach contribution'"
            );
            return null;
        }

        List<Measured> all = [.. inRows, .. settings.Select(Measure).OfType<Measured>()];
        if (FirstThatDiffers(all) is Measured other)
        {
            // Then the user must give one, unless that has been done.
            reading.Warn(other.Place, $"{Difference(other, all[0])}, so neither is used", Setting.MinApproach);
            return null;
        }

        if (all is not [Measured approach, ..])
        {
            return null;
        }

        reading.Note(approach.Place, $"the table gives a least approach of {Number(approach.Value)} K");
        return Entries.Quantity("min_approach", approach);
    }

    private static Measured? FirstThatDiffers(List<Measured> values) =>
        values.Find(value => value.Value != values[0].Value);

    private static string Difference(Measured here, Measured first) =>
        $"the least approach is {Number(here.Value)} K here "
        + $"and {Number(first.Value)} K in {first.Place.AddressFrom(here.Place)}";

    private Measured? Measure(SheetSetting setting)
    {
        try
        {
            CellNumber number = setting.Read();
            bool lacksScale = number.Unit.ToLowerInvariant() is "" or "°" or "deg" or "degrees";
            number = lacksScale ? number with { Unit = degrees ?? "" } : number;
            if (number.Value < 0)
            {
                throw new QuantityException($"{Number(number.Value)} is negative", "");
            }

            return Measured.Of(number, Dimension.TemperatureDifference, setting.Place, reading.Quantities);
        }
        catch (QuantityException error)
        {
            reading.Warn(setting.Place, $"the least approach is not used: {error.Message}", Setting.MinApproach);
            return null;
        }
    }
}
