using System.Collections.Concurrent;
using Sephex.Problems;

namespace Sephex.Thermodynamics;

/// <summary>
/// The azeotropes of a problem's pairs, each sought once for each pressure. It may serve several threads.
/// </summary>
internal sealed class AzeotropeFinder(ModelChoice choice)
{
    private readonly ConcurrentDictionary<(MixtureModel Pair, double Pressure), List<Azeotrope>> known = [];

    /// <summary>Of two components of a mixture.</summary>
    public List<Azeotrope> Of(MixtureModel mixture, Component one, Component other, double pressure) =>
        known.GetOrAdd((choice.ForPair(mixture, one, other), pressure), key =>
            new BinaryCurve(key.Pair.At(key.Pressure)).Azeotropes()
        );

    /// <summary>One whose two components a cut would send to opposite ends; null when there is none.</summary>
    public Azeotrope? PartedBy(MixtureModel mixture, Func<Component, bool> leavesAtTop, double pressure)
    {
        foreach (Component light in mixture.Components.Where(leavesAtTop))
        {
            foreach (Component heavy in mixture.Components.Where(component => !leavesAtTop(component)))
            {
                if (Of(mixture, light, heavy, pressure) is [Azeotrope first, ..])
                {
                    return first;
                }
            }
        }

        return null;
    }
}
