using System.Text;

namespace Sephex.Cli.Output;

/// <summary>
/// A file that <see cref="FilesInUse"/> has allowed. It is written through a temporary file, so that a failure does not
/// lose an earlier output.
/// </summary>
internal sealed class OutputFile(Terminal terminal, string path)
{
    public const string StandardOutput = "-";

    /// <summary>Where the path leads.</summary>
    public string Target { get; } = RealPath.Of(path);

    public bool IsStandardOutput => path is StandardOutput or "/dev/stdout";

    public string Extension => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>A device or a process's pipe cannot be replaced, only written to.</summary>
    private bool IsDevice => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd" or "/proc/self/fd";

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
            UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
            using StreamWriter writer = new(stream, utf8, leaveOpen: true);
            write(writer);
        });
    }

    public void Write(Action<Stream> write)
    {
        if (IsDevice)
        {
            WriteToDevice(write);
        }
        else
        {
            WriteAndReplace(write);
        }
    }

    private void WriteToDevice(Action<Stream> write)
    {
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Write);
            write(stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CannotBeWritten(error.Message);
        }
    }

    private void WriteAndReplace(Action<Stream> write)
    {
        string temporary = Path.Combine(Path.GetDirectoryName(Target)!, $".sephex-{Path.GetRandomFileName()}");
        try
        {
            using (FileStream stream = new(temporary, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                write(stream);
            }

            File.Move(temporary, Target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CannotBeWritten(error.Message.Replace(temporary, path, StringComparison.Ordinal));
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    private UsageException CannotBeWritten(string reason) =>
        new(
            path,
            $"the file cannot be written ({reason.TrimEnd('.')})",
            "Close programs that hold it, or choose another place"
        );
}
