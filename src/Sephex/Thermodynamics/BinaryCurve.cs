using Sephex.Numerics;

namespace Sephex.Thermodynamics;

/// <summary>The boiling curve of two components at one pressure, and the azeotropes on it.</summary>
internal sealed class BinaryCurve(IPhaseEquilibrium model)
{
    /// <summary>
    /// Mole fractions of the first component, close together near the ends, where an azeotrope can hide.
    /// </summary>
    private static readonly double[] Scan =
    [
        1e-6,
        0.001,
        0.01,
        0.03,
        0.06,
        0.1,
        0.15,
        0.2,
        0.3,
        0.4,
        0.5,
        0.6,
        0.7,
        0.8,
        0.85,
        0.9,
        0.94,
        0.97,
        0.99,
        0.999,
        1 - 1e-6,
    ];

    /// <summary>Two results that differ by less than this mole fraction are one azeotrope.</summary>
    private const double SameAzeotrope = 1e-4;

    /// <summary>
    /// A logarithm of the relative volatility that is no further from zero is rounding: the two are alike.
    /// </summary>
    private const double Alike = 1e-9;

    /// <summary>The bubble point at a mole fraction of the first component; null where there is none.</summary>
    public StableBubblePoint? At(double fraction) =>
        AsOneLiquid(fraction) is SaturationPoint point ? TwoLiquids.Correct(model, point) : null;

    /// <summary>Whether some mixture of the two splits as it boils.</summary>
    public bool HasTwoLiquids() =>
        Scan.Select(AsOneLiquid)
            .Any(point => point is not null && TwoLiquids.Splits(model, point.Temperature, point.Liquid));

    /// <summary>Wherever the two components change places in volatility, by the first one's fraction.</summary>
    public List<Azeotrope> Azeotropes()
    {
        List<Azeotrope> found = [];
        SaturationPoint? last = null;
        foreach (double fraction in Scan)
        {
            if (AsOneLiquid(fraction) is not SaturationPoint point || Math.Abs(LogVolatility(point)) < Alike)
            {
                continue;
            }

            bool crosses = last is not null && Math.Sign(LogVolatility(last)) != Math.Sign(LogVolatility(point));
            if (
                crosses
                && Between(last!, point) is Azeotrope azeotrope
                && !found.Any(known => AreOne(known, azeotrope))
            )
            {
                found.Add(azeotrope);
            }

            last = point;
        }

        return found;
    }

    private static bool AreOne(Azeotrope one, Azeotrope other) =>
        Math.Abs(one.Fraction - other.Fraction) < SameAzeotrope;

    /// <summary>Of the first component relative to the second.</summary>
    private static double LogVolatility(SaturationPoint point) =>
        Math.Log(point.Vapour[0] / point.Liquid[0]) - Math.Log(point.Vapour[1] / point.Liquid[1]);

    private SaturationPoint? AsOneLiquid(double fraction) => Saturation.BubblePoint(model, [fraction, 1 - fraction]);

    private Azeotrope? Between(SaturationPoint lean, SaturationPoint rich)
    {
        // A component that is the more volatile while it is dilute lowers the boiling point from both sides.
        bool boilsLow = LogVolatility(lean) > 0;
        SaturationPoint root = lean;
        double Rising(double fraction)
        {
            root = Saturation.BubblePointNear(model, [fraction, 1 - fraction], root) ?? root;
            return boilsLow ? -LogVolatility(root) : LogVolatility(root);
        }

        Bisection.Root(Rising, lean.Liquid[0], rich.Liquid[0]);
        StableBubblePoint stable = TwoLiquids.Correct(model, root);
        if (stable.Split is not LiquidPair liquids)
        {
            return Describe(boilsLow ? AzeotropeKind.Minimum : AzeotropeKind.Maximum, stable.Point);
        }

        // That liquid does not exist. The two that do are an azeotrope if their vapour lies between them.
        double vapour = stable.Point.Vapour[0];
        bool between = (vapour - liquids.One[0]) * (vapour - liquids.Other[0]) < 0;
        return between ? Describe(AzeotropeKind.TwoLiquids, stable.Point) : null;
    }

    private Azeotrope Describe(AzeotropeKind kind, SaturationPoint point)
    {
        double[] masses = Fractions.Of(
            model.Components.Zip(point.Vapour, (one, moles) => moles * one.MolarMass!.Value)
        );
        return new Azeotrope
        {
            Components = [.. model.Components.Select(component => component.Name)],
            Kind = kind,
            Fraction = Noise.Tidy(point.Vapour[0]),
            MassFraction = Noise.Tidy(masses[0]),
            Temperature = Noise.Tidy(point.Temperature),
        };
    }
}
