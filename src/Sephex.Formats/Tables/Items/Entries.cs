using System.Globalization;
using Sephex.Formats.Documents;
using Sephex.Formats.Tables.Rows;

namespace Sephex.Formats.Tables.Items;

/// <summary>Makes the keys of a problem file, each with the place of the cell that it came from.</summary>
internal static class Entries
{
    /// <summary>With the 15 digits that a spreadsheet keeps.</summary>
    public static MapEntry Quantity(string key, Measured quantity) =>
        Text(key, quantity.Value.ToString("G15", CultureInfo.InvariantCulture), quantity.Place);

    /// <summary>A heat without the sign that the table's convention gave it.</summary>
    public static MapEntry Size(string key, Measured heat) => Quantity(key, heat with { Value = Math.Abs(heat.Value) });

    public static MapEntry Text(string key, string text, Place place) => new(key, place, new ScalarNode(place, text));

    public static MapEntry Map(string key, IReadOnlyList<MapEntry> entries, Place place) =>
        new(key, place, new MapNode(place, entries));
}
