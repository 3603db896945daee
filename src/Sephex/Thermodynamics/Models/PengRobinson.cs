using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Thermodynamics.Models;

/// <summary>
/// The equation of state of Peng and Robinson (1976), with van der Waals's mixing rules, for both phases. An enthalpy
/// is the ideal gas's plus the departure. It suits hydrocarbons and light gases, up to near their critical point.
/// </summary>
internal sealed class PengRobinson : IPhaseEquilibrium
{
    // Ωa and Ωb, which put the critical point where it belongs.
    private const double Attraction = 0.45723552892138;
    private const double Repulsion = 0.07779607390389;

    /// <summary>The equation's critical volume over its b. What is denser counts as a liquid.</summary>
    private const double CriticalVolume = 3.9514;

    private static readonly double RootOfTwo = Math.Sqrt(2);

    private readonly IReadOnlyList<PairParameters> pairs;

    /// <summary>1 − kij.</summary>
    private readonly double[][] affinity;

    // For each component at the last temperature: √A, T d(√A)/dT with only α varying, B, and the ideal gas's enthalpy.
    private readonly double[] rootA;
    private readonly double[] rootASlope;
    private readonly double[] pureB;
    private readonly double[] idealEnthalpies;
    private double preparedFor = double.NaN;

    public PengRobinson(IReadOnlyList<Component> components, double pressure, IReadOnlyList<PairParameters> pairs)
    {
        Components = components;
        Pressure = pressure;
        this.pairs = pairs;
        int count = components.Count;
        affinity = [.. components.Select(_ => Enumerable.Repeat(1.0, count).ToArray())];
        foreach (PairParameters pair in pairs)
        {
            affinity[pair.First][pair.Second] = 1 - pair.Kij;
            affinity[pair.Second][pair.First] = 1 - pair.Kij;
        }

        rootA = new double[count];
        rootASlope = new double[count];
        pureB = new double[count];
        idealEnthalpies = new double[count];
    }

    public IReadOnlyList<Component> Components { get; }

    public double Pressure { get; }

    public IPhaseEquilibrium At(double pressure) => new PengRobinson(Components, pressure, pairs);

    public PhaseState Evaluate(
        Phase phase,
        double temperature,
        ReadOnlySpan<double> fractions,
        Span<double> logCoefficients
    )
    {
        Prepare(temperature);
        int count = fractions.Length;

        // The mixture's A and B, T dA/dT, and each component's attraction to the mixture, Σ xj Aij.
        Span<double> weighted = stackalloc double[count];
        for (int i = 0; i < count; i++)
        {
            weighted[i] = fractions[i] * rootA[i];
        }

        Span<double> attraction = stackalloc double[count];
        double slopeOfA = 0;
        for (int i = 0; i < count; i++)
        {
            double others = Fractions.Mean(weighted, affinity[i]);
            attraction[i] = rootA[i] * others;
            slopeOfA += 2 * fractions[i] * rootASlope[i] * others;
        }

        double a = Fractions.Mean(fractions, attraction);
        double b = Fractions.Mean(fractions, pureB);

        Cubic cubic = new(Quadratic: b - 1, Linear: a - (3 * b * b) - (2 * b), Constant: b * ((b * b) + b - a));
        double z = phase == Phase.Vapour ? cubic.LargestRoot() : cubic.SmallestRootAbove(b);
        double logFreeVolume = Math.Log(z - b);
        double integral = Math.Log((z + ((1 + RootOfTwo) * b)) / (z + ((1 - RootOfTwo) * b))) / (2 * RootOfTwo * b);
        for (int i = 0; i < count; i++)
        {
            double size = pureB[i] / b;
            logCoefficients[i] = (size * (z - 1)) - logFreeVolume - (((2 * attraction[i]) - (a * size)) * integral);
        }

        double departure = Physical.GasConstant * Physical.Kelvin(temperature) * (z - 1 + ((slopeOfA - a) * integral));
        return new PhaseState(
            Fractions.Mean(fractions, idealEnthalpies) + departure,
            z,
            IsDense: z < CriticalVolume * b
        );
    }

    /// <summary>κ, fitted in 1976 to hydrocarbons with acentric factors up to about 0.5.</summary>
    private static double Kappa(double acentricFactor) =>
        0.37464 + (1.54226 * acentricFactor) - (0.26992 * acentricFactor * acentricFactor);

    private void Prepare(double temperature)
    {
        if (temperature == preparedFor)
        {
            return;
        }

        preparedFor = temperature;
        for (int i = 0; i < rootA.Length; i++)
        {
            Component component = Components[i];
            double reducedTemperature =
                Physical.Kelvin(temperature) / Physical.Kelvin(component.CriticalTemperature!.Value);
            double reducedPressure = Pressure / component.CriticalPressure!.Value;
            double kappa = Kappa(component.AcentricFactor!.Value);
            double rootReduced = Math.Sqrt(reducedTemperature);
            double scale = Math.Sqrt(Attraction * reducedPressure) / reducedTemperature;
            rootA[i] = scale * (1 + (kappa * (1 - rootReduced)));
            rootASlope[i] = -scale * kappa * rootReduced / 2;
            pureB[i] = Repulsion * reducedPressure / reducedTemperature;
            idealEnthalpies[i] = component.IdealGasEnthalpy(temperature);
        }
    }
}
