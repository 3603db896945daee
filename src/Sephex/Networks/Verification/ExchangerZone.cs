using Sephex.Problems;

namespace Sephex.Networks.Verification;

/// <summary>The real temperatures, °C, that face each other at one place in an exchanger.</summary>
internal readonly record struct Facing(double Hot, double Cold)
{
    public double Difference => Hot - Cold;
}

/// <summary>A part of an exchanger in which neither side changes its segment.</summary>
/// <param name="Duty">kW.</param>
/// <param name="HotEnd">Where the hot side enters it.</param>
/// <param name="ColdEnd">Where the cold side enters it.</param>
/// <param name="Hot">The hot side's film coefficient and approach contribution there.</param>
/// <param name="Cold">The cold side's.</param>
internal sealed record ExchangerZone(double Duty, Facing HotEnd, Facing ColdEnd, ThermalItem Hot, ThermalItem Cold)
{
    /// <summary>Ends that differ by less than this fraction would cost the logarithm its digits.</summary>
    private const double NearlyEqualEnds = 1e-3;

    /// <summary>A zone with a smaller share of the duty is only rounding.</summary>
    private const double Sliver = 1e-7;

    /// <summary>kW/(m² K); null unless both sides have a film coefficient.</summary>
    public double? UOfFilms =>
        Hot.FilmCoefficient * Cold.FilmCoefficient / (Hot.FilmCoefficient + Cold.FilmCoefficient);

    /// <summary>U times area, kW/K; null where there is no temperature difference.</summary>
    public double? Conductance =>
        HotEnd.Difference > 0 && ColdEnd.Difference > 0
            ? Duty / MeanDifference(HotEnd.Difference, ColdEnd.Difference)
            : null;

    /// <summary>From the hot end. The exchanger must have been through <see cref="Straightening"/>.</summary>
    public static List<ExchangerZone> Of(Exchanger exchanger, HeatDemand hot, HeatDemand cold)
    {
        Course hotSide = new(hot, exchanger.Hot.Inlet, exchanger.Hot.Outlet);
        Course coldSide = new(cold, exchanger.Cold.Outlet, exchanger.Cold.Inlet);
        double[] cuts = [0, .. hotSide.Kinks().Union(coldSide.Kinks()).Order(), 1];
        List<ExchangerZone> zones = [];
        foreach ((double from, double to) in cuts.Zip(cuts.Skip(1)))
        {
            // Between two kinks that coincide but for rounding, each side may be in either segment.
            if (to - from > Sliver)
            {
                Facing hotEnd = new(hotSide.TemperatureAt(from), coldSide.TemperatureAt(from));
                Facing coldEnd = new(hotSide.TemperatureAt(to), coldSide.TemperatureAt(to));
                double middle = (from + to) / 2;
                double duty = exchanger.Duty * (to - from);
                zones.Add(new(duty, hotEnd, coldEnd, hotSide.SurfaceAt(middle), coldSide.SurfaceAt(middle)));
            }
        }

        return zones;
    }

    /// <summary>m²; null without a U or a temperature difference. A pair's own U wins, and then the films'.</summary>
    public static double? AreaOf(List<ExchangerZone> zones, double? ownU, double? generalU)
    {
        double? area = 0;
        foreach (ExchangerZone zone in zones)
        {
            area += zone.Conductance / (ownU ?? zone.UOfFilms ?? generalU);
        }

        return area;
    }

    /// <summary>The logarithmic mean, or for nearly equal ends Simpson's rule on the integral that gives it.</summary>
    private static double MeanDifference(double first, double second)
    {
        if (Math.Abs(first - second) < NearlyEqualEnds * first)
        {
            return 6 / ((1 / first) + (8 / (first + second)) + (1 / second));
        }

        return (first - second) / (Math.Log(first) - Math.Log(second));
    }

    /// <summary>One side by its straight temperatures. Places are shares of the duty, from the hot end.</summary>
    private sealed record Course(HeatDemand Demand, double AtHotEnd, double AtColdEnd)
    {
        public IEnumerable<double> Kinks()
        {
            if (Demand.Line is not SegmentLine line)
            {
                return [];
            }

            IEnumerable<double> kinks = line.Starts.Append(line.Load).Select(line.StraightAt);
            return kinks
                .Select(kink => (kink - AtHotEnd) / (AtColdEnd - AtHotEnd))
                .Where(share => share is > 0 and < 1);
        }

        public double TemperatureAt(double share) => Demand.RealAt(StraightAt(share));

        public ThermalItem SurfaceAt(double share) =>
            Demand.Line?.PartAt(Demand.Line.HeatAt(StraightAt(share))).Surface ?? Demand.Item;

        private double StraightAt(double share) => share == 1 ? AtColdEnd : AtHotEnd + (share * (AtColdEnd - AtHotEnd));
    }
}
