using System.Xml;
using Sephex.Problems;

namespace Sephex.Formats.Documents;

/// <summary>The one place where files are opened.</summary>
internal static class InputFile
{
    private const int BufferBytes = 64 * 1024;

    /// <summary>The whole file, unless it is larger than the limit.</summary>
    public static byte[] ReadBytes(string path, int megabytes)
    {
        if (Directory.Exists(path))
        {
            throw new InvalidInputException(path, "this is a folder", "Name a file");
        }

        try
        {
            return ReadWithinLimit(path, megabytes);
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

    public static void ThrowIfTooLarge(string path, long bytes, int megabytes)
    {
        if (bytes > InputLimits.BytesIn(megabytes))
        {
            throw new InvalidInputException(
                path,
                $"the file is larger than the limit of {megabytes} MB",
                "Check that it is the right file, or remove what is not needed"
            );
        }
    }

    /// <summary>With no DTD and no outside entity. The reader closes the stream.</summary>
    public static XmlReader OpenXml(Stream stream)
    {
        XmlReaderSettings settings = new()
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            CloseInput = true,
        };
        return XmlReader.Create(stream, settings);
    }

    /// <summary>The text of a file, in whatever encoding <see cref="TextDecoder"/> finds.</summary>
    /// <param name="bytes">The file's content.</param>
    /// <param name="path">Names the file in messages.</param>
    /// <param name="codePage">The encoding of text that is not Unicode; null to have it guessed.</param>
    /// <param name="reading">Takes the note on a guess.</param>
    /// <param name="sense">Scores the start of the text under each code page that might be guessed.</param>
    public static string Decode(
        byte[] bytes,
        string path,
        string? codePage = null,
        Reading? reading = null,
        Func<string, int>? sense = null
    )
    {
        DecodedText decoded = TextDecoder.Decode(bytes, path, codePage, sense);
        if (decoded.Guess is string guess)
        {
            reading?.Note(new Place(path), guess, decoded.Setting);
        }

        return decoded.Text;
    }

    private static byte[] ReadWithinLimit(string path, int megabytes)
    {
        // Shared, because a spreadsheet or an editor may hold the file open.
        using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using MemoryStream bytes = new();
        byte[] buffer = new byte[BufferBytes];
        while (true)
        {
            int count = file.Read(buffer);
            if (count == 0)
            {
                return bytes.ToArray();
            }

            bytes.Write(buffer, 0, count);

            // A pipe has no length, so the limit is also kept while reading.
            long declaredLength = file.CanSeek ? file.Length : 0;
            ThrowIfTooLarge(path, Math.Max(bytes.Length, declaredLength), megabytes);
        }
    }
}
