using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;

namespace Sephex.Reports.Flowsheets;

/// <summary>What every symbol of one flowsheet may need to know.</summary>
internal sealed class FlowsheetContext(Problem problem, Network network, Keys keys, bool isSuperstructure)
{
    private readonly SideExchangers exchangers = new(network);

    public Problem Problem => problem;

    public Keys Keys => keys;

    /// <summary>A superstructure has no flows or duties yet.</summary>
    public bool IsSuperstructure => isSuperstructure;

    /// <summary>The machine whose compressed vapour a latent heat of a column is, if any.</summary>
    public HeatPumpUnit? CompressorOf(UnitHeat heat) => network.HeatPumps.FirstOrDefault(unit => unit.Id == heat.Id);

    /// <summary>The exchangers of a stream or latent heat, in the order in which it passes them.</summary>
    public Exchanger[] ExchangersOn(SideKind kind, string name)
    {
        double DistanceFromSupply(Exchanger exchanger)
        {
            bool isCooled = exchanger.Hot.Kind == kind && exchanger.Hot.Name == name;
            return isCooled ? -exchanger.Hot.Inlet : exchanger.Cold.Inlet;
        }

        return [.. exchangers.On(kind, name).OrderBy(DistanceFromSupply)];
    }
}
