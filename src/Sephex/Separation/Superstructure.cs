using Sephex.Heat;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Separation.Columns;
using static Sephex.Text.Wording;

namespace Sephex.Separation;

/// <summary>
/// Every way to split the feeds (steps 1 to 5 of the paper), with equal dividers merged so that the paper's tree is a graph.
/// Everything is ordered by content, so that neither the names nor the order in the file can steer the solver.
/// </summary>
internal sealed class Superstructure
{
    private readonly Dictionary<string, int> componentIndex;
    private readonly Dictionary<(double, HeatTraits), Source> sourceOf = [];
    private readonly List<Source> sources = [];
    private readonly List<Destination> destinations = [];
    private readonly List<Operation> operations = [];
    private readonly List<Mixture> mixtures = [];
    private readonly List<Divider> dividers = [];
    private readonly List<Divider> roots = [];
    private readonly Destination[] products;
    private readonly ulong[] admitted;
    private readonly Operation[] typed;
    private readonly ColumnGenerator? columns;
    private readonly MatchRules rules;
    private readonly CancellationToken cancellation;
    private readonly long outletLimit;

    public Superstructure(
        Problem problem,
        long outletLimit = Limits.DividerOutlets,
        CancellationToken cancellation = default
    )
    {
        (Problem, this.outletLimit, this.cancellation) = (problem, outletLimit, cancellation);
        if (problem.Components.Count > Limits.Components)
        {
            throw new LimitReachedException(
                $"The problem has {Number(problem.Components.Count)} components and the limit is {Limits.Components}. Lump those that always travel together."
            );
        }

        rules = new MatchRules(problem.Exchangers);
        Components =
        [
            .. problem.Components.OrderBy(component => new Rank(
                component.SpecificHeat,
                problem.Feeds.Select(feed => feed.Flows.GetValueOrDefault(component.Name)).Sum()
            )),
        ];
        componentIndex = Enumerable.Range(0, Components.Count).ToDictionary(index => Components[index].Name);
        products =
        [
            .. problem
                .Products.OrderBy(product => new Rank(
                    SetOf(product.Flows.Keys),
                    Components.Select(component => product.Flows.GetValueOrDefault(component.Name).Min ?? 0).Sum(),
                    product.Temperature
                ))
                .Select(AddDestination),
        ];
        admitted = Array.ConvertAll(products, product => SetOf(product.Product!.Flows.Keys));
        typed =
        [
            .. problem
                .Separators.OrderBy(type => new Rank(
                    type.Cost,
                    SetOf(type.Top),
                    SetOf(type.Bottom),
                    type.InletTemperature
                ))
                .Select(type => AddOperation(type)),
        ];
        columns = problem.Columns is null ? null : new ColumnGenerator(problem, Components);
        foreach (
            Feed feed in problem.Feeds.OrderBy(feed => new Rank(
                feed.Temperature,
                SetOf(feed.Flows.Keys),
                feed.Flows.Values.Max()
            ))
        )
        {
            double[] flows = [.. Components.Select(component => feed.Flows.GetValueOrDefault(component.Name))];
            ulong set = SetOf(feed.Flows.Where(flow => flow.Value > 0).Select(flow => flow.Key));
            if (set != 0)
            {
                roots.Add(
                    DividerOf(
                        Explore(feed, flows, set, []),
                        SourceOf(feed.Temperature, rules.TraitsOf(feed.Name, feed))
                    )
                );
            }
        }
    }

    public Problem Problem { get; }

    /// <summary>In the order of the bits of a set.</summary>
    public IReadOnlyList<Component> Components { get; }

    /// <summary>Each mixture stands after all that it can be split into.</summary>
    public IReadOnlyList<Mixture> Mixtures => mixtures;

    public IReadOnlyList<Divider> Dividers => dividers;

    /// <summary>The dividers on the feeds.</summary>
    public IReadOnlyList<Divider> Roots => roots;

    public IReadOnlyList<Operation> Operations => operations;

    public IReadOnlyList<Source> Sources => sources;

    public IReadOnlyList<Destination> Destinations => destinations;

    public IEnumerable<Destination> Products => products;

    public IReadOnlyList<LeftOutColumn> LeftOut => columns?.LeftOut ?? [];

    public long DividerOutlets { get; private set; }

    public int IndexOf(string component) => componentIndex[component];

    public ulong SetOf(IEnumerable<string> components) =>
        components.Aggregate(0UL, (set, name) => set | (1UL << componentIndex[name]));

    /// <summary>In the order of the problem.</summary>
    public IEnumerable<string> NamesOf(ulong set) =>
        Problem.Components.Select(component => component.Name).Where(name => (set >> componentIndex[name] & 1) != 0);

