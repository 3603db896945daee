using System.Text;
using Sephex.Problems;

namespace Sephex.Cli.Output;

/// <summary>
/// A file to be written. It is checked before the work starts, and written through a temporary file, so that a failure loses
/// neither an input nor an earlier output. The path "-" is standard output.
/// </summary>
internal sealed class OutputFile
{
    private readonly Terminal terminal;
    private readonly string path;
    private readonly string target;

    private OutputFile(Terminal terminal, string path) =>
        (this.terminal, this.path, target) = (terminal, path, Resolve(path));

    public bool IsStandardOutput => path is "-" or "/dev/stdout";

    public string Extension => Path.GetExtension(path).ToLowerInvariant();

    /// <summary><paramref name="taken"/> lists the inputs and earlier outputs; this file is added to it.</summary>
    public static OutputFile? Claim(Terminal terminal, string? path, List<string> taken)
    {
        if (path is null)
        {
            return null;
        }

        OutputFile file = new(
            terminal,
            path.Length > 0
                ? path
                : throw new InvalidInputException(null, "an output file's name is empty", "Name a file")
        );
        StringComparison comparison = OperatingSystem.IsLinux()
            ? StringComparison.Ordinal
            : StringComparison.OrdinalIgnoreCase;
        if (taken.FirstOrDefault(other => Resolve(other).Equals(file.target, comparison)) is string same)
        {
            throw new InvalidInputException(
                path,
                $"writing here would overwrite {same}, which this command also uses",
                "Choose another name"
            );
        }

        if (
            !file.IsStandardOutput
            && (Directory.Exists(file.target) || !Directory.Exists(Path.GetDirectoryName(file.target)))
        )
        {
            throw new InvalidInputException(
                path,
                Directory.Exists(file.target) ? "this is a folder" : "its folder does not exist",
                "Name a file in an existing folder"
            );
        }

        taken.Add(path);
        return file;
    }

    public void WriteText(string text) => WriteText(writer => writer.Write(text));

    public void WriteText(Action<TextWriter> write)
    {
        if (IsStandardOutput)
        {
            write(terminal.Output);
            return;
        }

        Write(stream =>
        {
            using StreamWriter writer = new(stream, new UTF8Encoding(false), leaveOpen: true);
            write(writer);
        });
    }

    public void Write(Action<Stream> write)
    {
        // A device or a process's pipe cannot be replaced, only written to.
        bool direct = Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd" or "/proc/self/fd";
        string temporary = direct
            ? path
            : Path.Combine(Path.GetDirectoryName(target)!, $".sephex-{Path.GetRandomFileName()}");
        try
        {
            using (
                FileStream stream = new(
                    temporary,
                    direct ? FileMode.Open : FileMode.CreateNew,
                    direct ? FileAccess.Write : FileAccess.ReadWrite
                )
            )
            {
                write(stream);
            }

            if (!direct)
            {
                File.Move(temporary, target, overwrite: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(
                path,
                $"the file cannot be written ({error.Message.Replace(temporary, path, StringComparison.Ordinal).TrimEnd('.')})",
                "Close programs that hold it, or choose another place"
            );
        }
        finally
        {
            if (!direct && File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    /// <summary>The full path with every symbolic link followed, in folders too.</summary>
    private static string Resolve(string path, int depth = 0)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not string folder || depth > 200)
        {
            return full;
        }

        folder = Resolve(folder, depth + 1);
        full = Path.Combine(folder, Path.GetFileName(full));
        return new FileInfo(full).LinkTarget is string link ? Resolve(Path.Combine(folder, link), depth + 1) : full;
    }
}
