using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Problems;
using Sephex.Reports.Drawings;
using Sephex.Reports.Pages;

namespace Sephex.Cli.Commands;

/// <summary>The options that ask for a page and for its drawings as files.</summary>
internal sealed class ReportOptions(string what)
{
    private readonly Option<string> report = new("--report")
    {
        HelpName = "X.html",
        Description = $"Writes one HTML file with {what}",
    };
    private readonly Option<string> svg = new("--svg")
    {
        HelpName = "FOLDER",
        Description = "Writes each drawing as an SVG file into this folder",
    };

    public Option[] All => [report, svg];

    /// <summary>Checks the places before the work starts, and returns what writes to them; null when nothing is asked for.</summary>
    public Action<Publication>? Claim(ParseResult parsed, Terminal terminal, List<string> files)
    {
        OutputFile? page = OutputFile.Claim(terminal, parsed.GetValue(report), files);
        string? folder = parsed.GetValue(svg);
        if (
            page is { IsStandardOutput: true }
            || (
                folder is not null
                && (
                    folder.Length == 0
                    || File.Exists(folder)
                    || folder.EndsWith(".svg", StringComparison.OrdinalIgnoreCase)
                )
            )
        )
        {
            throw new InvalidInputException(
                null,
                "--report takes a file, and --svg a folder",
                "Name a file such as report.html, or a folder such as drawings"
            );
        }

        try
        {
            _ = folder is null ? null : Directory.CreateDirectory(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(
                folder,
                $"the folder cannot be made ({error.Message.TrimEnd('.')})",
                "Choose another place"
            );
        }

        return page is null && folder is null
            ? null
            : publication =>
            {
                page?.WriteText(publication.ToHtml());
                foreach (Drawing drawing in folder is null ? [] : publication.Drawings)
                {
                    OutputFile
                        .Claim(terminal, Path.Combine(folder!, drawing.Name + ".svg"), files)!
                        .WriteText(drawing.ToSvg());
                }
            };
    }
}
