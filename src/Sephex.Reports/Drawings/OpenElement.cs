using System.Text;

namespace Sephex.Reports.Drawings;

/// <summary>An element of HTML or SVG that holds all that is written until it is disposed.</summary>
internal readonly struct OpenElement(StringBuilder markup, string endTag) : IDisposable
{
    public void Dispose() => markup.Append(endTag);
}
