using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Rows;

namespace Sephex.Formats.Tables.Items;

/// <summary>A row that has both its temperatures, with the heats that follow from its cells.</summary>
internal sealed record StreamRow(TableRow Row, Measured Supply, Measured Target)
{
    /// <summary>In K, and never negative.</summary>
    public double Span => Math.Abs(Supply.Value - Target.Value);

    public bool IsIsothermal => Span == 0;

    /// <summary>In kW/K: the mass flow times the specific heat.</summary>
    public Measured? CapacityFromMass => Measured.Product(Row[Role.MassFlow], Row[Role.SpecificHeat]);

    /// <summary>The heat capacity flow in kW/K, as given or else from the mass flow.</summary>
    public Measured? Capacity => Row[Role.HeatCapacityFlow] ?? CapacityFromMass;

    /// <summary>In kW: the mass flow times the latent heat. Tables fill it with 0 where no phase changes.</summary>
    public Measured? PhaseChange =>
        Measured.Product(Row[Role.MassFlow], Row[Role.LatentHeat]) is { Value: not 0 } heat ? heat : null;

    /// <summary>In kW, as given or else that of a change of phase at one temperature.</summary>
    public Measured? Duty => Row[Role.Duty] ?? (IsIsothermal ? PhaseChange : null);
}
