using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Formats.Sweeps;

/// <summary>One point of a sweep: its network, or why it has none.</summary>
public sealed record SweepPoint
{
    /// <summary>The value of the input, in the variation's unit.</summary>
    public required double Value { get; init; }

    /// <summary>The verified network; null when none was found.</summary>
    public Network? Network { get; init; }

    /// <summary>Why there is no network.</summary>
    public string? Cause { get; init; }

    /// <summary>Whether it is proven that none exists. A fault, a limit or cancellation proves nothing.</summary>
    public bool IsInfeasible { get; init; }

    /// <summary>Which of <see cref="Sweep.SeparationNetworks"/> it has, counted from 1.</summary>
    public int? SeparationNetwork { get; init; }

    /// <summary>The option that the cause speaks of.</summary>
    internal Setting? Setting { get; init; }

    /// <summary>Whether its separation network differs from that of the last point before it that has one.</summary>
    internal bool ChangesSeparation { get; init; }

    internal string Status
    {
        get
        {
            if (Network is not null)
            {
                return Network.Status.ToString().ToLowerInvariant();
            }

            return IsInfeasible ? "no network" : "not solved";
        }
    }

    /// <summary>Which mixtures go to which separator types, whatever their flows.</summary>
    internal string? DescribeSeparators()
    {
        if (Network is null)
        {
            return null;
        }

        IEnumerable<string> uses = Network.Separators.Select(unit =>
            $"{UnitDescription.KindOf(unit)} on {string.Join('+', unit.Flows.Keys)}"
        );
        return string.Join("; ", uses.Distinct().Order(StringComparer.Ordinal));
    }
}
