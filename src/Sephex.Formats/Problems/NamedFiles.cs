using Sephex.Formats.Components;
using Sephex.Formats.Documents;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Formats.Problems;

/// <summary>A file that a problem names, under which key, and where.</summary>
internal sealed record NamedFile(string Name, string Key, Place Place);

/// <summary>The keys with which a problem has other files read.</summary>
internal static class NamedFiles
{
    public static IEnumerable<NamedFile> In(MapNode root)
    {
        foreach (MapEntry entry in root.Entries)
        {
            IEnumerable<Node> values = entry switch
            {
                { Key: NamedTable.Key, Value: MapNode keys } => keys
                    .Entries.Where(inner => inner.Key == "file")
                    .Select(inner => inner.Value),
                { Key: NamedTable.Key or "streams" or ComponentLibrary.Key } => [entry.Value],
                _ => [],
            };
            foreach (Node value in values)
            {
                if (value is ScalarNode { Text: string name })
                {
                    yield return new NamedFile(name, entry.Key, value.Place);
                }
            }
        }
    }

    /// <summary>The file is not touched, so the refusal does not tell whether it exists.</summary>
    /// <param name="root">The problem's keys.</param>
    /// <param name="allowed">Null when any file is.</param>
    public static void ThrowIfNotAllowed(MapNode root, IReadOnlyList<string>? allowed)
    {
        if (allowed is not null && In(root).FirstOrDefault(file => !allowed.Contains(file.Name)) is NamedFile other)
        {
            Fault fault = new()
            {
                Location = other.Place.ToString(),
                Path = other.Key,
                Message = $"this problem may not have the file {Wording.Quote(other.Name)} read",
                Remedy = "Put its content into the problem, or open the problem from its own file",
            };
            throw new InvalidInputException([fault]);
        }
    }
}
