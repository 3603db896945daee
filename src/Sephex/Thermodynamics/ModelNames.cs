using Sephex.Problems;

namespace Sephex.Thermodynamics;

/// <summary>What the models are called in a sentence.</summary>
internal static class ModelNames
{
    public static string Title(this ThermodynamicModel model) =>
        model switch
        {
            ThermodynamicModel.Unifac => "modified UNIFAC",
            ThermodynamicModel.Nrtl => "NRTL",
            ThermodynamicModel.PengRobinson => "Peng-Robinson",
            ThermodynamicModel.Ideal => "Raoult's law",
            _ => "a model of its choice",
        };
}
