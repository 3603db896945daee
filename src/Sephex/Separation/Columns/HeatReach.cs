using Sephex.Heat;
using Sephex.Problems;

namespace Sephex.Separation.Columns;

/// <summary>
/// The coldest sink and the hottest source that a column could use. Other columns need not count: one that takes a
/// condenser's heat has a colder condenser itself, and so on until something else takes it. The same holds for
/// reboilers.
/// </summary>
internal sealed class HeatReach
{
    private readonly double coldestCondenser = double.NegativeInfinity;
    private readonly double hottestReboiler = double.PositiveInfinity;

    public HeatReach(Problem problem)
    {
        if (!problem.HasHeat)
        {
            return;
        }

        double usual = (problem.Exchangers?.MinApproach ?? 0) / 2;
        double own = (problem.Columns!.ApproachContribution ?? usual) - TemperatureRange.Tolerance;
        Partner[] partners = [.. PartnersIn(problem)];
        double? coldest = partners
            .Where(partner => partner.Role != Role.Source)
            .Min(sink => sink.Temperature + (sink.Contribution ?? usual) + own);
        double? hottest = partners
            .Where(partner => partner.Role != Role.Sink)
            .Max(source => source.Temperature - (source.Contribution ?? usual) - own);
        coldestCondenser = coldest ?? double.PositiveInfinity;
        hottestReboiler = hottest ?? double.NegativeInfinity;
    }

    private enum Role
    {
        Source,
        Sink,

        /// <summary>What leaves a feed or a separator is heated or cooled, depending on where it goes.</summary>
        Either,
    }

    public bool CanCool(double condenser) => condenser >= coldestCondenser;

    public bool CanHeat(double reboiler) => reboiler <= hottestReboiler;

    private static Role RoleOf(bool isHot) => isHot ? Role.Source : Role.Sink;

    private static IEnumerable<Partner> PartnersIn(Problem problem)
    {
        foreach (Utility utility in problem.Utilities)
        {
            Role role = RoleOf(utility.Kind == UtilityKind.Hot);
            yield return new(utility.SupplyTemperature, role, utility.ApproachContribution);
        }

        foreach (HeatPump pump in problem.HeatPumps)
        {
            yield return new(pump.MinTemperature, Role.Sink, pump.ApproachContribution);
            yield return new(pump.MaxTemperature, Role.Source, pump.ApproachContribution);
        }

        foreach (PlantStream stream in problem.Streams)
        {
            foreach (StreamPart part in stream.Parts())
            {
                yield return new(part.From, RoleOf(stream.IsHot), part.Surface.ApproachContribution);
            }
        }

        foreach (LatentHeat heat in problem.LatentHeats)
        {
            yield return new(heat.Temperature, RoleOf(heat.Releases is not null), heat.ApproachContribution);
        }

        foreach (Feed feed in problem.Feeds)
        {
            yield return new(feed.Temperature, Role.Either, feed.ApproachContribution);
        }

        foreach (Separator type in problem.Separators)
        {
            yield return new(type.TopTemperature, Role.Either, type.ApproachContribution);
            yield return new(type.BottomTemperature, Role.Either, type.ApproachContribution);
            foreach (LatentHeat heat in type.LatentHeats)
            {
                double? contribution = heat.ApproachContribution ?? type.ApproachContribution;
                yield return new(heat.Temperature, RoleOf(heat.Releases is not null), contribution);
            }
        }
    }

    /// <summary>
    /// Something that a condenser or reboiler could exchange heat with, at the temperature where it starts.
    /// </summary>
    private sealed record Partner(double? Temperature, Role Role, double? Contribution);
}
