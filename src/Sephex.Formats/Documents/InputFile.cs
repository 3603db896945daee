using System.Text;
using System.Text.Unicode;
using System.Xml;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Formats.Documents;

/// <summary>The one place where files are opened and decoded.</summary>
internal static class InputFile
{
    private static readonly string[] CodePages =
    [
        "windows-1252",
        "windows-1253",
        "gb2312",
        "shift_jis",
        "ks_c_5601-1987",
        "big5",
    ];

    public static byte[] ReadBytes(string path, int megabytes)
    {
        try
        {
            if (Directory.Exists(path))
            {
                throw new InvalidInputException(path, "this is a folder", "Name a file");
            }

            // Shared, because a spreadsheet or an editor may hold the file open. A pipe has no length, so the limit is kept while reading.
            using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using MemoryStream bytes = new();
            byte[] buffer = new byte[1 << 16];
            for (int read; (read = file.Read(buffer)) > 0; )
            {
                bytes.Write(buffer, 0, read);
                if (Math.Max(bytes.Length, file.CanSeek ? file.Length : 0) > (long)megabytes << 20)
                {
                    throw new InvalidInputException(
                        path,
                        $"the file is larger than the limit of {megabytes} MB",
                        "Check that it is the right file, or remove what is not needed"
                    );
                }
            }

            return bytes.ToArray();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InvalidInputException(path, "there is no such file", "Check the name and the folder");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(
                path,
                $"the file cannot be read ({error.Message.TrimEnd('.')})",
                "Check its permissions, and close programs that lock it"
            );
        }
    }

    /// <summary>With no DTD and no outside entity. The reader closes the stream.</summary>
    public static XmlReader OpenXml(Stream stream) =>
        XmlReader.Create(
            stream,
            new XmlReaderSettings
            {
                DtdProcessing = DtdProcessing.Prohibit,
                XmlResolver = null,
                CloseInput = true,
            }
        );

    /// <summary>
    /// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else in <paramref name="codePage"/>. Without
    /// one it takes, with a note, the first Windows code page under which the text makes the most <paramref name="sense"/>.
    /// </summary>
    public static string Decode(
        byte[] bytes,
        string path,
        string? codePage = null,
        Action<string>? note = null,
        Func<string, int>? sense = null
    )
    {
        int ZerosAt(int parity) => bytes.Take(400).Where((value, index) => value == 0 && index % 2 == parity).Count();
        Encoding? encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when bytes.AsSpan(0, Math.Min(400, bytes.Length)).Count((byte)0) > Math.Min(400, bytes.Length) / 8 =>
                ZerosAt(1) > ZerosAt(0) ? Encoding.Unicode : Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };
        if (encoding is null && codePage is null && IsDamagedUtf8(bytes))
        {
            note?.Invoke("the text is UTF-8 with some damaged characters, which are shown as \uFFFD");
            encoding = Encoding.UTF8;
        }
        else if (encoding is null && codePage is null)
        {
            codePage = sense is null
                ? CodePages[0]
                : CodePages.MaxBy(name => sense(CodePage(name).GetString(bytes, 0, Math.Min(bytes.Length, 4000))));
            note?.Invoke($"the text is not Unicode, and is read as {codePage}; if names look wrong, give --encoding");
        }

        // Old programs end a text with Ctrl-Z.
        string text = (encoding ?? CodePage(codePage!)).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        int binary = text.AsSpan().IndexOfAnyInRange('\0', '\u0008');
        return binary < 0
            ? text
            : throw new InvalidInputException(
                $"{path}:{text.AsSpan(0, binary).Count('\n') + 1}",
                $"this holds the control character {(int)text[binary]}, so it is neither text nor a workbook",
                "Give a YAML, CSV or xlsx file, or remove the character"
            );
    }

    /// <summary>In a code page, few bytes happen to form UTF-8 characters.</summary>
    private static bool IsDamagedUtf8(byte[] bytes)
    {
        string text = Encoding.UTF8.GetString(bytes);
        return text[0] == '\uFEFF'
            || text.Count(letter => letter is > '\u007F' and not '\uFFFD')
                > 2 * text.Count(letter => letter == '\uFFFD');
    }

    private static Encoding CodePage(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name.Replace("cp", "", StringComparison.OrdinalIgnoreCase), out int number)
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
