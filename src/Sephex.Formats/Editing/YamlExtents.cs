using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Sephex.Formats.Editing;

/// <summary>Finds where the values of YAML text stand. The text has been read without a fault before.</summary>
internal sealed class YamlExtents(string text)
{
    private readonly Parser parser = new(new StringReader(text));

    /// <summary>Null when the text holds no keys.</summary>
    public Extent? Read()
    {
        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out _))
        {
            if (ReadValue() is { Members: not null } root)
            {
                return root;
            }

            parser.Consume<DocumentEnd>();
        }

        return null;
    }

    private Extent ReadValue()
    {
        ParsingEvent first = parser.Consume<ParsingEvent>();
        int start = (int)first.Start.Index;
        if (first is NodeEvent { Anchor.IsEmpty: false } anchored && text[start] == '&')
        {
            start += $"&{anchored.Anchor.Value}".Length;
            start += text.AsSpan(start).Length - text.AsSpan(start).TrimStart(' ').Length;
        }

        return first switch
        {
            MappingStart map => ReadMap(start, map.Style == MappingStyle.Flow),
            SequenceStart list => ReadList(start, list.Style == SequenceStyle.Flow),
            _ => ScalarBetween(start, (int)first.End.Index),
        };
    }

    /// <summary>A text on several lines ends before the line breaks that the parser counts to it.</summary>
    private Extent ScalarBetween(int start, int end) =>
        new(start, start + text.AsSpan(start, Math.Max(0, end - start)).TrimEnd().Length);

    private Extent ReadMap(int start, bool hasBrackets)
    {
        List<Member> members = [];
        while (parser.Current is not MappingEnd)
        {
            string name = (parser.Current as Scalar)?.Value ?? "";
            Extent key = ReadValue();
            members.Add(new Member(name, key.Start, key.End, ReadValue()));
        }

        return Close(start, members, hasBrackets);
    }

    private Extent ReadList(int start, bool hasBrackets)
    {
        List<Member> members = [];
        while (parser.Current is not SequenceEnd)
        {
            int searchFrom = members.Count > 0 ? members[^1].Value.End : start;
            int itemStart = hasBrackets ? (int)parser.Current!.Start.Index : DashFrom(searchFrom);
            members.Add(new Member(Key: null, itemStart, hasBrackets ? itemStart : itemStart + 1, ReadValue()));
        }

        return Close(start, members, hasBrackets) with
        {
            IsList = true,
        };
    }

    /// <summary>Only blanks and comments lie before it.</summary>
    private int DashFrom(int position)
    {
        while (text[position] != '-')
        {
            position = text[position] == '#' ? text.IndexOf('\n', position) : position + 1;
        }

        return position;
    }

    private Extent Close(int start, List<Member> members, bool hasBrackets)
    {
        int closing = (int)parser.Consume<ParsingEvent>().Start.Index;
        int end = hasBrackets ? closing + 1 : members[^1].Value.End;
        return new Extent(start, end) { Members = members, HasBrackets = hasBrackets };
    }
}
