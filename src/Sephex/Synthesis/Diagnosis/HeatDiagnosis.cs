using Sephex.Heat;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Separation;
using static Sephex.Text.Wording;

namespace Sephex.Synthesis.Diagnosis;

/// <summary>Why no separation network that meets the products can be heated and cooled.</summary>
internal sealed class HeatDiagnosis(IEngine engine, SynthesisTask task, CancellationToken cancellation)
{
    private const int MostCauses = 10;

    /// <summary>A source above everything. No user's name starts as its does.</summary>
    private static readonly Utility IdealSource = new()
    {
        Name = "\0source",
        Kind = UtilityKind.Hot,
        SupplyTemperature = Limits.BeyondAnyTemperature,
        Price = 1,
        ApproachContribution = 0,
    };

    private static readonly Utility IdealSink = IdealSource with
    {
        Name = "\0sink",
        Kind = UtilityKind.Cold,
        SupplyTemperature = -Limits.BeyondAnyTemperature,
    };

    private readonly Problem problem = task.Plant.Problem;

    public List<string> Causes()
    {
        if (BindingEmissionCap() is string emissions)
        {
            return [emissions];
        }

        List<string> causes = BindingCaps();
        return causes.Count > 0 ? causes : [.. UnservedHeat().Distinct().Take(MostCauses)];
    }

    /// <summary>
    /// For a problem with no utilities: that cause, and then two to add that can serve every stream. Empty when the
    /// products could not be made even with them.
    /// </summary>
    public List<string> MissingUtilities()
    {
        // Columns that nothing could heat or cool were left out of the task's own superstructure.
        Problem served = problem with { Utilities = [IdealSource, IdealSink] };
        SynthesisTask whole = task with { Superstructure = new Superstructure(served, cancellation: cancellation) };
        if (engine.Solve(whole.WithoutHeat(), cancellation) is null)
        {
            return [];
        }

        HeatCarrier[] carriers = [.. whole.FixedCarriers, .. whole.CandidateCarriers()];
        double ownContribution = (problem.Exchangers?.MinApproach ?? UtilityExamples.UsualApproach) / 2;
        double source = carriers.Max(carrier => carrier.Range.High) + ownContribution;
        double sink = carriers.Min(carrier => carrier.Range.Low) - ownContribution;
        const string Cause =
            "the problem has no utilities, and its streams cannot do all of each other's heating and cooling; "
            + "add two like these, with your own figures, as rows of the table or under `utilities:` in the file:";
        return [Cause, .. UtilityExamples.For(problem, source, sink)];
    }

    private static string Shortfall(Utility utility, double needed)
    {
        double cap = utility.MaxDuty!.Value;
        return $"{utility.Name} is needed for {Number(needed)} kW and its max_duty is {Number(cap)}, "
            + $"which is {Number(needed - cap)} kW short";
    }

    /// <summary>There are partners at the right temperatures, but they have too little heat to give or take.</summary>
    private static string TooLittle(Transfer[] unserved, bool hot)
    {
        string who = List(unserved.Select(transfer => transfer.CarrierOn(hot).Description).Distinct());
        string heat = Number(unserved.Sum(transfer => transfer.Duty));
        return hot
            ? $"{who} must give {heat} kW more than the sinks that are cold enough can take; add a colder utility"
            : $"{who} must take {heat} kW more than the sources that are hot enough can give; add a hotter utility";
    }

    /// <summary>Null unless lifting that cap alone lets a network exist.</summary>
    private string? BindingEmissionCap()
    {
        if (problem.MaxEmissions is not double cap)
        {
            return null;
        }

        // With all else free, a price on carbon gives the network that emits least.
        double carbonPrice = 1 / EmissionCap.Of(task)!.Dirtiest;
        if (
            SolveWith(problem.Utilities.Select(utility => utility with { Price = 0 }), carbonPrice)
            is not Design cleanest
        )
        {
            return null;
        }

        string unit = $"kg/{problem.CostBasis.PeriodName}";
        string among = problem.HeatPumps.Count > 0 ? " at the heat pump temperatures that were tried" : "";
        if (cleanest.Emissions <= cap)
        {
            // The cleanest network had free area, and may have used some that no price would buy.
            return problem.Exchangers?.MinApproach == 0 && !task.Plant.Rules.AreaIsFree
                ? $"max_emissions of {Number(cap)} {unit} takes an exchanger with no temperature difference, whose "
                    + "area would be infinite; raise the cap, or offer cleaner heat"
                : $"max_emissions of {Number(cap)} {unit} is at the very limit of what the plant can do; "
                    + "raise it a little";
        }

        return $"max_emissions is {Number(cap)} {unit}, and the cleanest network{among} emits "
            + $"{Number(cleanest.Emissions)} {unit}; raise the cap, or offer cleaner heat";
    }

    private List<string> BindingCaps()
    {
        Utility[] capped = [.. problem.Utilities.Where(utility => utility.MaxDuty is not null)];
        if (capped.Length == 0 || LeastUseOf(capped) is not Design together)
        {
            return [];
        }

        List<string> causes = [];
        foreach (Utility utility in capped)
        {
            Design? alone = capped.Length == 1 ? together : LeastUseOf([utility]);
            double needed = alone?.DutyOf(utility.Name) ?? 0;
            if (needed > utility.MaxDuty)
            {
                causes.Add((causes.Count > 0 ? "or else " : "") + Shortfall(utility, needed));
            }
        }

        if (causes.Count == 0)
        {
            string[] shortfalls =
            [
                .. capped
                    .Where(utility => together.DutyOf(utility.Name) > utility.MaxDuty)
                    .Select(utility => Shortfall(utility, together.DutyOf(utility.Name))),
            ];

            // With none short, it was the free area that let a network exist, and not the lifted caps.
            return shortfalls.Length > 0 ? [$"several caps bind together: {List(shortfalls)}"] : [];
        }

        return causes;
    }

