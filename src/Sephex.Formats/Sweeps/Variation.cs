using System.Globalization;
using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Sweeps;

/// <summary>One input of a problem and the values that it is to take, in <paramref name="Unit"/> or else bare.</summary>
internal sealed record Variation(string Path, IReadOnlyList<double> Values, string Unit)
{
    public const int MostSteps = 10_000;

    private static readonly Place Option = new("--vary");

    public string Label => Unit.Length > 0 ? $"{Path} ({Unit})" : Path;

    /// <summary>Reads PATH=FROM:TO:STEPS, where STEPS counts the points, both ends included.</summary>
    public static Variation Parse(string text)
    {
        const string Remedy = "Write PATH=FROM:TO:STEPS, such as utilities.Steam.price=5:20:16";
        int equals = text.LastIndexOf('=');
        if (equals <= 0 || text[(equals + 1)..].Split(':') is not [string from, string to, string count])
        {
            throw Refuse($"{Quote(text)} is no range", Remedy);
        }

        (string Number, string Unit)[] ends = [QuantityReader.Split(from), QuantityReader.Split(to)];
        double[] numbers =
        [
            .. ends.Select(end =>
                double.TryParse(end.Number, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                && double.IsFinite(number)
                    ? number
                    : throw Refuse($"{Quote(end.Number + end.Unit)} is not a number", Remedy)
            ),
        ];
        string[] units = [.. ends.Select(end => end.Unit).Where(unit => unit.Length > 0).Distinct()];
        if (
            !int.TryParse(count, NumberStyles.Integer, CultureInfo.InvariantCulture, out int steps)
            || steps is < 1 or > MostSteps
        )
        {
            throw Refuse(
                $"{Quote(count)} is no number of points",
                $"Give a whole number from 1 to {Number(MostSteps)}"
            );
        }

        double[] values =
        [
            .. Enumerable
                .Range(0, steps)
                .Select(step =>
                    Synthesis.NetworkBuilder.Tidy(
                        numbers[0] + ((numbers[1] - numbers[0]) * step / Math.Max(1, steps - 1))
                    )
                ),
        ];
        return units.Length < 2
            ? new Variation(text[..equals].Trim(), values, units.FirstOrDefault(""))
            : throw Refuse("the two ends have different units", "Give both in one unit");
    }

    /// <summary>The problem's keys with the input set. A last key that is absent is added, and the binder then judges it.</summary>
    public MapNode Apply(MapNode root, double value) =>
        (MapNode)Set(root, Path, ScalarNode.Quantity(Option, value, Unit));

    private static InvalidInputException Refuse(string message, string remedy) =>
        new(Option.ToString(), message, remedy);

    private Node Set(Node node, string path, ScalarNode value)
    {
        if (path.Length == 0)
        {
            bool isNumber =
                node is ScalarNode scalar
                && (scalar.Text is null || QuantityReader.Split(scalar.Text).Number.Length > 0);
            return isNumber
                ? value
                : throw Refuse(
                    $"{Path} is {node.Description}, not a number",
                    node is MapNode keys
                        ? Suggest("", [.. keys.Entries.Select(entry => $"{Path}.{entry.Key}")], "Name a number")
                        : "Name a number"
                );
        }

        if (node is ListNode list)
        {
            string[] parts = path.TrimStart('[').Split([']', '.'], 2);
            return
                int.TryParse(parts[0], NumberStyles.None, CultureInfo.InvariantCulture, out int index)
                && index < list.Items.Count
                ? list with
                {
                    Items =
                    [
                        .. list.Items.Select(
                            (item, at) =>
                                at == index ? Set(item, parts.ElementAtOrDefault(1)?.TrimStart('.') ?? "", value) : item
                        ),
                    ],
                }
                : throw Refuse(
                    $"{Path} names no item of a list of {list.Items.Count}",
                    "Count the items from 0, as in exchangers.matches[0].u"
                );
        }

        // A name may hold dots, so the longest key that fits is meant.
        IReadOnlyList<MapEntry> entries = (node as MapNode)?.Entries
            ?? throw Refuse($"{Path} goes on past a value", "End the path at a number");
        MapEntry? next = entries
            .Where(entry =>
                path.StartsWith(entry.Key, StringComparison.Ordinal)
                && (path.Length == entry.Key.Length || path[entry.Key.Length] is '.' or '[')
            )
            .MaxBy(entry => entry.Key.Length);
        if (next is null && path.Contains('.'))
        {
            throw Refuse(
                $"{Path}: there is no {Quote(path.Split('.')[0])}",
                Suggest(path.Split('.')[0], [.. entries.Select(entry => entry.Key)])
            );
        }

        return new MapNode(
            node.Place,
            next is null
                ? [.. entries, new MapEntry(path, Option, value)]
                :
                [
                    .. entries.Select(entry =>
                        ReferenceEquals(entry, next)
                            ? new MapEntry(
                                entry.Key,
                                path == entry.Key ? Option : entry.Place,
                                Set(entry.Value, path[entry.Key.Length..].TrimStart('.'), value)
                            )
                            : entry
                    ),
                ]
        );
    }
}
