using System.IO.Compression;
using Microsoft.Playwright;
using Sephex.Formats;
using static Microsoft.Playwright.Assertions;
using static Sephex.Tests.Workbench.Visit;

namespace Sephex.Tests.Workbench;

/// <summary>What people do in the workbench, from start to end, in a real Chromium.</summary>
public sealed class JourneyTests(Chromium browser) : IClassFixture<Chromium>, IDisposable
{
    private const string FeedCapacity = "Streams › Feed › Heat capacity flow";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public async Task Four_pasted_streams_follow_the_slider_and_are_solved()
    {
        await using Visit visit = await Start(browser);
        await visit
            .Field("Cells from a spreadsheet")
            .FillAsync(
                "Name\tSupply (°C)\tTarget (°C)\tCP (kW/K)\n"
                    + "Feed\t20\t135\t2\nReactor outlet\t170\t60\t3\nRecycle\t80\t140\t4\nProduct\t150\t30\t1.5\n"
            );
        await visit.Press("Read the cells");
        await Shows(visit.Targets, "Least heating 20 kW, least cooling 60 kW");

        // At 20 K the cascade's greatest deficit is 65 kW, and the cooling stays 40 kW above the heating.
        await visit.Page.GetByRole(AriaRole.Slider).FillAsync("20");
        await Shows(visit.Targets, "Least heating 65 kW, least cooling 105 kW");
        await visit.Holds("Exchangers › Minimum approach", "20");

        await visit.Press("Solve");
        await Shows(visit.Report.Locator("main"), "It has passed the independent verifier");
        await Expect(visit.Report.Locator("figure[data-name=grid]")).ToBeVisibleAsync();
        await Shows(visit.Page.Locator(".results .notice.default"), "not your site's figures: utilities");
        await visit.AssertAccessible();

        Problem problem = ProblemFile.Parse(File.ReadAllText(await visit.Download("Download problem", "Problem file")));
        Assert.Equal(20, problem.Exchangers!.MinApproach);
        Assert.Empty(Verifier.Verify(problem, ResultFile.Read(await visit.Download("Download", "Result file"))));
        Assert.Contains("Grid diagram", File.ReadAllText(await visit.Download("Download", "Report")));
        Assert.Contains("grid.svg", NamesIn(await visit.Download("Download", "Drawings")));
        Assert.Contains("xl/workbook.xml", NamesIn(await visit.Download("Download", "Workbook")));
    }

    [Fact]
    public async Task Three_components_give_a_flowsheet()
    {
        await using Visit visit = await Start(browser);
        foreach (
            (string typed, string name) in new[] { ("benzene", "Benzene"), ("C7H8", "Toluene"), ("p-xyl", "P-xylene") }
        )
        {
            await visit.Field("Add a component").FillAsync(typed);
            await visit.Field("Add a component").PressAsync("Enter");
            await visit.Field($"Flow of {name}").FillAsync("10");
        }

        await visit.Field("Purity of Benzene").FillAsync("99.5");
        await visit.AssertAccessible();

        // The separators alone are chosen much sooner, and the joint search has tests of its own.
        visit.Server.Sitting.Desk.Settings.Sequential = true;
        await visit.Press("Design the columns");
        await visit.Holds("Products › Benzene product › Purity", "99.5%");
        await Shows(visit.Report.Locator("#flowsheet"), "column-2");
        await Shows(visit.Report.Locator("#flowsheet"), "P-xylene product");

        await visit.Press("Targets");
        await Shows(visit.Targets, "Least heating");
    }

    [Fact]
    public async Task A_survey_shows_the_heat_across_the_pinch()
    {
        // The four streams of the example with one match alone. Their target is 20 kW, and the heaters give 230 + 30.
        const string Survey = """
            Exchanger,Hot stream,Hot in (°C),Hot out (°C),Cold stream,Cold in (°C),Cold out (°C),Duty (kW)
            E1,Reactor outlet,170,100,Recycle,80,132.5,210
            H1,Steam,,,Recycle,132.5,140,30
            H2,Steam,,,Feed,20,135,230
            K1,Reactor outlet,100,60,Cooling water,,,120
            K2,Product,150,30,Cooling water,,,180
            """;
        await using Visit visit = await Start(browser);
        await visit.Drop("survey.csv", Survey);
        await Shows(visit.Report.Locator(".lead"), "240 kW crosses the pinch");
        await Shows(visit.Report.Locator("#grid"), "120 across");
        await visit.Holds("Existing › Exchangers › E1 › Duty", "210");
        await visit.AssertAccessible();
    }

