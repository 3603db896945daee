namespace Sephex.Cli.Output;

/// <summary>
/// The files that one run reads and writes. Each output is claimed before the work starts, so that a bad name is
/// refused at once, and so that it replaces neither an input nor another output.
/// </summary>
internal sealed class FilesInUse(Terminal terminal)
{
    private static readonly StringComparison PathComparison = OperatingSystem.IsLinux()
        ? StringComparison.Ordinal
        : StringComparison.OrdinalIgnoreCase;

    private readonly List<string> paths = [];

    public void AddInputs(IEnumerable<string> inputs) => paths.AddRange(inputs);

    /// <summary>Null when the option was not given.</summary>
    public OutputFile? ClaimIfNamed(string? path) => path is null ? null : Claim(path);

    public OutputFile Claim(string path)
    {
        if (path.Length == 0)
        {
            throw new UsageException(null, "an output file's name is empty", "Name a file");
        }

        OutputFile file = new(terminal, path);
        string? same = paths.FirstOrDefault(other => RealPath.Of(other).Equals(file.Target, PathComparison));
        if (same is not null)
        {
            throw new UsageException(
                path,
                $"writing here would overwrite {same}, which this command also uses",
                "Choose another name"
            );
        }

        if (!file.IsStandardOutput)
        {
            ThrowIfNoPlaceForFile(path, file.Target);
        }

        paths.Add(path);
        return file;
    }

    private static void ThrowIfNoPlaceForFile(string path, string target)
    {
        const string Remedy = "Name a file in an existing folder";
        if (Directory.Exists(target))
        {
            throw new UsageException(path, "this is a folder", Remedy);
        }

        if (!Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new UsageException(path, "its folder does not exist", Remedy);
        }
    }
}
