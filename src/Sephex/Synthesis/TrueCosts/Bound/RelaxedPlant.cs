using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>A task as the bound sees it: duties in groups and cells, and the pairs that may exchange heat.</summary>
internal sealed class RelaxedPlant
{
    /// <summary>Every outlet is priced in each round, which for more would take too long.</summary>
    private const int MostOutlets = 300_000;

    public required Superstructure Superstructure { get; init; }

    /// <summary>Null where no separators are to be chosen.</summary>
    public required OutletDuties? Outlets { get; init; }

    /// <summary>The streams and latent heats that are there whatever is chosen.</summary>
    public required IReadOnlyList<Duty> FixedDuties { get; init; }

    public required IReadOnlyList<Duty> Utilities { get; init; }

    public required IReadOnlyList<DutyGroup> Groups { get; init; }

    public required IReadOnlyList<GroupPair> Pairs { get; init; }

    public IEnumerable<Cell> Cells => Groups.SelectMany(group => group.Cells);

    public IReadOnlyList<Divider> Feeds => Outlets is null ? [] : Superstructure.Roots;

    public IReadOnlyList<Specification> Specifications => Outlets is null ? [] : Specification.All(Superstructure);

    /// <summary>Null when it has no heat, or is too large.</summary>
    public static RelaxedPlant? Of(SynthesisTask task)
    {
        bool choosesSeparators = task.Given is null && task.Superstructure.Roots.Count > 0;
        if (!task.HasHeat || (choosesSeparators && task.Superstructure.DividerOutlets > MostOutlets))
        {
            return null;
        }

        OutletDuties? outlets = choosesSeparators ? new OutletDuties(task.Superstructure) : null;
        Duty[] ofPlant = [.. task.FixedCarriers.Select(carrier => new Duty(carrier))];
        Duty[] duties = [.. ofPlant, .. outlets?.All ?? []];
        if (duties.Length == 0 || CellPlan.For(duties) is not DutyGroup[] groups)
        {
            return null;
        }

        return new RelaxedPlant
        {
            Superstructure = task.Superstructure,
            Outlets = outlets,
            FixedDuties = Array.FindAll(ofPlant, duty => duty.Carrier.Utility is null),
            Utilities = Array.FindAll(ofPlant, duty => duty.Carrier.Utility is not null),
            Groups = groups,
            Pairs = PairsOf(groups, task),
        };
    }

    private static List<GroupPair> PairsOf(DutyGroup[] groups, SynthesisTask task)
    {
        List<GroupPair> pairs = [];
        foreach (DutyGroup hot in groups.Where(group => group.IsHot))
        {
            foreach (DutyGroup cold in groups.Where(group => !group.IsHot))
            {
                if (GroupPair.Between(hot, cold, task.Plant.Rules) is GroupPair pair)
                {
                    pairs.Add(pair);
                }
            }
        }

        return pairs;
    }
}
