using Microsoft.Playwright;

namespace Sephex.Tests.Workbench;

/// <summary>One browser for all the tests of a class. It starts when the first of them asks for a page.</summary>
public sealed class Chromium : IAsyncDisposable
{
    /// <summary>A name that this browser takes for the loopback address, without asking anyone.</summary>
    public const string OtherName = "other.invalid";

    private static readonly string[] Arguments =
    [
        "--no-proxy-server",
        $"--host-resolver-rules=MAP {OtherName} 127.0.0.1",
    ];

    private IPlaywright? playwright;
    private IBrowser? browser;

    /// <summary>At the size of a small laptop.</summary>
    public async Task<IPage> NewPage()
    {
        string path = RequireTool("chromium", "chromium-browser", "google-chrome");
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = Arguments });
        return await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1366, Height = 768 },
            }
        );
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
    }
}