    [Fact]
    public async Task An_existing_network_is_rated_and_retrofitted()
    {
        await using Visit visit = await Start(browser);
        await visit.Drop("plant.yaml", File.ReadAllText(Path.Combine(Repository, "cases/retrofit/ciric-floudas.yaml")));
        await Shows(visit.Report.Locator(".lead"), "crosses the pinch");
        await visit.Holds("Existing › Order › C2", "E4, E1, E7");

        await visit.Page.GetByLabel("Most changes").FillAsync("0");
        await visit.Press("Plan a retrofit");
        await Shows(visit.Page.Locator(".run"), "Run 2: Retrofit");
        await Expect(visit.Report.Locator(".lead").First).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_long_solve_shows_its_cost_and_is_stopped_with_its_best_network()
    {
        await using Visit visit = await Start(browser, Path.Combine(Repository, "cases/total-cost/aromatics-9.yaml"));
        await visit.Press("Design");
        await visit.Page.GetByLabel("Time limit").FillAsync("3600");
        await visit.Press("Solve");
        await Shows(visit.Page.Locator(".progress"), "best so far");

        await visit.Page.ReloadAsync();
        await visit.Press("Stop");
        await Shows(visit.Page.Locator(".results"), "It was stopped.");
        await Shows(visit.Report.Locator("main"), "It has passed the independent verifier");
    }

    [Fact]
    public async Task Saving_changes_only_what_was_edited_and_the_file_opens_again()
    {
        string text = ExampleText("four-streams")
            .With("heat_capacity_flow: 2}", "heat_capacity_flow: 2000 W/K}  # from the 2019 survey")
            .With("price: 200", "price: 7 $/GJ");
        string file = workspace.Write("plant.yaml", text);
        await using (Visit visit = await Start(browser, file))
        {
            // Emptying a cell on the way must not move its key.
            await visit.Field("Streams › Feed › Supply temperature").FillAsync("");
            await Shows(visit.Page.Locator(".told"), "Supply temperature: is missing");
            await visit.Field("Streams › Feed › Supply temperature").PressSequentiallyAsync("298.15 K");
            await Shows(visit.Targets, "least cooling 70 kW");
            await visit.Page.Keyboard.PressAsync("Control+s");
            await Shows(visit.Page.Locator(".state"), "plant.yaml: saved");
        }

        string saved = text.With("{supply_temperature: 20,", "{supply_temperature: 298.15 K,");
        Assert.Equal(saved, File.ReadAllText(file));
        await using Visit again = await Start(browser, file);
        await again.Holds(FeedCapacity, "2000 W/K");
        await again.Press("Text");
        await again.Holds("The problem as text", saved);

        File.WriteAllText(file, "# Theirs\n" + saved);
        await Shows(again.Alert, "plant.yaml has changed on disk");
        await again.Press("Load the file");
        await again.Holds("The problem as text", "# Theirs\n" + saved);
    }

    [Fact]
    public async Task A_fault_shows_at_its_cell_and_its_line_and_is_undone()
    {
        await using Visit visit = await Start(browser);
        await visit.OpenExample("four-streams");
        await visit.Field(FeedCapacity).FillAsync("2 kg");
        await Expect(visit.Field(FeedCapacity)).ToHaveAttributeAsync("aria-invalid", "true");
        await Shows(visit.Page.Locator("#help"), "A bare number is in kW/K");
        await visit.Press("All keys of Streams › Product");
        await visit.AssertAccessible();

        await visit.Press("Text");
        await Shows(visit.Page.Locator(".docked"), "Line 5");
        await visit.AssertAccessible();
        await visit.Page.Keyboard.PressAsync("Control+z");
        await visit.Holds("The problem as text", ExampleText("four-streams"));

        await visit.Field("The problem as text").FillAsync(ExampleText("four-streams").With("flow: 2}", "flow: 2.5}"));
        await visit.Press("Tables");
        await visit.Holds(FeedCapacity, "2.5");
    }

    [Fact]
    public async Task A_table_is_filled_by_keyboard_and_from_the_clipboard()
    {
        await using Visit visit = await Start(browser);
        await visit.OpenExample("four-streams");
        await visit.Field(FeedCapacity).PressAsync("Enter");
        await visit.Page.Keyboard.TypeAsync("3.5");
        await visit.Holds("Streams › Reactor outlet › Heat capacity flow", "3.5");

        await visit.Press("Add a row to Streams");
        await Expect(visit.Field("Name of Streams › Stream 5")).ToBeFocusedAsync();
        await visit.Page.EvaluateAsync(
            """
            () => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", "Vent\t50\t40\t1\r\nDrain\t45\t35\t2\r\n");
              document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
            }
            """
        );
        await visit.Holds("Streams › Vent › Supply temperature", "50");
        await visit.Holds("Streams › Drain › Heat capacity flow", "2");
    }

    [Fact]
    public async Task Runs_are_compared_and_a_failed_one_leaves_the_rest()
    {
        await using Visit visit = await Start(browser);
        await visit.Drop("plant.yaml", ExampleText("four-streams").With("price: 200", "price: 200, emissions: 0.25"));
        await visit.Press("Solve");
        await Shows(visit.Page.Locator(".run"), "Run 1");

        await visit.Field("Utilities › Steam › Temperature").FillAsync("100");
        await visit.Press("Solve");
        await Shows(visit.Alert, "No network exists");

        await visit.Press("Undo");
        await visit.Field("Utilities › Steam › Price").FillAsync("400");
        await visit.Press("Solve");
        await Shows(visit.Page.Locator(".run"), "Run 2");
        await visit.Press("Sweep");
        await visit.Press("Design at each point");
        await Expect(visit.Report.Locator("figure[data-name=sweep]")).ToBeVisibleAsync();
        await visit.Press("Scan the targets");
        await Shows(visit.Report.Locator("nav"), "Minimum approach");

        // The steam stays at its target of 20 kW, for 8000 hours, and each kW costs 200 more.
        await visit.Press("Compare");
        await Shows(visit.Page.Locator(".runs"), "Utilities › Steam › Price: 200 → 400");
        await Shows(visit.Page.Locator(".runs .worse"), "+4000");
        await Shows(visit.Page.Locator(".runs"), "40,000 kg/year");
        await visit.AssertAccessible();
        await visit.Press("Restore the inputs of run 1");
        await visit.Holds("Utilities › Steam › Price", "200");
    }

    [Fact]
    public async Task A_reload_or_a_dropped_connection_keeps_the_work()
    {
        await using Visit visit = await Start(browser);
        await visit.OpenExample("four-streams");
        await visit.Field(FeedCapacity).FillAsync("2.25");
        await Shows(visit.Page.Locator(".state"), "not saved");
        await visit.Page.ReloadAsync();
        await visit.Holds(FeedCapacity, "2.25");

        await visit.Page.EvaluateAsync("() => { window.isOld = true; socket.close(); }");
        await visit.Page.WaitForFunctionAsync("() => !window.isOld");
        await visit.Holds(FeedCapacity, "2.25");
        await visit.Press("Undo");
        await visit.Holds(FeedCapacity, "2");
    }

    [Fact]
    public async Task Names_stay_text()
    {
        const string Name = "<img src=x onerror=alert(1)></script>&amp;";
        string text = ExampleText("four-streams")
            .With("  Steam:", $"  '{Name}':")
            .With("Heat exchangers alone, for four streams", $"'{Name}'");
        await using Visit visit = await Start(browser);
        await visit.Drop($"{Name}.yaml", text);
        await Shows(visit.Page.Locator(".title"), Name);
        await Shows(visit.Page.Locator("live-report table").Nth(1), Name);
        await visit.Press("Solve");
        await Shows(visit.Report.Locator("main"), Name);
        Assert.Equal(0, await visit.Page.Locator("img").CountAsync() + await visit.Report.Locator("img").CountAsync());
    }

    [Fact]
    public async Task What_may_not_be_read_is_refused_with_its_cause()
    {
        string table = workspace.Write("own.csv", "Name,Ts,Tt,CP\nPrivate,150,50,2\n");
        await using Visit visit = await Start(browser);
        await visit.Drop("sent.yaml", $"stream_table: '{table}'\n");
        await Shows(visit.Page.Locator(".findings"), "may not have the file");
        await visit.Press("Text");
        await visit.Field("The problem as text").FillAsync($"name: Typed\nstreams: '{table}'\n");
        await Shows(visit.Page.Locator(".docked"), "streams: this problem may not have the file");
        Assert.DoesNotContain("Private", await visit.Page.ContentAsync());

        await visit.Drop("cases.csv", "Name,Ts,Tt,CP,Season\nH1,150,50,2,Summer\nH1,140,50,3,Winter\n");
        await Shows(visit.Alert, "(Operating case)");
        await visit.Page.GetByLabel("Operating case").FillAsync("Winter");
        await visit.Press("Read it again");
        await visit.Holds("Streams › H1 › Heat capacity flow", "3");

        await visit.Press("New or open");
        string large = workspace.Write("large.csv", new byte[(20 * 1024 * 1024) + 1]);
        IFileChooser chooser = await visit.Page.RunAndWaitForFileChooserAsync(() => visit.Press("Choose…"));
        await chooser.SetFilesAsync(large);
        await Shows(visit.Alert, "larger than the limit of 20 MB");
        visit.Trouble.RemoveAll(line => line.Contains("413", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_page_without_the_token_under_another_name_or_from_another_origin_is_refused()
    {
        await using Sephex.Workbench.WorkbenchServer server = await Sephex.Workbench.WorkbenchServer.StartAsync(null);
        IPage page = await browser.NewPage();
        Assert.Equal(403, (await page.GotoAsync(server.Listeners.Single()))!.Status);
        await Shows(page.Locator("body"), "lacks this workbench's token");

        await page.GotoAsync(
            new UriBuilder(server.Address) { Host = Chromium.OtherName }
                .Uri
                .AbsoluteUri
        );
        await Shows(page.Locator("body"), "for another host");

        // That page has another origin, and sends a form to the workbench's true address.
        await page.EvaluateAsync(
            """
            action => document.body.appendChild(
              Object.assign(document.createElement("form"), { action, method: "post" })).submit()
            """,
            $"{server.Address}upload?name=p.yaml"
        );
        await Shows(page.Locator("body"), "comes from another site");
        await page.CloseAsync();
    }

    private static string[] NamesIn(string zip)
    {
        using ZipArchive archive = ZipFile.OpenRead(zip);
        return [.. archive.Entries.Select(entry => entry.FullName)];
    }
}
