using Sephex.Heat;
using Sephex.Numerics;
using Sephex.Problems;
using Sephex.Separation.Columns;

namespace Sephex.Separation;

/// <summary>Makes and numbers a superstructure's operations, sources and destinations. Equal sources are one.</summary>
internal sealed class Catalogue(Problem problem, Func<IEnumerable<string>, ulong> setOf)
{
    private readonly MatchRules rules = new(problem.Exchangers);
    private readonly Dictionary<(double Temperature, HeatTraits Traits), Source> sourceOf = [];
    private readonly List<Source> sources = [];
    private readonly List<Destination> destinations = [];
    private readonly List<Operation> operations = [];

    public IReadOnlyList<Operation> Operations => operations;

    public IReadOnlyList<Source> Sources => sources;

    public IReadOnlyList<Destination> Destinations => destinations;

    /// <summary>With no temperature of its own, a product's streams may go as far as the ambient one.</summary>
    public Destination AddProduct(Product product) =>
        AddDestination(
            product.Temperature ?? problem.AmbientTemperature,
            optional: product.Temperature is null,
            product
        );

    public Operation AddOperation(
        Separator type,
        GeneratedColumn? column = null,
        RecompressedColumn? recompressed = null
    )
    {
        OperationHeat[] heats =
        [
            .. type
                .LatentHeats.OrderBy(heat => new Rank(heat.Temperature, heat.Load))
                .Select(heat => HeatOf(type, heat, recompressed)),
        ];
        Operation operation = new()
        {
            Index = operations.Count,
            Type = type.Name,
            TopSet = setOf(type.Top),
            BottomSet = setOf(type.Bottom),
            Cost = type.Cost,
            FixedCost = type.FixedCost,
            Inlet = AddDestination(type.InletTemperature, optional: false, product: null),
            Column = column,
            Top = SourceOf(type.TopTemperature, rules.TraitsOf($"{type.Name}.top", type)),
            Bottom = SourceOf(type.BottomTemperature, rules.TraitsOf($"{type.Name}.bottom", type)),
            LatentHeats = heats,
            Recompressed = recompressed,
            Emissions = heats.Sum(heat => heat.Heat * heat.Emissions),
        };
        operations.Add(operation);
        return operation;
    }

    public Source SourceOf(Feed feed) => SourceOf(feed.Temperature, rules.TraitsOf(feed.Name, feed));

    private OperationHeat HeatOf(Separator type, LatentHeat heat, RecompressedColumn? recompressed)
    {
        HeatTraits traits = rules.TraitsOf($"{type.Name}.{heat.Name}", heat, type);
        return new OperationHeat(heat.Name, heat.Temperature, IsHot: heat.Releases is not null, heat.Load, traits)
        {
            Emissions = heat.Name == Recompression.Compressor ? recompressed?.EmissionsPerHeat ?? 0 : 0,
        };
    }

    private Destination AddDestination(double? temperature, bool optional, Product? product)
    {
        Destination destination = new(destinations.Count, temperature, optional, product);
        destinations.Add(destination);
        return destination;
    }

    private Source SourceOf(double? given, HeatTraits traits)
    {
        double temperature = given ?? double.NaN;
        if (!sourceOf.TryGetValue((temperature, traits), out Source? source))
        {
            source = new Source(sources.Count, temperature, traits);
            sourceOf[(temperature, traits)] = source;
            sources.Add(source);
        }

        return source;
    }
}
