using Sephex.Networks;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Retrofit;

/// <summary>Says in words what a retrofit does to the plant.</summary>
internal sealed class RetrofitActions(Problem problem, Network network)
{
    /// <summary>A smaller change of a branch's share is not worth an instruction.</summary>
    private const double NoticeableFraction = 0.005;

    private readonly Dictionary<string, Exchanger> exchangers = network.Exchangers.ToDictionary(exchanger =>
        exchanger.Id
    );

    /// <summary>Building first, then piping, then area, then what only takes valves.</summary>
    public IEnumerable<string> All()
    {
        IReadOnlyList<ModifiedUnit> units = network.Retrofit!.Units;
        return
        [
            .. units.Where(unit => unit.Fate == UnitFate.New).Select(Build),
            .. units.Where(unit => unit.Fate == UnitFate.Moved).Select(Move),
            .. units.Where(unit => unit.Fate != UnitFate.New && unit.AddedArea > 0).Select(Enlarge),
            .. network.Paths.SelectMany(Splits),
            .. units.Where(unit => unit.Fate == UnitFate.Idle).Select(unit => $"bypass {unit.Id}, which is not needed"),
        ];
    }

    private static string Area(double area) => $"{Number(area, 3)} m²";

    private static string Enlarge(ModifiedUnit unit) =>
        $"enlarge {unit.Id} by {Area(unit.AddedArea)}, from {Area(unit.InstalledArea!.Value)}";

    private static string Describe(PathBranch branch) =>
        $"{Percent(branch.Fraction)} through {List(branch.Exchangers)}";

    private static string IdsOf(PathStage stage) => List(stage.Branches.SelectMany(branch => branch.Exchangers));

    private static bool IsSame(PathStage old, PathStage stage) =>
        old.Branches.Count == stage.Branches.Count
        && old.Branches.Zip(stage.Branches)
            .All(pair =>
                pair.First.Exchangers.SequenceEqual(pair.Second.Exchangers)
                && Math.Abs(pair.First.Fraction - pair.Second.Fraction) < NoticeableFraction
            );

    /// <summary>Such as "before E4" or "beside E2"; null where it has none.</summary>
    private static string? ByNeighbours(StreamPath path, string id)
    {
        List<PathStage> stages = [.. path.Stages];
        int index = stages.FindIndex(stage => stage.Branches.Any(branch => branch.Exchangers.Contains(id)));
        List<string> branch = [.. stages[index].Branches.First(one => one.Exchangers.Contains(id)).Exchangers];
        int turn = branch.IndexOf(id);
        if (branch.Count > 1)
        {
            return turn + 1 < branch.Count ? $"before {branch[turn + 1]}" : $"after {branch[turn - 1]}";
        }

        if (stages[index].Branches.Count > 1)
        {
            return $"beside {List(stages[index].Branches.SelectMany(one => one.Exchangers).Except(branch))}";
        }

        if (index + 1 < stages.Count)
        {
            return $"before {IdsOf(stages[index + 1])}";
        }

        return index > 0 ? $"after {IdsOf(stages[index - 1])}" : null;
    }

    private string Build(ModifiedUnit unit)
    {
        Exchanger exchanger = exchangers[unit.Id];
        string kind = exchanger switch
        {
            { Hot.Kind: SideKind.Utility } => "heater ",
            { Cold.Kind: SideKind.Utility } => "cooler ",
            _ => "",
        };
        string sides = $"{exchanger.Hot.Name} and {exchanger.Cold.Name}";
        return $"add {Area(unit.AddedArea)} between {sides} as {kind}{unit.Id}{PlacesOf(exchanger)}";
    }

    private string Move(ModifiedUnit unit)
    {
        Exchanger exchanger = exchangers[unit.Id];
        ExistingExchanger old = problem.Existing!.Exchangers.First(one => one.Name == unit.Id);
        bool keepsPair = old.Hot == exchanger.Hot.Name && old.Cold == exchanger.Cold.Name;
        string service = keepsPair
            ? ""
            : $" from {old.Hot} and {old.Cold} to {exchanger.Hot.Name} and {exchanger.Cold.Name}";
        return $"move {unit.Id}{service}{PlacesOf(exchanger)}";
    }

    private string PlacesOf(Exchanger exchanger)
    {
        IEnumerable<StreamPath> paths = new[] { exchanger.Hot, exchanger.Cold }.SelectMany(side =>
            network.Paths.Where(path => path.Kind == side.Kind && path.Name == side.Name)
        );
        string places = List(paths.Select(path => PlaceOn(path, exchanger.Id)).OfType<string>());
        return places.Length == 0 ? "" : $", {places}";
    }

    /// <summary>Null where it is the only exchanger that the stream has or had.</summary>
    private string? PlaceOn(StreamPath path, string id)
    {
        IEnumerable<ExistingExchanger> former = problem.Existing!.Exchangers.Where(old =>
            old.Name != id && (old.Hot == path.Name || old.Cold == path.Name)
        );
        string? instead = former.Any() ? $"in place of {List(former.Select(old => old.Name))}" : null;
        return (ByNeighbours(path, id) ?? instead) is string place ? $"{place} on {path.Name}" : null;
    }

    /// <summary>Those that are new, or whose shares change.</summary>
    private IEnumerable<string> Splits(StreamPath path)
    {
        PathStage[] today =
        [
            .. ExistingPaths.Of(problem).Where(old => old.Name == path.Name).SelectMany(old => old.Stages),
        ];
        return path
            .Stages.Where(stage => stage.Branches.Count > 1 && !today.Any(old => IsSame(old, stage)))
            .Select(stage => $"split {path.Name}: {string.Join("; ", stage.Branches.Select(Describe))}");
    }
}
