using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Thermodynamics.Data;

namespace Sephex.Thermodynamics.Models;

/// <summary>
/// Modified UNIFAC (Dortmund), of Weidlich and Gmehling. Its parameters were fitted mostly between 0 and 125 °C. Every
/// component must have groups, and every pair of groups an interaction.
/// </summary>
internal sealed class ModifiedUnifac : IActivityCoefficients
{
    /// <summary>Half the number of a molecule's neighbours in the lattice.</summary>
    private const double HalfCoordination = 5;

    /// <summary>The Dortmund form's power of the volumes in the Flory-Huggins term.</summary>
    private const double VolumePower = 0.75;

    private readonly int groupCount;
    private readonly GroupInteraction[][] interactions;

    // For each component: r, r to the power above, and q.
    private readonly double[] volumes;
    private readonly double[] softVolumes;
    private readonly double[] surfaces;

    /// <summary>For each component, the surface that each subgroup gives it: ν Q.</summary>
    private readonly double[][] groupSurfaces;

    // At the last temperature: Ψ, and each component's residual term in its own pure liquid.
    private readonly double[][] psi;
    private readonly double[] pureResiduals;
    private double preparedFor = double.NaN;

    public ModifiedUnifac(IReadOnlyList<Component> components)
    {
        Subgroup[] groups = [.. GroupsIn(components)];
        double[] CountsIn(Component component) => [.. groups.Select(group => CountOf(group, component))];
        double[][] counts = [.. components.Select(CountsIn)];

        groupCount = groups.Length;
        interactions = [.. groups.Select(one => groups.Select(other => UnifacTable.Between(one, other)!).ToArray())];
        volumes = [.. counts.Select(own => own.Zip(groups, (count, group) => count * group.Volume).Sum())];
        softVolumes = [.. volumes.Select(volume => Math.Pow(volume, VolumePower))];
        groupSurfaces = [.. counts.Select(own => own.Zip(groups, (count, group) => count * group.Surface).ToArray())];
        surfaces = [.. groupSurfaces.Select(own => own.Sum())];
        psi = [.. groups.Select(_ => new double[groupCount])];
        pureResiduals = new double[components.Count];
    }

    /// <summary>Each subgroup that the components have, once.</summary>
    public static IEnumerable<Subgroup> GroupsIn(IEnumerable<Component> components) =>
        components
            .SelectMany(component => component.UnifacGroups.Keys)
            .Select(name => UnifacTable.Named(name)!)
            .Distinct()
            .OrderBy(group => group.Number);

    public void AddLogs(double temperature, ReadOnlySpan<double> fractions, Span<double> logs)
    {
        Prepare(temperature);
        AddCombinatorial(fractions, logs);
        AddResidual(fractions, logs);
    }

    private static double CountOf(Subgroup group, Component component) =>
        component.UnifacGroups.Where(entry => UnifacTable.Named(entry.Key) == group).Sum(entry => entry.Value);

    private void Prepare(double temperature)
    {
        if (temperature == preparedFor)
        {
            return;
        }

        preparedFor = temperature;
        double kelvin = Physical.Kelvin(temperature);
        for (int m = 0; m < groupCount; m++)
        {
            for (int n = 0; n < groupCount; n++)
            {
                psi[m][n] = interactions[m][n].At(kelvin);
            }
        }

        Span<double> perSurface = stackalloc double[groupCount];
        for (int i = 0; i < pureResiduals.Length; i++)
        {
            GroupLogs(groupSurfaces[i], perSurface);
            pureResiduals[i] = Fractions.Mean(groupSurfaces[i], perSurface);
        }
    }

    /// <summary>The part that comes from the molecules' sizes and shapes.</summary>
    private void AddCombinatorial(ReadOnlySpan<double> fractions, Span<double> logs)
    {
        double meanVolume = Fractions.Mean(fractions, volumes);
        double meanSoftVolume = Fractions.Mean(fractions, softVolumes);
        double meanSurface = Fractions.Mean(fractions, surfaces);
        for (int i = 0; i < logs.Length; i++)
        {
            double size = softVolumes[i] / meanSoftVolume;
            double shape = volumes[i] / meanVolume / (surfaces[i] / meanSurface);
            logs[i] += 1 - size + Math.Log(size) - (HalfCoordination * surfaces[i] * (1 - shape + Math.Log(shape)));
        }
    }

    /// <summary>The part that comes from the forces between groups.</summary>
    private void AddResidual(ReadOnlySpan<double> fractions, Span<double> logs)
    {
        Span<double> surfaceOfGroup = stackalloc double[groupCount];
        for (int i = 0; i < fractions.Length; i++)
        {
            for (int k = 0; k < groupCount; k++)
            {
                surfaceOfGroup[k] += fractions[i] * groupSurfaces[i][k];
            }
        }

        Span<double> perSurface = stackalloc double[groupCount];
        GroupLogs(surfaceOfGroup, perSurface);
        for (int i = 0; i < logs.Length; i++)
        {
            logs[i] += Fractions.Mean(groupSurfaces[i], perSurface) - pureResiduals[i];
        }
    }

    /// <summary>
    /// ln Γ over Q for each group k: 1 − ln Σ Θm Ψmk − Σ (Θm Ψkm / Σ Θn Ψnm), where Θ is a share of the surface.
    /// </summary>
    private void GroupLogs(ReadOnlySpan<double> surfaceOfGroup, Span<double> perSurface)
    {
        Span<double> shares = stackalloc double[groupCount];
        surfaceOfGroup.CopyTo(shares);
        Fractions.Normalise(shares);
        Span<double> weights = stackalloc double[groupCount];
        for (int k = 0; k < groupCount; k++)
        {
            double surroundings = 0;
            for (int m = 0; m < groupCount; m++)
            {
                surroundings += shares[m] * psi[m][k];
            }

            perSurface[k] = 1 - Math.Log(surroundings);
            weights[k] = shares[k] / surroundings;
        }

        for (int k = 0; k < groupCount; k++)
        {
            perSurface[k] -= Fractions.Mean(weights, psi[k]);
        }
    }
}
