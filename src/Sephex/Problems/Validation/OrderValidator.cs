using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks that each stream's order passes each of its existing exchangers once.</summary>
internal sealed class OrderValidator(Problem problem, ExistingNetwork existing, PlantSides sides, FaultList faults)
{
    /// <summary>Fractions such as 0.33 are rounded. Within this of 1, they are taken in proportion.</summary>
    private const double FractionRounding = 0.02;

    private readonly ILookup<string, string> exchangersOf = existing
        .Exchangers.SelectMany(
            exchanger => sides.Of(exchanger).Where(side => side is not Utility),
            (exchanger, side) => (Stream: side.Name, Exchanger: exchanger.Name)
        )
        .ToLookup(pair => pair.Stream, pair => pair.Exchanger);

    /// <summary>Those with a side that is not known may be meant for any stream, and have their own fault.</summary>
    private readonly HashSet<string> doubtful =
    [
        .. existing.Exchangers.Where(one => sides.Of(one).Count() < 2).Select(one => one.Name),
    ];

    public void Check()
    {
        string[] streams = [.. problem.Streams.Concat<ThermalItem>(problem.LatentHeats).Select(item => item.Name)];
        HashSet<string> known = [.. streams];
        foreach ((string stream, IReadOnlyList<OrderStage> stages) in existing.Order)
        {
            if (known.Contains(stream))
            {
                CheckOrder($"existing.order.{stream}", stream, stages);
            }
            else
            {
                bool isUtility = problem.Utilities.Any(utility => utility.Name == stream);
                string remedy = isUtility
                    ? "Remove it: each heater and cooler has its own flow"
                    : Suggest(stream, streams);
                faults.Add($"existing.order.{stream}", $"{Quote(stream)} is no stream of the plant", remedy);
            }
        }

        foreach (PlantStream stream in problem.Streams.Where(stream => !existing.Order.ContainsKey(stream.Name)))
        {
            string[] own = [.. exchangersOf[stream.Name]];
            if (own.Length > 1)
            {
                faults.Add(
                    $"existing.order.{stream.Name}",
                    $"is missing, and {stream.Name} passes {List(own)}",
                    "List them from its supply"
                );
            }
        }
    }

    private void CheckOrder(string path, string stream, IReadOnlyList<OrderStage> stages)
    {
        string[] own = [.. exchangersOf[stream]];
        HashSet<string> waiting = [.. own];
        foreach ((int index, OrderStage stage) in stages.Index())
        {
            string place = $"{path}[{index}]";
            double whole = stage.Branches.Sum(branch => branch.Fraction);
            if (Math.Abs(whole - 1) > FractionRounding)
            {
                faults.Add(place, $"the fractions of its branches add up to {Number(whole)}", "Make them add up to 1");
            }

            foreach (string name in stage.Branches.SelectMany(branch => branch.Exchangers))
            {
                if (!waiting.Remove(name) && !doubtful.Contains(name))
                {
                    ReportStranger(place, stream, name, own);
                }
            }
        }

        if (waiting.Count > 0)
        {
            string missing = List(own.Where(waiting.Contains));
            faults.Add(path, $"leaves out {missing}", $"List every exchanger of {stream}, from its supply");
        }
    }

    private void ReportStranger(string place, string stream, string name, string[] own)
    {
        if (own.Contains(name))
        {
            faults.Add(place, $"{Quote(name)} is listed twice", "Remove one");
        }
        else if (existing.Exchangers.FirstOrDefault(exchanger => exchanger.Name == name) is ExistingExchanger other)
        {
            string message = $"{Quote(name)} is between {other.Hot} and {other.Cold}, and not on {stream}";
            faults.Add(place, message, "Remove it here, or correct its sides");
        }
        else
        {
            faults.Add(place, $"{Quote(name)} is no existing exchanger", Suggest(name, own));
        }
    }
}
