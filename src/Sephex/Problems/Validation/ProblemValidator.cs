using Sephex.Problems.Keys;

namespace Sephex.Problems.Validation;

/// <summary>
/// Finds every fault of a problem, whether it was read from a file or built in code. Paths are the file's keys. Each
/// key is first held to the table of keys; the other validators check what one key asks of another.
/// </summary>
internal static class ProblemValidator
{
    public static IReadOnlyList<Fault> Faults(Problem problem, Purpose purpose = Purpose.Network)
    {
        FaultList faults = new();
        ExistingValidator existing = new(problem, faults, purpose);
        if (problem.Feeds.Count > 0)
        {
            CheckTargetsCanBeFound(problem, purpose, faults);
            purpose = Purpose.Network;
        }

        KnownComponents components = new(problem, faults);
        CheckEachKey(problem, purpose, new KeyValidator(components, faults));
        if (problem.Feeds.Count + problem.Products.Count + problem.Streams.Count + problem.LatentHeats.Count == 0)
        {
            faults.Add("", "the problem has no feeds, streams or latent heats", "Add some; the examples show how");
        }

        new SeparationValidator(problem, components, faults).Check();
        new ComponentValidator(problem, faults).Check();
        if (problem.Columns is ColumnSettings columns)
        {
            new ColumnValidator(problem, columns, faults).Check();
            new ModelValidator(problem, columns, faults).Check();
        }

        new HeatValidator(problem, faults, purpose).Check();
        if (problem.HasHeat || purpose is Purpose.Targets or Purpose.Rating or Purpose.Retrofit)
        {
            new MatchValidator(problem, faults, purpose).Check();
        }

        existing.Check();
        new PowerValidator(problem, faults).Check(purpose);
        if (purpose != Purpose.Targets)
        {
            new CreditValidator(problem, faults).Check(mayBuildLoops: purpose is Purpose.Network or Purpose.Draft);
        }

        return faults.Items;
    }

    public static void ThrowIfInvalid(Problem problem, Purpose purpose = Purpose.Network)
    {
        ArgumentNullException.ThrowIfNull(problem);
        IReadOnlyList<Fault> faults = Faults(problem, purpose);
        if (faults.Count > 0)
        {
            throw new InvalidInputException(faults);
        }
    }

    /// <summary>Targets go ahead in spite of a faulty utility, but then without any.</summary>
    public static bool UtilitiesAreSound(Problem problem)
    {
        Problem utilities = new()
        {
            Utilities = problem.Utilities,
            Exchangers = new() { MinApproach = problem.Exchangers?.MinApproach },
        };
        return !Faults(utilities, Purpose.Draft)
            .Any(fault => fault.Path.StartsWith("utilities", StringComparison.Ordinal));
    }

    /// <summary>What is allowed but probably not meant. The problem must be free of faults.</summary>
    public static IReadOnlyList<Fault> Warnings(Problem problem, Purpose purpose) =>
        new ProblemWarnings(problem, purpose).Find();

    private static void CheckTargetsCanBeFound(Problem problem, Purpose purpose, FaultList faults)
    {
        if (purpose == Purpose.Targets && !problem.HasHeat)
        {
            faults.Add(
                "utilities",
                "is missing, and the streams of a problem with feeds are known only once it is solved with its heat",
                "Add utilities and exchangers"
            );
        }
    }

    private static void CheckEachKey(Problem problem, Purpose purpose, KeyValidator keys)
    {
        if (purpose != Purpose.Targets)
        {
            keys.Check("", ProblemKeys.Root, problem);
            return;
        }

        // Targets do not use the utilities' values, so a fault in one does not stand in their way.
        keys.Check("", ProblemKeys.Root, problem with { Utilities = [] });
        keys.CheckNames("utilities", problem.Utilities.Select(utility => utility.Name));
    }
}
