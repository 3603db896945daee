using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Separation.Columns;
using static Sephex.Text.Wording;

namespace Sephex.Separation;

/// <summary>
/// Every way to split the feeds (steps 1 to 5 of the paper), with equal dividers merged so that the paper's tree is a
/// graph. Everything is ordered by content, so that neither the names nor the order in the file can steer the solver.
/// </summary>
internal sealed class Superstructure
{
    private readonly Dictionary<string, int> componentIndex;
    private readonly Catalogue catalogue;
    private readonly List<Mixture> mixtures = [];
    private readonly List<Divider> dividers = [];
    private readonly List<Divider> roots = [];
    private readonly Destination[] products;

    /// <summary>The components that each product admits.</summary>
    private readonly ulong[] admitted;
    private readonly Operation[] typed;
    private readonly ColumnGenerator? columns;
    private readonly CancellationToken cancellation;
    private readonly long outletLimit;

    public Superstructure(
        Problem problem,
        long outletLimit = Limits.DividerOutlets,
        ColumnPlan? plan = null,
        CancellationToken cancellation = default
    )
    {
        if (problem.Components.Count > Limits.Components)
        {
            throw new LimitReachedException(
                $"The problem has {Number(problem.Components.Count)} components and the limit is {Limits.Components}. "
                    + "Lump those that always travel together."
            );
        }

        Problem = problem;
        this.outletLimit = outletLimit;
        this.cancellation = cancellation;
        Components = [.. problem.Components.OrderBy(ByContent)];
        componentIndex = Enumerable.Range(0, Components.Count).ToDictionary(index => Components[index].Name);
        catalogue = new Catalogue(problem, SetOf);
        products = [.. problem.Products.OrderBy(ByContent).Select(catalogue.AddProduct)];
        admitted = Array.ConvertAll(products, product => SetOf(product.Product!.Flows.Keys));
        typed = [.. problem.Separators.OrderBy(ByContent).Select(type => catalogue.AddOperation(type))];
        plan ??= ColumnPlan.AsGiven;
        columns = problem.Columns is null ? null : new ColumnGenerator(problem, Components, plan, cancellation);
        foreach (Feed feed in problem.Feeds.OrderBy(ByContent))
        {
            AddFeed(feed);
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

    public IReadOnlyList<Operation> Operations => catalogue.Operations;

    public IReadOnlyList<Source> Sources => catalogue.Sources;

    public IReadOnlyList<Destination> Destinations => catalogue.Destinations;

    public IEnumerable<Destination> Products => products;

    public IReadOnlyList<LeftOutColumn> LeftOut => columns?.LeftOut ?? [];

    public long DividerOutlets { get; private set; }

    public int IndexOf(string component) => componentIndex[component];

    /// <summary>kg/s of a component in all feeds.</summary>
    public double FeedOf(int component) => roots.Sum(root => root.Mixture.FlowOf(component));

    public ulong SetOf(IEnumerable<string> components)
    {
        ulong set = ComponentSet.Empty;
        foreach (string name in components)
        {
            set |= ComponentSet.Of(IndexOf(name));
        }

        return set;
    }

    /// <summary>In the order of the problem.</summary>
    public IEnumerable<string> NamesOf(ulong set) =>
        Problem.Components.Select(component => component.Name).Where(name => ComponentSet.Holds(set, IndexOf(name)));

    /// <summary>Each source and destination that some stream joins, once.</summary>
    public List<(Source Source, Destination Destination)> Legs()
    {
        List<(Source, Destination)> legs = [];

        // The dividers of one source come together, so it is enough to know which source reached a destination last.
        Source?[] lastReachedFrom = new Source?[Destinations.Count];
        foreach (Divider divider in dividers.GroupBy(divider => divider.Source.Index).SelectMany(group => group))
        {
            for (int outlet = 0; outlet < divider.Outlets; outlet++)
            {
                Destination destination = divider.DestinationOf(outlet);
                if (!ReferenceEquals(lastReachedFrom[destination.Index], divider.Source))
                {
                    lastReachedFrom[destination.Index] = divider.Source;
                    legs.Add((divider.Source, destination));
                }
            }
        }

        return legs;
    }

    private Rank ByContent(Component component) =>
        new(component.SpecificHeat, Problem.Feeds.Select(feed => feed.Flows.GetValueOrDefault(component.Name)).Sum());

    private Rank ByContent(Product product)
    {
        double least = Components.Select(component => product.Flows.GetValueOrDefault(component.Name).Min ?? 0).Sum();
        return new(SetOf(product.Flows.Keys), least, product.Temperature);
    }

    private Rank ByContent(Separator type) =>
        new(type.Cost, SetOf(type.Top), SetOf(type.Bottom), type.InletTemperature);

    private Rank ByContent(Feed feed) => new(feed.Temperature, SetOf(feed.Flows.Keys), feed.Flows.Values.Max());

    private void AddFeed(Feed feed)
    {
        ulong set = SetOf(feed.Flows.Where(flow => flow.Value > 0).Select(flow => flow.Key));
        if (set == ComponentSet.Empty)
        {
            return;
        }

        double[] flows = [.. Components.Select(component => feed.Flows.GetValueOrDefault(component.Name))];
        Mixture whole = Explore(new Exploration(feed, flows), set);
        roots.Add(DividerOf(whole, catalogue.SourceOf(feed)));
    }

    /// <summary>The mixture of a set, with every cut of it and of all that it can be split into.</summary>
    private Mixture Explore(Exploration feed, ulong set)
    {
        if (feed.Known.TryGetValue(set, out Mixture? known))
        {
            return known;
        }

        cancellation.ThrowIfCancellationRequested();
        Mixture mixture = new(feed.Feed, Components, feed.Flows, set);
        feed.Known[set] = mixture;
        List<Cut> cuts = [];
        mixture.Products = [.. products.Where((_, index) => ComponentSet.IsWithin(set, admitted[index]))];
        foreach (Operation operation in feed.IsNearAzeotrope ? typed : OperationsFor(mixture))
        {
            if (operation.AppliesTo(set))
            {
                Divider top = DividerOf(OutletOf(feed, mixture, operation, isTop: true), operation.Top);
                Divider bottom = DividerOf(OutletOf(feed, mixture, operation, isTop: false), operation.Bottom);
                cuts.Add(new Cut(operation, top, bottom));
            }
        }

        mixture.Cuts = [.. cuts];
        mixtures.Add(mixture);
        if (mixtures.Count > Limits.Mixtures)
        {
            throw TooLarge(Limits.Mixtures, "distinct mixtures");
        }

        return mixture;
    }

    /// <summary>The ends of a column that stops short of an azeotrope have flows of their own.</summary>
    private Mixture OutletOf(Exploration feed, Mixture inlet, Operation operation, bool isTop)
    {
        if (operation.Column is not { HasMixedEnd: true } column)
        {
            return Explore(feed, inlet.Set & (isTop ? operation.TopSet : operation.BottomSet));
        }

        double[] flows =
        [
            .. Components.Select((component, index) => inlet.FlowOf(index) * column.ShareAt(isTop, component.Name)),
        ];
        ulong set = SetOf(Components.Where((_, index) => flows[index] > 0).Select(component => component.Name));
        return Explore(new Exploration(feed.Feed, flows) { IsNearAzeotrope = true }, set);
    }

    private Operation[] OperationsFor(Mixture mixture)
    {
        if (columns is null)
        {
            return typed;
        }

        bool canUseMixedEnd = mixture.Products.Length > 0 || typed.Any(operation => operation.AppliesTo(mixture.Set));
        return [.. typed, .. columns.For(mixture, canUseMixedEnd).Select(AddOperation)];
    }

    private Operation AddOperation(OfferedColumn offered)
    {
        Separator type = offered.Recompressed?.AsSeparator() ?? offered.Column.AsSeparator();
        return catalogue.AddOperation(type, offered.Column, offered.Recompressed);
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
        if (DividerOutlets > outletLimit)
        {
            throw TooLarge(outletLimit, "divider outlets");
        }

        return divider;
    }

    private LimitReachedException TooLarge(long limit, string what)
    {
        bool forFullModel = outletLimit < Limits.DividerOutlets;
        string remedy = forFullModel
            ? "That is the full model's limit: use the default engine, or give fewer components or separator types."
            : "Give fewer separator types or feeds, or lump components that always travel together.";
        return new($"The superstructure has more than the limit of {Number(limit)} {what}. {remedy}");
    }

    /// <summary>One feed with its flows by component, and the mixtures of it that have been met.</summary>
    private sealed record Exploration(Feed Feed, double[] Flows)
    {
        public Dictionary<ulong, Mixture> Known { get; } = [];

        /// <summary>Whether the flows are those of such a column's end, which no further column takes.</summary>
        public bool IsNearAzeotrope { get; init; }
    }
}
