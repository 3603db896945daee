namespace Sephex.Synthesis.Linear.Fast;

/// <summary>The cap on emissions as a row of the pooled model, and what its dual charges for them.</summary>
internal sealed class EmissionLimit
{
    /// <summary>The kg per period that are 1 in the row: those of a unit of the dirtiest heat.</summary>
    private readonly double unit;

    /// <summary>Without a cap, or without heat, it has no row and charges nothing.</summary>
    public EmissionLimit(SynthesisTask task, Scales scales)
    {
        EmissionCap? cap = EmissionCap.Of(task);
        unit = scales.Heat * (cap?.Dirtiest ?? 1);
        Room = cap?.Room / unit;
    }

    /// <summary>The row's upper bound; null when there is no row.</summary>
    public double? Room { get; }

    /// <summary>What one unit less of room would cost, in the model's units. It is never negative.</summary>
    public double Price { get; set; }

    /// <summary>The row's coefficient for so many kg per period.</summary>
    public double InRow(double kilograms) => kilograms / unit;

    /// <summary>In the model's units of cost.</summary>
    public double ChargeOn(double kilograms) => Price * InRow(kilograms);
}
