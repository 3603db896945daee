using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Sephex.Workbench.Serving;

/// <summary>
/// Admits only the requests of the workbench's own page. The token is the first step of every path and not a cookie,
/// because a browser would send a cookie to every other port of this machine too.
/// </summary>
internal sealed class RequestGuard
{
    /// <summary>Hexadecimal digits: 128 bits.</summary>
    private const int TokenLength = 32;

    private const int UsualHttpPort = 80;

    private readonly string token = RandomNumberGenerator.GetHexString(TokenLength, lowercase: true);

    public string PathBase => $"/{token}";

    public Task Admit(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        if (ReasonToRefuse(context) is string reason)
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            context.Response.ContentType = "text/plain; charset=utf-8";
            return context.Response.WriteAsync($"Refused: {reason}. Open the address that `sephex serve` printed.\n");
        }

        HttpRequest request = context.Request;
        headers.ContentSecurityPolicy =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
            + $"connect-src 'self' ws://{request.Host}; base-uri 'self'; form-action 'none'; frame-ancestors 'none'";
        request.PathBase = PathBase;
        request.Path = new PathString(request.Path.Value![PathBase.Length..]);
        return next(context);
    }

    private string? ReasonToRefuse(HttpContext context)
    {
        HttpRequest request = context.Request;

        // A name that merely resolves to this machine would let its owner's pages in.
        bool isOwnPort = (request.Host.Port ?? UsualHttpPort) == context.Connection.LocalPort;
        if (!isOwnPort || request.Host.Host is not ("127.0.0.1" or "localhost"))
        {
            return "the request is for another host";
        }

        if (request.Headers.Origin.Any(origin => origin != $"http://{request.Host}"))
        {
            return "the request comes from another site";
        }

        string firstStep = request.Path.Value?.Split('/').ElementAtOrDefault(1) ?? "";
        bool hasToken = CryptographicOperations.FixedTimeEquals(
            Encoding.UTF8.GetBytes(firstStep),
            Encoding.UTF8.GetBytes(token)
        );
        return hasToken ? null : "the address lacks this workbench's token";
    }
}
