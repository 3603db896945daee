using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// The existing network as it runs: its own exchangers and orders, temperatures that follow from the duties and do not
/// cross, and duties that follow from the areas or are those measured. It need not meet targets or approaches.
/// </summary>
internal sealed class RatingCheck(Problem problem, IReadOnlyList<Exchanger> rated, Findings findings)
{
    /// <summary>K. Where the two sides come closer, the last digits of a duty decide the area.</summary>
    private const double Pinched = 1e-3;

    private readonly ExistingNetwork existing = problem.Existing!;
    private readonly ExchangerSettings settings = problem.Exchangers ?? new();

    public void Run()
    {
        Network network = Network.Unpriced(rated, ExistingPaths.Of(problem));
        IReadOnlyDictionary<SideKey, HeatDemand> demands = HeatDemands.Of(
            problem with
            {
                Exchangers = settings,
            },
            network
        );
        if (!HasOwnExchangers(demands))
        {
            findings.Add("the rated exchangers are not those that exist, each between its own two sides");
            return;
        }

        Network straight = new Straightening(network, demands, findings) { MayPassTargets = true }.Run();
        new PathCheck(straight, demands, findings) { MayPassTargets = true }.Run();
        Dictionary<string, Exchanger> byId = straight.Exchangers.ToDictionary(exchanger => exchanger.Id);
        foreach (ExistingExchanger given in existing.Exchangers)
        {
            Exchanger exchanger = byId[given.Name];
            CheckExchanger(given, exchanger, demands[SideKey.Of(exchanger.Hot)], demands[SideKey.Of(exchanger.Cold)]);
        }
    }

    private bool HasOwnExchangers(IReadOnlyDictionary<SideKey, HeatDemand> demands)
    {
        IEnumerable<(string, string, string)> given = existing.Exchangers.Select(one => (one.Name, one.Hot, one.Cold));
        IEnumerable<(string, string, string)> stated = rated.Select(one => (one.Id, one.Hot.Name, one.Cold.Name));
        return rated.Count == existing.Exchangers.Count
            && given.ToHashSet().SetEquals(stated)
            && rated.All(one => demands.ContainsKey(SideKey.Of(one.Hot)) && demands.ContainsKey(SideKey.Of(one.Cold)));
    }

    private void CheckExchanger(ExistingExchanger given, Exchanger exchanger, HeatDemand hot, HeatDemand cold)
    {
        findings.Equal($"the rated duty of {given.Name}", exchanger.Duty, given.Duty ?? Math.Abs(exchanger.Duty), "kW");
        if (exchanger.Duty == 0 || double.IsNaN(hot.Supply + cold.Supply))
        {
            return;
        }

        CheckWholeSpan(given, exchanger.Hot, hot);
        CheckWholeSpan(given, exchanger.Cold, cold);
        List<ExchangerZone> zones = ExchangerZone.Of(exchanger, hot, cold);
        double narrowest = zones.Min(zone => Math.Min(zone.HotEnd.Difference, zone.ColdEnd.Difference));
        if (!(narrowest >= -Findings.Kelvin))
        {
            findings.Add($"the rated temperatures of {given.Name} cross by {Number(-narrowest)} K");
        }
        else if (narrowest > Pinched)
        {
            CheckSize(given, exchanger, zones);
        }
    }

    /// <summary>A stream's temperatures are checked along its path.</summary>
    private void CheckWholeSpan(ExistingExchanger given, ExchangerSide side, HeatDemand demand)
    {
        if (side.Kind != SideKind.Stream)
        {
            findings.SameTemperature($"the rated inlet of {side.Name} to {given.Name}", side.Inlet, demand.Supply);
            findings.SameTemperature($"the rated outlet of {side.Name} from {given.Name}", side.Outlet, demand.End);
        }
    }

    private void CheckSize(ExistingExchanger given, Exchanger exchanger, List<ExchangerZone> zones)
    {
        if (given is { Duty: not null, Area: double installed })
        {
            double implied = zones.Sum(zone => zone.Conductance!.Value) / installed;
            findings.Equal($"the U that the duty of {given.Name} implies", exchanger.U, implied, "kW/(m² K)");
            return;
        }

        MatchPair pair = new(given.Hot, given.Cold);
        double? ownU = given.U ?? settings.Matches.FirstOrDefault(match => match.Pair == pair)?.U;
        if (ExchangerZone.AreaOf(zones, ownU, settings.U) is not double area)
        {
            return;
        }

        findings.Equal($"the rated area of {given.Name}", exchanger.Area, area, "m²");

        // A heater or cooler is throttled, and a latent heat may be used up.
        bool usesAll = exchanger is { Hot.Kind: SideKind.Stream, Cold.Kind: SideKind.Stream };
        if (given.Area is double there && (usesAll || area > there))
        {
            findings.Equal($"the area that the duty of {given.Name} takes", area, there, "m²");
        }
    }
}
