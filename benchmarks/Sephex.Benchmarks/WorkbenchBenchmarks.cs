using System.Diagnostics;
using Microsoft.Playwright;

namespace Sephex.Benchmarks;

/// <summary>How soon the workbench answers, as a browser that is already running sees it.</summary>
internal static class WorkbenchBenchmarks
{
    private const int Starts = 5;
    private const int Edits = 20;
    private const int Streams = 100;

    /// <summary>A new window of the browser keeps a core busy for a moment, before the clock starts.</summary>
    private static readonly TimeSpan TimeToSettle = TimeSpan.FromSeconds(2);

    /// <summary>
    /// Milliseconds from a cell's input event to the frame after the page of targets has been swapped.
    /// </summary>
    private const string TimeOfEdit = """
        (cell, value) => new Promise(done => {
          const start = performance.now();
          const report = document.querySelector("live-report").shadowRoot;
          const lead = () => report.querySelector(".lead").textContent;
          const before = lead();
          new MutationObserver((_, observer) => {
            if (lead() !== before) {
              observer.disconnect();
              requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
            }
          }).observe(report, { childList: true });
          cell.value = value;
          cell.dispatchEvent(new Event("input", { bubbles: true }));
        })
        """;

    public static async Task Run(Bench bench)
    {
        string? chromium = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists);
        if (chromium is null)
        {
            Console.WriteLine("This section needs chromium on the PATH.");
            return;
        }

        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        string plant = bench.Write("plant.yaml", GeneratedPlant.Problem(Streams, GeneratedPlant.PricedArea));
        List<double> empty = [];
        List<double> withPlant = [];
        List<double> edits = [];
        for (int start = 0; start < Starts; start++)
        {
            empty.Add(await Visit(bench, browser, [], ".examples button", _ => Task.CompletedTask));
            withPlant.Add(await Visit(bench, browser, [plant], "live-report .lead", page => Edit(page, edits)));
        }

        Markdown.Header("From", "Until", "Median, ms", "Longest, ms");
        Row("`sephex serve`", "the start view works", empty);
        Row($"`sephex serve FILE` with {Streams} streams", "its tables and targets are shown", withPlant);
        Row("A keystroke in one of those streams", "the new targets and curves are drawn", edits);
    }

    private static void Row(string from, string until, List<double> times) =>
        Markdown.Row(from, until, times.Order().ElementAt(times.Count / 2), times.Max());

    /// <returns>Milliseconds from the start of the process until the page shows what is awaited.</returns>
    private static async Task<double> Visit(
        Bench bench,
        IBrowser browser,
        string[] arguments,
        string awaited,
        Func<IPage, Task> then
    )
    {
        IPage page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1366, Height = 768 },
            }
        );
        ProcessStartInfo start = new(bench.Tool, ["serve", "--no-browser", .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        await Task.Delay(TimeToSettle);
        Stopwatch clock = Stopwatch.StartNew();
        using Process server = Process.Start(start)!;
        try
        {
            await page.GotoAsync((await server.StandardOutput.ReadLineAsync())!);
            await page.WaitForFunctionAsync(
                """
                ([outer, inner]) => {
                  const found = document.querySelector(outer);
                  return (found?.shadowRoot ?? found)?.querySelector(inner);
                }
                """,
                awaited.Split(' ')
            );
            double milliseconds = clock.Elapsed.TotalMilliseconds;
            await then(page);
            return milliseconds;
        }
        finally
        {
            await page.CloseAsync();
            server.Kill();
        }
    }

    /// <summary>The first edit of each process counts too.</summary>
    private static async Task Edit(IPage page, List<double> times)
    {
        const int FirstCapacity = 20;
        for (int edit = 0; edit < Edits; edit++)
        {
            ILocator cell = page.Locator($"[aria-label='Streams › P{edit + 1} › Heat capacity flow']");
            times.Add(await cell.EvaluateAsync<double>(TimeOfEdit, $"{FirstCapacity + edit}"));
        }
    }
}
