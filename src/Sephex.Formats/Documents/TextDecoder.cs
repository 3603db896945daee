using System.Text;
using System.Text.Unicode;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Formats.Documents;

/// <summary>A file's text, and a note with the option that overrules it if its encoding had to be guessed.</summary>
internal sealed record DecodedText(string Text, string? Guess, Setting? Setting = null);

/// <summary>
/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else in a Windows code page.
/// </summary>
internal static class TextDecoder
{
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>Stands for bytes that are no character.</summary>
    private const char Replacement = '\uFFFD';

    /// <summary>Old programs end a text with it.</summary>
    private const char ControlZ = '\u001A';

    /// <summary>The control characters below the tab stand in no text.</summary>
    private const char LastBinaryCharacter = '\u0008';

    private const int BytesToTellUtf16 = 400;

    /// <summary>Enough to hold a table's headings and its first rows.</summary>
    private const int BytesToTellCodePage = 4000;

    /// <summary>Western, Greek, Chinese, Japanese, Korean and Traditional Chinese. The first wins a tie.</summary>
    private static readonly string[] CodePages =
    [
        "windows-1252",
        "windows-1253",
        "gb2312",
        "shift_jis",
        "ks_c_5601-1987",
        "big5",
    ];

    /// <summary>
    /// Text that is not Unicode is read in <paramref name="codePage"/>. Without one, the code page is that under which
    /// the start of the text makes the most <paramref name="sense"/>.
    /// </summary>
    public static DecodedText Decode(byte[] bytes, string path, string? codePage, Func<string, int>? sense)
    {
        if (UnicodeEncodingOf(bytes) is Encoding unicode)
        {
            return new DecodedText(TextOf(bytes, unicode, path), Guess: null);
        }

        if (codePage is not null)
        {
            return new DecodedText(TextOf(bytes, CodePage(codePage), path), Guess: null);
        }

        if (IsDamagedUtf8(bytes))
        {
            return new DecodedText(
                TextOf(bytes, Encoding.UTF8, path),
                $"the text is UTF-8 with some damaged characters, which are shown as {Replacement}"
            );
        }

        string guessed = sense is null ? CodePages[0] : MostSensibleCodePage(bytes, sense);
        return new DecodedText(
            TextOf(bytes, CodePage(guessed), path),
            $"the text is not Unicode, and is read as {guessed}; if names look wrong, give its encoding",
            Setting.Encoding
        );
    }

    private static Encoding? UnicodeEncodingOf(byte[] bytes)
    {
        Encoding? marked = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        if ((marked ?? UnmarkedUtf16Of(bytes)) is Encoding wide)
        {
            return wide;
        }

        return Utf8.IsValid(bytes) ? Encoding.UTF8 : null;
    }

    /// <summary>In UTF-16 one byte of each Latin letter or digit is zero. Which one tells the byte order.</summary>
    private static Encoding? UnmarkedUtf16Of(byte[] bytes)
    {
        int length = Math.Min(BytesToTellUtf16, bytes.Length);
        int leadingZeros = 0;
        int trailingZeros = 0;
        for (int index = 0; index < length; index++)
        {
            if (bytes[index] == 0 && index % 2 == 0)
            {
                leadingZeros++;
            }
            else if (bytes[index] == 0)
            {
                trailingZeros++;
            }
        }

        // One byte in eight is a quarter of the characters, which leaves room for names in other scripts.
        if (leadingZeros + trailingZeros <= length / 8)
        {
            return null;
        }

        return trailingZeros > leadingZeros ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    /// <summary>In a code page, few bytes happen to form UTF-8 characters.</summary>
    private static bool IsDamagedUtf8(byte[] bytes)
    {
        string text = Encoding.UTF8.GetString(bytes);
        int damaged = text.Count(letter => letter == Replacement);
        int sound = text.Count(letter => !char.IsAscii(letter)) - damaged;
        return text[0] == ByteOrderMark || sound > 2 * damaged;
    }

    private static string MostSensibleCodePage(byte[] bytes, Func<string, int> sense)
    {
        int length = Math.Min(bytes.Length, BytesToTellCodePage);
        return CodePages.MaxBy(name => sense(CodePage(name).GetString(bytes, 0, length)))!;
    }

    private static string TextOf(byte[] bytes, Encoding encoding, string path)
    {
        string text = encoding.GetString(bytes).TrimStart(ByteOrderMark).TrimEnd(ControlZ, '\0');
        int binary = text.AsSpan().IndexOfAnyInRange('\0', LastBinaryCharacter);
        if (binary >= 0)
        {
            int line = text.AsSpan(0, binary).Count('\n') + 1;
            throw new InvalidInputException(
                $"{path}:{line}",
                $"this holds the control character {(int)text[binary]}, so it is neither text nor a workbook",
                "Give a YAML, CSV or xlsx file, or remove the character"
            );
        }

        return text;
    }

    /// <summary>By its name, or by its number as in "1250" or "cp1250".</summary>
    private static Encoding CodePage(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        string withoutPrefix = name.Replace("cp", "", StringComparison.OrdinalIgnoreCase);
        try
        {
            return int.TryParse(withoutPrefix, out int number)
                ? Encoding.GetEncoding(number)
                : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InvalidInputException(
                null,
                $"there is no encoding {Wording.Quote(name)}",
                "Give a name such as windows-1250, shift_jis or gb2312"
            );
        }
    }
}
