using Sephex.Heat;
using Sephex.Problems;
using Sephex.Problems.Validation;
using static Sephex.Text.Wording;

namespace Sephex.Retrofit;

/// <summary>What shows only when an existing network is run: temperatures that cross, which cannot be true.</summary>
internal static class RunningFaults
{
    /// <summary>
    /// For a problem that may have other faults too, so that all are told at once. Exchangers that cannot be placed are
    /// left out, which only widens the differences in the others.
    /// </summary>
    public static IEnumerable<Fault> Of(Problem problem)
    {
        if (problem.Feeds.Count > 0)
        {
            return problem.Existing is null ? [] : [ExistingValidator.BesideFeeds];
        }

        if (problem.Existing is not { Exchangers.Count: <= Limits.RatedExchangers })
        {
            return [];
        }

        Problem sound = SoundPartOf(problem);
        if (ProblemValidator.Faults(sound, Purpose.Rating).Count > 0)
        {
            return [];
        }

        ExistingPlant plant = new(sound);
        return Of(plant, new DutySolver(plant).Solve(CancellationToken.None));
    }

    public static List<Fault> Of(ExistingPlant plant, double[] duties)
    {
        List<Fault> faults = [];
        foreach ((int number, InstalledExchanger exchanger) in plant.Exchangers.Index())
        {
            // A heater or cooler that cannot work only leaves its stream short, and an exchanger may be out of service.
            bool mustWork = exchanger is { HasTemperatures: true, ClosesBalance: false, Given.Duty: not 0 };
            if (mustWork && CrossingIn(plant.ZonesOf(number, duties), exchanger, duties[number]) is string crossing)
            {
                faults.Add(
                    new Fault
                    {
                        Path = ExistingValidator.PathOf(exchanger.Given),
                        Message = crossing,
                        Remedy = "Check its sides, its place in both orders, and the duties and areas up to there",
                    }
                );
            }
        }

        return faults;
    }

    private static string? CrossingIn(Zones zones, InstalledExchanger exchanger, double duty)
    {
        (double Hot, double Cold) worst = (double.PositiveInfinity, 0);
        foreach (Zone zone in zones)
        {
            bool atHotEnd = zone.HotEndDifference < zone.ColdEndDifference;
            if (zone.NarrowestDifference < worst.Hot - worst.Cold)
            {
                worst = atHotEnd ? (zone.Hot.High, zone.Cold.High) : (zone.Hot.Low, zone.Cold.Low);
            }
        }

        if (worst.Hot - worst.Cold >= -TemperatureRange.Leeway)
        {
            return null;
        }

        string when = duty > 0 ? $"with {Number(duty)} kW its temperatures cross" : "heat would flow backwards in it";
        return $"{when}: {exchanger.Hot.Name} at {Celsius(Math.Round(worst.Hot, 2))} "
            + $"faces {exchanger.Cold.Name} at {Celsius(Math.Round(worst.Cold, 2))}";
    }

    private static Problem SoundPartOf(Problem problem)
    {
        // The approach and the costs of a retrofit have no bearing on the temperatures.
        ExchangerSettings settings = (problem.Exchangers ?? new()) with { MinApproach = 0, Forbidden = [] };
        problem = problem with { Exchangers = settings, Retrofit = null };
        string[] faulty = [.. ProblemValidator.Faults(problem, Purpose.Rating).Select(fault => fault.Path + ".")];
        if (faulty.Length == 0)
        {
            return problem;
        }

        ExistingNetwork existing = problem.Existing!;
        PlantSides sides = new(problem);
        ILookup<string, string> listed = existing
            .Order.SelectMany(
                order => order.Value.SelectMany(stage => stage.Branches).SelectMany(branch => branch.Exchangers),
                (order, id) => (order.Key, id)
            )
            .ToLookup(pair => pair.Key, pair => pair.id);
        bool IsPlacedOn(ThermalItem side, string id) =>
            existing.Order.ContainsKey(side.Name)
                ? listed[side.Name].Count(other => other == id) == 1
                : !faulty.Contains($"existing.order.{side.Name}.");
        bool IsSound(ExistingExchanger exchanger) =>
            !faulty.Any(path => path.StartsWith(ExistingValidator.PathOf(exchanger) + ".", StringComparison.Ordinal))
            && sides.Of(exchanger).All(side => side is Utility || IsPlacedOn(side, exchanger.Name));

        ExistingExchanger[] kept = [.. existing.Exchangers.Where(IsSound)];
        return problem with
        {
            Existing = new ExistingNetwork { Exchangers = kept, Order = OrderOf(kept, existing) },
        };
    }

    private static OrderedDictionary<string, IReadOnlyList<OrderStage>> OrderOf(
        ExistingExchanger[] kept,
        ExistingNetwork existing
    )
    {
        OrderedDictionary<string, IReadOnlyList<OrderStage>> order = [];
        foreach ((string stream, IReadOnlyList<OrderStage> stages) in existing.Order)
        {
            HashSet<string> own =
            [
                .. kept.Where(one => one.Hot == stream || one.Cold == stream).Select(one => one.Name),
            ];
            OrderBranch Thinned(OrderBranch branch) =>
                branch with
                {
                    Exchangers = [.. branch.Exchangers.Where(own.Contains)],
                };
            if (own.Count > 0)
            {
                order[stream] =
                [
                    .. stages.Select(stage => stage with { Branches = [.. stage.Branches.Select(Thinned)] }),
                ];
            }
        }

        return order;
    }
}
