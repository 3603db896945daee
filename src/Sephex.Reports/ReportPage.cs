namespace Sephex.Reports;

/// <summary>A page, and the drawings in it, which can also be shown or saved one by one.</summary>
public sealed class ReportPage
{
    private readonly Func<string> html;

    internal ReportPage(IReadOnlyList<Drawing> drawings, Func<string> html)
    {
        Drawings = drawings;
        this.html = html;
    }

    /// <summary>In the order of the page. One that would be empty is left out.</summary>
    public IReadOnlyList<Drawing> Drawings { get; }

    /// <summary>One HTML file that works offline.</summary>
    public string ToHtml() => html();
}
