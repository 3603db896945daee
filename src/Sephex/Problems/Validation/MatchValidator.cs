using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks the pairs that rules name, and that every possible match has an approach and a U.</summary>
internal sealed class MatchValidator(Problem problem, FaultList faults, Purpose purpose)
{
    /// <summary>Trying every pair of more sides would be slow, and such a problem is refused for its size.</summary>
    private const int MostSidesToPair = 2 * Limits.PlantItems;

    private readonly ExchangerSettings settings = problem.Exchangers ?? new();
    private readonly List<MatchSide> sides = MatchSide.AllOf(problem);

    private ILookup<string, MatchSide> SidesByName => field ??= sides.ToLookup(side => side.Name);

    public void Check()
    {
        if (NeedsMinApproach())
        {
            faults.Require(
                "exchangers.min_approach",
                settings.MinApproach,
                "the least temperature difference in an exchanger, in K",
                Setting.MinApproach
            );
        }

        if (settings.Matches.Count > 0)
        {
            CheckOverrides();
        }

        for (int index = 0; index < settings.Forbidden.Count; index++)
        {
            CheckPair($"exchangers.forbidden[{index}]", settings.Forbidden[index]);
        }

        if (purpose is Purpose.Network or Purpose.Retrofit && settings.U is null && sides.Count <= MostSidesToPair)
        {
            CheckCoefficients();
        }
    }

    private bool NeedsMinApproach() =>
        purpose switch
        {
            Purpose.Network or Purpose.Retrofit => sides.Exists(side => !side.HasContribution),

            // A table of contributions has no minimum approach to halve, and leaves a cell blank for none.
            Purpose.Targets or Purpose.Rating => sides.TrueForAll(side => side.IsUtility || !side.HasContribution),
            _ => false,
        };

    private void CheckOverrides()
    {
        HashSet<MatchPair> listed = [];
        for (int index = 0; index < settings.Matches.Count; index++)
        {
            string path = $"exchangers.matches[{index}]";
            MatchPair pair = settings.Matches[index].Pair;
            CheckPair(path, pair);
            if (!listed.Add(pair))
            {
                faults.Add(path, $"{Quote(pair.Hot)} with {Quote(pair.Cold)} is listed twice", "Merge the two entries");
            }
        }
    }

    private void CheckPair(string path, MatchPair pair)
    {
        CheckSide($"{path}.hot", pair.Hot, side => side.MayBeHot, "takes heat, so it cannot be the hot side");
        CheckSide($"{path}.cold", pair.Cold, side => side.MayBeCold, "gives heat, so it cannot be the cold side");
    }

    private void CheckSide(string path, string name, Func<MatchSide, bool> fits, string misfit)
    {
        if (!SidesByName.Contains(name))
        {
            string[] fitting = [.. SidesByName.Where(group => group.Any(fits)).Select(group => group.Key)];
            faults.Add(path, $"{Quote(name)} is no stream, latent heat or utility", Suggest(name, fitting));
        }
        else if (!SidesByName[name].Any(fits))
        {
            faults.Add(path, $"{Quote(name)} {misfit}", "Swap hot and cold");
        }
    }

    /// <summary>With no general U, each match whose area costs money needs its own, or two film coefficients.</summary>
    private void CheckCoefficients()
    {
        HashSet<MatchPair> forbidden = [.. settings.Forbidden];
        Dictionary<MatchPair, MatchOverride> overrides = [];
        foreach (MatchOverride match in settings.Matches)
        {
            overrides.TryAdd(match.Pair, match);
        }

        List<MatchSide> coldSides = sides.FindAll(side => side.MayBeCold);
        foreach (MatchSide hot in sides.FindAll(side => side.MayBeHot))
        {
            foreach (MatchSide cold in coldSides)
            {
                if ((hot.HasFilmCoefficient && cold.HasFilmCoefficient) || (hot.IsUtility && cold.IsUtility))
                {
                    continue;
                }

                MatchPair pair = new(hot.Name, cold.Name);
                MatchOverride? own = overrides.GetValueOrDefault(pair);
                if (own?.U is null && AreaCostOf(hot, cold, own) > 0 && !forbidden.Contains(pair))
                {
                    ReportMissingU(lacking: hot.HasFilmCoefficient ? cold : hot);
                    return;
                }
            }
        }
    }

    private double? AreaCostOf(MatchSide hot, MatchSide cold, MatchOverride? own)
    {
        if (purpose == Purpose.Retrofit)
        {
            return problem.Retrofit?.Area;
        }

        double? ofService = null;
        if (hot.IsUtility)
        {
            ofService = settings.Heaters.AreaCost;
        }
        else if (cold.IsUtility)
        {
            ofService = settings.Coolers.AreaCost;
        }

        return own?.Cost.AreaCost ?? ofService ?? settings.Cost.AreaCost;
    }

    private void ReportMissingU(MatchSide lacking) =>
        faults.Add(
            "exchangers.u",
            $"is missing, and {Quote(lacking.Name)} has no film_coefficient",
            purpose == Purpose.Retrofit
                ? "Give u in kW/(m² K) for new exchangers, or a film coefficient on every side"
                : "Give u in kW/(m² K), or a film coefficient on every side, or area_cost: 0"
        );
}
