using Sephex.Numerics;

namespace Sephex.Equipment;

/// <summary>
/// One upright carbon steel shell. Its wall and weight follow Seider et al., Product and Process Design Principles
/// (2017), as BioSTEAM's column_design.py gives them, in that book's units.
/// </summary>
/// <param name="DiameterInFeet">Inside.</param>
/// <param name="LengthInFeet">From tangent to tangent.</param>
/// <param name="Pressure">bar absolute.</param>
internal sealed record Shell(double DiameterInFeet, double LengthInFeet, double Pressure)
{
    public const double MetresPerFoot = 0.3048;

    private const double InchesPerFoot = 12;
    private const double PsiPerBar = 14.5038;

    /// <summary>The design pressure over the operating one, both as gauge pressures.</summary>
    private const double PressureMargin = 1.1;

    /// <summary>psi gauge.</summary>
    private const double LeastDesignPressure = 10;

    /// <summary>psi, for low-alloy steel up to 400 °C.</summary>
    private const double AllowedStress = 15_000;

    /// <summary>For welds that are spot-checked by X-ray.</summary>
    private const double WeldEfficiency = 0.85;

    /// <summary>Inches.</summary>
    private const double CorrosionAllowance = 0.125;

    /// <summary>psi, for carbon steel near room temperature.</summary>
    private const double ElasticModulus = 29.5e6;

    /// <summary>Pounds per cubic inch.</summary>
    private const double SteelDensity = 0.284;

    /// <summary>Pounds, with two elliptical heads, which together weigh as much as 0.8 diameters of shell.</summary>
    public double Weight => Math.PI * (Diameter + Wall) * (Length + (0.8 * Diameter)) * Wall * SteelDensity;

    /// <summary>
    /// Inches, as the mean over the height: the wind needs its full share at the foot and none at the top.
    /// </summary>
    public double Wall
    {
        get
        {
            double forLoads = Math.Max(WallForPressure + (WallForWind / 2), WallForVacuum);
            return Math.Max(forLoads + CorrosionAllowance, WallForRigidity);
        }
    }

    /// <summary>Inches.</summary>
    private double Diameter => InchesPerFoot * DiameterInFeet;

    /// <summary>Inches.</summary>
    private double Length => InchesPerFoot * LengthInFeet;

    /// <summary>The hoop stress formula of the ASME code, inches.</summary>
    private double WallForPressure
    {
        get
        {
            double gauge = Pressure - Physical.Atmosphere;
            double design = Math.Max(LeastDesignPressure, PressureMargin * PsiPerBar * gauge);
            return design * Diameter / ((2 * AllowedStress * WeldEfficiency) - (1.2 * design));
        }
    }

    /// <summary>
    /// Against buckling under the outside pressure, inches, with no stiffening rings. It is for walls of less than a
    /// twentieth of the diameter. The correction matters for large shells.
    /// </summary>
    private double WallForVacuum
    {
        get
        {
            double outside = PsiPerBar * (Physical.Atmosphere - Pressure);
            if (outside <= 0)
            {
                return 0;
            }

            double buckling = 1.3 * Diameter * Math.Pow(outside * Length / (ElasticModulus * Diameter), 0.4);
            double correction = (Length * ((0.18 * Diameter) - 2.2) * 1e-5) - 0.19;
            return buckling + correction;
        }
    }

    /// <summary>At the foot, inches, for a wind of 140 miles an hour. The 18 inches are for ladders.</summary>
    private double WallForWind => 0.22 * (Diameter + 18) * Length * Length / (AllowedStress * Diameter * Diameter);

    /// <summary>
    /// The least wall, inches: 1/4 up to a diameter of 4 feet, and 1/16 more for every 2 feet beyond.
    /// </summary>
    private double WallForRigidity => Math.Max(0.25, 0.125 + (DiameterInFeet / 32));
}
