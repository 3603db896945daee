using Microsoft.Playwright;

namespace Sephex.Tests.Reports;

/// <summary>The pages in a real Chromium, at the width of a laptop.</summary>
public sealed class BrowserTests : IAsyncDisposable
{
    /// <summary>
    /// A drawing that opens with an edge out of view, and a page that is wider than its window. Then, at actual size,
    /// labels that overlap, leave their drawing, are too small, or lie under an upright line of a grid.
    /// </summary>
    private const string FindLayoutFaults = """
        () => {
          const overlap = (a, b) =>
            Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
            Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
          const leaves = (box, frame) =>
            box.left < frame.left - 1 || box.right > frame.right + 1 ||
            box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
          const faults = [];
          for (const frame of document.querySelectorAll(".viewport")) {
            const isCut = frame.scrollWidth > frame.clientWidth || frame.scrollHeight > frame.clientHeight;
            if (isCut) faults.push(`${frame.parentNode.dataset.name} does not open whole`);
            frame.dispatchEvent(new KeyboardEvent("keydown", { key: "1" }));
          }
          for (const grid of document.querySelectorAll("svg.main > g[id^=grid]")) {
            const uprights = [...grid.querySelectorAll("polyline")]
              .map(line => line.getBBox())
              .filter(box => box.width === 0 && box.height > 0);
            for (const text of grid.querySelectorAll("text:not(circle + text)")) {
              const box = text.getBBox();
              const crosses = line =>
                line.x > box.x && line.x < box.x + box.width &&
                line.y < box.y + box.height - 3 && line.y + line.height > box.y + 3;
              if (uprights.some(crosses)) faults.push(`a line crosses ${text.textContent}`);
            }
          }
          for (const svg of document.querySelectorAll("svg.main")) {
            const frame = svg.getBoundingClientRect();
            const scale = frame.width / svg.viewBox.baseVal.width;
            const earlier = [];
            for (const text of svg.parentNode.querySelectorAll("text")) {
              const name = text.textContent;
              const box = text.getBoundingClientRect();
              for (const other of earlier.filter(other => overlap(box, other.box))) {
                faults.push(`${name} overlaps ${other.name}`);
              }
              if (leaves(box, frame)) faults.push(`${name} is clipped`);
              if (parseFloat(getComputedStyle(text).fontSize) * scale < 9) faults.push(`${name} is too small`);
              earlier.push({ name, box });
            }
          }
          if (document.documentElement.scrollWidth > innerWidth) faults.push("the page is too wide");
          return faults;
        }
        """;

