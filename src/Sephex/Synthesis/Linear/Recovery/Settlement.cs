using Sephex.Heat;

namespace Sephex.Synthesis.Linear.Recovery;

/// <summary>
/// Gives every stream its heat, however small. The engines work in units of the whole plant's heat, and what is noise
/// in those may be all that a small stream has. So each carrier's account is drawn up, and if one does not balance,
/// the duties are corrected by a program in which every carrier has its own unit.
/// </summary>
internal static class Settlement
{
    /// <summary>
    /// The design keeps its exchangers when every account balances. Null when no network exists, because a stream
    /// that was too small for the engine to notice is beyond the reach of every partner.
    /// </summary>
    /// <exception cref="InvalidOperationException">A stream could not be given its heat for another reason.</exception>
    public static Design? Settle(Design design, SynthesisTask task)
    {
        List<HeatCarrier> carriers = task.CarriersWith(design);
        List<Transfer> exchangers = [.. design.Transfers.Where(CanBeBuilt)];
        List<HeatAccount> accounts = HeatAccount.Of(carriers, exchangers);
        if (accounts.TrueForAll(account => account.Balances))
        {
            return design with { Transfers = exchangers };
        }

        MatchRules rules = task.Plant.Rules;
        List<Transfer> settled = Correct(exchangers, accounts, rules);
        if (!HeatAccount.Of(carriers, settled).TrueForAll(account => account.Balances))
        {
            settled = Correct(exchangers, CutFinely(accounts, exchangers), rules);
        }

        if (HeatAccount.Of(carriers, settled).Find(account => account.IsUnserved) is not HeatAccount unserved)
        {
            return design with { Transfers = settled };
        }

        if (IsOutOfReach(unserved.Carrier, task))
        {
            return null;
        }

        throw new InvalidOperationException(
            $"No way was found to give {unserved.Carrier.Description} its heat. "
                + "The problem's numbers may span too many orders of magnitude."
        );
    }

    /// <summary>Near a pinch a stream may need several partners in turn, each over a part of its own range.</summary>
    private static List<HeatAccount> CutFinely(List<HeatAccount> accounts, List<Transfer> exchangers)
    {
        List<HeatCarrier> carriers = accounts.ConvertAll(account => account.Carrier);
        HashSet<HeatCarrier> faulty =
        [
            .. accounts.Where(account => !account.Balances).Select(account => account.Carrier),
        ];
        double[] allEnds = TemperatureGrid.EndsOf(carriers.Select(carrier => carrier.Range));
        double[] faultyEnds = TemperatureGrid.EndsOf(faulty.Select(carrier => carrier.Range));
        return HeatAccount.Of(carriers, exchangers, carrier => faulty.Contains(carrier) ? allEnds : faultyEnds);
    }

    /// <summary>Whether every network has this carrier, and none has a partner to bring it to its target.</summary>
    private static bool IsOutOfReach(HeatCarrier carrier, SynthesisTask task)
    {
        bool CanFinish(HeatCarrier partner)
        {
            HeatCarrier hot = carrier.IsHot ? carrier : partner;
            HeatCarrier cold = carrier.IsHot ? partner : carrier;
            double margin = carrier.IsHot ? hot.Range.Low - cold.Range.Low : hot.Range.High - cold.Range.High;
            return margin >= -TemperatureRange.Leeway && task.Plant.Rules.Between(hot.Traits, cold.Traits) is not null;
        }

        IEnumerable<HeatCarrier> all = [.. task.FixedCarriers, .. task.CandidateCarriers(), .. task.PumpCarriers()];
        IEnumerable<HeatCarrier> partners = all.Where(partner => partner.IsHot != carrier.IsHot);
        return task.FixedCarriers.Contains(carrier) && !partners.Any(CanFinish);
    }

    private static bool CanBeBuilt(Transfer exchanger) =>
        exchanger.Hot.CanShow(exchanger.HotRange) && exchanger.Cold.CanShow(exchanger.ColdRange);

    private static List<Transfer> Correct(List<Transfer> exchangers, List<HeatAccount> accounts, MatchRules rules)
    {
        using SettlementProgram program = new(accounts, rules);
        return ExchangerJoiner.Join(program.Solve(exchangers, Offers(accounts, rules)), rules);
    }

    /// <summary>
    /// New exchangers, of 1 kW: any partner for a carrier that is short, and a utility for all others, which may have
    /// to make up for what they give.
    /// </summary>
    private static List<Transfer> Offers(List<HeatAccount> accounts, MatchRules rules)
    {
        List<Transfer> offers = [];
        foreach (HeatAccount account in accounts)
        {
            bool balances = account.Balances;
            IEnumerable<HeatAccount> partners = accounts.Where(partner =>
                partner.Carrier.IsHot != account.Carrier.IsHot && (!balances || partner.Carrier.Utility is not null)
            );
            foreach (HeatAccount partner in partners)
            {
                offers.AddRange(Between(account, partner).Where(offer => double.IsFinite(offer.Cost(rules))));
            }
        }

        return offers;
    }

    /// <summary>A partner serves best with its whole range or with its supply end, where it is most able.</summary>
    private static IEnumerable<Transfer> Between(HeatAccount account, HeatAccount partner)
    {
        IEnumerable<TemperatureRange> stretches = Enumerable.Range(0, account.Stretches).Select(account.RangeOf);
        TemperatureRange[] partnerRanges = [partner.Carrier.Range, partner.SupplyEnd()];
        foreach (TemperatureRange range in Usable(account.Carrier, stretches.Prepend(account.Carrier.Range)))
        {
            foreach (TemperatureRange partnerRange in Usable(partner.Carrier, partnerRanges))
            {
                yield return account.Carrier.IsHot
                    ? new Transfer(account.Carrier, range, partner.Carrier, partnerRange, Duty: 1)
                    : new Transfer(partner.Carrier, partnerRange, account.Carrier, range, Duty: 1);
            }
        }
    }

    private static IEnumerable<TemperatureRange> Usable(HeatCarrier carrier, IEnumerable<TemperatureRange> ranges) =>
        ranges.Distinct().Where(carrier.CanShow);
}
