using Sephex.Problems;
using Sephex.Separation.Columns.Stages;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Separation.Columns;

/// <summary>What someone should know before building a column.</summary>
internal sealed class ColumnWarnings(ModelChoice choice, StageProfile profile)
{
    /// <summary>bar. A column that is meant to be open to the air is often written as 1 bar.</summary>
    private const double Vacuum = 0.95;

    /// <summary>The share by mass of an end that may belong at the other one unremarked.</summary>
    private const double Impure = 0.05;

    /// <summary>The share of its true price below which a column's price is worth a warning.</summary>
    private const double Underpriced = 0.75;

    private readonly ColumnCut cut = profile.Cut;

    /// <param name="pricedAt">What the answer charges for the tower.</param>
    /// <param name="trueCost">What the correlations give for its size.</param>
    public List<string> For(double pricedAt, double trueCost)
    {
        SaturationPoint[] points = profile.Points();
        string?[] own =
        [
            UnseenAzeotrope(),
            Splitting(points),
            cut.MixedEnd is { IsTop: true } ? null : Impurity("top", points[0], wrong: cut.TopCount..),
            cut.MixedEnd is { IsTop: false } ? null : Impurity("bottom", points[^1], wrong: ..cut.TopCount),
            cut.Pressure < Vacuum ? "it runs under vacuum, and its vacuum system is not priced" : null,
            Underpricing(pricedAt, trueCost),
        ];
        return [.. own.OfType<string>(), .. new ModelWarnings(choice, cut.Model, cut.Pressure).At(points)];
    }

    private static string? Underpricing(double pricedAt, double trueCost) =>
        pricedAt < Underpriced * trueCost
            ? "the tower is priced as a share of a larger one, "
                + $"and at its own size costs {Number(trueCost / pricedAt, 2)} times as much"
            : null;

    /// <summary>The user may have asked for a model that is blind to what a better one sees.</summary>
    private string? UnseenAzeotrope()
    {
        if (choice.IsAutomatic || cut.MixedEnd is not null)
        {
            return null;
        }

        ModelChoice automatic = new(ThermodynamicModel.Auto, choice.Pairs, cut.Model.Components);
        MixtureModel better = automatic.For(cut.Model.Components);
        Component[] top = [.. cut.Model.Components.Take(cut.TopCount)];
        Azeotrope? parted = new AzeotropeFinder(automatic).PartedBy(better, top.Contains, cut.Pressure);
        return parted is null
            ? null
            : $"it may not work at all: by the automatic choice of model, {parted.Description}";
    }

    private string? Splitting(SaturationPoint[] points)
    {
        IPhaseEquilibrium model = cut.Model.At(cut.Pressure);
        int[] stages =
        [
            .. Enumerable
                .Range(0, points.Length)
                .Where(stage => TwoLiquids.Splits(model, points[stage].Temperature, points[stage].Liquid)),
        ];
        if (stages.Length == 0)
        {
            return null;
        }

        string Name(int stage) => stage == StageProfile.Condenser ? "the condenser" : $"stage {Number(stage)}";
        string where =
            stages.Length == 1 ? $"at {Name(stages[0])}" : $"between {Name(stages[0])} and {Name(stages[^1])}";
        return $"two liquids form {where}, which the stage calculation takes as one; its figures may be far off";
    }

    /// <summary>A small share of a large key can be a large share of a small product.</summary>
    private string? Impurity(string end, SaturationPoint product, Range wrong)
    {
        double[] byMass = Fractions.Of(Blend.OfMoles(cut.Model.Components, 1, product.Liquid).Masses);
        double share = byMass[wrong].Sum();
        return share > Impure
            ? $"{Percent(Math.Round(share, 3))} of its {end} by mass belongs at the other end; "
                + "give its product a purity, or raise the recovery"
            : null;
    }
}
