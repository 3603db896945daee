namespace Sephex.Synthesis;

/// <summary>How to solve.</summary>
public sealed record SynthesisOptions
{
    /// <summary>Gaps below this are within the solver's tolerances, and count as this.</summary>
    internal const double LeastGap = 1e-8;

    /// <summary>Which formulation is solved.</summary>
    public SynthesisModel Model { get; init; }

    /// <summary>
    /// The proven distance from the optimum, as a fraction of the cost, at which a network counts as optimal.
    /// </summary>
    public double Gap { get; init; } = 1e-5;

    /// <summary>Cuts temperature intervals so that none is wider than this, K. That can only lower the cost.</summary>
    public double? MaxInterval { get; init; }

    /// <summary>
    /// When it has passed, the best network so far is returned. With fixed costs or economies of scale, the search
    /// spends it all.
    /// </summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// Starts the random search under fixed costs or economies of scale. Without a time limit, one seed gives one
    /// network.
    /// </summary>
    public int Seed { get; init; } = 1;

    /// <summary>
    /// How many next best networks with other separators to find, up to 50. A sequential solve finds none.
    /// </summary>
    public int Alternatives { get; init; }

    /// <summary>
    /// Choose the cheapest separators first, and only then their exchangers, as is usual without this method.
    /// </summary>
    public bool Sequential { get; init; }

    /// <summary>Whether a joint solve also works out <see cref="Networks.Network.SequentialCost"/>.</summary>
    public bool CompareWithSequential { get; init; } = true;

    internal void ThrowIfInvalid()
    {
        static void Require(bool holds, string name, object? value, string range)
        {
            if (!holds)
            {
                throw new ArgumentOutOfRangeException(name, value, $"{name} must be {range}.");
            }
        }

        Require(Enum.IsDefined(Model), nameof(Model), Model, "a named model");
        Require(Alternatives is >= 0 and <= 50, nameof(Alternatives), Alternatives, "from 0 to 50");
        Require(Gap is >= 0 and <= 1, nameof(Gap), Gap, "from 0 to 1");
        Require(MaxInterval is null or > 0, nameof(MaxInterval), MaxInterval, "above 0 K");
        Require(TimeLimit?.TotalDays is null or (>= 0 and <= 30), nameof(TimeLimit), TimeLimit, "from 0 to 30 days");
    }
}

/// <summary>A formulation of the linear program.</summary>
public enum SynthesisModel
{
    /// <summary>
    /// Merged dividers and pooled heat, with columns generated as needed. It is never dearer than the full model.
    /// </summary>
    Fast,

    /// <summary>The paper's model written out whole: the reference, for small problems only.</summary>
    Full,
}

/// <summary>The state of a running solve.</summary>
public sealed record SynthesisProgress
{
    /// <summary>What is being done, for people.</summary>
    public required string Stage { get; init; }

    /// <summary>The cost of the best network so far.</summary>
    public double? Cost { get; init; }

    /// <summary>The best proven bound so far.</summary>
    public double? LowerBound { get; init; }
}

/// <summary>It is proven that no network meets the problem.</summary>
public sealed class NoNetworkException : Exception
{
    internal NoNetworkException(IReadOnlyList<string> causes)
        : base($"No network exists: {string.Join("; ", causes)}.") => Causes = causes;

    /// <summary>Why, in the problem's own terms.</summary>
    public IReadOnlyList<string> Causes { get; }
}
