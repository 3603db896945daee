using System.Net;
using System.Net.WebSockets;
using Sephex.Cli;
using Sephex.Cli.Output;
using Sephex.Formats.Documents;
using Sephex.Workbench;
using Sephex.Workbench.Serving;

namespace Sephex.Tests.Workbench;

/// <summary>Every request here goes to the workbench that the test has started on loopback.</summary>
public sealed class ServerTests : IDisposable
{
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly Workspace workspace = new();

    public void Dispose()
    {
        client.Dispose();
        workspace.Dispose();
    }

    [Fact]
    public async Task It_listens_on_loopback_alone_with_a_new_token_each_time()
    {
        await using WorkbenchServer first = await WorkbenchServer.StartAsync(file: null);
        await using WorkbenchServer second = await WorkbenchServer.StartAsync(file: null);
        Assert.Equal("127.0.0.1", new Uri(Assert.Single(first.Listeners)).Host);
        Assert.Matches("^/[0-9a-f]{32}/$", first.Address.AbsolutePath);
        Assert.NotEqual(first.Address.AbsolutePath, second.Address.AbsolutePath);
    }

    [Theory]
    [InlineData("")]
    [InlineData("assets/workbench.js")]
    [InlineData("problem/text")]
    public async Task A_request_needs_the_token_the_host_and_the_origin(string path)
    {
        string file = workspace.Write("p.yaml", ExampleText("four-streams"));
        await using WorkbenchServer server = await WorkbenchServer.StartAsync(file);
        Uri own = new(server.Address, path);
        string origin = server.Listeners[0];
        Assert.Equal(HttpStatusCode.OK, await StatusOf(own));
        Assert.Equal(HttpStatusCode.OK, await StatusOf(own, "Origin", origin));
        Assert.Equal(HttpStatusCode.OK, await StatusOf(own, "Host", $"localhost:{own.Port}"));

        HttpStatusCode[] refusals =
        [
            await StatusOf(new Uri($"{origin}/{path}")),
            await StatusOf(new Uri($"{origin}/{new string('0', 32)}/{path}")),
            await StatusOf(new Uri($"{server.Address.AbsoluteUri[..^2]}/{path}")),
            await StatusOf(own, "Host", $"other.invalid:{own.Port}"),
            await StatusOf(own, "Host", "127.0.0.1"),
            await StatusOf(own, "Origin", "http://other.invalid"),
            await StatusOf(own, "Origin", "http://127.0.0.1"),
            await StatusOf(own, "Origin", "null"),
        ];
        Assert.All(refusals, status => Assert.Equal(HttpStatusCode.Forbidden, status));
    }

    [Fact]
    public async Task Another_origin_gets_no_live_connection_and_uploads_nothing()
    {
        await using WorkbenchServer server = await WorkbenchServer.StartAsync(file: null);
        async Task Connect(string origin)
        {
            using ClientWebSocket socket = new();
            socket.Options.SetRequestHeader("Origin", origin);
            await socket.ConnectAsync(
                new Uri($"ws{server.Address.AbsoluteUri["http".Length..]}_blazor"),
                client,
                Token
            );
        }

        await Connect(server.Listeners[0]);
        Assert.Contains(
            "403",
            (await Assert.ThrowsAsync<WebSocketException>(() => Connect("http://other.invalid"))).Message
        );

        using StringContent problem = new(ExampleText("four-streams"));
        client.DefaultRequestHeaders.Add("Origin", "http://other.invalid");
        using HttpResponseMessage answer = await client.PostAsync(
            new Uri(server.Address, "upload?name=p.yaml"),
            problem,
            Token
        );
        Assert.Equal(HttpStatusCode.Forbidden, answer.StatusCode);
        Assert.Null(server.Sitting.Draft);
    }

    [Theory]
    [InlineData("p.yaml", InputLimits.ProblemMegabytes)]
    [InlineData("t.csv", InputLimits.TableMegabytes)]
    public async Task An_upload_has_the_limit_of_its_kind(string name, int megabytes)
    {
        Assert.Equal(InputLimits.TableMegabytes, Routes.MostUploadMegabytes);
        await using WorkbenchServer server = await WorkbenchServer.StartAsync(file: null);
        using ByteArrayContent content = new(new byte[InputLimits.BytesIn(megabytes) + 1]);
        client.DefaultRequestHeaders.ExpectContinue = true;
        using HttpResponseMessage answer = await client.PostAsync(
            new Uri(server.Address, $"upload?name={name}"),
            content,
            Token
        );
        Assert.Contains($"larger than the limit of {megabytes} MB", server.Sitting.Message!.Lines.Single());
        Assert.Null(server.Sitting.Draft);
    }

    [Fact]
    public async Task The_command_refuses_a_taken_port_and_a_missing_table()
    {
        await using WorkbenchServer server = await WorkbenchServer.StartAsync(file: null);
        Outcome taken = Workspace.Run("serve", "--no-browser", "--port", $"{server.Address.Port}");
        Assert.Equal(2, taken.Code);
        Assert.StartsWith($"error: --port {server.Address.Port}: it cannot be used", taken.Error);

        Outcome missing = Workspace.Run("serve", "--no-browser", workspace.PathOf("none.csv"));
        Assert.Equal(2, missing.Code);
        Assert.Contains("none.csv: there is no such file", missing.Error);
    }

    [Fact]
    public async Task The_command_prints_its_address_and_at_its_end_what_was_not_saved()
    {
        using CancellationTokenSource interrupt = new();
        using AddressWatcher output = new();
        Terminal terminal = new(output, TextWriter.Null, showsProgress: false, interrupt.Token);
        Task<int> command = Task.Run(() => Application.Run(["serve", "--no-browser"], terminal), Token);

        using StringContent cells = new("Name,Ts,Tt,CP\nH1,150,50,2\n");
        Uri upload = new(await output.Address.Task, "upload?name=pasted%20cells");
        using HttpResponseMessage answer = await client.PostAsync(upload, cells, Token);
        await interrupt.CancelAsync();
        Assert.Equal(0, await command);
        Assert.Contains("H1: {supply_temperature: 150,", output.ToString());
    }

    private async Task<HttpStatusCode> StatusOf(Uri address, string? header = null, string? value = null)
    {
        using HttpRequestMessage request = new(HttpMethod.Get, address);
        if (header is not null)
        {
            request.Headers.Add(header, value);
        }

        using HttpResponseMessage response = await client.SendAsync(request, Token);
        return response.StatusCode;
    }

    private sealed class AddressWatcher : StringWriter
    {
        public TaskCompletionSource<Uri> Address { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void Flush() => Address.TrySetResult(new Uri(ToString().Split('\n')[0].Trim()));
    }
}
