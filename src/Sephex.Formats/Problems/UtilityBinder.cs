using Sephex.Formats.Documents;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Problems;

/// <summary>Reads a utility, which has either one temperature or a supply and a target temperature.</summary>
internal static class UtilityBinder
{
    private const string Isothermal = "temperature";
    private const string Supply = "supply_temperature";
    private const string Target = "target_temperature";

    public static object Bind(Fields fields)
    {
        bool hasSupply = fields[Supply] is not null;
        bool hasTarget = fields[Target] is not null;
        bool hasSpan = hasSupply || hasTarget;
        if (hasSpan && fields[Isothermal] is Value surplus)
        {
            surplus.Fail(
                "stands beside a supply or target temperature",
                "Give temperature alone, or supply_temperature and target_temperature"
            );
        }

        // Whether it may have no temperature at all depends on the purpose, and is for the validator to say.
        string[] temperatures = hasSpan ? [Supply, Target] : [];
        object utility = PlantKeys.Utility.Blank;
        foreach (Key key in PlantKeys.Utility.Keys)
        {
            if (hasSpan && key.Name == Isothermal)
            {
                continue;
            }

            bool isRequired = temperatures.Contains(key.Name);
            utility = KeyBinder.Plain.Fill(utility, key, fields, isRequired);
        }

        return utility;
    }
}
