using Sephex.Problems;
using Sephex.Text;
using Sephex.Thermodynamics.Data;

namespace Sephex.Formats.Components;

/// <summary>One compound of the built-in library.</summary>
internal sealed class BuiltInRecord(Compound compound) : IComponentSource
{
    public string Description => $"the built-in {Wording.Quote(compound.Name)}";

    /// <summary>Whether a name is more than another way to write this compound's own.</summary>
    public bool IsSynonym(string name)
    {
        string key = CompoundTable.KeyOf(name);
        string own = CompoundTable.KeyOf(compound.Name);
        return key != own && $"n{key}" != own;
    }

    public static BuiltInRecord? Find(string name) =>
        CompoundTable.Instance.Find(name) is Compound compound ? new BuiltInRecord(compound) : null;

    /// <summary>It has no faults of its own. What it lacks, validation asks for if the problem needs it.</summary>
    public Component Complete(Component given, Action<string, string> fail)
    {
        Component known = compound.Component;
        bool hasLatentHeat = given.HeatOfVaporisation is not null || given.HeatOfVaporisationCurve is not null;
        Component component = given with
        {
            MolarMass = given.MolarMass ?? known.MolarMass,
            SpecificHeat = given.SpecificHeat ?? known.SpecificHeat,
            BoilingPoint = given.BoilingPoint ?? known.BoilingPoint,
            CriticalTemperature = given.CriticalTemperature ?? known.CriticalTemperature,
            LiquidDensity = given.LiquidDensity ?? known.LiquidDensity,
            VapourPressure = given.VapourPressure ?? known.VapourPressure,
            HeatOfVaporisationCurve = hasLatentHeat ? given.HeatOfVaporisationCurve : known.HeatOfVaporisationCurve,
        };
        return ModelData.Add(given, component, known);
    }
}
