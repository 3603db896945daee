using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Problems;

namespace Sephex.Formats.Editing;

/// <summary>
/// The text of a problem file, YAML or JSON, to be edited key by key. An edit returns a new text, in which the
/// comments, the order and the units of everything else are as they were. The values may be wrong or incomplete.
/// </summary>
/// <remarks>
/// A path is a list of keys, with "0" for the first item of a list. An edit under a YAML anchor also holds for its
/// aliases, and one under an alias holds only there.
/// </remarks>
public sealed class ProblemText
{
    private const string Origin = "text";

    /// <summary>The text as the readers see it, with lines that end in LF.</summary>
    private readonly string plain = "";
    private readonly Notation notation = Notation.Yaml;

    /// <summary>Takes any text. One that is not valid YAML or JSON has no <see cref="Root"/>.</summary>
    public ProblemText(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        Text = text;
        try
        {
            plain = PastedText.Clean(text.Replace("\r\n", "\n", StringComparison.Ordinal), Origin, new Reading(Origin));
            notation = IsJson(plain) ? Notation.Json : Notation.Yaml;
            if (ReadNodes() is MapNode keys)
            {
                Root = TypedValue.Of(keys);
                NamedFiles = [.. Problems.NamedFiles.In(keys).Select(file => file.Name)];
            }
        }
        catch (InvalidInputException)
        {
            // Reading it as a problem tells the fault.
        }
    }

    /// <summary>The whole text.</summary>
    public string Text { get; }

    /// <summary>Its keys; null when it cannot be read as keys, and so cannot be edited by them.</summary>
    public TypedValue? Root { get; }

    /// <summary>The tables and libraries that it names, as it spells them.</summary>
    public IReadOnlyList<string> NamedFiles { get; } = [];

    /// <summary>The text in a file's content; null when that is a table or a workbook.</summary>
    /// <param name="name">The file's name, whose ending helps to tell its kind.</param>
    /// <param name="content">Its bytes.</param>
    /// <param name="encoding">The code page of text that is not Unicode.</param>
    /// <exception cref="InvalidInputException">It is too large, or neither text nor a workbook.</exception>
    public static ProblemText? In(string name, byte[] content, string? encoding = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(content);
        return ProblemOpener.ProblemTextIn(name, content, encoding) is string text ? new ProblemText(text) : null;
    }

    /// <summary>Sets a value, and adds the keys that lead to it. The index after a list's last adds an item.</summary>
    /// <exception cref="InvalidInputException">The text has no keys, or is laid out so that this fails.</exception>
    public ProblemText With(IReadOnlyList<string> path, TypedValue value)
    {
        ArgumentNullException.ThrowIfNull(value);
        string[] steps = StepsOf(path);
        return Edited(steps, Root!.With(steps, value), (splicer, spot) =>
            splicer.Replace(spot.Member!, value, spot.IsTop)
        );
    }

    /// <summary>Removes a key or an item, if it is there.</summary>
    /// <exception cref="InvalidInputException">The text has no keys, or is laid out so that this fails.</exception>
    public ProblemText Without(IReadOnlyList<string> path)
    {
        string[] steps = StepsOf(path);
        if (Root!.At(steps) is null)
        {
            return this;
        }

        return Edited(steps, Root.With(steps, null), (splicer, spot) =>
            splicer.Remove(spot.Owner, spot.Parent, spot.Index)
        );
    }

    /// <summary>Gives a key another name, in its place.</summary>
    /// <exception cref="InvalidInputException">There is no such key, or the name is taken.</exception>
    public ProblemText Renamed(IReadOnlyList<string> path, string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        string[] steps = StepsOf(path);
        TypedValue? parent = Root!.At(steps[..^1]);
        if (parent?.Entries is null || parent[steps[^1]] is null)
        {
            throw Refusal(steps, "there is no such key", "Name one that is there");
        }

        if (name != steps[^1] && parent[name] is not null)
        {
            throw Refusal(steps, $"the name {Sephex.Text.Wording.Quote(name)} is taken", "Choose another");
        }

        TypedValue renamed = parent.Renamed(steps[^1], name);
        TypedValue expected = steps.Length == 1 ? renamed : Root.With(steps.AsSpan(..^1), renamed);
        return Edited(steps, expected, (splicer, spot) => splicer.Rename(spot.Member!, name));
    }

    /// <summary>Puts a comment above a key that starts a line of YAML. Anywhere else it does nothing.</summary>
    /// <exception cref="InvalidInputException">The text has no keys.</exception>
    public ProblemText WithComment(IReadOnlyList<string> path, string comment)
    {
        ArgumentNullException.ThrowIfNull(comment);
        string[] steps = StepsOf(path);
        Spot? spot = Find(steps);
        bool isWrittenOut = spot?.Member is not null && spot.Depth == steps.Length;
        return isWrittenOut ? Edited(steps, Root!, (splicer, at) => splicer.Remark(at.Member!, comment)) : this;
    }

