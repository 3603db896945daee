using System.CommandLine;
using Sephex.Cli.Output;

namespace Sephex.Cli.Options;

/// <summary>The options that ask for a page, and for its drawings as files.</summary>
internal sealed class PageFlags(string contents)
{
    private readonly Option<string> report = new("--report")
    {
        HelpName = "X.html",
        Description = $"Writes one HTML file with {contents}",
    };
    private readonly Option<string> svg = new("--svg")
    {
        HelpName = "FOLDER",
        Description = "Writes each drawing as an SVG file into this folder",
    };

    public Option[] All => [report, svg];

    /// <summary>Checks the places before the work starts; null when nothing is asked for.</summary>
    public PageOutput? Claim(ParseResult parsed, FilesInUse files)
    {
        OutputFile? html = files.ClaimIfNamed(parsed.GetValue(report));
        string? folder = parsed.GetValue(svg);
        if (html is null && folder is null)
        {
            return null;
        }

        if (html is { IsStandardOutput: true } || (folder is not null && !CanBeFolder(folder)))
        {
            throw new UsageException(
                null,
                "--report takes a file, and --svg a folder",
                "Name a file such as report.html, or a folder such as drawings"
            );
        }

        if (folder is not null)
        {
            CreateFolder(folder);
        }

        return new PageOutput(html, folder, files);
    }

    private static bool CanBeFolder(string path) =>
        path.Length > 0 && !File.Exists(path) && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);

    private static void CreateFolder(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                folder,
                $"the folder cannot be made ({error.Message.TrimEnd('.')})",
                "Choose another place"
            );
        }
    }
}
