using System.IO.Compression;
using System.Text;
using Sephex.Reports;

namespace Sephex.Workbench.Runs;

/// <summary>A file on offer. It is made only when it is asked for.</summary>
/// <param name="Id">The last step of its address.</param>
/// <param name="Title">For the menu.</param>
/// <param name="FileName">What the browser saves it as.</param>
/// <param name="Write">Makes it.</param>
public sealed record Download(string Id, string Title, string FileName, Action<Stream> Write);

/// <summary>A page of the library's reports, and the files that go with it.</summary>
public sealed class Output
{
    private readonly string stem;
    private readonly List<Download> downloads = [];

    /// <param name="stem">What the names of its files begin with.</param>
    /// <param name="page">The report.</param>
    public Output(string stem, ReportPage page)
    {
        this.stem = stem;
        Html = page.ToHtml();
        OfferText("report", "Report", "html", () => Html);
        if (page.Drawings.Count > 0)
        {
            downloads.Add(new("drawings", "Drawings as SVG", $"{stem}-drawings.zip", zip => Pack(page.Drawings, zip)));
        }
    }

    public string Html { get; }

    public IReadOnlyList<Download> Downloads => downloads;

    public void OfferWorkbook(Action<Stream> write) =>
        downloads.Add(new("workbook", "Workbook", $"{stem}.xlsx", write));

    public void OfferJson(Func<string> json) => OfferText("json", "Result file", "json", json);

    public void OfferText(string id, string title, string extension, Func<string> text) =>
        downloads.Add(new(id, title, $"{stem}.{extension}", stream => stream.Write(Encoding.UTF8.GetBytes(text()))));

    private static void Pack(IEnumerable<Drawing> drawings, Stream stream)
    {
        using ZipArchive archive = new(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (Drawing drawing in drawings)
        {
            using Stream entry = archive.CreateEntry($"{drawing.Name}.svg").Open();
            entry.Write(Encoding.UTF8.GetBytes(drawing.ToSvg()));
        }
    }
}
