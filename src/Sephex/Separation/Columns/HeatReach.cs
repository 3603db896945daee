using Sephex.Heat;
using Sephex.Problems;

namespace Sephex.Separation.Columns;

/// <summary>
/// The coldest sink and the hottest source that a column could use. Other columns need not count: one that takes a condenser's heat
/// has a colder condenser itself, and so on until something else takes it. The same holds for reboilers.
/// </summary>
internal sealed class HeatReach
{
    private readonly double coldest = double.NegativeInfinity;
    private readonly double hottest = double.PositiveInfinity;

    public HeatReach(Problem problem)
    {
        if (!problem.HasHeat)
        {
            return;
        }

        double usual = (problem.Exchangers?.MinApproach ?? 0) / 2;
        (double? Temperature, bool? Hot, double? Share)[] sides =
        [
            .. problem.Utilities.Select(utility =>
                (
                    (double?)utility.SupplyTemperature,
                    (bool?)(utility.Kind == UtilityKind.Hot),
                    utility.ApproachContribution
                )
            ),
            .. problem.Streams.Select(stream =>
                (
                    (double?)stream.SupplyTemperature,
                    (bool?)(stream.SupplyTemperature > stream.TargetTemperature),
                    stream.ApproachContribution
                )
            ),
            .. problem.LatentHeats.Select(heat =>
                ((double?)heat.Temperature, (bool?)(heat.Releases is not null), heat.ApproachContribution)
            ),
            .. problem.Feeds.Select(feed => (feed.Temperature, (bool?)null, feed.ApproachContribution)),
            .. problem.Separators.SelectMany(type =>
                type.LatentHeats.Select(heat =>
                        (
                            (double?)heat.Temperature,
                            (bool?)(heat.Releases is not null),
                            heat.ApproachContribution ?? type.ApproachContribution
                        )
                    )
                    .Concat([
                        (type.TopTemperature, null, type.ApproachContribution),
                        (type.BottomTemperature, null, type.ApproachContribution),
                    ])
            ),
        ];
        double own = (problem.Columns!.ApproachContribution ?? usual) - TemperatureRange.Tolerance;
        coldest = sides.Where(side => side.Hot != true).Min(side => side.Temperature + (side.Share ?? usual) + own)
            ?? double.PositiveInfinity;
        hottest = sides.Where(side => side.Hot != false).Max(side => side.Temperature - (side.Share ?? usual) - own)
            ?? double.NegativeInfinity;
    }

    public bool CanCool(double condenser) => condenser >= coldest;

    public bool CanHeat(double reboiler) => reboiler <= hottest;
}
