using Sephex.Networks.Verification;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Text;

namespace Sephex.Networks;

/// <summary>
/// Checks a network against its problem from first principles, with no solver. It shows that a network works and costs
/// what it says, not that none is cheaper.
/// </summary>
/// <remarks>
/// It shares with the code that designs networks: the problem and its validation; the property correlations and the
/// model of phase equilibrium, with its bubble points and azeotropes; the sizing and cost law of a tower; root finding,
/// physical constants and the wording of numbers. An error in those is not caught here, so tests hold them to outside
/// figures. Every balance, design equation, match rule and mean temperature difference is written a second time.
/// </remarks>
public static class Verifier
{
    /// <summary>Recomputes balances, splits, specifications, approaches, areas and costs.</summary>
    /// <returns>One sentence for each thing that is wrong; empty when the network holds.</returns>
    /// <exception cref="InvalidInputException">The problem itself has faults.</exception>
    public static IReadOnlyList<string> Verify(Problem problem, Network network)
    {
        ArgumentNullException.ThrowIfNull(network);
        ProblemValidator.ThrowIfInvalid(problem, network.Retrofit is null ? Purpose.Network : Purpose.Retrofit);
        Findings findings = new();

        // Each step relies on what the one before has shown.
        new ReferenceCheck(problem, network, findings).Run();
        if (findings.Items.Count == 0)
        {
            CheckColumns(problem, network, findings);
            CheckMeasurements(problem, network, findings);
        }

        if (findings.Items.Count == 0)
        {
            CheckPlant(problem, network, findings);
        }

        foreach ((int index, Network alternative) in network.Alternatives.Index())
        {
            foreach (string finding in Verify(problem, alternative))
            {
                findings.Add($"in alternative {index + 1}, {finding}");
            }
        }

        return findings.Items;
    }

    /// <summary>What <see cref="Verify"/> cannot check in a network.</summary>
    /// <returns>One sentence for each thing; empty for any network that this version has designed.</returns>
    public static IReadOnlyList<string> Unchecked(Network network)
    {
        ArgumentNullException.ThrowIfNull(network);
        IEnumerable<SeparatorUnit> units = network.Alternatives.Prepend(network).SelectMany(one => one.Separators);
        string[] ids = [.. units.Where(unit => unit.Design is { Profile.Count: 0 }).Select(unit => unit.Id).Distinct()];
        if (ids.Length == 0)
        {
            return [];
        }

        return
        [
            $"the result has no profile for {Wording.List(ids)}, so stages, duties, "
                + "temperatures and towers are taken as "
                + "stated. Such columns are shortcut estimates, and may not work: solve the problem again",
        ];
    }

    /// <summary>What is wrong with the exchangers of an existing network, as they were rated.</summary>
    internal static IReadOnlyList<string> VerifyRating(Problem problem, IReadOnlyList<Exchanger> rated)
    {
        Findings findings = new();
        new RatingCheck(problem, rated, findings).Run();
        return findings.Items;
    }

    /// <summary>For the code that makes networks, so that none that fails is ever shown.</summary>
    internal static void ThrowIfAny(IReadOnlyList<string> findings)
    {
        const int MostFindings = 5;
        if (findings.Count > 0)
        {
            string first = string.Join("; ", findings.Take(MostFindings));
            throw new InvalidOperationException($"The network failed verification and is withheld: {first}.");
        }
    }

    /// <summary>A retrofit takes U and areas from measured duties, by way of a rating that must hold too.</summary>
    private static void CheckMeasurements(Problem problem, Network network, Findings findings)
    {
        if (network.Retrofit is Modification retrofit && problem.Existing!.Exchangers.Any(old => old.Duty is not null))
        {
            new RatingCheck(problem, retrofit.AsRated, findings).Run();
        }
    }

    private static void CheckColumns(Problem problem, Network network, Findings findings)
    {
        foreach (SeparatorUnit unit in network.Separators)
        {
            if (unit.Design is ColumnDesign design)
            {
                HeatPumpUnit? compressor = network.HeatPumps.FirstOrDefault(one => one.Compressor?.Column == unit.Id);
                new ColumnCheck(problem, unit, design, findings) { Compressor = compressor }.Run();
            }
        }
    }

    private static void CheckPlant(Problem problem, Network network, Findings findings)
    {
        new MaterialCheck(problem, network, findings).Run();
        foreach (Product product in problem.Products)
        {
            new ProductCheck(problem, network, product, findings).Run();
        }

        if (findings.Items.Count == 0)
        {
            new DeliveryCheck(problem, network, findings).Run();
        }

        foreach (HeatPumpUnit pump in network.HeatPumps.Where(unit => unit.Compressor is null))
        {
            new HeatPumpCheck(problem.HeatPumps.First(type => type.Name == pump.Type), pump, findings).Run();
        }

        IReadOnlyDictionary<SideKey, HeatDemand> demands = HeatDemands.Of(problem, network);
        Network straight = new Straightening(network, demands, findings).Run();
        InstalledUnits? installed = network.Retrofit is null ? null : new(problem.Existing!, network.Retrofit);
        new ExchangerCheck(problem, straight, demands, findings) { Installed = installed }.Run();
        new PathCheck(straight, demands, findings).Run();
        new HeatBalanceCheck(straight, demands, findings).Run();
        new CostCheck(problem, network, findings).Run();
        if (installed is not null)
        {
            new RetrofitCheck(problem, network, installed, findings).Run();
        }

        if (problem.Exchangers?.MaxSplits is int most)
        {
            // A plant that has more splits already may keep them.
            int allowed = installed is null ? most : Math.Max(most, problem.Existing!.Splits);
            new SplitCheck(straight, demands).Run(allowed, findings);
        }
    }
}
