using Sephex.Problems.Keys;

namespace Sephex.Tests.Support;

/// <summary>A key of the table of keys, with its path, such as <c>separators.latent_heats.temperature</c>.</summary>
internal sealed record DeclaredKey(string Path, Section Section, Key Key)
{
    public static IEnumerable<DeclaredKey> All => Below("", ProblemKeys.Root);

    private static List<DeclaredKey> Below(string prefix, Section section)
    {
        List<DeclaredKey> keys = [];
        foreach (Key key in section.Keys)
        {
            keys.Add(new DeclaredKey(prefix + key.Name, section, key));
            if (key.Holds.InnerSection is Section inner)
            {
                keys.AddRange(Below($"{prefix}{key.Name}.", inner));
            }
        }

        return keys;
    }
}
