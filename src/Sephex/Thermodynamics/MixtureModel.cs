using Sephex.Problems;
using Sephex.Thermodynamics.Data;
using Sephex.Thermodynamics.Models;

namespace Sephex.Thermodynamics;

/// <summary>The parameters of two components, which are given by their places in a model.</summary>
internal sealed record PairParameters(int First, int Second, NrtlParameters? Nrtl, double Kij);

/// <summary>One kind of model for given components, with its parameters. Two with equal content are equal.</summary>
internal sealed class MixtureModel : IEquatable<MixtureModel>
{
    private readonly List<PairParameters> parameters = [];

    /// <param name="kind">Not <see cref="ThermodynamicModel.Auto"/>.</param>
    /// <param name="components">They have the data that this kind needs.</param>
    /// <param name="pairs">The user's; those of other components are passed over.</param>
    public MixtureModel(
        ThermodynamicModel kind,
        IReadOnlyList<Component> components,
        IReadOnlyList<ComponentPair> pairs
    )
    {
        Kind = kind;
        Components = components;
        for (int one = 0; one < components.Count; one++)
        {
            for (int other = one + 1; other < components.Count; other++)
            {
                parameters.Add(ParametersOf(one, other, pairs));
            }
        }
    }

    public ThermodynamicModel Kind { get; }

    public IReadOnlyList<Component> Components { get; }

    /// <summary>A new instance, for one thread, at a pressure in bar.</summary>
    public IPhaseEquilibrium At(double pressure) =>
        Kind switch
        {
            ThermodynamicModel.PengRobinson => new PengRobinson(Components, pressure, parameters),
            ThermodynamicModel.Unifac => new ActivityModel(Components, pressure, new ModifiedUnifac(Components)),
            ThermodynamicModel.Nrtl => new ActivityModel(Components, pressure, new Nrtl(Components.Count, parameters)),
            _ => new ActivityModel(Components, pressure, activity: null),
        };

    public bool Equals(MixtureModel? other) =>
        other?.Kind == Kind && other.Components.SequenceEqual(Components) && other.parameters.SequenceEqual(parameters);

    public override bool Equals(object? other) => Equals(other as MixtureModel);

    public override int GetHashCode() =>
        HashCode.Combine(Kind, Components.Count, Components[0].Name, Components[^1].Name);

    private PairParameters ParametersOf(int one, int other, IReadOnlyList<ComponentPair> pairs)
    {
        ComponentPair? given = pairs.FirstOrDefault(pair => pair.IsOf(Components[one].Name, Components[other].Name));
        double kij = 0;
        if (Kind == ThermodynamicModel.PengRobinson)
        {
            kij = given?.Kij ?? KijTable.Between(Components[one].Cas, Components[other].Cas) ?? 0;
        }

        // NRTL's parameters depend on which component the user named first.
        bool reversed = given?.Components[0] == Components[other].Name;
        return reversed ? new(other, one, given?.Nrtl, kij) : new(one, other, given?.Nrtl, kij);
    }
}
