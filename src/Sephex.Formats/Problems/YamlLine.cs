using System.Globalization;
using Sephex.Formats.Documents;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Sephex.Formats.Problems;

/// <summary>
/// One line of a YAML file, by YamlDotNet's emitter, with its value in flow style. The emitter cannot write the empty
/// lines between sections, so it is not given the whole file.
/// </summary>
internal static class YamlLine
{
    /// <summary>Besides letters and digits, what a name may hold and still need no quotes.</summary>
    private const string HarmlessMarks = " _-./()+&";

    /// <summary>The "key:" that opens a block. The emitter writes no key without a value, so that is cut off.</summary>
    public static string Opening(string key) => Entry(key, new ListNode(new Place(""), []))[..^" []".Length];

    /// <summary>"key: value".</summary>
    public static string Entry(string key, Node value) =>
        Emit(emitter =>
        {
            emitter.Emit(new MappingStart(AnchorName.Empty, TagName.Empty, isImplicit: true, MappingStyle.Block));
            EmitText(emitter, key);
            EmitNode(emitter, value);
            emitter.Emit(new MappingEnd());
        });

    /// <summary>"- item".</summary>
    public static string Item(Node item) =>
        Emit(emitter =>
        {
            emitter.Emit(new SequenceStart(AnchorName.Empty, TagName.Empty, isImplicit: true, SequenceStyle.Block));
            EmitNode(emitter, item);
            emitter.Emit(new SequenceEnd());
        });

    private static string Emit(Action<Emitter> emitContent)
    {
        using StringWriter text = new(CultureInfo.InvariantCulture) { NewLine = "\n" };
        Emitter emitter = new(text, EmitterSettings.Default.WithNewLine("\n"));
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        emitContent(emitter);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString().TrimEnd('\n');
    }

    private static void EmitNode(Emitter emitter, Node node)
    {
        switch (node)
        {
            case MapNode map:
                emitter.Emit(new MappingStart(AnchorName.Empty, TagName.Empty, isImplicit: true, MappingStyle.Flow));
                foreach (MapEntry entry in map.Entries)
                {
                    EmitText(emitter, entry.Key);
                    EmitNode(emitter, entry.Value);
                }

                emitter.Emit(new MappingEnd());
                break;
            case ListNode list:
                emitter.Emit(new SequenceStart(AnchorName.Empty, TagName.Empty, isImplicit: true, SequenceStyle.Flow));
                foreach (Node item in list.Items)
                {
                    EmitNode(emitter, item);
                }

                emitter.Emit(new SequenceEnd());
                break;
            case ScalarNode { IsText: true, Text: string text }:
                EmitText(emitter, text);
                break;
            case ScalarNode { Text: string numberOrFlag }:
                EmitScalar(emitter, numberOrFlag, ScalarStyle.Plain);
                break;
        }
    }

    /// <summary>Left to itself, the emitter would not quote a name such as 007 or NO.</summary>
    private static void EmitText(Emitter emitter, string text) =>
        EmitScalar(emitter, text, IsPlainlyText(text) ? ScalarStyle.Plain : ScalarStyle.DoubleQuoted);

    private static void EmitScalar(Emitter emitter, string text, ScalarStyle style) =>
        emitter.Emit(
            new Scalar(AnchorName.Empty, TagName.Empty, text, style, isPlainImplicit: true, isQuotedImplicit: true)
        );

    /// <summary>Whether no YAML reader could take it for anything but text.</summary>
    private static bool IsPlainlyText(string text)
    {
        if (text.Length == 0 || !char.IsLetter(text[0]) || text.EndsWith(' '))
        {
            return false;
        }

        string word = text.ToLowerInvariant();
        bool isKeyword = word is "null" or "true" or "false" or "yes" or "no" or "on" or "off" or "y" or "n";
        return !isKeyword && text.All(letter => char.IsLetterOrDigit(letter) || HarmlessMarks.Contains(letter));
    }
}