    private static bool IsJson(string text) =>
        FileKind.LooksLikeJson(text) || text.AsSpan().Trim() is "{}" or ['/', '/' or '*', ..];

    private static InvalidInputException Refusal(string[] path, string message, string remedy) =>
        new([
            new Fault
            {
                Path = string.Join('.', path),
                Message = message,
                Remedy = remedy,
            },
        ]);

    private Node ReadNodes()
    {
        if (plain.Split('\n').All(line => line.AsSpan().TrimStart() is [] or ['#', ..]))
        {
            return new MapNode(new Place(Origin), []);
        }

        return notation == Notation.Json
            ? new JsonDocumentReader(plain, Origin).Read()
            : new YamlDocumentReader(plain, Origin).Read();
    }

    private string[] StepsOf(IReadOnlyList<string> path)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentOutOfRangeException.ThrowIfZero(path.Count);
        return Root is null ? throw Refusal([], "the text cannot be read as keys", "Mend it first") : [.. path];
    }

    /// <summary>The new text is read again, so that an edit which went wrong is refused and never kept.</summary>
    /// <param name="path">Where the edit is.</param>
    /// <param name="expected">The keys that the new text must have.</param>
    /// <param name="atEnd">The edit, for a path that is written out to its end.</param>
    private ProblemText Edited(string[] path, TypedValue expected, Func<Splicer, Spot, string> atEnd)
    {
        Splicer splicer = new(plain, notation);
        Spot? spot = Find(path);
        TypedValue ValueAt(int depth) => expected.At(path[..depth]) ?? TypedValue.Nothing;
        string edited = spot switch
        {
            null => splicer.Begin(path[0], ValueAt(1)),
            { Member: null } => splicer.Add(spot.Parent, path[spot.Depth - 1], ValueAt(spot.Depth), spot.IsTop),
            _ when spot.Depth < path.Length => splicer.Replace(spot.Member, ValueAt(spot.Depth), spot.IsTop),
            _ => atEnd(splicer, spot),
        };

        bool hasCarriageReturns = Text.Contains("\r\n", StringComparison.Ordinal);
        ProblemText result = new(hasCarriageReturns ? edited.Replace("\n", "\r\n", StringComparison.Ordinal) : edited);
        if (result.Root is null || !Agree(result.Root, expected, path))
        {
            throw Refusal(path, "this cannot be changed without disturbing the text around it", "Edit the text itself");
        }

        return result;
    }

    /// <summary>
    /// With aliases, other values may follow the edit, and a key that is inherited can only be emptied.
    /// </summary>
    private bool Agree(TypedValue found, TypedValue expected, string[] path)
    {
        static string Content(TypedValue? parent) =>
            parent?.Entries is { } entries
                ? string.Join('\n', entries.Where(entry => !entry.Value.IsNothing).Select(entry => $"{entry}").Order())
                : $"{parent}";

        if (found.ToString() == expected.ToString())
        {
            return true;
        }

        bool mayHaveAliases = plain.Contains('&') && plain.Contains('*');
        return mayHaveAliases && Content(found.At(path[..^1])) == Content(expected.At(path[..^1]));
    }

    /// <summary>Follows a path as far as it is written out; null in a text without keys.</summary>
    private Spot? Find(string[] path)
    {
        Extent? root = notation == Notation.Json ? new JsonExtents(plain).Read() : new YamlExtents(plain).Read();
        if (root is null)
        {
            return null;
        }

        Spot spot = new(Owner: null, root, root.IndexOf(path[0]), Depth: 1);
        while (spot.Depth < path.Length && spot.Member is { Value.Members.Count: > 0 } member)
        {
            spot = new Spot(member, member.Value, member.Value.IndexOf(path[spot.Depth]), spot.Depth + 1);
        }

        return spot;
    }

    /// <summary>Where a path ends, or leaves the text.</summary>
    /// <param name="Owner">The member whose value the parent is.</param>
    /// <param name="Parent">The map or list in which the last step was looked for.</param>
    /// <param name="Index">The step's place in it; negative when it is not there.</param>
    /// <param name="Depth">How many steps were taken, with that one.</param>
    private sealed record Spot(Member? Owner, Extent Parent, int Index, int Depth)
    {
        public Member? Member => Index < 0 ? null : Parent.Members![Index];

        public bool IsTop => Owner is null && Parent.IsBlock;
    }
}
