using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// What one carrier has and what its exchangers take, stretch by stretch from its cold end. Errors are measured
/// against the carrier's own heat, so that a small one counts as much as a large one.
/// </summary>
internal sealed class HeatAccount
{
    /// <summary>The fraction of its heat that a carrier may have misplaced before that is corrected.</summary>
    public const double Tolerance = Limit / 5;

    /// <summary>The most that may stay misplaced: the verifier's limit, without its floor for noise.</summary>
    private const double Limit = 1e-6;

    /// <summary>The ends of the stretches, ascending. A latent heat is one stretch with equal ends.</summary>
    private readonly double[] marks;

    /// <summary>It is cut wherever one of its exchangers ends, and at any of <paramref name="cuts"/>.</summary>
    public HeatAccount(HeatCarrier carrier, List<Transfer> own, IEnumerable<double> cuts)
    {
        Carrier = carrier;
        marks = MarksOf(carrier, own, cuts);
        Taken = new double[marks.Length - 1];
        foreach (Transfer transfer in own)
        {
            Spread(transfer.RangeOn(carrier.IsHot), transfer.Duty, Taken);
            Duty += transfer.Duty;
        }

        Load = carrier.Utility is null ? carrier.Load : Duty;
        Due = new double[Stretches];
        Spread(carrier.Range, Load, Due);
        if (carrier.Optional)
        {
            LimitDueToUse();
        }
    }

    public HeatCarrier Carrier { get; }

    /// <summary>kW that its exchangers take in all.</summary>
    public double Duty { get; }

    /// <summary>kW from its supply to its target. A utility has whatever is taken.</summary>
    public double Load { get; }

    public int Stretches => Taken.Length;

    /// <summary>kW by stretch.</summary>
    public double[] Taken { get; }

    /// <summary>kW by stretch that should be taken.</summary>
    public double[] Due { get; }

    /// <summary>kW that are missing, in excess, or at the wrong temperature.</summary>
    public double Misplaced
    {
        get
        {
            double sum = 0;
            for (int stretch = 0; stretch < Stretches; stretch++)
            {
                sum += Math.Abs(Due[stretch] - Taken[stretch]);
            }

            return sum;
        }
    }

    public bool Balances => Misplaced <= Tolerance * Load;

    public bool IsUnserved => Misplaced > Limit * Load;

    /// <summary>The account of each carrier, in their order.</summary>
    public static List<HeatAccount> Of(
        IReadOnlyList<HeatCarrier> carriers,
        IEnumerable<Transfer> transfers,
        Func<HeatCarrier, IEnumerable<double>>? cutsOf = null
    )
    {
        Dictionary<HeatCarrier, List<Transfer>> own = carriers.ToDictionary(
            carrier => carrier,
            _ => new List<Transfer>()
        );
        foreach (Transfer transfer in transfers)
        {
            own[transfer.Hot].Add(transfer);
            own[transfer.Cold].Add(transfer);
        }

        return [.. carriers.Select(carrier => new HeatAccount(carrier, own[carrier], cutsOf?.Invoke(carrier) ?? []))];
    }

    public TemperatureRange RangeOf(int stretch) => new(marks[stretch], marks[stretch + 1]);

    /// <summary>The stretch that lies so many stretches from the supply end.</summary>
    public int FromSupply(int steps) => Carrier.IsHot ? Stretches - 1 - steps : steps;

    /// <summary>The first stretch that is more than rounding, from the supply on.</summary>
    public TemperatureRange SupplyEnd()
    {
        TemperatureRange range = RangeOf(FromSupply(0));
        for (int steps = 1; steps < Stretches && !Carrier.CanShow(range); steps++)
        {
            range = range.Union(RangeOf(FromSupply(steps)));
        }

        return range;
    }

    /// <summary>Adds heat that is drawn evenly over a range to the stretches that it covers.</summary>
    public void Spread(TemperatureRange range, double heat, double[] byStretch)
    {
        int first = Math.Min(TemperatureGrid.IndexIn(marks, range.Low), Stretches - 1);
        if (Carrier.Range.IsPoint || range.Width <= 0)
        {
            byStretch[first] += heat;
            return;
        }

        for (int stretch = first; stretch < Stretches && marks[stretch] < range.High; stretch++)
        {
            byStretch[stretch] += heat * RangeOf(stretch).Width / range.Width;
        }
    }

    /// <summary>No two temperatures are taken as equal here: on a narrow stream a hair holds much heat.</summary>
    private static double[] MarksOf(HeatCarrier carrier, List<Transfer> own, IEnumerable<double> cuts)
    {
        TemperatureRange whole = carrier.Range;
        if (whole.IsPoint)
        {
            return [whole.Low, whole.High];
        }

        List<double> ends = [whole.Low, whole.High, .. cuts];
        foreach (Transfer transfer in own)
        {
            ends.Add(transfer.RangeOn(carrier.IsHot).Low);
            ends.Add(transfer.RangeOn(carrier.IsHot).High);
        }

        return TemperatureGrid.Distinct(ends.Where(whole.Holds), tolerance: 0);
    }

    /// <summary>
    /// An optional stream need not give all it has. But whatever flow is used far from its supply must be used all
    /// the way there, so the walk starts at the far end.
    /// </summary>
    private void LimitDueToUse()
    {
        double usedFurtherOn = 0;
        for (int steps = Stretches - 1; steps >= 0; steps--)
        {
            int stretch = FromSupply(steps);
            double used = Due[stretch] > 0 ? Math.Clamp(Taken[stretch] / Due[stretch], usedFurtherOn, 1) : 0;
            Due[stretch] *= used;

            // Where two exchangers overlap by rounding, the flow only seems to be greater.
            if (!RangeOf(stretch).IsPoint)
            {
                usedFurtherOn = used;
            }
        }
    }
}
