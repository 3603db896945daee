using System.Text.RegularExpressions;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using Sephex.Workbench;

namespace Sephex.Tests.Workbench;

/// <summary>
/// A workbench of the test's own on loopback, open in a browser. At its end there must have been no error in the page,
/// no dialog, and no request to anywhere else.
/// </summary>
internal sealed class Visit(WorkbenchServer server, IPage page) : IAsyncDisposable
{
    /// <summary>Milliseconds. Only a failure waits this long, and other tests share the cores.</summary>
    private const float Patience = 120_000;

    public WorkbenchServer Server => server;

    public IPage Page => page;

    public IFrameLocator Report => page.FrameLocator("iframe");

    public ILocator Targets => page.Locator("live-report .lead");

    public ILocator Alert => page.GetByRole(AriaRole.Alert);

    public List<string> Trouble { get; } = [];

    public static async Task<Visit> Start(Chromium browser, string? file = null)
    {
        IPage page = await browser.NewPage();
        Visit visit = new(await WorkbenchServer.StartAsync(file), page);
        string address = visit.Server.Address.AbsoluteUri;
        page.SetDefaultTimeout(Patience);
        Assertions.SetDefaultExpectTimeout(Patience);
        page.Console += (_, message) => visit.Trouble.Add(message.Text);
        page.PageError += (_, error) => visit.Trouble.Add(error);
        page.Dialog += (_, dialog) => visit.Trouble.Add($"a dialog opened: {dialog.Message}");
        page.Request += (_, request) =>
            visit.Trouble.AddRange(request.Url.StartsWith(address, StringComparison.Ordinal) ? [] : [request.Url]);
        await page.AddInitScriptAsync(
            """
            window.WebSocket = class extends WebSocket {
              constructor(...all) { super(...all); window.socket = this; }
            }
            """
        );
        await page.GotoAsync(address);
        await page.Locator(".bar").WaitForAsync();
        return visit;
    }

    public static Task Shows(ILocator place, string text) => Assertions.Expect(place).ToContainTextAsync(text);

    public ILocator Field(string label) => page.GetByLabel(label, new() { Exact = true });

    public Task Holds(string label, string value) => Assertions.Expect(Field(label)).ToHaveValueAsync(value);

    public Task Press(string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public Task OpenExample(string name) =>
        page.GetByRole(AriaRole.Button, new() { NameRegex = new Regex($"^{name} ") }).ClickAsync();

    /// <summary>As the browser tells of a file that is dragged onto the page.</summary>
    public Task Drop(string name, string text) =>
        page.EvaluateAsync(
            """
            ([name, text]) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], name));
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            }
            """,
            new[] { name, text }
        );

    /// <summary>The path of the file that an entry of a menu gives.</summary>
    public async Task<string> Download(string menu, string entry)
    {
        await page.GetByText(menu, new() { Exact = true }).ClickAsync();
        IDownload file = await page.RunAndWaitForDownloadAsync(() =>
            page.Locator(".menu[open] a", new() { HasTextString = entry }).ClickAsync()
        );
        return await file.PathAsync();
    }

    /// <summary>Of the page and any report in it.</summary>
    public async Task AssertAccessible()
    {
        AxeResult result = await page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
        Assert.NotEmpty(result.Passes);
        IEnumerable<string> findings = result
            .Violations.Where(finding => finding.Impact is "serious" or "critical")
            .Select(finding => $"{finding.Id}: {finding.Nodes[0].Html}");
        Assert.Equal("", string.Join('\n', findings));
        Assert.False(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"));
    }

    public async ValueTask DisposeAsync()
    {
        string trouble = string.Join('\n', Trouble);
        await page.CloseAsync();
        await server.DisposeAsync();
        Assert.Equal("", trouble);
    }
}
