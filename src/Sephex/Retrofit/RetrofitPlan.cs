using Sephex.Networks;
using Sephex.Problems;
using Sephex.Synthesis;

namespace Sephex.Retrofit;

/// <summary>How to search for a retrofit.</summary>
public sealed record RetrofitOptions
{
    /// <summary>The most new and moved exchangers, from 0 to 20.</summary>
    public int Changes { get; init; } = 3;

    /// <summary>The search spends it all. Without one its effort is fixed, and one seed gives one answer.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Starts the random search.</summary>
    public int Seed { get; init; } = 1;

    internal void ThrowIfInvalid()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Changes);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Changes, Limits.RetrofitChanges);
        new SynthesisOptions { TimeLimit = TimeLimit }.ThrowIfInvalid();
    }
}

/// <summary>
/// The best changes that a search found for an existing network. Each network has passed the verifier.
/// </summary>
public sealed class RetrofitPlan
{
    internal RetrofitPlan(Rating rating, Network baseline)
    {
        Rating = rating;
        Base = baseline;
    }

    /// <summary>What the network does today.</summary>
    public Rating Rating { get; }

    /// <summary>
    /// What savings are measured from: the cheapest way to run the network as it stands, or if it cannot meet its
    /// targets so, with the least capital that lets it.
    /// </summary>
    public Network Base { get; }

    /// <summary>For 0, 1 and more changes. A number with which no network was found has none.</summary>
    public IReadOnlyList<RetrofitStep> Steps { get; internal init; } = [];

    /// <summary>What bears on the answer.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal Problem Problem => Rating.Problem;
}

/// <summary>
/// The best network with no more than a number of changes. It is a whole project, and builds on no other step.
/// </summary>
public sealed record RetrofitStep
{
    /// <summary>The most changes that were allowed. It may use fewer.</summary>
    public required int Changes { get; init; }

    /// <summary>Paid once.</summary>
    public required double Capital { get; init; }

    /// <summary>In running costs per period, against the base.</summary>
    public required double Saving { get; init; }

    /// <summary>Years: the capital over the yearly saving. Null where nothing is saved.</summary>
    public double? Payback { get; init; }

    /// <summary>Per period: the saving less the annualised capital.</summary>
    public required double NetBenefit { get; init; }

    /// <summary>What to do, in words.</summary>
    public required IReadOnlyList<string> Actions { get; init; }

    /// <summary>The network afterwards.</summary>
    public required Network Network { get; init; }
}
