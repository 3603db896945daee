using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks that an existing network names what the plant has, and gives what its purpose needs.</summary>
internal sealed class ExistingValidator(Problem problem, FaultList faults, Purpose purpose)
{
    private readonly PlantSides sides = new(problem);
    private readonly ExchangerSettings settings = problem.Exchangers ?? new();

    public static Fault BesideFeeds { get; } =
        new()
        {
            Path = "existing",
            Message = "stands beside feeds, and only a network without separators can be rated or retrofitted",
            Remedy =
                "Give the separators' condensers, reboilers and streams as those of the plant, and remove the feeds",
        };

    private bool IsNeeded => purpose is Purpose.Rating or Purpose.Retrofit;

    public static string PathOf(ExistingExchanger exchanger) => $"existing.exchangers.{exchanger.Name}";

    public void Check()
    {
        CheckSections();
        if (problem.Existing is not ExistingNetwork existing || problem.Feeds.Count > 0 || purpose == Purpose.Targets)
        {
            return;
        }

        int limit = purpose == Purpose.Retrofit ? Limits.RetrofitExchangers : Limits.RatedExchangers;
        if (IsNeeded && existing.Exchangers.Count > limit)
        {
            string message = $"there are {Number(existing.Exchangers.Count)}, and the limit is {Number(limit)}";
            faults.Add("existing.exchangers", message, "Take one section of the plant at a time");
            return;
        }

        foreach (ExistingExchanger exchanger in existing.Exchangers)
        {
            CheckExchanger(PathOf(exchanger), exchanger);
        }

        new OrderValidator(problem, existing, sides, faults).Check();
    }

    private void CheckSections()
    {
        if (IsNeeded && problem.Existing is not { Exchangers.Count: > 0 })
        {
            faults.Add(
                "existing",
                "is missing, so there is no network to work on",
                "List the exchangers as in `existing: {exchangers: {E1: {hot: H1, cold: C1, area: 600}}}`, "
                    + "or give a survey, which has a row for each"
            );
        }
        else if (IsNeeded && problem.Feeds.Count > 0)
        {
            faults.Add(BesideFeeds.Path, BesideFeeds.Message, BesideFeeds.Remedy);
        }

        if (purpose == Purpose.Retrofit)
        {
            const string What =
                "the capital for changes, as in `retrofit: {new_exchanger: 30000, area: 800, years: 5}`";
            faults.Require("retrofit", problem.Retrofit, What);
        }
    }

    private void CheckExchanger(string path, ExistingExchanger exchanger)
    {
        ThermalItem? hot = CheckSide($"{path}.hot", exchanger.Hot, isHot: true);
        ThermalItem? cold = CheckSide($"{path}.cold", exchanger.Cold, isHot: false);
        if (hot is null || cold is null)
        {
            return;
        }

        if (hot is Utility && cold is Utility)
        {
            faults.Add(path, "has a utility on both sides", "Name the process stream on one of them, or remove it");
        }
        else if (exchanger is { Area: null, Duty: null } && hot is not Utility && cold is not Utility)
        {
            faults.Add(path, "has neither area nor duty", "Give its area in m², or its measured duty in kW");
        }
        else if (
            IsNeeded
            && NeedsU(exchanger, isHeaterOrCooler: hot is Utility || cold is Utility)
            && !HasU(exchanger, hot, cold)
        )
        {
            faults.Add(
                path,
                "has no U",
                "Give its u in kW/(m² K), or exchangers.u, or a film coefficient on both sides"
            );
        }
    }

    /// <summary>To turn an area into a duty, or for a retrofit, a duty into an area.</summary>
    private bool NeedsU(ExistingExchanger exchanger, bool isHeaterOrCooler) =>
        exchanger.Duty is null
            ? exchanger.Area is not null
            : purpose == Purpose.Retrofit && exchanger.Area is null && !isHeaterOrCooler;

    private bool HasU(ExistingExchanger exchanger, ThermalItem hot, ThermalItem cold)
    {
        static bool HasFilm(ThermalItem side) =>
            (side is PlantStream stream ? stream.Parts()[0].Surface : side).FilmCoefficient is not null;

        MatchPair pair = new(hot.Name, cold.Name);
        return (exchanger.U ?? settings.U) is not null
            || (HasFilm(hot) && HasFilm(cold))
            || settings.Matches.Any(match => match.Pair == pair && match.U is not null);
    }

    /// <summary>Null after a fault.</summary>
    private ThermalItem? CheckSide(string path, string name, bool isHot)
    {
        ThermalItem? side = sides.Find(name, isHot);
        if (side is PlantStream { Load: 0 } or LatentHeat { Load: 0 })
        {
            faults.Add(path, $"{Quote(name)} carries no heat", "Give it its flow, or remove the exchanger");
            return null;
        }

        if (side is null && sides.Find(name, !isHot) is not null)
        {
            string misfit = isHot
                ? "takes heat, so it cannot be the hot side"
                : "gives heat, so it cannot be the cold side";
            faults.Add(path, $"{Quote(name)} {misfit}", "Swap hot and cold");
        }
        else if (side is null)
        {
            faults.Add(path, $"{Quote(name)} is no stream, latent heat or utility", Suggest(name, sides.Names(isHot)));
        }

        return side;
    }
}
