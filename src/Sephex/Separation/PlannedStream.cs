using Sephex.Heat;

namespace Sephex.Separation;

/// <summary>A stream in a flowsheet: one outlet of a divider that a feed or one unit supplies.</summary>
internal sealed class PlannedStream(Divider divider, int outlet, PlannedUnit? from, PlannedUnit? to, double share)
{
    public Divider Divider => divider;

    public int Outlet => outlet;

    public Destination Destination => divider.DestinationOf(outlet);

    /// <summary>Null for a stream from a feed.</summary>
    public PlannedUnit? From => from;

    /// <summary>Null for a stream to a product.</summary>
    public PlannedUnit? To => to;

    /// <summary>The feed allocation ratio.</summary>
    public double Share => share;

    public string Id { get; set; } = "";

    public HeatCarrier? Heat { get; set; }

    public string FromName => from is null ? divider.Mixture.Feed.Name : $"{from.Id}.{Side}";

    public string ToName => to?.Id ?? Destination.Product!.Name;

    /// <summary>By separator types, which the user knows, in place of ids.</summary>
    public string Description
    {
        get
        {
            string source = from is null ? FromName : $"{from.Operation.Type}.{Side}";
            return $"the stream from {source} to {to?.Operation.Type ?? ToName}";
        }
    }

    private string Side => from!.Cut.Top == divider ? "top" : "bottom";
}
