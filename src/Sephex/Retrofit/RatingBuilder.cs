using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Synthesis;
using static Sephex.Numerics.Noise;
using static Sephex.Text.Wording;

namespace Sephex.Retrofit;

/// <summary>Turns the duties of an existing network into its rating.</summary>
internal sealed class RatingBuilder(ExistingPlant plant, double[] duties)
{
    /// <summary>K. No plant holds a temperature more closely, and areas are given to fewer digits.</summary>
    private const double NoticeableMiss = 0.05;

    /// <summary>Of a stream's heat, for a miss that a change of phase hides from the thermometer.</summary>
    private const double NoticeableShare = 1e-3;

    private readonly Problem problem = plant.Problem;

    public Rating Build()
    {
        List<HeatCarrier> streams = [.. plant.Streams.SelectMany(AsItRuns)];
        EnergyTargets targets = ProblemTable.Targets(streams);
        PinchCrossing crossing = new(plant, duties, Pinch.Of(targets));
        UtilityShare[] utilities = [.. Priced.Select(utility => UtilityShare.Of(utility, DutyOf(utility)))];
        double? price = MeanPriceOf(UtilityKind.Hot) + MeanPriceOf(UtilityKind.Cold);
        RatedExchanger[] rated = [.. duties.Select((_, number) => Rate(number, crossing, price))];
        Network network = Network.Unpriced([.. rated.Select(one => one.Exchanger)], plant.Paths) with
        {
            Utilities =
            [
                .. utilities.Select(use => new UtilityUse
                {
                    Name = use.Name,
                    Duty = use.Duty,
                    Cost = use.Cost ?? 0,
                }),
            ],
        };
        double heating = problem.Utilities.Where(utility => utility.Kind == UtilityKind.Hot).Sum(DutyOf);
        double across = Cleaned(heating - targets.HotUtility);
        return new Rating(problem with { Exchangers = problem.Exchangers ?? new() }, network, streams, targets)
        {
            HotUtility = Tidy(heating),
            ColdUtility = Tidy(problem.Utilities.Where(utility => utility.Kind == UtilityKind.Cold).Sum(DutyOf)),
            AcrossPinch = across,
            Cost = price is null ? null : Tidy(utilities.Sum(use => use.Cost ?? 0)),
            Emissions = new EnergyBill(problem, network.Utilities, power: 0).Emissions,
            AcrossPinchCost = CostOf(across, price),
            Exchangers = [.. rated.OrderByDescending(one => one.AcrossPinch)],
            Utilities = utilities,
            Misses = [.. plant.Streams.OrderBy(PlaceInProblem).Select(MissOf).OfType<MissedTarget>()],
            Warnings = [.. Warnings()],
        };
    }

    /// <summary>With their carbon in their prices.</summary>
    private IEnumerable<Utility> Priced => problem.Utilities.Select(plant.Plant.Tariff.WithCarbon);

    private static double? CostOf(double heat, double? price) => price is double each ? Tidy(heat * each) : null;

    private int PlaceInProblem(HeatCarrier stream) =>
        problem.Streams.TakeWhile(other => other.Name != stream.Name).Count();

    /// <summary>Without what rounding leaves of a difference of large heats.</summary>
    private double Cleaned(double heat) => Math.Abs(heat) <= OfSolver * duties.Max() ? 0 : Tidy(heat);

    private double HeatOf(HeatCarrier stream) => plant.ExchangersOf(stream).Sum(number => duties[number]);

    private double DutyOf(Utility utility) =>
        plant
            .Exchangers.Zip(duties)
            .Where(pair => (pair.First.Hot.Utility ?? pair.First.Cold.Utility)?.Name == utility.Name)
            .Sum(pair => pair.Second);

    /// <summary>Per kW, weighted by duty; null where a utility in use has no price.</summary>
    private double? MeanPriceOf(UtilityKind kind)
    {
        Utility[] inUse = [.. Priced.Where(utility => utility.Kind == kind && DutyOf(utility) > 0)];
        if (inUse.Any(utility => utility.Price is null))
        {
            return null;
        }

        return inUse.Length == 0 ? 0 : inUse.Sum(utility => utility.Price * DutyOf(utility)) / inUse.Sum(DutyOf);
    }

