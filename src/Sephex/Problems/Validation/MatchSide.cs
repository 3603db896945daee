namespace Sephex.Problems.Validation;

/// <summary>Something that a rule on matches may name, with the film coefficient and approach that it has.</summary>
internal sealed class MatchSide
{
    /// <summary>What the item lacks comes from <paramref name="owner"/>, the separator of a latent heat.</summary>
    private MatchSide(string name, bool mayBeHot, bool mayBeCold, ThermalItem item, ThermalItem? owner = null)
    {
        Name = name;
        MayBeHot = mayBeHot;
        MayBeCold = mayBeCold;
        IsUtility = item is Utility;
        HasFilmCoefficient = item.FilmCoefficient is not null || owner?.FilmCoefficient is not null;
        HasContribution = item.ApproachContribution is not null || owner?.ApproachContribution is not null;
    }

    public string Name { get; }

    public bool MayBeHot { get; }

    public bool MayBeCold { get; }

    public bool IsUtility { get; }

    public bool HasFilmCoefficient { get; }

    public bool HasContribution { get; }

    public static List<MatchSide> AllOf(Problem problem)
    {
        List<MatchSide> sides = [];
        foreach (PlantStream stream in problem.Streams)
        {
            sides.Add(OneWay(stream.Name, stream.IsHot, LeastStatedPartOf(stream)));
        }

        foreach (LatentHeat heat in problem.LatentHeats)
        {
            sides.Add(OneWay(heat.Name, isHot: heat.Releases is not null, heat));
        }

        foreach (Utility utility in problem.Utilities)
        {
            sides.Add(OneWay(utility.Name, isHot: utility.Kind == UtilityKind.Hot, utility));
        }

        foreach (HeatPump pump in problem.HeatPumps)
        {
            sides.Add(OneWay($"{pump.Name}.{HeatPump.Evaporator}", isHot: false, pump));
            sides.Add(OneWay($"{pump.Name}.{HeatPump.Condenser}", isHot: true, pump));
        }

        foreach (Feed feed in problem.Feeds)
        {
            sides.Add(EitherWay(feed.Name, feed));
        }

        foreach (Separator separator in problem.SeparatorTypes)
        {
            AddSeparator(sides, separator);
        }

        return sides;
    }

    /// <summary>A stream has an approach contribution only if all its segments have one.</summary>
    private static ThermalItem LeastStatedPartOf(PlantStream stream) =>
        stream.Parts().Select(part => part.Surface).MinBy(surface => surface.ApproachContribution ?? -1)!;

    private static void AddSeparator(List<MatchSide> sides, Separator separator)
    {
        foreach (LatentHeat heat in separator.LatentHeats)
        {
            sides.Add(OneWay($"{separator.Name}.{heat.Name}", isHot: heat.Releases is not null, heat, separator));
        }

        sides.Add(EitherWay($"{separator.Name}.top", separator));
        sides.Add(EitherWay($"{separator.Name}.bottom", separator));
    }

    private static MatchSide OneWay(string name, bool isHot, ThermalItem item, ThermalItem? owner = null) =>
        new(name, mayBeHot: isHot, mayBeCold: !isHot, item, owner);

    /// <summary>The streams that leave a feed or an outlet may be heated or cooled.</summary>
    private static MatchSide EitherWay(string name, ThermalItem item) =>
        new(name, mayBeHot: true, mayBeCold: true, item);
}
