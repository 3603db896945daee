using Sephex.Problems;

namespace Sephex.Separation;

/// <summary>Numbers the parts of a network, passing over ids that could be taken for one of the user's names.</summary>
internal sealed class IdSource
{
    private readonly HashSet<string> taken = [];
    private readonly Dictionary<string, int> lastNumber = [];

    public IdSource(Problem problem)
    {
        ThermalItem[] items =
        [
            .. problem.Feeds,
            .. problem.Streams,
            .. problem.LatentHeats,
            .. problem.Utilities,
            .. problem.Separators,
            .. problem.HeatPumps,
        ];
        foreach (ThermalItem item in items)
        {
            Reserve(item.Name);
        }

        foreach (Product product in problem.Products)
        {
            Reserve(product.Name);
        }
    }

    public string Next(string prefix)
    {
        while (true)
        {
            int number = lastNumber.GetValueOrDefault(prefix) + 1;
            lastNumber[prefix] = number;
            string id = prefix + number;
            if (taken.Add(id))
            {
                return id;
            }
        }
    }

    /// <summary>
    /// A unit's id also starts the names of its outlets and heats, as in S1-1.top, so what precedes a dot is taken too.
    /// </summary>
    private void Reserve(string name)
    {
        taken.Add(name);
        for (int dot = name.IndexOf('.'); dot >= 0; dot = name.IndexOf('.', dot + 1))
        {
            taken.Add(name[..dot]);
        }
    }
}
