using Sephex.Text;

namespace Sephex.Problems.Validation;

/// <summary>Finds every fault of a problem, whether it was read from a file or built in code. Paths are the file's keys.</summary>
internal static class ProblemValidator
{
    public static IReadOnlyList<Fault> Faults(Problem problem, Purpose purpose = Purpose.Network)
    {
        FaultList faults = new();
        if (purpose == Purpose.Targets && problem.Feeds.Count > 0 && !problem.HasHeat)
        {
            faults.Add(
                "utilities",
                "is missing, and the streams of a problem with feeds are known only once it is solved with its heat",
                "Add utilities and exchangers"
            );
        }

        purpose = problem.Feeds.Count > 0 ? Purpose.Network : purpose;
        faults.Positive("cost_basis.operating_hours", problem.CostBasis.OperatingHours);
        if (problem.CostBasis.OperatingHours > 366 * 24)
        {
            faults.Add(
                "cost_basis.operating_hours",
                $"{Wording.Number(problem.CostBasis.OperatingHours)} hours do not fit in a year",
                "Give 8784 or fewer"
            );
        }

        faults.Temperature("ambient_temperature", problem.AmbientTemperature);
        if (problem.Feeds.Count + problem.Products.Count + problem.Streams.Count + problem.LatentHeats.Count == 0)
        {
            faults.Add("", "the problem has no feeds, streams or latent heats", "Add some; `sephex example` shows how");
        }

        new SeparationValidator(problem, faults).Check();
        new ColumnValidator(problem, faults).Check();
        new HeatValidator(problem, faults, purpose).Check();
        new MatchValidator(problem, faults, purpose).Check();
        return faults.Items;
    }

    public static void ThrowIfInvalid(Problem problem, Purpose purpose = Purpose.Network)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (Faults(problem, purpose) is { Count: > 0 } faults)
        {
            throw new InvalidInputException(faults);
        }
    }

    /// <summary>What is allowed but probably not meant.</summary>
    public static IReadOnlyList<Fault> Warnings(Problem problem, Purpose purpose)
    {
        FaultList warnings = new();
        if (purpose == Purpose.Network && problem.HasHeat && problem.Exchangers?.Cost.AreaCost is null)
        {
            warnings.Add(
                "exchangers.area_cost",
                "is missing, so area is taken as free",
                "Give the cost per m², or 0 to ask for least utility cost"
            );
        }

        if (
            !problem.HasHeat
            && problem.Separators.Any(separator =>
                separator.LatentHeats.Count > 0 || separator.InletTemperature is not null
            )
        )
        {
            warnings.Add(
                "separators",
                "heat is not costed, as there are no utilities and no exchangers",
                "Add both to design the heat exchangers too"
            );
        }

        new ColumnValidator(problem, warnings).Warn();
        string[] blank =
        [
            .. problem
                .Streams.Concat<ThermalItem>(problem.LatentHeats)
                .Where(item => item.ApproachContribution is null)
                .Select(item => item.Name),
        ];
        if (purpose == Purpose.Targets && problem.Exchangers?.MinApproach is null && blank.Length > 0)
        {
            warnings.Add(
                "",
                $"with no minimum approach, the missing approach contribution of {Wording.List(blank)} is taken as 0 K",
                "Fill it in, or give --min-approach"
            );
        }

        foreach (PlantStream stream in problem.Streams.Where(stream => stream.Load == 0))
        {
            warnings.Add($"streams.{stream.Name}", "carries no heat", "Check its temperatures and size");
        }

        return warnings.Items;
    }
}