    /// <summary>Lifts the caps of <paramref name="lifted"/>, and makes those utilities the only cost.</summary>
    private Design? LeastUseOf(Utility[] lifted)
    {
        Utility Repriced(Utility utility) =>
            lifted.Contains(utility) ? utility with { Price = 1, MaxDuty = null } : utility with { Price = 0 };

        return SolveWith(problem.Utilities.Select(Repriced));
    }

    /// <summary>
    /// Separators, area, pumps and power are free, so that only the given utilities and carbon cost anything. Emissions
    /// have no cap.
    /// </summary>
    private Design? SolveWith(IEnumerable<Utility> utilities, double? carbonPrice = null)
    {
        SynthesisTask freed = task.WithFreePumps().WithFreeArea(utilities);
        Problem heat = freed.Plant.Problem with { CarbonPrice = carbonPrice, MaxEmissions = null };
        Problem separation = problem with
        {
            Separators = [.. problem.Separators.Select(separator => separator with { Cost = 0 })],
            Columns = FreeOfCost(problem.Columns),
            Electricity = heat.Electricity,
            CarbonPrice = carbonPrice,
        };
        Superstructure superstructure = new(separation, cancellation: cancellation);
        return engine.Solve(freed with { Plant = new Plant(heat), Superstructure = superstructure }, cancellation);
    }

    private static ColumnSettings? FreeOfCost(ColumnSettings? columns)
    {
        Recompression? free = columns?.Recompression is Recompression priced ? priced with { Cost = 0 } : null;
        return columns is null ? null : columns with { CostIndex = 0, Recompression = free };
    }

    /// <summary>
    /// Offers a source above and a sink below everything, and looks at what the least use of them serves.
    /// </summary>
    private List<string> UnservedHeat()
    {
        IEnumerable<Utility> unlimited = problem.Utilities.Select(utility =>
            utility with
            {
                Price = 0,
                MaxDuty = null,
            }
        );
        if (SolveWith([.. unlimited, IdealSource, IdealSink]) is not Design design)
        {
            return [];
        }

        List<string> causes = [.. Unserved(design, hot: false), .. Unserved(design, hot: true)];
        if (design.DutyOf(IdealSource.Name) + design.DutyOf(IdealSink.Name) == 0)
        {
            causes.Add(
                "some heat can only pass with no temperature difference, which takes infinite area; "
                    + "widen it, or set area_cost to 0"
            );
        }

        return causes;
    }

    /// <summary>Why the hot streams, or the cold ones, cannot all be served.</summary>
    private List<string> Unserved(Design design, bool hot)
    {
        HeatCarrier[] carriers = [.. task.Plant.Carriers, .. design.Flowsheet.Carriers];
        HeatCarrier[] partners = [.. carriers, .. task.PumpCarriers()];
        IEnumerable<HeatCarrier> compulsory = carriers.Where(carrier => carrier is { Utility: null, Optional: false });
        List<string> causes =
        [
            .. compulsory
                .Where(carrier => carrier.IsHot == hot)
                .Select(carrier => OutOfReach(carrier, partners))
                .OfType<string>(),
        ];

        Utility standIn = hot ? IdealSink : IdealSource;
        Transfer[] unserved = [.. design.Transfers.Where(transfer => transfer.CarrierOn(!hot).Utility == standIn)];
        if (causes.Count == 0 && unserved.Length > 0)
        {
            causes.Add(TooLittle(unserved, hot));
        }

        return causes;
    }

    /// <summary>Null when some partner is at a temperature to bring the carrier to its target.</summary>
    private string? OutOfReach(HeatCarrier carrier, HeatCarrier[] all)
    {
        bool hot = carrier.IsHot;
        string needs = $"{carrier.Description} needs {(hot ? "cooling" : "heat")}";
        string kind = hot ? "sink" : "source";
        double Margin(HeatCarrier partner) =>
            hot ? carrier.Range.Low - partner.Range.Low : partner.Range.High - carrier.Range.High;

        HeatCarrier[] opposite = [.. all.Where(partner => partner.IsHot != hot)];
        HeatCarrier? best = opposite.Where(partner => MayMatch(carrier, partner)).MaxBy(Margin);
        if (best is null)
        {
            string lack = opposite.Length == 0 ? $"there is no {kind}" : $"every {kind} is forbidden to it";
            return $"{needs} and {lack}; add a {(hot ? "cold" : "hot")} utility";
        }

        if (Margin(best) >= -TemperatureRange.Tolerance)
        {
            return null;
        }

        double approach = carrier.Traits.Contribution + best.Traits.Contribution;
        double neededAt = hot ? carrier.Target - approach : carrier.Target + approach;
        string among = opposite.Any(partner => Margin(partner) > Margin(best)) ? " that is not forbidden to it" : "";
        return $"{needs} at {Celsius(neededAt)} and the {(hot ? "coldest" : "hottest")} {kind}{among} is at "
            + $"{Celsius(best.Supply)} ({best.Description}); "
            + $"it must reach {Celsius(carrier.Target)} with an approach of {Number(approach)} K";
    }

    private bool MayMatch(HeatCarrier carrier, HeatCarrier partner)
    {
        HeatCarrier hot = carrier.IsHot ? carrier : partner;
        HeatCarrier cold = carrier.IsHot ? partner : carrier;
        return task.Plant.Rules.Between(hot.Traits, cold.Traits) is not null;
    }
}
