using System.Collections.ObjectModel;

namespace Sephex.Problems;

/// <summary>A mixture that enters the plant. Its heat transfer properties hold for the streams that leave it.</summary>
public sealed record Feed : ThermalItem
{
    /// <summary>°C. Needed when the problem exchanges heat.</summary>
    public double? Temperature { get; init; }

    /// <summary>kg/s by component.</summary>
    public required IReadOnlyDictionary<string, double> Flows { get; init; }
}

/// <summary>A wanted mixture, given exactly or by bounds.</summary>
public sealed record Product
{
    /// <summary>The product's name.</summary>
    public required string Name { get; init; }

    /// <summary>kg/s by component. A component that is not listed may not enter.</summary>
    public required IReadOnlyDictionary<string, Bounds> Flows { get; init; }

    /// <summary>The sum of the flows, kg/s.</summary>
    public Bounds Total { get; init; }

    /// <summary>Mass fractions by component.</summary>
    public IReadOnlyDictionary<string, Bounds> Fractions { get; init; } = ReadOnlyDictionary<string, Bounds>.Empty;

    /// <summary>Mass ratios between components.</summary>
    public IReadOnlyList<FlowRatio> Ratios { get; init; } = [];

    /// <summary>
    /// The least share by mass that the listed components have in what is delivered, once the leaks of generated
    /// columns are counted. Recoveries are raised to meet it.
    /// </summary>
    public double? Purity { get; init; }

    /// <summary>When set, each entering stream is brought to this temperature, °C.</summary>
    public double? Temperature { get; init; }

    /// <summary>The listed components' share of some flows; null when nothing flows.</summary>
    internal double? PurityOf(IReadOnlyDictionary<string, double> flows)
    {
        double total = flows.Values.Sum();
        return total > 0 ? flows.Where(flow => Flows.ContainsKey(flow.Key)).Sum(flow => flow.Value) / total : null;
    }
}

/// <summary>Bounds on the flow of one component divided by that of another.</summary>
public sealed record FlowRatio
{
    /// <summary>The component in the numerator.</summary>
    public required string Of { get; init; }

    /// <summary>The component in the denominator.</summary>
    public required string To { get; init; }

    /// <summary>The allowed ratios.</summary>
    public required Bounds Bounds { get; init; }
}

/// <summary>An allowed range. The default admits any amount.</summary>
/// <param name="Min">The least value, or null for none.</param>
/// <param name="Max">The greatest value, or null for none.</param>
public readonly record struct Bounds(double? Min, double? Max)
{
    /// <summary>The range that holds only <paramref name="value"/>.</summary>
    public static Bounds Exactly(double value) => new(value, value);

    internal bool IsExact => Min is not null && Min == Max;
}

/// <summary>
/// A type of sharp separator. It applies to any mixture whose components all appear in <see cref="Top"/> or
/// <see cref="Bottom"/>, with some on each side. Its heat transfer properties hold for its outlets and latent heats.
/// </summary>
public sealed record Separator : ThermalItem
{
    /// <summary>A free label, such as <c>distillation</c>.</summary>
    public string? Method { get; init; }

    /// <summary>The components that leave at the top.</summary>
    public required IReadOnlyList<string> Top { get; init; }

    /// <summary>The components that leave at the bottom.</summary>
    public required IReadOnlyList<string> Bottom { get; init; }

    /// <summary>The temperature that the inlet is brought to, °C.</summary>
    public double? InletTemperature { get; init; }

    /// <summary>°C.</summary>
    public double? TopTemperature { get; init; }

    /// <summary>°C.</summary>
    public double? BottomTemperature { get; init; }

    /// <summary>Cost per kg/s of inlet.</summary>
    public required double Cost { get; init; }

    /// <summary>Cost per unit built, whatever its size.</summary>
    public double FixedCost { get; init; }

    /// <summary>Condensers, reboilers and the like, in kJ per kg of inlet.</summary>
    public IReadOnlyList<LatentHeat> LatentHeats { get; init; } = [];
}
