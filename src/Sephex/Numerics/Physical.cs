namespace Sephex.Numerics;

/// <summary>Physical constants and unit factors. All are exact by the definitions of the SI.</summary>
internal static class Physical
{
    /// <summary>°C.</summary>
    public const double AbsoluteZero = -273.15;

    /// <summary>One standard atmosphere, bar.</summary>
    public const double Atmosphere = 1.01325;

    /// <summary>kJ/(kmol K), to ten digits.</summary>
    public const double GasConstant = 8.314462618;

    public const double PascalsPerBar = 1e5;

    public const double KilopascalsPerBar = 100;

    public const double JoulesPerKilojoule = 1000;

    public const double SecondsPerHour = 3600;

    /// <summary>Without the rounding that the subtraction leaves: 353.24 K is 80.09 °C.</summary>
    public static double Celsius(double kelvin) => Math.Round(kelvin + AbsoluteZero, 10);

    public static double Kelvin(double celsius) => celsius - AbsoluteZero;
}
