using Sephex.Reports;

namespace Sephex.Cli.Output;

/// <summary>Where a page goes: to an HTML file, to a folder of SVG files, or to both.</summary>
internal sealed class PageOutput(OutputFile? html, string? folder, FilesInUse files)
{
    public void Write(ReportPage page)
    {
        html?.WriteText(page.ToHtml());
        if (folder is null)
        {
            return;
        }

        foreach (Drawing drawing in page.Drawings)
        {
            files.Claim(Path.Combine(folder, drawing.Name + ".svg")).WriteText(drawing.ToSvg());
        }
    }
}
