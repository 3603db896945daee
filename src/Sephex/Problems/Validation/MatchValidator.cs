using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks the exchanger settings, and that every possible match has an approach and a U.</summary>
internal sealed class MatchValidator(Problem problem, FaultList faults, Purpose purpose)
{
    private readonly ExchangerSettings settings = problem.Exchangers ?? new();

    public void Check()
    {
        if (!problem.HasHeat && purpose != Purpose.Targets)
        {
            return;
        }

        faults.NotNegative("exchangers.min_approach", settings.MinApproach);
        faults.Positive("exchangers.u", settings.U);
        CheckCost("exchangers", settings.Cost);
        CheckCost("exchangers.heaters", settings.Heaters);
        CheckCost("exchangers.coolers", settings.Coolers);
        List<Side> sides = [.. Sides()];

        // A table of contributions has no minimum approach to halve, and leaves a cell blank for none.
        bool needed =
            purpose == Purpose.Targets
                ? sides.All(side => side.IsUtility || side.Contribution is null)
                : sides.Any(side => side.Contribution is null);
        if (needed && purpose != Purpose.Draft)
        {
            faults.Require(
                "exchangers.min_approach",
                settings.MinApproach,
                "the least temperature difference in an exchanger, in K, here or with --min-approach"
            );
        }

        ILookup<string, Side> byName = sides.ToLookup(side => side.Name);
        Dictionary<MatchPair, MatchOverride> overrides = [];
        foreach ((int index, MatchOverride match) in settings.Matches.Index())
        {
            string path = $"exchangers.matches[{index}]";
            CheckPair(path, match.Pair, byName);
            faults.Positive($"{path}.u", match.U);
            CheckCost(path, match.Cost);
            if (!overrides.TryAdd(match.Pair, match))
            {
                faults.Add(
                    path,
                    $"{Quote(match.Pair.Hot)} with {Quote(match.Pair.Cold)} is listed twice",
                    "Merge the two entries"
                );
            }
        }

        foreach ((int index, MatchPair pair) in settings.Forbidden.Index())
        {
            CheckPair($"exchangers.forbidden[{index}]", pair, byName);
        }

        if (purpose == Purpose.Network && settings.U is null && sides.Count <= 2 * Limits.PlantItems)
        {
            CheckCoefficients(sides, overrides);
        }
    }

    private void CheckCost(string path, ExchangerCost cost)
    {
        faults.NotNegative($"{path}.area_cost", cost.AreaCost);
        faults.NotNegative($"{path}.fixed_cost", cost.FixedCost);
        faults.Positive($"{path}.area_exponent", cost.AreaExponent);
        if (cost.AreaExponent > 2)
        {
            faults.Add(
                $"{path}.area_exponent",
                $"{Number(cost.AreaExponent.Value)} is above 2",
                "Give the exponent of the area, usually 0.5 to 1"
            );
        }
    }

    private void CheckPair(string path, MatchPair pair, ILookup<string, Side> byName)
    {
        foreach ((string key, string name, bool hot) in new[] { ("hot", pair.Hot, true), ("cold", pair.Cold, false) })
        {
            if (!byName.Contains(name))
            {
                string[] known =
                [
                    .. byName.Where(group => group.Any(side => side.IsHot != !hot)).Select(group => group.Key),
                ];
                faults.Add(
                    $"{path}.{key}",
                    $"{Quote(name)} is no stream, latent heat or utility",
                    Suggest(name, known)
                );
            }
            else if (byName[name].All(side => side.IsHot == !hot))
            {
                faults.Add(
                    $"{path}.{key}",
                    $"{Quote(name)} {(hot ? "takes" : "gives")} heat, so it cannot be the {key} side",
                    "Swap hot and cold"
                );
            }
        }
    }

    private void CheckCoefficients(List<Side> sides, Dictionary<MatchPair, MatchOverride> overrides)
    {
        HashSet<MatchPair> forbidden = [.. settings.Forbidden];
        foreach (Side hot in sides.Where(side => side.IsHot != false))
        {
            foreach (
                Side cold in sides.Where(side =>
                    side.IsHot != true && (side.Film is null || hot.Film is null) && !(side.IsUtility && hot.IsUtility)
                )
            )
            {
                MatchPair pair = new(hot.Name, cold.Name);
                MatchOverride? match = overrides.Count == 0 ? null : overrides.GetValueOrDefault(pair);
                ExchangerCost? service =
                    hot.IsUtility ? settings.Heaters
                    : cold.IsUtility ? settings.Coolers
                    : null;
                if (
                    (match?.Cost.AreaCost ?? service?.AreaCost ?? settings.Cost.AreaCost) > 0
                    && match?.U is null
                    && !forbidden.Contains(pair)
                )
                {
                    faults.Add(
                        "exchangers.u",
                        $"is missing, and {Quote(hot.Film is null ? hot.Name : cold.Name)} has no film_coefficient",
                        "Give u in kW/(m² K), or a film coefficient on every side, or area_cost: 0"
                    );
                    return;
                }
            }
        }
    }

    private IEnumerable<Side> Sides()
    {
        static Side Of(string name, bool? hot, ThermalItem item, ThermalItem? owner = null) =>
            new(
                name,
                hot,
                item is Utility,
                item.FilmCoefficient ?? owner?.FilmCoefficient,
                item.ApproachContribution ?? owner?.ApproachContribution
            );

        return
        [
            .. problem.Streams.Select(stream =>
                Of(stream.Name, stream.SupplyTemperature > stream.TargetTemperature, stream)
            ),
            .. problem.LatentHeats.Select(heat => Of(heat.Name, heat.Releases is not null, heat)),
            .. problem.Utilities.Select(utility => Of(utility.Name, utility.Kind == UtilityKind.Hot, utility)),
            .. problem.Feeds.Select(feed => Of(feed.Name, null, feed)),
            .. problem
                .Separators.Concat(problem.Columns is null ? [] : [problem.Columns.Template])
                .SelectMany(separator =>
                    separator
                        .LatentHeats.Select(heat =>
                            Of($"{separator.Name}.{heat.Name}", heat.Releases is not null, heat, separator)
                        )
                        .Append(Of($"{separator.Name}.top", null, separator))
                        .Append(Of($"{separator.Name}.bottom", null, separator))
                ),
        ];
    }

    /// <summary>A name that a rule may use. The streams that leave a feed or an outlet may be hot or cold.</summary>
    private sealed record Side(string Name, bool? IsHot, bool IsUtility, double? Film, double? Contribution);
}
