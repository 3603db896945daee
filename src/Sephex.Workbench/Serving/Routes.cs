using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Net.Http.Headers;
using Sephex.Workbench.Runs;
using Sephex.Workbench.Sittings;

namespace Sephex.Workbench.Serving;

/// <summary>What is served beside the page. Nothing here leads to a file on disk.</summary>
internal static class Routes
{
    /// <summary>The limit of the largest kind of file, a table. The readers hold the others to theirs.</summary>
    public const int MostUploadMegabytes = 20;

    public const int MostUploadBytes = MostUploadMegabytes * 1024 * 1024;

    /// <summary>A report keeps its own policy, and in addition cannot reach the page around it.</summary>
    private const string ReportPolicy = "sandbox allow-scripts allow-downloads; frame-ancestors 'self'";

    public static void Map(IEndpointRouteBuilder routes, Sitting sitting)
    {
        Output? OutputOf(HttpContext context) =>
            Step(context, "output") == "targets"
                ? sitting.Assessment?.Targets?.Output
                : sitting.Runner.Runs.FirstOrDefault(run => run.Address == Step(context, "output"))?.Output;

        routes.MapGet("/assets/{name}", SendAsset);
        routes.MapGet("/alive", _ => Task.CompletedTask);
        routes.MapPost("/upload", context => Receive(context, sitting));
        routes.MapGet("/problem/{name}", context => SendFile(context, sitting.Downloads));
        routes.MapGet("/results/{output}", context => SendPage(context, OutputOf(context)));
        routes.MapGet("/results/{output}/{name}", context => SendFile(context, OutputOf(context)?.Downloads ?? []));
    }

    private static string Step(HttpContext context, string name) => (string)context.Request.RouteValues[name]!;

    private static async Task SendAsset(HttpContext context)
    {
        string name = Step(context, "name");
        await using Stream? asset = typeof(Routes).Assembly.GetManifestResourceStream(name);
        if (asset is null)
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        string type = Path.GetExtension(name) == ".css" ? "text/css" : "text/javascript";
        context.Response.ContentType = $"{type}; charset=utf-8";
        await asset.CopyToAsync(context.Response.Body);
    }

    private static Task SendPage(HttpContext context, Output? output)
    {
        if (output is null)
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return Task.CompletedTask;
        }

        context.Response.Headers.ContentSecurityPolicy = ReportPolicy;
        context.Response.ContentType = "text/html; charset=utf-8";

        // The report's own policy allows no style from outside, so those of the frame are put into its head.
        string[] sheets = context.Request.Query["framed"].ToString() switch
        {
            "" => [],
            nameof(ResultTab.Design) => ["framed-report.css", "framed-design.css"],
            _ => ["framed-report.css"],
        };
        int endOfHead = output.Html.IndexOf("</head>", StringComparison.Ordinal);
        return context.Response.WriteAsync(output.Html.Insert(endOfHead, string.Concat(sheets.Select(StyleElementOf))));
    }

    private static string StyleElementOf(string sheet)
    {
        using StreamReader style = new(typeof(Routes).Assembly.GetManifestResourceStream(sheet)!);
        return $"<style media=\"screen\">{style.ReadToEnd()}</style>";
    }

    private static async Task SendFile(HttpContext context, IEnumerable<Download> offered)
    {
        if (offered.FirstOrDefault(download => download.Id == Step(context, "name")) is not Download chosen)
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        using MemoryStream content = new();
        chosen.Write(content);
        ContentDispositionHeaderValue disposition = new("attachment");
        disposition.SetHttpFileName(chosen.FileName);
        context.Response.Headers.ContentDisposition = disposition.ToString();
        context.Response.ContentType = "application/octet-stream";
        await context.Response.Body.WriteAsync(content.ToArray());
    }

    /// <summary>The page sends a file's size first, and its bytes only if they are within the limit.</summary>
    private static async Task Receive(HttpContext context, Sitting sitting)
    {
        HttpRequest request = context.Request;
        string name = Path.GetFileName(request.Query["name"].ToString());
        bool isAnnouncedAsLarge = long.TryParse(request.Query["size"], out long size) && size > MostUploadBytes;
        if (isAnnouncedAsLarge || request.ContentLength is null or > MostUploadBytes)
        {
            sitting.Tell(Message.TooLarge(name, MostUploadMegabytes));
            context.Response.StatusCode = StatusCodes.Status413PayloadTooLarge;
            return;
        }

        byte[] content = new byte[request.ContentLength.Value];
        await request.Body.ReadExactlyAsync(content);
        sitting.Open(new Upload(name, content));
    }
}
