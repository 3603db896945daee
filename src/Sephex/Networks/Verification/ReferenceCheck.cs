using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Networks.Verification;

/// <summary>Names are unique and refer to something, and flows are numbers. The other checks rely on this one.</summary>
internal static class ReferenceCheck
{
    public static void Run(Problem problem, Network network, Findings findings)
    {
        void Unique(string what, IEnumerable<string> names)
        {
            HashSet<string> seen = [];
            foreach (string name in names.Where(name => !seen.Add(name)))
            {
                findings.Add($"{Quote(name)} names more than one {what}");
            }
        }

        void Known(string what, IEnumerable<(string Owner, string Name)> uses, IEnumerable<string> names)
        {
            HashSet<string> known = [.. names];
            foreach ((string owner, string name) in uses.Where(use => !known.Contains(use.Name)))
            {
                findings.Add($"{owner} names {Quote(name)}, which is no {what}");
            }
        }

        string[] sources =
        [
            .. problem.Feeds.Select(feed => feed.Name),
            .. network.Separators.SelectMany(unit => new[] { unit.Id + ".top", unit.Id + ".bottom" }),
        ];
        string[] destinations =
        [
            .. network.Separators.Select(unit => unit.Id),
            .. problem.Products.Select(product => product.Name),
        ];
        Unique("feed or outlet", sources);
        Unique("unit or product", destinations);
        Unique(
            "stream",
            network.Streams.Select(stream => stream.Id).Concat(problem.Streams.Select(stream => stream.Name))
        );
        Unique(
            "latent heat",
            network
                .Separators.SelectMany(unit => unit.LatentHeats)
                .Select(heat => heat.Id)
                .Concat(problem.LatentHeats.Select(heat => heat.Name))
        );
        Unique("exchanger", network.Exchangers.Select(exchanger => exchanger.Id));
        Unique("path", network.Paths.Select(path => $"{path.Kind} {path.Name}"));
        Unique("utility", network.Utilities.Select(use => use.Name));
        Unique("product", network.Products.Select(product => product.Name));
        Known(
            "separator type",
            network.Separators.Where(unit => unit.Design is null).Select(unit => ($"unit {unit.Id}", unit.Type)),
            problem.Separators.Select(type => type.Name)
        );
        Known(
            "type of generated column",
            network.Separators.Where(unit => unit.Design is not null).Select(unit => ($"unit {unit.Id}", unit.Type)),
            problem.Columns is null ? [] : [ColumnSettings.TypeName]
        );
        Known("feed or outlet", network.Streams.Select(stream => ($"stream {stream.Id}", stream.From)), sources);
        Known("unit or product", network.Streams.Select(stream => ($"stream {stream.Id}", stream.To)), destinations);
        Known(
            "utility",
            network.Utilities.Select(use => ("the result", use.Name)),
            problem.Utilities.Select(utility => utility.Name)
        );
        Known(
            "product",
            network.Products.Select(product => ("the result", product.Name)),
            problem.Products.Select(product => product.Name)
        );

        (string Owner, IReadOnlyDictionary<string, double> Flows)[] mixtures =
        [
            .. network.Streams.Select(stream => ($"stream {stream.Id}", stream.Flows)),
            .. network.Separators.Select(unit => ($"unit {unit.Id}", unit.Flows)),
            .. network.Products.Select(product => ($"product {product.Name}", product.Flows)),
        ];
        Known(
            "component",
            mixtures.SelectMany(mixture => mixture.Flows.Keys.Select(name => (mixture.Owner, name))),
            problem.Components.Select(component => component.Name)
        );
        foreach ((string owner, IReadOnlyDictionary<string, double> flows) in mixtures)
        {
            foreach (
                (string component, double flow) in flows.Where(flow =>
                    !(flow.Value >= 0 && double.IsFinite(flow.Value))
                )
            )
            {
                findings.Add($"{owner} carries {Number(flow)} kg/s of {component}");
            }
        }
    }
}
