using System.Collections.Immutable;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Separation.Columns.Stages;

namespace Sephex.Separation.Columns;

/// <summary>A cut at any pressure and from any feed: its components, and how many of them belong at the top.</summary>
internal sealed record CutName(string Components, int TopCount)
{
    public static CutName Of(IEnumerable<string> components, int topCount) =>
        new(string.Join('\n', components.Order(StringComparer.Ordinal)), topCount);

    public static CutName Of(SeparatorUnit column) => Of(column.Flows.Keys, column.Design!.Top.Count);
}

/// <summary>The keys of a column.</summary>
internal sealed record KeyPair(string Light, string Heavy)
{
    public static KeyPair Of(ColumnDesign design) => new(design.LightKey, design.HeavyKey);
}

/// <summary>What a solve has settled about its candidate columns, beyond the problem's own settings.</summary>
internal sealed record ColumnPlan
{
    /// <summary>The candidates of a problem before anything is settled.</summary>
    public static ColumnPlan AsGiven => new();

    public DesignTime Time { get; init; } = new(timeLimit: null);

    /// <summary>
    /// For every column that parts such a pair, where a purity needs more than the problem's recovery.
    /// </summary>
    public ImmutableDictionary<KeyPair, double> Recoveries { get; init; } = [];

    /// <summary>In bar, beside those that every cut has.</summary>
    public ImmutableDictionary<CutName, ImmutableSortedSet<double>> Pressures { get; init; } = [];

    /// <summary>The first pressures of each cut, as far as they are worked out. Copies of a plan share them.</summary>
    public Dictionary<ColumnCut, List<double>> Ladders { get; } = [];

    /// <summary>Whether there are no candidates but those of <see cref="Pressures"/>.</summary>
    public bool HasOnlyItsPressures { get; init; }

    /// <summary>A plan among whose candidates are the columns of a network.</summary>
    public static ColumnPlan Behind(Problem problem, Network network)
    {
        bool wereChosen = problem is { HasHeat: true, Columns.ChoosesPressures: true };
        ColumnPlan plan = AsGiven.WithPressuresOf(network.Separators) with { HasOnlyItsPressures = wereChosen };
        foreach (ColumnDesign design in network.Separators.Select(unit => unit.Design).OfType<ColumnDesign>())
        {
            plan = plan.WithRecovery(KeyPair.Of(design), design.Recovery);
        }

        return plan;
    }

    public double RecoveryFor(ColumnSettings settings, IEnumerable<string> top, IEnumerable<string> bottom) =>
        Recoveries
            .Where(raised => top.Contains(raised.Key.Light) && bottom.Contains(raised.Key.Heavy))
            .Select(raised => raised.Value)
            .Append(settings.Recovery)
            .Max();

    public ImmutableSortedSet<double> PressuresOf(CutName cut) => Pressures.GetValueOrDefault(cut, []);

    /// <summary>A recovery is never lowered.</summary>
    public ColumnPlan WithRecovery(KeyPair keys, double recovery)
    {
        double highest = Math.Max(recovery, Recoveries.GetValueOrDefault(keys));
        return this with { Recoveries = Recoveries.SetItem(keys, highest) };
    }

    public ColumnPlan WithPressures(CutName cut, IEnumerable<double> pressures) =>
        this with
        {
            Pressures = Pressures.SetItem(cut, PressuresOf(cut).Union(pressures)),
        };

    public ColumnPlan WithPressuresOf(IEnumerable<SeparatorUnit> units)
    {
        ColumnPlan plan = this;
        foreach (SeparatorUnit column in units.Where(unit => unit.Design is not null))
        {
            plan = plan.WithPressures(CutName.Of(column), [column.Design!.Pressure]);
        }

        return plan;
    }
}