    /// <summary>
    /// Its segments as far as it gets, so that the heat across the pinch adds up even where it misses.
    /// </summary>
    private List<HeatCarrier> AsItRuns(HeatCarrier stream)
    {
        double heat = HeatOf(stream);
        if (Math.Abs(heat - stream.Load) <= OfSums * stream.Load)
        {
            return [.. stream.Segments];
        }

        Passage passage = new Station(HeatBefore: 0, Fraction: 1).PassageOf(stream, heat);
        List<HeatCarrier> parts = [];
        foreach (Zone zone in new Zones(passage, passage))
        {
            ZoneSide part = zone.Hot;
            double from = stream.IsHot ? part.High : part.Low;
            double to = stream.IsHot ? part.Low : part.High;
            parts.Add(
                new(stream.Name, stream.Kind, stream.IsHot, from, to, part.Segment.Traits) { Load = zone.Share * heat }
            );
        }

        return parts.FindAll(part => part.Load > 0);
    }

    private RatedExchanger Rate(int number, PinchCrossing crossing, double? price)
    {
        InstalledExchanger installed = plant.Exchangers[number];
        ExistingExchanger given = installed.Given;
        TemperatureRange hot = plant.PassageOf(number, isHot: true, duties).Shifted;
        TemperatureRange cold = plant.PassageOf(number, isHot: false, duties).Shifted;
        Transfer transfer = new(installed.Hot, hot, installed.Cold, cold, duties[number]);
        Exchanger exchanger = ExchangerSizing.Of(given.Name, transfer, installed.Terms);
        bool works = installed.HasTemperatures && duties[number] > 0;
        double? approach = works ? Math.Max(0, transfer.Zones.NarrowestDifference()) : null;
        double? expectedU = null;
        if (given is { Duty: > 0, Area: double area })
        {
            expectedU = exchanger.U;
            double? implied =
                approach > TemperatureRange.Leeway
                    ? Tidy(duties[number] / (area * transfer.Zones.MeanDifference()))
                    : null;
            exchanger = exchanger with { Area = area, U = implied };
        }
        else if (works && exchanger.Area is null)
        {
            // Its two sides meet, and all of its area counts.
            exchanger = exchanger with { Area = given.Area };
        }

        double across = Cleaned(crossing.Inside[number] + crossing.ByMixing[number]);
        return new RatedExchanger
        {
            Exchanger = exchanger,
            InstalledArea = given.Area,
            ExpectedU = expectedU,
            Approach = approach is double kelvin ? Tidy(kelvin) : null,
            AcrossPinch = across,
            ByMixing = Cleaned(crossing.ByMixing[number]),
            AcrossPinchCost = CostOf(across, price),
        };
    }

    private MissedTarget? MissOf(HeatCarrier stream)
    {
        double shortfall = stream.Load - HeatOf(stream);
        double reached = stream.RealAt(stream.Target + ((stream.Supply - stream.Target) * shortfall / stream.Load));
        bool isNoticeable =
            Math.Abs(reached - stream.Target) > NoticeableMiss || Math.Abs(shortfall) > NoticeableShare * stream.Load;
        if (!isNoticeable || (stream.Optional && shortfall > 0))
        {
            return null;
        }

        return new MissedTarget
        {
            Name = stream.Name,
            Target = stream.Target,
            Reached = Tidy(reached),
            Shortfall = Tidy(shortfall),
        };
    }

    private IEnumerable<string> Warnings()
    {
        foreach (
            Utility utility in problem.Utilities.Where(utility => DutyOf(utility) > utility.MaxDuty * (1 + OfSolver))
        )
        {
            yield return $"{utility.Name} carries {Number(DutyOf(utility))} kW, "
                + $"above its max_duty of {Number(utility.MaxDuty!.Value)} kW";
        }

        IEnumerable<InstalledExchanger> blind = plant.Exchangers.Where(one =>
            one is { HasTemperatures: false, Given.Area: not null }
        );
        if (blind.Any())
        {
            yield return $"the area of {List(blind.Select(one => one.Given.Name))} is not used, "
                + "for want of the utility's temperature";
        }
    }
}
