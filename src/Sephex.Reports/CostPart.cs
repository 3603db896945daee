using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Reports;

/// <summary>A part of a network's cost that only some problems have, as summaries, tables and charts name it.</summary>
internal sealed record CostPart(string Name, Func<NetworkCost, double> Of)
{
    public string Title => char.ToUpperInvariant(Name[0]) + Name[1..];

    /// <summary>Those that follow the utilities: the machines, their power and the carbon.</summary>
    public static IEnumerable<CostPart> OfPowerAndCarbon(Problem problem)
    {
        if (problem.OffersCompressors)
        {
            yield return new(problem.HeatPumps.Count > 0 ? "heat pumps" : "compressors", cost => cost.HeatPumps);
            yield return new("electricity", cost => cost.Electricity);
        }

        if (problem.CarbonPrice is not null)
        {
            yield return new("carbon", cost => cost.Carbon);
        }
    }
}
