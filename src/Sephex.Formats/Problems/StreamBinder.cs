using Sephex.Formats.Documents;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Problems;

/// <summary>Reads a plant stream, which has either a supply and a target temperature, or segments.</summary>
internal static class StreamBinder
{
    public static object Bind(Fields fields)
    {
        bool hasSegments = fields["segments"] is { Node: not ListNode { Items.Count: 0 } };
        object stream = PlantKeys.Stream.Blank;
        foreach (Key key in PlantKeys.Stream.Keys)
        {
            bool isEnd = key.Name is "supply_temperature" or "target_temperature";
            if (isEnd && hasSegments)
            {
                fields[key.Name]?.Fail("stands beside segments, which have their own", "Remove it");
            }
            else
            {
                stream = KeyBinder.Plain.Fill(stream, key, fields, isRequired: isEnd);
            }
        }

        return stream;
    }
}
