using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Synthesis;
using Sephex.Synthesis.TrueCosts.Exchangers;
using static Sephex.Numerics.Noise;

namespace Sephex.Retrofit.Search;

/// <summary>Turns a layout into a verified network, in which old exchangers keep their names.</summary>
internal sealed class RetrofitBuilder
{
    /// <summary>
    /// An area that is over by less than this share does not grow. It is between the search's and the verifier's.
    /// </summary>
    private const double AreaRounding = 3 * OldUnit.AreaRounding;

    private readonly RetrofitModel model;
    private readonly Problem problem;
    private readonly RetrofitCosts costs;
    private readonly Layout layout;
    private readonly LayoutReader reader;

    /// <summary>By exchanger in use: the old ones in their order, and then the new ones from the hottest.</summary>
    private readonly OrderedDictionary<int, string> ids = [];

    public RetrofitBuilder(RetrofitModel model, Layout found)
    {
        this.model = model;
        problem = model.Plant.Problem;
        costs = problem.Retrofit!;
        layout = WithoutIdleUnits(found);
        reader = new LayoutReader(layout, model.Exchange.Carriers);

        int[] inUse = layout.MatchesInUse();
        foreach (
            int index in inUse
                .Where(index => layout.Matches[index].IsOld)
                .OrderBy(index => layout.Matches[index].OldNumber)
        )
        {
            ids[index] = problem.Existing!.Exchangers[layout.Matches[index].OldNumber - 1].Name;
        }

        HashSet<string> taken = [.. problem.Existing!.Exchangers.Select(old => old.Name)];
        IEnumerable<string> free = Enumerable
            .Range(1, taken.Count + inUse.Length)
            .Select(number => $"N{number}")
            .Where(id => !taken.Contains(id));
        int[] newOnes = [.. inUse.Except(ids.Keys).OrderByDescending(index => layout.Matches[index].HotIn)];
        foreach ((int index, string id) in newOnes.Zip(free))
        {
            ids[index] = id;
        }
    }

    public Network Build()
    {
        // Exchangers have their capital, and no cost per period.
        Plant free = new(problem with { Exchangers = new ExchangerSettings() });
        Design design = new(model.NoSeparation, reader.Transfers(), LowerBound: null);
        Exchanger[] exchangers = [.. ids.Keys.Select(Size)];
        Network network = new NetworkBuilder(free, design).Build(gap: 0) with
        {
            Exchangers = exchangers,
            Paths = [.. reader.Routes().Select(route => route.ToPath(IdOf))],
            Retrofit = ModificationOf(exchangers),
        };
        Verifier.ThrowIfAny(Verifier.Verify(problem, network));
        return network;
    }

    /// <summary>An old exchanger with next to no duty is idle too, unless that breaks a limit of another.</summary>
    private static Layout WithoutIdleUnits(Layout found)
    {
        Layout layout = found.Copy();
        layout.MostChanges = int.MaxValue;
        layout.RemoveSlivers(layout.MatchesInUse());
        layout.Recalculate();
        if (!layout.IsFeasible)
        {
            layout.CopyFrom(found);
            layout.MostChanges = int.MaxValue;
        }

        for (int index = 0; index < layout.Matches.Length; index++)
        {
            if (layout.Matches[index] is { IsOld: true, IsInUse: false })
            {
                layout.Remove(index);
            }
        }

        layout.Recalculate();
        return layout;
    }

    private string IdOf(Transfer transfer) => ids.First(pair => ReferenceEquals(reader[pair.Key], transfer)).Value;

    private Exchanger Size(int index) =>
        ExchangerSizing.Of(
            ids[index],
            reader[index],
            model.Exchange.PairOf(layout.Matches[index]).Terms.WithoutCosts()
        );

    private Modification ModificationOf(Exchanger[] exchangers)
    {
        Dictionary<string, ModifiedUnit> inUse = ids
            .Keys.Zip(exchangers, (index, exchanger) => UnitOf(layout.Matches[index], exchanger))
            .ToDictionary(unit => unit.Id);
        ModifiedUnit Old(ExistingExchanger old, int number) =>
            inUse.GetValueOrDefault(old.Name)
            ?? new ModifiedUnit
            {
                Id = old.Name,
                Fate = UnitFate.Idle,
                InstalledArea = model.InstalledAreaOf(number),
            };

        IEnumerable<ModifiedUnit> newOnes = ids.Values.Select(id => inUse[id]).Where(unit => unit.Fate == UnitFate.New);
        ModifiedUnit[] units = [.. problem.Existing!.Exchangers.Select(Old), .. newOnes];
        int splits = Enumerable
            .Range(0, layout.Problem.Streams)
            .Sum(stream => OldPlant.NewSplitsOn(layout.SlotsOf(stream), layout.Matches));
        return new Modification
        {
            Changes = layout.Changes,
            NewSplits = splits,
            Capital = Tidy(units.Sum(unit => unit.Capital) + (splits * costs.Split)),
            Units = units,
            AsRated = problem.Existing.Exchangers.Any(old => old.Duty is not null)
                ? model.Rating.Network.Exchangers
                : [],
        };
    }

    private ModifiedUnit UnitOf(Match match, Exchanger exchanger)
    {
        double area = exchanger.Area ?? 0;
        if (!match.IsOld)
        {
            return new ModifiedUnit
            {
                Id = exchanger.Id,
                Fate = UnitFate.New,
                AddedArea = area,
                Capital = Tidy(costs.NewExchanger + CapitalOf(area)),
            };
        }

        double free = model.Exchange.Old!.Of(match).FreeArea;
        double added = area > free * (1 + AreaRounding) ? Tidy(area - free) : 0;
        double ofGrowth = added > 0 ? costs.Enlarge + CapitalOf(added) : 0;
        return new ModifiedUnit
        {
            Id = exchanger.Id,
            Fate = match.IsMoved ? UnitFate.Moved : UnitFate.Kept,
            InstalledArea = model.InstalledAreaOf(match.OldNumber - 1),
            AddedArea = added,
            Capital = Tidy(ofGrowth + (match.IsMoved ? costs.Move!.Value : 0)),
        };
    }

    private double CapitalOf(double area) => costs.Area * Math.Pow(area, costs.AreaExponent);
}
