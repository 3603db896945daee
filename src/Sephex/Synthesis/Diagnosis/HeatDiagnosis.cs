using Sephex.Heat;
using Sephex.Problems;
using Sephex.Separation;
using static Sephex.Text.Wording;

namespace Sephex.Synthesis.Diagnosis;

/// <summary>Why no separation network that meets the products can be heated and cooled.</summary>
internal sealed class HeatDiagnosis(IEngine engine, SynthesisTask task, CancellationToken cancellation)
{
    /// <summary>Beyond any temperature that a problem may state, with any approach.</summary>
    private const double Extreme = 4 * Limits.Temperature;

    private readonly Problem problem = task.Plant.Problem;

    public List<string> Causes()
    {
        List<string> causes = [.. BindingCaps()];
        return causes.Count > 0 ? causes : [.. UnservedHeat().Distinct().Take(10)];
    }

    private IEnumerable<string> BindingCaps()
    {
        Utility[] capped = [.. problem.Utilities.Where(utility => utility.MaxDuty is not null)];
        if (capped.Length == 0 || LeastUseOf(capped) is not Design together)
        {
            yield break;
        }

        bool named = false;
        foreach (Utility utility in capped)
        {
            double needed = (capped.Length == 1 ? together : LeastUseOf([utility]))?.DutyOf(utility.Name) ?? 0;
            if (needed > utility.MaxDuty)
            {
                yield return $"{(named ? "or else " : "")}{Shortfall(utility, needed)}";
                named = true;
            }
        }

        if (!named)
        {
            yield return "several caps bind together: "
                + List(
                    capped
                        .Where(utility => together.DutyOf(utility.Name) > utility.MaxDuty)
                        .Select(utility => Shortfall(utility, together.DutyOf(utility.Name)))
                );
        }
    }

    private static string Shortfall(Utility utility, double needed) =>
        $"{utility.Name} is needed for {Number(needed)} kW and its max_duty is {Number(utility.MaxDuty!.Value)}, which is {Number(needed - utility.MaxDuty.Value)} kW short";

    /// <summary>Lifts the caps of <paramref name="lifted"/>, and makes those utilities the only cost.</summary>
    private Design? LeastUseOf(Utility[] lifted) =>
        Solve(
            problem.Utilities.Select(utility =>
                lifted.Contains(utility) ? utility with { Price = 1, MaxDuty = null } : utility with { Price = 0 }
            )
        );

    private Design? Solve(IEnumerable<Utility> utilities)
    {
        ColumnSettings? columns = problem.Columns is null ? null : problem.Columns with { CostIndex = 0 };
        Superstructure free = new(
            problem with
            {
                Separators = [.. problem.Separators.Select(separator => separator with { Cost = 0 })],
                Columns = columns,
            },
            cancellation: cancellation
        );
        return engine.Solve(task.WithFreeArea(utilities) with { Superstructure = free }, cancellation);
    }

    /// <summary>Offers a source above and a sink below everything, and looks at what the least use of them serves.</summary>
    private IEnumerable<string> UnservedHeat()
    {
        Utility source = new()
        {
            Name = "\0source",
            Kind = UtilityKind.Hot,
            SupplyTemperature = Extreme,
            Price = 1,
            ApproachContribution = 0,
        };
        Utility sink = source with { Name = "\0sink", Kind = UtilityKind.Cold, SupplyTemperature = -Extreme };
        if (
            Solve([.. problem.Utilities.Select(utility => utility with { Price = 0, MaxDuty = null }), source, sink])
            is not Design design
        )
        {
            yield break;
        }

        HeatCarrier[] carriers = [.. task.Plant.Carriers, .. design.Flowsheet.Carriers];
        foreach (bool hot in new[] { false, true })
        {
            Transfer[] unserved =
            [
                .. design.Transfers.Where(transfer => transfer.CarrierOn(!hot).Utility == (hot ? sink : source)),
            ];
            string[] beyond =
            [
                .. carriers
                    .Where(carrier => carrier.IsHot == hot && carrier.Utility is null && !carrier.Optional)
                    .Select(carrier => OutOfReach(carrier, carriers))
                    .OfType<string>(),
            ];
            foreach (string cause in beyond)
            {
                yield return cause;
            }

            if (beyond.Length == 0 && unserved.Length > 0)
            {
                string who = List(unserved.Select(transfer => transfer.CarrierOn(hot).Description).Distinct());
                yield return $"{who} {(hot ? "must give" : "must take")} {Number(unserved.Sum(transfer => transfer.Duty))} kW more than the "
                    + $"{(hot ? "sinks that are cold" : "sources that are hot")} enough can {(hot ? "take" : "give")}; add a {(hot ? "colder" : "hotter")} utility";
            }
        }

        if (design.DutyOf(source.Name) + design.DutyOf(sink.Name) == 0)
        {
            yield return "some heat can only pass with no temperature difference, which takes infinite area; widen it, or set area_cost to 0";
        }
    }

    private string? OutOfReach(HeatCarrier carrier, HeatCarrier[] all)
    {
        bool hot = carrier.IsHot;
        double Reach(HeatCarrier partner) =>
            hot ? carrier.Range.Low - partner.Range.Low : partner.Range.High - carrier.Range.High;
        HeatCarrier[] opposite = [.. all.Where(partner => partner.IsHot != hot)];
        HeatCarrier[] allowed =
        [
            .. opposite.Where(partner =>
                (
                    hot
                        ? task.Plant.Rules.Between(carrier.Traits, partner.Traits)
                        : task.Plant.Rules.Between(partner.Traits, carrier.Traits)
                )
                    is not null
            ),
        ];
        string need = hot ? "cooling" : "heat";
        string kind = hot ? "sink" : "source";
        if (allowed.MaxBy(Reach) is not HeatCarrier best)
        {
            return $"{carrier.Description} needs {need} and {(opposite.Length == 0 ? $"there is no {kind}" : $"every {kind} is forbidden to it")}; add a {(hot ? "cold" : "hot")} utility";
        }

        string among = opposite.Any(partner => Reach(partner) > Reach(best)) ? " that is not forbidden to it" : "";
        double approach = carrier.Traits.Contribution + best.Traits.Contribution;
        return Reach(best) >= -TemperatureRange.Tolerance
            ? null
            : $"{carrier.Description} needs {need} at {Celsius(carrier.Target + (hot ? -approach : approach))} and the {(hot ? "coldest" : "hottest")} {kind}{among} is at "
                + $"{Celsius(best.Supply)} ({best.Description}); it must reach {Celsius(carrier.Target)} with an approach of {Number(approach)} K";
    }
}
