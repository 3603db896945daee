using Sephex.Problems;
using static Sephex.Text.Wording;
using Flows = System.Collections.Generic.IReadOnlyDictionary<string, double>;

namespace Sephex.Networks.Verification;

/// <summary>
/// Names are unique and refer to something, and flows are numbers. The other checks rely on this one.
/// </summary>
internal sealed class ReferenceCheck(Problem problem, Network network, Findings findings)
{
    private readonly string[] sources =
    [
        .. problem.Feeds.Select(feed => feed.Name),
        .. network.Separators.SelectMany(unit => new[] { $"{unit.Id}.top", $"{unit.Id}.bottom" }),
    ];

    private readonly string[] destinations =
    [
        .. network.Separators.Select(unit => unit.Id),
        .. problem.Products.Select(product => product.Name),
    ];

    private IEnumerable<HeatPumpUnit> Pumps => network.HeatPumps.Where(unit => unit.Compressor is null);

    public void Run()
    {
        CheckUniqueness();
        CheckReferences();
        CheckFlows();
        CheckHeatPumps();
    }

    private void CheckUniqueness()
    {
        IEnumerable<string> streams = network.Streams.Select(stream => stream.Id);
        IEnumerable<string> heats = network.Separators.SelectMany(unit => unit.LatentHeats).Select(heat => heat.Id);
        Unique("feed or outlet", sources);
        Unique("unit or product", destinations);
        Unique("stream", streams.Concat(problem.Streams.Select(stream => stream.Name)));
        IEnumerable<string> ofPumps = Pumps.SelectMany(pump => new[] { pump.EvaporatorId, pump.CondenserId });
        Unique("heat pump", network.HeatPumps.Select(pump => pump.Id));
        Unique("latent heat", heats.Concat(ofPumps).Concat(problem.LatentHeats.Select(heat => heat.Name)));
        Unique("exchanger", network.Exchangers.Select(exchanger => exchanger.Id));
        Unique("path", network.Paths.Select(path => $"{path.Kind} {path.Name}"));
        Unique("utility", network.Utilities.Select(use => use.Name));
        Unique("product", network.Products.Select(product => product.Name));
    }

    private void CheckReferences()
    {
        static Reference TypeOf(SeparatorUnit unit) => new($"unit {unit.Id}", unit.Type);
        static Reference InResult(string name) => new("the result", name);

        IEnumerable<Reference> typed = network.Separators.Where(unit => unit.Design is null).Select(TypeOf);
        IEnumerable<Reference> generated = network.Separators.Where(unit => unit.Design is not null).Select(TypeOf);
        IEnumerable<Reference> starts = network.Streams.Select(stream => new Reference(
            $"stream {stream.Id}",
            stream.From
        ));
        IEnumerable<Reference> ends = network.Streams.Select(stream => new Reference($"stream {stream.Id}", stream.To));
        IEnumerable<Reference> utilities = network.Utilities.Select(use => InResult(use.Name));
        IEnumerable<Reference> products = network.Products.Select(product => InResult(product.Name));
        Known("separator type", typed, problem.Separators.Select(type => type.Name));
        Known("type of generated column", generated, problem.Columns is null ? [] : [ColumnSettings.TypeName]);
        Known("feed or outlet", starts, sources);
        Known("unit or product", ends, destinations);
        Known("utility", utilities, problem.Utilities.Select(utility => utility.Name));
        Known("product", products, problem.Products.Select(product => product.Name));
    }

    private void CheckHeatPumps()
    {
        static Reference TypeOf(HeatPumpUnit unit) => new($"heat pump {unit.Id}", unit.Type);

        HeatPumpUnit[] compressors = [.. network.HeatPumps.Where(unit => unit.Compressor is not null)];
        IEnumerable<Reference> served = compressors.Select(unit => new Reference(
            $"compressor {unit.Id}",
            unit.Compressor!.Column
        ));
        IEnumerable<string> columns = network.Separators.Where(unit => unit.Design is not null).Select(unit => unit.Id);
        bool isOffered = problem.Columns?.Recompression is not null;
        Known("type of heat pump", Pumps.Select(TypeOf), problem.HeatPumps.Select(type => type.Name));
        Known("type of compressor on offer", compressors.Select(TypeOf), isOffered ? [Recompression.TypeName] : []);
        Known("generated column", served, columns);
        Unique("compressor's column", compressors.Select(unit => unit.Compressor!.Column));
    }

    private void CheckFlows()
    {
        Holder[] holders =
        [
            .. network.Streams.Select(stream => new Holder($"stream {stream.Id}", stream.Flows)),
            .. network.Separators.Select(unit => new Holder($"unit {unit.Id}", unit.Flows)),
            .. network.Products.Select(product => new Holder($"product {product.Name}", product.Flows)),
        ];
        IEnumerable<Reference> named = holders.SelectMany(
            holder => holder.Flows.Keys,
            (holder, component) => new Reference(holder.Name, component)
        );
        Known("component", named, problem.Components.Select(component => component.Name));
        foreach (Holder holder in holders)
        {
            foreach ((string component, double flow) in holder.Flows)
            {
                if (!(flow >= 0 && double.IsFinite(flow)))
                {
                    findings.Add($"{holder.Name} carries {Number(flow)} kg/s of {component}");
                }
            }
        }
    }

    private void Unique(string what, IEnumerable<string> names)
    {
        HashSet<string> seen = [];
        foreach (string name in names)
        {
            if (!seen.Add(name))
            {
                findings.Add($"{Quote(name)} names more than one {what}");
            }
        }
    }

    private void Known(string what, IEnumerable<Reference> references, IEnumerable<string> names)
    {
        HashSet<string> known = [.. names];
        foreach (Reference reference in references.Where(reference => !known.Contains(reference.Name)))
        {
            findings.Add($"{reference.Owner} names {Quote(reference.Name)}, which is no {what}");
        }
    }

    private sealed record Reference(string Owner, string Name);

    private sealed record Holder(string Name, Flows Flows);
}
