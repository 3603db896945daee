using Sephex.Heat;
using Sephex.Numerics;

namespace Sephex.Retrofit;

/// <summary>
/// Finds the duties at which every exchanger passes just what its area and its inlets allow, by Newton's method. With
/// constant heat capacities the equations are linear, and one step solves them.
/// </summary>
internal sealed class DutySolver
{
    private const int MostSteps = 200;
    private const int MostHalvings = 6;

    /// <summary>Of an exchanger's smaller stream: the error in its duty that is accepted.</summary>
    private const double Tolerance = 1e-12;

    /// <summary>Where rounding stalls the steps, this error is accepted too.</summary>
    private const double LooseTolerance = 1e-9;

    /// <summary>Of a stream's load: the change over which a slope is taken.</summary>
    private const double Nudge = 1e-7;

    private readonly ExistingPlant plant;
    private readonly InstalledExchanger[] exchangers;
    private readonly BlockTridiagonal equations;

    /// <summary>
    /// For each heater or cooler that closes a balance, the exchangers whose duties it makes up to the load.
    /// </summary>
    private readonly int[][] others;

    private readonly bool[] isLastToClose;

    public DutySolver(ExistingPlant plant)
    {
        this.plant = plant;
        exchangers = plant.Exchangers;
        equations = new BlockTridiagonal(exchangers.Length, firstCoupled: exchangers.Length);
        others = new int[exchangers.Length][];
        isLastToClose = new bool[exchangers.Length];
        foreach (HeatCarrier stream in plant.Streams)
        {
            // Of several on one stream, each does what it can before the next begins.
            int[] all = [.. plant.ExchangersOf(stream)];
            int[] closing = Array.FindAll(all, number => exchangers[number].ClosesBalance);
            for (int turn = 0; turn < closing.Length; turn++)
            {
                others[closing[turn]] = [.. all.Except(closing[turn..])];
                isLastToClose[closing[turn]] = turn == closing.Length - 1;
            }
        }
    }

    /// <summary>kW by exchanger.</summary>
    public double[] Solve(CancellationToken cancellation)
    {
        double[] duties = [.. exchangers.Select(exchanger => exchanger.Given.Duty ?? 0)];
        double error = ErrorAt(duties);
        for (int step = 0; step < MostSteps && error > Tolerance; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            double before = error;
            duties = NewtonStep(duties, error) ?? Sweep(duties);
            error = ErrorAt(duties);
            if (error <= LooseTolerance && error > before / 2)
            {
                break;
            }
        }

        if (error > LooseTolerance)
        {
            throw new InvalidOperationException("The duties of the existing network did not settle.");
        }

        // What is nothing but for rounding, or was measured, must be exactly that.
        return
        [
            .. duties.Select(
                (duty, number) => exchangers[number].Given.Duty ?? (duty > LooseTolerance * SizeOf(number) ? duty : 0)
            ),
        ];
    }

    private double SizeOf(int number)
    {
        InstalledExchanger exchanger = exchangers[number];
        return exchanger.IsHeaterOrCooler ? exchanger.Served.Load : Math.Min(exchanger.Hot.Load, exchanger.Cold.Load);
    }

    private double ErrorAt(double[] duties)
    {
        double sum = 0;
        for (int number = 0; number < duties.Length; number++)
        {
            double error = (duties[number] - DutyOf(number, ArrivalOf(number, duties))) / SizeOf(number);
            sum += error * error;
        }

        return Math.Sqrt(sum / duties.Length);
    }

    private Arrival ArrivalOf(int number, double[] duties)
    {
        Station hot = plant.UpstreamOf(number, isHot: true).StationAt(duties);
        Station cold = plant.UpstreamOf(number, isHot: false).StationAt(duties);
        InstalledExchanger exchanger = exchangers[number];
        double need = exchanger.ClosesBalance ? exchanger.Served.Load - others[number].Sum(other => duties[other]) : 0;
        return new Arrival(hot, cold, need);
    }

    private double DutyOf(int number, Arrival arrival)
    {
        InstalledExchanger exchanger = exchangers[number];
        if (exchanger.Given.Duty is double measured)
        {
            return measured;
        }

        Capacity capacity = new(exchanger, arrival.Hot, arrival.Cold);
        return exchanger.ClosesBalance
            ? capacity.AsHeaterOrCooler(arrival.Need, isLastToClose[number])
            : capacity.BetweenStreams();
    }

    /// <summary>Null where no part of the step gains, as at a kink.</summary>
    private double[]? NewtonStep(double[] duties, double error)
    {
        equations.Start(blocks: 1);
        for (int number = 0; number < duties.Length; number++)
        {
            Linearise(number, duties);
        }

        if (!equations.FinishBlock())
        {
            return null;
        }

        double[] change = new double[duties.Length];
        equations.Solve(change);
        for (int halving = 0; halving <= MostHalvings; halving++)
        {
            double length = Math.Pow(0.5, halving);
            double[] trial = [.. duties.Zip(change, (duty, by) => Math.Max(0, duty + (length * by)))];
            if (ErrorAt(trial) < error)
            {
                return trial;
            }
        }

        return null;
    }

    /// <summary>A duty depends on the others only through its two inlets and what its stream needs.</summary>
    private void Linearise(int number, double[] duties)
    {
        Arrival arrival = ArrivalOf(number, duties);
        double duty = DutyOf(number, arrival);
        double nudge = Nudge * SizeOf(number);
        Station Later(Station station) => station with { HeatBefore = station.HeatBefore + nudge };
        void AddSlope(IEnumerable<Term> terms, Arrival nudged)
        {
            double slope = terms.Any() ? (DutyOf(number, nudged) - duty) / nudge : 0;
            foreach (Term term in terms)
            {
                equations.Own(number, term.Exchanger) -= slope * term.Weight;
            }
        }

        equations.Own(number, number) = 1;
        equations.RightSide(number) = duty - duties[number];
        AddSlope(plant.UpstreamOf(number, isHot: true).Terms, arrival with { Hot = Later(arrival.Hot) });
        AddSlope(plant.UpstreamOf(number, isHot: false).Terms, arrival with { Cold = Later(arrival.Cold) });
        AddSlope(
            (others[number] ?? []).Select(other => new Term(other, 1)),
            arrival with
            {
                Need = arrival.Need - nudge,
            }
        );
    }

    /// <summary>Sets each duty in turn from the others, forwards and then backwards. It is slow, but sure.</summary>
    private double[] Sweep(double[] start)
    {
        double[] duties = [.. start];
        int[] numbers = [.. Enumerable.Range(0, duties.Length)];
        foreach (int number in numbers.Concat(numbers.Reverse()))
        {
            duties[number] = DutyOf(number, ArrivalOf(number, duties));
        }

        return duties;
    }

    /// <summary>
    /// How an exchanger's sides arrive, and the kW that the stream of a heater or cooler still needs.
    /// </summary>
    private sealed record Arrival(Station Hot, Station Cold, double Need);
}