    /// <summary>Each source and destination that some stream joins, once.</summary>
    public List<(Source Source, Destination Destination)> Legs()
    {
        List<(Source, Destination)> legs = [];
        int[] seenFrom = new int[destinations.Count];
        foreach (IGrouping<int, Divider> group in dividers.GroupBy(divider => divider.Source.Index))
        {
            foreach (Divider divider in group)
            {
                for (int outlet = 0; outlet < divider.Outlets; outlet++)
                {
                    Destination destination = divider.DestinationOf(outlet);
                    if (seenFrom[destination.Index] != group.Key + 1)
                    {
                        seenFrom[destination.Index] = group.Key + 1;
                        legs.Add((divider.Source, destination));
                    }
                }
            }
        }

        return legs;
    }

    private Mixture Explore(Feed feed, double[] flows, ulong set, Dictionary<ulong, Mixture> known)
    {
        if (known.TryGetValue(set, out Mixture? mixture))
        {
            return mixture;
        }

        cancellation.ThrowIfCancellationRequested();
        known[set] = mixture = new Mixture(feed, Components, flows, set);
        List<Cut> cuts = [];
        foreach (
            Operation operation in columns is null
                ? typed
                : [.. typed, .. columns.For(mixture).Select(column => AddOperation(column.AsSeparator(), column))]
        )
        {
            if (operation.AppliesTo(set))
            {
                Divider top = DividerOf(Explore(feed, flows, set & operation.TopSet, known), operation.Top);
                cuts.Add(
                    new Cut(
                        operation,
                        top,
                        DividerOf(Explore(feed, flows, set & operation.BottomSet, known), operation.Bottom)
                    )
                );
            }
        }

        mixture.Cuts = [.. cuts];
        mixture.Products = [.. products.Where((_, index) => (set & ~admitted[index]) == 0)];
        mixtures.Add(mixture);
        return mixtures.Count <= Limits.Mixtures ? mixture : throw TooLarge(Limits.Mixtures, "distinct mixtures");
    }

    private Divider DividerOf(Mixture mixture, Source source)
    {
        foreach (Divider known in mixture.Dividers)
        {
            if (ReferenceEquals(known.Source, source))
            {
                return known;
            }
        }

        Divider divider = new(dividers.Count, mixture, source);
        dividers.Add(divider);
        mixture.Dividers.Add(divider);
        DividerOutlets += divider.Outlets;
        return DividerOutlets <= outletLimit ? divider : throw TooLarge(outletLimit, "divider outlets");
    }

    private LimitReachedException TooLarge(long limit, string what) =>
        new(
            $"The superstructure has more than the limit of {Number(limit)} {what}. "
                + (
                    outletLimit < Limits.DividerOutlets
                        ? "That is the full model's limit: use the default engine, or give fewer components or separator types."
                        : "Give fewer separator types or feeds, or lump components that always travel together."
                )
        );

    private Operation AddOperation(Separator type, ShortcutColumn? column = null)
    {
        Destination inlet = new(destinations.Count, type.InletTemperature, Optional: false, Product: null);
        destinations.Add(inlet);
        operations.Add(
            new Operation
            {
                Index = operations.Count,
                Type = type.Name,
                TopSet = SetOf(type.Top),
                BottomSet = SetOf(type.Bottom),
                Cost = type.Cost,
                FixedCost = type.FixedCost,
                Inlet = inlet,
                Column = column,
                Top = SourceOf(type.TopTemperature, rules.TraitsOf($"{type.Name}.top", type)),
                Bottom = SourceOf(type.BottomTemperature, rules.TraitsOf($"{type.Name}.bottom", type)),
                LatentHeats =
                [
                    .. type
                        .LatentHeats.OrderBy(heat => new Rank(heat.Temperature, heat.Load))
                        .Select(heat => new OperationHeat(
                            heat.Name,
                            heat.Temperature,
                            heat.Releases is not null,
                            heat.Load,
                            rules.TraitsOf($"{type.Name}.{heat.Name}", heat, type)
                        )),
                ],
            }
        );
        return operations[^1];
    }

    private Destination AddDestination(Product product)
    {
        destinations.Add(
            new Destination(
                destinations.Count,
                product.Temperature ?? Problem.AmbientTemperature,
                product.Temperature is null,
                product
            )
        );
        return destinations[^1];
    }

    private Source SourceOf(double? temperature, HeatTraits traits)
    {
        if (!sourceOf.TryGetValue((temperature ?? double.NaN, traits), out Source? source))
        {
            source = new Source(sources.Count, temperature ?? double.NaN, traits);
            sourceOf[(source.Temperature, traits)] = source;
            sources.Add(source);
        }

        return source;
    }
}
