using Sephex.Heat;
using Sephex.Networks;
using Sephex.Separation.Columns;

namespace Sephex.Separation;

/// <summary>What a separator does to a mixture, per kg/s of inlet. One operation may serve many mixtures.</summary>
internal sealed class Operation
{
    public required int Index { get; init; }

    /// <summary>The separator type's name.</summary>
    public required string Type { get; init; }

    public required ulong TopSet { get; init; }

    public required ulong BottomSet { get; init; }

    public required double Cost { get; init; }

    /// <summary>Per unit built. The linear models leave it out.</summary>
    public required double FixedCost { get; init; }

    public required Destination Inlet { get; init; }

    public required Source Top { get; init; }

    public required Source Bottom { get; init; }

    public required IReadOnlyList<OperationHeat> LatentHeats { get; init; }

    /// <summary>Set for a generated column, which serves one mixture only.</summary>
    public GeneratedColumn? Column { get; init; }

    /// <summary>Set for such a column with a compressor, whose costs and power are in the operation's.</summary>
    public RecompressedColumn? Recompressed { get; init; }

    /// <summary>kg of CO₂ per period, from its compressor's power.</summary>
    public double Emissions { get; init; }

    /// <summary>Of a unit that takes so many kg/s, without any compressor.</summary>
    public double OwnCostAt(double mass) =>
        FixedCost - (Recompressed?.FixedCost ?? 0) + ((Cost - (Recompressed?.RunningCost ?? 0)) * mass);

    /// <summary>It must list every component of the mixture, and send some to each end.</summary>
    public bool AppliesTo(ulong set) =>
        ComponentSet.IsWithin(set, TopSet | BottomSet)
        && ComponentSet.Overlap(set, TopSet)
        && ComponentSet.Overlap(set, BottomSet);
}

/// <summary>A latent heat of an operation, in kJ per kg of inlet.</summary>
internal sealed record OperationHeat(string Name, double Temperature, bool IsHot, double Heat, HeatTraits Traits)
{
    /// <summary>As <see cref="HeatCarrier.Emissions"/>.</summary>
    public double Emissions { get; init; }

    public HeatCarrier Carrier(string unit, string type, double mass) =>
        new($"{unit}.{Name}", SideKind.Latent, IsHot, Temperature, Temperature, Traits)
        {
            Load = Heat * mass,
            Emissions = Emissions,
            Description = $"{type}.{Name}",
        };
}
