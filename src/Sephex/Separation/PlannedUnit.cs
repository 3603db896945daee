using Sephex.Heat;

namespace Sephex.Separation;

/// <summary>A separator in a flowsheet.</summary>
internal sealed class PlannedUnit(Mixture mixture, Cut cut)
{
    public Mixture Mixture => mixture;

    public Cut Cut => cut;

    public Operation Operation => cut.Operation;

    /// <summary>The feed allocation ratio: the fraction of the feed that passes here.</summary>
    public double Share { get; set; }

    public string Id { get; set; } = "";

    /// <summary>The inlet, kg/s.</summary>
    public double Mass => Share * mixture.Mass;

    /// <summary>One for each of the operation's latent heats; empty when heat is not costed.</summary>
    public IReadOnlyList<HeatCarrier> Heats { get; set; } = [];
}
