using Sephex.Heat;

namespace Sephex.Retrofit;

/// <summary>
/// The heat that each exchanger takes from above the pinch and does not give back there. Over all of them it adds up to
/// the hot utility less its target.
/// </summary>
internal sealed class PinchCrossing
{
    private readonly ExistingPlant plant;
    private readonly double[] duties;
    private readonly Pinch pinch;

    public PinchCrossing(ExistingPlant plant, double[] duties, Pinch pinch)
    {
        this.plant = plant;
        this.duties = duties;
        this.pinch = pinch;
        Inside = [.. duties.Select((_, number) => HeatAbove(number, isHot: true) - HeatAbove(number, isHot: false))];
        ByMixing = new double[duties.Length];
        foreach (HeatCarrier stream in plant.Streams)
        {
            double before = 0;
            foreach (Pipe[] stage in plant.StagesOf(stream))
            {
                int[] numbers = [.. stage.SelectMany(pipe => pipe.Exchangers)];
                if (stage.Length > 1)
                {
                    ChargeMixing(stream, new Station(before, Fraction: 1), numbers);
                }

                before += numbers.Sum(number => duties[number]);
            }
        }
    }

    /// <summary>kW by exchanger. It is negative where one works closer than the minimum approach.</summary>
    public double[] Inside { get; }

    /// <summary>kW by exchanger, that cross where its branch mixes with one from the other side of the pinch.</summary>
    public double[] ByMixing { get; }

    private double HeatAbove(int number, bool isHot) =>
        duties[number] * pinch.ShareAbove(plant.PassageOf(number, isHot, duties));

    /// <summary>
    /// What a split loses against the whole stream goes to the exchangers that take a branch past the pinch.
    /// </summary>
    private void ChargeMixing(HeatCarrier stream, Station start, int[] numbers)
    {
        double duty = numbers.Sum(number => duties[number]);
        double ofWhole = duty * pinch.ShareAbove(start.PassageOf(stream, duty));
        double[] above = [.. numbers.Select(number => HeatAbove(number, stream.IsHot))];
        double loss = stream.IsHot ? ofWhole - above.Sum() : above.Sum() - ofWhole;
        double[] past = stream.IsHot ? [.. numbers.Select((number, index) => duties[number] - above[index])] : above;
        double[] weights = past.Sum() > 0 ? past : [.. numbers.Select(number => duties[number])];
        foreach ((int number, double weight) in numbers.Zip(weights).Where(pair => pair.Second > 0))
        {
            ByMixing[number] += loss * weight / weights.Sum();
        }
    }
}
