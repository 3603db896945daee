using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Retrofit;

/// <summary>What an existing network does, and where it wastes heat. Heat is in kW, and costs are per period.</summary>
public sealed class Rating
{
    internal Rating(Problem problem, Network network, IReadOnlyList<HeatCarrier> streams, EnergyTargets targets)
    {
        Problem = problem;
        Network = network;
        Streams = streams;
        Targets = targets;
    }

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>The targets of the streams, as far as the network takes them.</summary>
    public EnergyTargets Targets { get; }

    /// <summary>The duty of all heaters.</summary>
    public double HotUtility { get; internal init; }

    /// <summary>The duty of all coolers.</summary>
    public double ColdUtility { get; internal init; }

    /// <summary>The heat that crosses the pinch, by which both of those are above their targets.</summary>
    public double AcrossPinch { get; internal init; }

    /// <summary>That of the utilities and their carbon; null unless each one in use has a price.</summary>
    public double? Cost { get; internal init; }

    /// <summary>kg of CO₂ per period from the utilities; null when no factor is given.</summary>
    public double? Emissions { get; internal init; }

    /// <summary>
    /// What the heat across the pinch costs, at the mean prices of the heating and the cooling in use.
    /// </summary>
    public double? AcrossPinchCost { get; internal init; }

    /// <summary>The one that sends most heat across the pinch comes first.</summary>
    public IReadOnlyList<RatedExchanger> Exchangers { get; internal init; } = [];

    /// <summary>Each stream's way through them.</summary>
    public IReadOnlyList<StreamPath> Paths => Network.Paths;

    /// <summary>What each utility gives or takes.</summary>
    public IReadOnlyList<UtilityShare> Utilities { get; internal init; } = [];

    /// <summary>The streams and latent heats that end short of their targets, or past them.</summary>
    public IReadOnlyList<MissedTarget> Misses { get; internal init; } = [];

    /// <summary>What else bears on the answer.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The exchangers in the problem's order.</summary>
    internal Network Network { get; }

    /// <summary>What the targets are of.</summary>
    internal IReadOnlyList<HeatCarrier> Streams { get; }
}

/// <summary>An existing exchanger as it runs.</summary>
public sealed record RatedExchanger
{
    /// <summary>
    /// Its area is the one that its duty takes. With a measured duty and an installed area, its U is the one that they
    /// imply. A utility whose temperature is not known has NaN.
    /// </summary>
    public required Exchanger Exchanger { get; init; }

    /// <summary>m², as given.</summary>
    public double? InstalledArea { get; init; }

    /// <summary>
    /// kW/(m² K), by its own U or the film coefficients. Only where U is implied, to compare it with.
    /// </summary>
    public double? ExpectedU { get; init; }

    /// <summary>The least temperature difference in it, K.</summary>
    public double? Approach { get; init; }

    /// <summary>kW. It is negative where the exchanger works closer than the minimum approach.</summary>
    public required double AcrossPinch { get; init; }

    /// <summary>The part of that which crosses where its branch mixes with another, kW.</summary>
    public double ByMixing { get; init; }

    /// <summary>What its heat across the pinch costs; null without prices.</summary>
    public double? AcrossPinchCost { get; init; }
}

/// <summary>A stream or latent heat whose exchangers do not add up to its heat.</summary>
public sealed record MissedTarget
{
    /// <summary>Its name in the problem.</summary>
    public required string Name { get; init; }

    /// <summary>°C.</summary>
    public required double Target { get; init; }

    /// <summary>°C.</summary>
    public required double Reached { get; init; }

    /// <summary>kW that it still has to give or take; negative where it has gone too far.</summary>
    public required double Shortfall { get; init; }
}
