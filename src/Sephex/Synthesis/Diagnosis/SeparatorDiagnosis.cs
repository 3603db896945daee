using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Separation.Columns;
using static Sephex.Text.Wording;

namespace Sephex.Synthesis.Diagnosis;

/// <summary>Which split the separators on offer lack, when perfect ones could make the products.</summary>
internal sealed class SeparatorDiagnosis(Superstructure superstructure)
{
    private const int MostMixtures = 5;
    private const int MostReasons = 6;

    private const string PastAnAzeotrope =
        "No column passes an azeotrope. Add a separator of another kind for that pair, such as a membrane; "
        + "or let one product take both; or list a pressure at which they form none";

    public List<string> Causes()
    {
        List<string> impure = [.. ImpureProducts().Distinct()];
        return impure.Count > 0 ? impure : [.. FixedProportions().Distinct().Take(MostMixtures)];
    }

    private static bool IsPure(Mixture mixture) => ComponentSet.Count(mixture.Set) == 1;

    private static bool IsAzeotrope(LeftOutColumn column) => column.Objection.Kind == ObjectionKind.Azeotrope;

    private static string? WhyNoColumn(LeftOutColumn[] leftOut)
    {
        string[] reasons =
        [
            .. leftOut
                .OrderByDescending(IsAzeotrope)
                .DistinctBy(column => column.Reason)
                .Take(MostReasons)
                .Select(column => $"for {column.Split} at {Number(column.Pressure)} bar, {column.Reason}"),
        ];
        return reasons.Length == 0 ? null : $"no column will do: {string.Join("; ", reasons)}";
    }

    private static bool Parts(Operation operation, ulong one, ulong others)
    {
        bool oneGoesUp =
            ComponentSet.Overlap(operation.TopSet, one) && ComponentSet.Overlap(operation.BottomSet, others);
        bool oneGoesDown =
            ComponentSet.Overlap(operation.BottomSet, one) && ComponentSet.Overlap(operation.TopSet, others);
        return oneGoesUp || oneGoesDown;
    }

    /// <summary>A product needs a component that never comes without one that it does not admit.</summary>
    private IEnumerable<string> ImpureProducts()
    {
        foreach (Product product in superstructure.Problem.Products)
        {
            ulong admitted = superstructure.SetOf(product.Flows.Keys);
            ulong Impurities(Mixture mixture) => mixture.Set & ~admitted;

            foreach (string needed in product.Flows.Where(flow => flow.Value.Min > 0).Select(flow => flow.Key))
            {
                Mixture? purest = superstructure
                    .Mixtures.Where(mixture => mixture.Holds(superstructure.IndexOf(needed)))
                    .MinBy(mixture => new Rank(
                        ComponentSet.Count(Impurities(mixture)),
                        ComponentSet.Count(mixture.Set)
                    ));
                if (purest is not null && Impurities(purest) != ComponentSet.Empty)
                {
                    yield return Unparted(purest, needed, Impurities(purest), $"which {product.Name} needs");
                }
            }
        }
    }

    /// <summary>Mixtures that nothing splits: those that no route avoids, or else all.</summary>
    private IEnumerable<string> FixedProportions()
    {
        Mixture[] unsplit = [.. superstructure.Mixtures.Where(mixture => mixture.Cuts.Length == 0 && !IsPure(mixture))];
        Dictionary<Feed, ulong> obtainable = [];
        foreach (Mixture pure in superstructure.Mixtures.Where(IsPure))
        {
            obtainable[pure.Feed] = obtainable.GetValueOrDefault(pure.Feed) | pure.Set;
        }

        Mixture[] unavoidable =
        [
            .. unsplit.Where(mixture =>
                !ComponentSet.IsWithin(mixture.Set, obtainable.GetValueOrDefault(mixture.Feed))
            ),
        ];
        return (unavoidable.Length > 0 ? unavoidable : unsplit).Select(InOtherProportions);
    }

    private string InOtherProportions(Mixture mixture)
    {
        string first = superstructure.NamesOf(mixture.Set).First();
        string[] concerned =
        [
            .. superstructure
                .Problem.Products.Where(product =>
                    ComponentSet.Overlap(superstructure.SetOf(product.Flows.Keys), mixture.Set)
                )
                .Select(product => product.Name),
        ];
        string need = concerned.Length == 1 ? "needs" : "need";
        string why = $"which {List(concerned)} {need} in other proportions than {mixture.Feed.Name} has";
        return Unparted(mixture, first, mixture.Set & ~superstructure.SetOf([first]), why);
    }

    private string Unparted(Mixture mixture, string name, ulong others, string why)
    {
        string cause = $"no separator parts {name} from {List(superstructure.NamesOf(others))}, {why}";
        LeftOutColumn[] leftOut =
        [
            .. superstructure.LeftOut.Where(column =>
                column.Mixture.Feed == mixture.Feed && column.Mixture.Set == mixture.Set
            ),
        ];
        string? detail = WhyNoColumn(leftOut) ?? NearMiss(mixture, superstructure.SetOf([name]), others);
        string help = leftOut.Any(IsAzeotrope) ? $". {PastAnAzeotrope}" : "";
        return detail is null ? cause : $"{cause} ({detail}){help}";
    }

    /// <summary>A typed separator that makes the split, but does not take all that the mixture holds.</summary>
    private string? NearMiss(Mixture mixture, ulong one, ulong others)
    {
        foreach (Operation operation in superstructure.Operations.Where(operation => operation.Column is null))
        {
            ulong unlisted = mixture.Set & ~(operation.TopSet | operation.BottomSet);
            if (unlisted != ComponentSet.Empty && Parts(operation, one, others))
            {
                return $"{operation.Type} would, but lists {List(superstructure.NamesOf(unlisted))} on neither side";
            }
        }

        return null;
    }
}
