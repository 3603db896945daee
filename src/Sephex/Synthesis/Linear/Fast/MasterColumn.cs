using Sephex.Separation;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>A variable of the master. Its cost is per unit, in the model's units.</summary>
internal abstract class MasterColumn(double cost)
{
    public double Cost => cost;

    /// <summary>The balance or utility whose own column this is, if any.</summary>
    public PoolRange? Place { get; set; }

    /// <summary>Solves in a row that clearly had no use for it.</summary>
    public int IdleSolves { get; set; }
}

/// <summary>Heat that passes between two pools. A permanent one is never dropped.</summary>
internal sealed class MatchColumn(PooledMatch match, double cost, bool isPermanent) : MasterColumn(cost)
{
    public PooledMatch Match => match;

    public bool IsPermanent => isPermanent;
}

/// <summary>The share of a feed that takes one outlet of a divider.</summary>
internal sealed class OutletColumn(DividerOutlet outlet, double cost) : MasterColumn(cost)
{
    public DividerOutlet Outlet => outlet;
}

/// <summary>The duty of a utility.</summary>
internal sealed class UtilityColumn(double price) : MasterColumn(price);

/// <summary>The heat that a pump gives.</summary>
internal sealed class PumpColumn(PooledPump pump) : MasterColumn(pump.Cost)
{
    public PooledPump Pump => pump;
}

/// <summary>Heat that an optional stream keeps, which is free.</summary>
internal sealed class SpareHeatColumn() : MasterColumn(0);

/// <summary>
/// What no network has: heat that is left unserved or cascaded, or the amount by which a limit is missed.
/// </summary>
internal sealed class SlackColumn(double penalty) : MasterColumn(penalty)
{
    /// <summary>It is held to the solver's noise.</summary>
    public bool IsClosed { get; set; }
}
