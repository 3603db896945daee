namespace Sephex.Cli.Output;

/// <summary>Finds the file that a path leads to.</summary>
internal static class RealPath
{
    /// <summary>Of folders and links together. It ends a loop of links.</summary>
    private const int MostSteps = 200;

    /// <summary>The full path with every symbolic link followed, in folders too.</summary>
    public static string Of(string path) => Resolve(path, steps: 0);

    private static string Resolve(string path, int steps)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not string folder || steps > MostSteps)
        {
            return full;
        }

        string realFolder = Resolve(folder, steps + 1);
        string file = Path.Combine(realFolder, Path.GetFileName(full));
        string? link = new FileInfo(file).LinkTarget;
        return link is null ? file : Resolve(Path.Combine(realFolder, link), steps + 1);
    }
}
