namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>A layout together with the flows of the separation that it serves.</summary>
internal sealed class PlantState
{
    public PlantState(Layout layout, FlowModel flows)
        : this(layout, flows, flows.StartingShares()) { }

    private PlantState(Layout layout, FlowModel flows, double[] shares)
    {
        Layout = layout;
        Flows = flows;
        Shares = shares;
    }

    public Layout Layout { get; }

    public FlowModel Flows { get; }

    /// <summary>One for each stream of the flowsheet, and then one for each heat pump.</summary>
    public double[] Shares { get; }

    public double SeparatorCost => Flows.CostOf(Shares);

    /// <summary>With any penalties.</summary>
    public double Cost => Layout.Cost + SeparatorCost;

    public PlantState Copy() => new(Layout.Copy(), Flows, [.. Shares]);

    public void CopyFrom(PlantState other)
    {
        Layout.CopyFrom(other.Layout);
        other.Shares.CopyTo(Shares, 0);
    }

    /// <summary>Changes one flow and the loads that it sets. The layout must then be recalculated.</summary>
    public void SetShare(int flow, double share)
    {
        foreach (CarrierLoad load in Flows.LoadsOf(flow))
        {
            Layout.Loads[load.Carrier] += load.PerShare * (share - Shares[flow]);
        }

        Shares[flow] = share;
    }
}
