using System.Text.RegularExpressions;

namespace Sephex.Formats.Editing;

/// <summary>
/// Changes one member of a map or list in a text whose lines end in LF, and leaves every other character as it is.
/// Each method returns the new text.
/// </summary>
internal sealed partial class Splicer(string text, Notation notation)
{
    private const string Indent = "  ";

    public string Rename(Member member, string name) => Splice(member.Start, member.KeyEnd, notation.Key(name));

    /// <summary>A comment on a line of its own above the member, where it starts a line.</summary>
    public string Remark(Member member, string remark)
    {
        if (notation == Notation.Json || !StartsLine(member.Start))
        {
            return text;
        }

        string margin = MarginOf(member.Start);
        return Splice(member.Start, member.Start, $"# {remark.ReplaceLineEndings(" ")}\n{margin}");
    }

    /// <summary>A section at the top of the file gets a line for each of its entries, as people write it.</summary>
    public string Replace(Member member, TypedValue value, bool isTopSection)
    {
        Extent old = member.Value;
        if (isTopSection && value.Entries is { Count: > 0 } && !old.IsBlock)
        {
            // A comment after the old value stays on the key's line.
            string rest = text[old.End..LineEnd(old.End)];
            return Splice(member.KeyEnd, LineEnd(old.End), $":{rest}{Lines(value, MarginOf(member.Start))}");
        }

        string line = notation.Line(value);
        if (old.IsBlock || old.Start == old.End)
        {
            string colon = member.Key is null ? "" : ":";
            return Splice(member.KeyEnd, old.End, $"{colon} {line}");
        }

        return Splice(old.Start, old.End, line);
    }

    /// <summary>Adds the first key of a text that has only comments, if anything.</summary>
    public string Begin(string key, TypedValue value)
    {
        string before = text.Length == 0 || text.EndsWith('\n') ? text : text + "\n";
        return $"{before}{TopEntry(key, value, margin: "")}\n";
    }

    /// <summary>Adds a last member.</summary>
    public string Add(Extent parent, string key, TypedValue value, bool isTop)
    {
        string member = parent.IsList ? notation.Line(value) : notation.Entry(key, value);
        if (parent.Members is not [.., Member last])
        {
            return Splice(parent.End - 1, parent.End - 1, member);
        }

        string margin = MarginOf(last.Start);
        int end = last.Value.End;
        int lineEnd = LineEnd(end);
        if (parent.IsBlock)
        {
            string dash = parent.IsList ? "- " : "";
            return Splice(lineEnd, lineEnd, $"\n{margin}{(isTop ? TopEntry(key, value, margin) : dash + member)}");
        }

        string rest = text[end..lineEnd];
        if (!StartsLine(last.Start) || !EndOfLine().IsMatch(rest))
        {
            return Splice(end, end, $", {member}");
        }

        string comma = rest.TrimStart().StartsWith(',') ? "" : ",";
        return Splice(end, lineEnd, $"{comma}{rest}\n{margin}{member}");
    }

    /// <summary>The comment at the end of its line goes with it, and those above it stay.</summary>
    /// <param name="owner">The member whose value the parent is; null at the top of the file.</param>
    /// <param name="parent">The map or list.</param>
    /// <param name="index">The member's place in it.</param>
    public string Remove(Member? owner, Extent parent, int index)
    {
        IReadOnlyList<Member> members = parent.Members!;
        Member member = members[index];
        if (parent.HasBrackets)
        {
            return RemoveBetweenBrackets(members, index);
        }

        string empty = parent.IsList ? "[]" : "{}";
        if (!StartsLine(member.Start))
        {
            // It shares its line with the dash of the list around it.
            return members.Count > 1
                ? Splice(member.Start, members[index + 1].Start, "")
                : Splice(member.Start, member.Value.End, empty);
        }

        string shorter = RemoveLines(member);
        if (members.Count > 1 || owner is null)
        {
            return shorter;
        }

        // With nothing after its key, a section would count as absent.
        int afterKey = owner.Key is null ? owner.KeyEnd : text.IndexOf(':', owner.KeyEnd) + 1;
        return shorter.Insert(afterKey, $" {empty}");
    }

    /// <summary>What may follow a value that is the last on its line.</summary>
    [GeneratedRegex(@"\A\s*,?\s*((#|//).*)?\z")]
    private static partial Regex EndOfLine();

    [GeneratedRegex(@"\G\s*, *")]
    private static partial Regex Comma();

    private string RemoveBetweenBrackets(IReadOnlyList<Member> members, int index)
    {
        Member member = members[index];
        int end = member.Value.End;
        bool hasOwnLines = StartsLine(member.Start) && EndOfLine().IsMatch(text[end..LineEnd(end)]);
        Match commaAfter = Comma().Match(text, end);
        string shorter = hasOwnLines ? RemoveLines(member) : Splice(member.Start, end + commaAfter.Length, "");
        if (commaAfter.Success || index == 0)
        {
            return shorter;
        }

        // It was the last, so the comma before it goes.
        Match commaBefore = Comma().Match(text, members[index - 1].Value.End);
        int length = hasOwnLines ? commaBefore.Value.TrimEnd().Length : commaBefore.Length;
        return shorter.Remove(commaBefore.Index, length);
    }

    private string RemoveLines(Member member) =>
        Splice(LineStart(member.Start), Math.Min(text.Length, LineEnd(member.Value.End) + 1), "");

    private string TopEntry(string key, TypedValue value, string margin) =>
        value.Entries is { Count: > 0 } ? $"{notation.Key(key)}:{Lines(value, margin)}" : notation.Entry(key, value);

    private string Lines(TypedValue section, string margin) =>
        string.Concat(section.Entries!.Select(entry => $"\n{margin}{Indent}{notation.Entry(entry.Key, entry.Value)}"));

    private string Splice(int start, int end, string replacement) =>
        string.Concat(text.AsSpan(0, start), replacement, text.AsSpan(end));

    private int LineStart(int position) => text.AsSpan(0, position).LastIndexOf('\n') + 1;

    private int LineEnd(int position) => text.IndexOf('\n', position) is int end and >= 0 ? end : text.Length;

    private bool StartsLine(int position) => string.IsNullOrWhiteSpace(text[LineStart(position)..position]);

    /// <summary>The blanks that put another line's text under this position.</summary>
    private string MarginOf(int position) =>
        StartsLine(position) ? text[LineStart(position)..position] : new string(' ', position - LineStart(position));
}
