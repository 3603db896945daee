using Microsoft.Playwright;

namespace Sephex.Tests.Workbench;

/// <summary>One browser for all the tests of a class. It starts when the first of them asks for a page.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private IPlaywright? playwright;
    private IBrowser? browser;

    /// <summary>At the size of a small laptop.</summary>
    public async Task<IPage> NewPage()
    {
        string path = RequireTool("chromium", "chromium-browser", "google-chrome");
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path });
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
