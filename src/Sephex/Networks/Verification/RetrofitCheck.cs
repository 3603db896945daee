using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>
/// A retrofit against what exists: what is kept, moved and new, the area that is added, and the capital.
/// </summary>
internal sealed class RetrofitCheck(Problem problem, Network network, InstalledUnits installed, Findings findings)
{
    private readonly Modification modification = network.Retrofit!;
    private readonly ExistingNetwork existing = problem.Existing!;
    private readonly RetrofitCosts costs = problem.Retrofit!;
    private readonly Dictionary<string, Exchanger> inUse = network.Exchangers.ToDictionary(exchanger => exchanger.Id);

    public void Run()
    {
        string[] expected = [.. existing.Exchangers.Select(old => old.Name).Union(inUse.Keys)];
        if (
            modification.Units.Count != expected.Length
            || expected.Except(modification.Units.Select(unit => unit.Id)).Any()
        )
        {
            findings.Add("the retrofit does not list each old and each new exchanger once");
            return;
        }

        Dictionary<string, ExistingExchanger> oldOnes = existing.Exchangers.ToDictionary(old => old.Name);
        double capital = modification.Units.Sum(unit => CheckUnit(unit, oldOnes.GetValueOrDefault(unit.Id)));
        int newSplits = CheckPiping();
        int changes = modification.Units.Count(unit => unit.Fate is UnitFate.New or UnitFate.Moved);
        findings.Equal("the number of changes", modification.Changes, changes, "");
        findings.Equal("the number of new splits", modification.NewSplits, newSplits, "");
        findings.Equal("the capital", modification.Capital, capital + (costs.Split * newSplits), "");
    }

    private static Dictionary<string, Seat> SeatsOn(StreamPath path)
    {
        Dictionary<string, Seat> seats = [];
        foreach ((int stage, PathStage parts) in path.Stages.Index())
        {
            foreach ((int branch, PathBranch pipe) in parts.Branches.Index())
            {
                foreach (string id in pipe.Exchangers)
                {
                    seats[id] = new Seat(stage, branch, Turn: seats.Count);
                }
            }
        }

        return seats;
    }

    /// <summary>Returns its capital.</summary>
    private double CheckUnit(ModifiedUnit unit, ExistingExchanger? old)
    {
        Exchanger? exchanger = inUse.GetValueOrDefault(unit.Id);
        bool isTrue = unit.Fate switch
        {
            UnitFate.New => old is null,
            UnitFate.Idle => exchanger is null,
            UnitFate.Kept => exchanger is not null && installed.KeepsItsPair(exchanger),
            _ => old is not null
                && exchanger is not null
                && costs.Move is not null
                && installed.AreaOf(old) is not null,
        };
        if (!isTrue)
        {
            string fate = unit.Fate.ToString().ToLowerInvariant();
            findings.Add($"exchanger {unit.Id} is called {fate}, which it is not or may not be");
            return 0;
        }

        double? there = old is null ? 0 : installed.AreaOf(old);
        double added = exchanger is null || there is null ? 0 : CheckAddedArea(unit, exchanger, there.Value);
        if (old is not null && there is not null)
        {
            findings.Equal($"the installed area of {unit.Id}", unit.InstalledArea, there.Value, "m²");
        }

        double capital = unit.Fate switch
        {
            UnitFate.New => costs.NewExchanger,
            UnitFate.Moved => costs.Move!.Value,
            _ => 0,
        };
        if (added > 0)
        {
            capital += (old is null ? 0 : costs.Enlarge) + (costs.Area * Math.Pow(added, costs.AreaExponent));
        }

        findings.Equal($"the capital for {unit.Id}", unit.Capital, capital, "");
        return capital;
    }

    /// <summary>Returns the added area as it is stated, which is what the capital follows from.</summary>
    private double CheckAddedArea(ModifiedUnit unit, Exchanger exchanger, double there)
    {
        double needed = exchanger.Area ?? double.NaN;
        double lacking = Math.Max(0, needed - (there * (1 + existing.AreaTolerance)));
        findings.Equal(
            $"the area added to {unit.Id}",
            unit.AddedArea,
            lacking,
            "m²",
            floor: Findings.Relative * needed
        );
        if (unit.Fate != UnitFate.New && lacking > (costs.MaxAddedArea * there) + (Findings.Relative * needed))
        {
            findings.Add(
                $"exchanger {unit.Id} grows by {Number(lacking)} m², which is more than max_added_area allows"
            );
        }

        return unit.AddedArea;
    }

    /// <summary>
    /// Returns the number of new splits: the branches that are not there to take kept exchangers apart.
    /// </summary>
    private int CheckPiping()
    {
        HashSet<string> kept =
        [
            .. modification.Units.Where(unit => unit.Fate == UnitFate.Kept).Select(unit => unit.Id),
        ];
        Dictionary<string, StreamPath> before = ExistingPaths.Of(problem).ToDictionary(path => path.Name);
        Dictionary<SideKey, StreamPath> after = network.Paths.ToDictionary(SideKey.Of);
        foreach (
            ExchangerSide side in network
                .Exchangers.SelectMany(one => new[] { one.Hot, one.Cold })
                .DistinctBy(SideKey.Of)
        )
        {
            if (side.Kind == SideKind.Stream && !after.ContainsKey(SideKey.Of(side)))
            {
                findings.Add($"the retrofit gives no path for {side.Name}");
            }
            else if (side.Kind == SideKind.Stream && before.TryGetValue(side.Name, out StreamPath? old))
            {
                CheckKeptOrder(old, after[SideKey.Of(side)], kept);
            }
        }

        int NewSplitsIn(PathStage stage) =>
            stage.Branches.Count - Math.Max(1, stage.Branches.Count(branch => branch.Exchangers.Any(kept.Contains)));
        return network.Paths.SelectMany(path => path.Stages).Sum(NewSplitsIn);
    }

    private void CheckKeptOrder(StreamPath before, StreamPath after, HashSet<string> kept)
    {
        Dictionary<string, Seat> then = SeatsOn(before);
        Dictionary<string, Seat> now = SeatsOn(after);
        string[] staying = [.. now.Keys.Where(id => kept.Contains(id) && then.ContainsKey(id))];
        foreach ((int index, string first) in staying.Index())
        {
            foreach (string second in staying.Skip(index + 1))
            {
                if (then[first].Against(then[second]) != now[first].Against(now[second]))
                {
                    findings.Add($"{first} and {second} have changed places on {after.Name}, but neither is moved");
                }
            }
        }
    }

    /// <summary>Where an exchanger stands on a path.</summary>
    private sealed record Seat(int Stage, int Branch, int Turn)
    {
        /// <summary>Negative before the other, positive after it, and 0 beside it.</summary>
        public int Against(Seat other) =>
            Stage == other.Stage && Branch != other.Branch ? 0 : Math.Sign(Turn - other.Turn);
    }
}
