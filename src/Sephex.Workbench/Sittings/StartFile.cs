using System.Text;
using Sephex.Formats.Editing;
using Sephex.Problems;
using Sephex.Workbench.Serving;

namespace Sephex.Workbench.Sittings;

/// <summary>The file that the workbench was started with, which is the only one that it writes.</summary>
public sealed class StartFile
{
    private readonly string path;

    /// <summary>What it held when it was last read or written here; null while it did not exist.</summary>
    private byte[]? known;

    /// <exception cref="IOException">It cannot be read, or is missing and not named as a new problem file.</exception>
    public StartFile(string path)
    {
        this.path = path;
        if (Directory.Exists(path))
        {
            throw new IOException("this is a folder");
        }

        known = Read();
        bool hasFolder = Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)));
        if (known is null && !(IsNamedAsYaml && hasFolder))
        {
            throw new FileNotFoundException(hasFolder ? "there is no such file" : "there is no such folder");
        }

        AllowedFiles = ProblemIn(known)?.NamedFiles ?? [];
    }

    /// <summary>As it was given.</summary>
    public string Location => path;

    public string Name => Path.GetFileName(path);

    /// <summary>Whether it is empty or still to be made, so that any problem may go into it.</summary>
    public bool IsNew => known is null or [] && IsNamedAsYaml;

    /// <summary>Fixed at the start, so that saving a typed path and loading again does not allow that path.</summary>
    public IReadOnlyList<string> AllowedFiles { get; }

    internal Upload? Content => known is null || IsNew ? null : new Upload(Name, known) { IsStartFile = true };

    private bool IsNamedAsYaml => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml";

    /// <summary>By its content, since a copy may keep the time. One that is gone has nothing to lose.</summary>
    internal bool HasChanged() => Read() is byte[] now && (known is null || !now.AsSpan().SequenceEqual(known));

    /// <summary>Takes what it holds now as known.</summary>
    internal void ReadAgain() => known = Read();

    /// <summary>Writes through a temporary file beside it. A link stays a link, and permissions stay.</summary>
    /// <exception cref="IOException">It cannot be written, or holds something other than a problem's text.</exception>
    internal void Write(string text)
    {
        byte[]? old = Read();
        if (old is not null && ProblemIn(old) is null)
        {
            throw new IOException($"{Name} is a table or a workbook, and is never overwritten. Download the problem.");
        }

        FileInfo file = new(path);
        string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(true)!.FullName;
        if (old is not null && new FileInfo(target).IsReadOnly)
        {
            throw new IOException($"{Name} is read-only. Allow writing to it, or download the problem.");
        }

        ReadOnlySpan<byte> mark = old.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble : [];
        byte[] content = [.. mark, .. Encoding.UTF8.GetBytes(text)];
        Replace(target, content);
        known = content;
    }

    private static void Replace(string target, byte[] content)
    {
        string folder = Path.GetDirectoryName(target)!;
        string temporary = Path.Combine(folder, $".sephex-{Path.GetRandomFileName()}");
        try
        {
            using (FileStream stream = new(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    private ProblemText? ProblemIn(byte[]? content)
    {
        try
        {
            return content is null ? null : ProblemText.In(Name, content);
        }
        catch (InvalidInputException)
        {
            // Opening it tells why.
            return null;
        }
    }

    private byte[]? Read()
    {
        if (!File.Exists(path))
        {
            return null;
        }

        // Shared, because a spreadsheet or an editor may hold the file open.
        using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (!file.CanSeek)
        {
            throw new IOException("this is a pipe or a device");
        }

        if (file.Length > Routes.MostUploadBytes)
        {
            throw new IOException($"the file is larger than the limit of {Routes.MostUploadMegabytes} MB");
        }

        byte[] content = new byte[file.Length];
        file.ReadExactly(content);
        return content;
    }
}
