using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Separation.Columns;

/// <summary>A column that the superstructure does not hold, and why.</summary>
internal sealed record LeftOutColumn(Mixture Mixture, string Split, double Pressure, string Reason);

/// <summary>Works out the columns that can split a mixture, and keeps the reasons against the others.</summary>
/// <param name="problem">It has settings for columns.</param>
/// <param name="components">In the order of the bits of a set.</param>
internal sealed class ColumnGenerator(Problem problem, IReadOnlyList<Component> components)
{
    private readonly double[] pressures = [.. problem.Columns!.Pressures.Distinct().Order()];
    private readonly IPhaseEquilibrium model = PhaseEquilibrium.Model;
    private readonly ColumnObjections objections = new(problem);
    private readonly Dictionary<LiquidKey, BoilingLiquid> liquids = [];
    private readonly List<LeftOutColumn> leftOut = [];
    private int considered;

    public IReadOnlyList<LeftOutColumn> LeftOut => leftOut;

    /// <summary>One column for each pressure and each cut between neighbours in volatility.</summary>
    public List<ShortcutColumn> For(Mixture mixture)
    {
        int[] held = [.. ComponentSet.Members(mixture.Set)];
        CountCandidates((held.Length - 1) * pressures.Length);
        List<ShortcutColumn> columns = [];
        if (held.Length < 2)
        {
            return columns;
        }

        foreach (double pressure in pressures)
        {
            double boiling = LiquidOf(mixture, mixture.Set, pressure).BubblePoint;

            // A feed that does not boil has ends that do not, and any order will do to say so.
            int[] lightestFirst = double.IsNaN(boiling)
                ? held
                : [.. held.OrderByDescending(index => model.Volatility(components[index], boiling))];
            ulong top = ComponentSet.Empty;
            foreach (int lightKey in lightestFirst.SkipLast(1))
            {
                top |= ComponentSet.Of(lightKey);
                if (Design(mixture, top, pressure) is ShortcutColumn column)
                {
                    columns.Add(column);
                }
            }
        }

        return columns;
    }

    private void CountCandidates(int more)
    {
        considered += more;
        if (considered > Limits.ColumnCandidates)
        {
            throw new LimitReachedException(
                $"The problem has more than the limit of {Number(Limits.ColumnCandidates)} candidate columns. "
                    + "List fewer pressures, or lump components that always travel together."
            );
        }
    }

    /// <summary>Null for a column that is left out.</summary>
    private ShortcutColumn? Design(Mixture mixture, ulong topSet, double pressure)
    {
        BoilingLiquid top = LiquidOf(mixture, topSet, pressure);
        BoilingLiquid bottom = LiquidOf(mixture, mixture.Set & ~topSet, pressure);
        string? reason = objections.ToEnds(top, bottom);
        if (reason is null)
        {
            ShortcutColumn column = new(problem, pressure, LiquidOf(mixture, mixture.Set, pressure), top, bottom);
            reason = objections.ToDesign(column);
            if (reason is null)
            {
                return column;
            }
        }

        leftOut.Add(new(mixture, ShortcutColumn.SplitOf(problem, top.Blend, bottom.Blend), pressure, reason));
        return null;
    }

    private BoilingLiquid LiquidOf(Mixture mixture, ulong set, double pressure)
    {
        LiquidKey key = new(mixture.FeedFlows, set, pressure);
        if (!liquids.TryGetValue(key, out BoilingLiquid? liquid))
        {
            ComponentFlow FlowOf(int index) => new(components[index], mixture.FeedFlows[index]);
            Blend blend = new([.. ComponentSet.Members(set).Select(FlowOf)]);
            liquid = BoilingLiquid.At(model, blend, pressure);
            liquids[key] = liquid;
        }

        return liquid;
    }

    /// <summary>A part of one feed, which is known by its array of flows, at one pressure.</summary>
    private sealed record LiquidKey(double[] FeedFlows, ulong Set, double Pressure);
}
