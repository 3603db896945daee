using Sephex.Synthesis.TrueCosts.Exchangers;
using Sephex.Synthesis.TrueCosts.Structure.Sketches;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>
/// The best sketch of each set of units, in families that make the same splits. Families are ranked by their best, so
/// the many variants of one good sequence cannot crowd out another.
/// </summary>
internal sealed class Population
{
    // What is kept. The rest is too dear to be looked at again.
    private const int MostFamilies = 300;
    private const int MostMembers = 100;

    // Parents come from this many of the best families, and of the best members of each.
    private const int ParentFamilies = 24;
    private const int ParentMembers = 8;

    /// <summary>Cheapest first, as are the members of each.</summary>
    private readonly List<List<Sketch>> families = [];

    private readonly Dictionary<string, List<Sketch>> bySequence = [];

    public bool IsEmpty => families.Count == 0;

    /// <summary>Infinite while it is empty.</summary>
    public double BestEstimate => IsEmpty ? double.PositiveInfinity : families[0][0].Estimate;

    public List<Sketch> CheapestFirst() =>
        [.. families.SelectMany(family => family).OrderBy(sketch => sketch.Estimate)];

    /// <summary>True when it is kept, and has units that no other has.</summary>
    public bool Add(Sketch sketch)
    {
        string sequence = sketch.Sequence;
        if (!bySequence.TryGetValue(sequence, out List<Sketch>? family))
        {
            family = [];
            bySequence[sequence] = family;
        }

        Sketch? known = family.Find(member => member.Signature == sketch.Signature);
        if (known?.Estimate <= sketch.Estimate)
        {
            return false;
        }

        family.RemoveAll(member => member == known);
        int rank = family.Count(member => member.Estimate <= sketch.Estimate);
        family.Insert(rank, sketch);
        if (family.Count > MostMembers)
        {
            family.RemoveAt(MostMembers);
        }

        if (rank == 0)
        {
            Rank(family);
        }

        return known is null && rank < MostMembers && bySequence.ContainsKey(sequence);
    }

    public Sketch PickParent(Dice dice)
    {
        List<Sketch> family = families[PickRank(Math.Min(families.Count, ParentFamilies), dice)];
        return family[PickRank(Math.Min(family.Count, ParentMembers), dice)];
    }

    /// <summary>From 0. The first is as likely as the next two together, and as the four after those.</summary>
    private static int PickRank(int count, Dice dice) => Math.Min(count, (int)Math.Pow(count + 1, dice.Fraction())) - 1;

    private void Rank(List<Sketch> family)
    {
        families.Remove(family);
        families.Insert(families.Count(other => other[0].Estimate <= family[0].Estimate), family);
        if (families.Count > MostFamilies)
        {
            bySequence.Remove(families[MostFamilies][0].Sequence);
            families.RemoveAt(MostFamilies);
        }
    }
}
