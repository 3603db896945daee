namespace Sephex.Tests.Support;

/// <summary>Changes to a problem whose effect on the optimum is known.</summary>
internal static class ProblemChanges
{
    public static Problem Scaled(this Problem problem, double factor)
    {
        Bounds Scale(Bounds bounds) => new(bounds.Min * factor, bounds.Max * factor);
        return problem with
        {
            Feeds =
            [
                .. problem.Feeds.Select(feed =>
                    feed with
                    {
                        Flows = feed.Flows.ToDictionary(flow => flow.Key, flow => flow.Value * factor),
                    }
                ),
            ],
            Products =
            [
                .. problem.Products.Select(product =>
                    product with
                    {
                        Flows = product.Flows.ToDictionary(flow => flow.Key, flow => Scale(flow.Value)),
                        Total = Scale(product.Total),
                    }
                ),
            ],
            Streams =
            [
                .. problem.Streams.Select(stream =>
                    stream with
                    {
                        Duty = stream.Duty * factor,
                        HeatCapacityFlow = stream.HeatCapacityFlow * factor,
                    }
                ),
            ],
            LatentHeats =
            [
                .. problem.LatentHeats.Select(heat =>
                    heat with
                    {
                        Releases = heat.Releases * factor,
                        Absorbs = heat.Absorbs * factor,
                    }
                ),
            ],
            Utilities = [.. problem.Utilities.Select(utility => utility with { MaxDuty = utility.MaxDuty * factor })],
        };
    }

    public static Problem WithTrueCosts(this Problem problem, double fixedCost, double exponent) =>
        problem with
        {
            Separators = [.. problem.Separators.Select(type => type with { FixedCost = 5 * fixedCost })],
            Exchangers = problem.Exchangers is not ExchangerSettings settings
                ? null
                : settings with
                {
                    Cost = settings.Cost with { FixedCost = fixedCost, AreaExponent = exponent },
                },
        };

    /// <summary>Every list backwards, and every name changed so that names sort the other way.</summary>
    public static Problem ReversedAndRenamed(this Problem problem)
    {
        static string Name(string name) => $"{(char)('\u4E00' + 200 - name[0])} {name}";
        static T[] Items<T>(IEnumerable<T> items, Func<T, T> change) => [.. items.Reverse().Select(change)];
        static Dictionary<string, T> Keys<T>(IReadOnlyDictionary<string, T> map) =>
            map.Reverse().ToDictionary(entry => Name(entry.Key), entry => entry.Value);
        static MatchPair Pair(MatchPair pair) => new(Name(pair.Hot), Name(pair.Cold));
        return problem with
        {
            Components = Items(problem.Components, component => component with { Name = Name(component.Name) }),
            Feeds = Items(problem.Feeds, feed => feed with { Name = Name(feed.Name), Flows = Keys(feed.Flows) }),
            Products = Items(problem.Products, product =>
                product with
                {
                    Name = Name(product.Name),
                    Flows = Keys(product.Flows),
                    Fractions = Keys(product.Fractions),
                    Ratios = Items(product.Ratios, ratio => ratio with { Of = Name(ratio.Of), To = Name(ratio.To) }),
                }
            ),
            Separators = Items(problem.Separators, type =>
                type with
                {
                    Name = Name(type.Name),
                    Top = Items(type.Top, Name),
                    Bottom = Items(type.Bottom, Name),
                    LatentHeats = Items(type.LatentHeats, heat => heat),
                }
            ),
            Streams = Items(problem.Streams, stream => stream with { Name = Name(stream.Name) }),
            LatentHeats = Items(problem.LatentHeats, heat => heat with { Name = Name(heat.Name) }),
            Utilities = Items(problem.Utilities, utility => utility with { Name = Name(utility.Name) }),
            Exchangers = problem.Exchangers is not ExchangerSettings settings
                ? null
                : settings with
                {
                    Matches = Items(settings.Matches, match => match with { Pair = Pair(match.Pair) }),
                    Forbidden = Items(settings.Forbidden, Pair),
                },
        };
    }
}
