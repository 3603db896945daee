using Sephex.Problems;

namespace Sephex.Separation;

/// <summary>Numbers the parts of a network, passing over ids that could be taken for one of the user's names.</summary>
internal sealed class IdSource
{
    private readonly HashSet<string> taken = [];
    private readonly Dictionary<string, int> last = [];

    public IdSource(Problem problem)
    {
        IEnumerable<ThermalItem> items =
        [
            .. problem.Feeds,
            .. problem.Streams,
            .. problem.LatentHeats,
            .. problem.Utilities,
            .. problem.Separators,
        ];
        foreach (
            string name in items.Select(item => item.Name).Concat(problem.Products.Select(product => product.Name))
        )
        {
            // A unit's id also prefixes its outlets and latent heats, as in S1-1.top.
            taken.Add(name);
            taken.UnionWith(
                Enumerable.Range(0, name.Length).Where(index => name[index] == '.').Select(index => name[..index])
            );
        }
    }

    public string Next(string prefix)
    {
        string id;
        do
        {
            last[prefix] = last.GetValueOrDefault(prefix) + 1;
            id = prefix + last[prefix];
        } while (!taken.Add(id));
        return id;
    }
}