    private readonly Workspace workspace = new();
    private readonly List<string> trouble = [];
    private IPlaywright? playwright;
    private IBrowser? browser;

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
        workspace.Dispose();
    }

    [Fact]
    public async Task Pages_load_without_errors_requests_or_overlapping_labels()
    {
        (string Text, string[] Command)[] pages =
        [
            .. Sephex.Formats.Examples.Names.Select(name => (ExampleText(name), new[] { "solve" })),
            (ReportTests.Awkward, ["solve"]),
            (File.ReadAllText(Path.Combine(Repository, "cases/retrofit/crude-unit.yaml")), ["rate"]),
            (ExampleText("example-1"), ["check"]),
            (ExampleText("four-streams"), ["targets"]),
            (ExampleText("example-2"), ["sweep", "--vary", "utilities.HP steam.price=0.1:5:20"]),
        ];
        foreach ((string text, string[] command) in pages)
        {
            IPage page = await Open(text, command);
            trouble.AddRange(await page.EvaluateAsync<string[]>(FindLayoutFaults));
            await page.CloseAsync();
        }

        Assert.Empty(trouble);
    }

    [Fact]
    public async Task The_grid_shows_a_long_name_whole()
    {
        const string Stream = "Stabiliser bottoms from E-1204 to the splitter's feed drum";
        const string Utility = "Cooling water from the north tower";
        string text = ExampleText("four-streams").With("  Product:", $"  {Stream}:").With("  Water:", $"  {Utility}:");
        IPage page = await Open(text, "solve");
        string shown = string.Concat(await page.Locator("#grid-names text").AllTextContentsAsync()).Replace(" ", "");
        Assert.Contains(Stream.Replace(" ", ""), shown);
        Assert.Contains(Utility.Replace(" ", ""), shown);
        Assert.Empty(await page.EvaluateAsync<string[]>(FindLayoutFaults));
    }

    [Fact]
    public async Task Without_scripts_the_names_of_the_grid_stay_level_with_their_streams()
    {
        IPage page = await Open(ExampleText("example-1"), "solve");
        string html = await File.ReadAllTextAsync(new Uri(page.Url).LocalPath, Token);
        await page.SetContentAsync(System.Text.RegularExpressions.Regex.Replace(html, "(?s)<script.*?</script>", ""));
        double[] heights = await page.EvaluateAsync<double[]>(
            "() => [...document.querySelectorAll('figure[data-name=grid] .sheet svg')]"
                + ".map(svg => svg.getBoundingClientRect().height)"
        );
        Assert.Equal(heights[0], heights[1], 5.0);
    }

    [Fact]
    public async Task Pointing_or_the_keyboard_marks_a_unit_everywhere()
    {
        IPage page = await Open(ExampleText("example-1"), "solve");
        async Task AssertMarked(string id)
        {
            foreach (string place in new[] { "#flowsheet", "#grid", "tbody" })
            {
                await Assertions.Expect(page.Locator($"{place} .marked").First).ToContainTextAsync(id);
            }
        }

        await page.Locator("#flowsheet text", new() { HasTextString = "E4" }).First.HoverAsync();
        await AssertMarked("E4");
        await page.Locator("#flowsheet text.bold", new() { HasTextString = "S2-1" }).HoverAsync();
        await AssertMarked("S2-1");
        await page.Mouse.MoveAsync(0, 0);
        await page.Locator("tr", new() { Has = page.GetByText("E1", new() { Exact = true }) })
            .EvaluateAsync("row => row.focus({ preventScroll: true })");
        await page.Keyboard.PressAsync("ArrowDown");
        await AssertMarked("E2");
        Assert.Empty(trouble);
    }

    [Fact]
    public async Task A_drawing_zooms_by_keyboard_and_saves_as_svg()
    {
        IPage page = await Open(ExampleText("example-1"), "solve");
        Task<double> Width() =>
            page.Locator("svg.main").First.EvaluateAsync<double>("svg => svg.getBoundingClientRect().width");
        double before = await Width();
        await page.Locator(".viewport").First.PressAsync("+");
        Near(1.25 * before, await Width(), 0.01);
        await page.Locator(".viewport").First.PressAsync("0");
        await page.Locator(".viewport").First.PressAsync("-");
        await page.Locator(".viewport").First.DblClickAsync();
        double actual = await page.Locator("figure").First.EvaluateAsync<double>("figure => +figure.dataset.width");
        Near(actual, await Width(), 0.01);
        IDownload download = await page.RunAndWaitForDownloadAsync(() =>
            page.GetByText("Save as SVG").First.ClickAsync()
        );
        Assert.Contains("S1-1", System.Xml.Linq.XDocument.Load(await download.PathAsync()).Root!.Value);
        Assert.Empty(trouble);
    }

    private async Task<IPage> Open(string problem, params string[] command)
    {
        string chromium = RequireTool("chromium", "chromium-browser", "google-chrome");
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        string address = new Uri(workspace.PathOf("r.html")).AbsoluteUri;
        Workspace.Succeed([
            command[0],
            workspace.Write("p.yaml", problem),
            .. command[1..],
            "--report",
            workspace.PathOf("r.html"),
        ]);
        IPage page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1280, Height = 800 },
            }
        );
        page.Console += (_, message) => trouble.Add(message.Text);
        page.PageError += (_, error) => trouble.Add(error);
        page.Dialog += (_, dialog) => trouble.Add($"a dialog opened: {dialog.Message}");
        page.Request += (_, request) =>
            trouble.AddRange(request.Url == address ? [] : [$"a request for {request.Url}"]);
        await page.GotoAsync(address);
        await page.EvaluateAsync(
            "() => new Promise(done => "
                + "requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(done))))"
        );
        return page;
    }
}
