using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Sephex.Workbench.Serving;
using Sephex.Workbench.Sittings;
using Sephex.Workbench.Views;

namespace Sephex.Workbench;

/// <summary>The workbench for one person on this machine: a web server on loopback around one sitting.</summary>
public sealed class WorkbenchServer : IAsyncDisposable
{
    /// <summary>An open page never ends its connection by itself.</summary>
    private static readonly TimeSpan TimeToClose = TimeSpan.FromSeconds(1);

    private readonly WebApplication application;
    private readonly RequestGuard guard = new();

    private WorkbenchServer(Sitting sitting, int port)
    {
        Sitting = sitting;

        // An empty builder reads no settings, so no file or variable can make it listen elsewhere.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(WorkbenchServer).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
            }
        );
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        AddServices(builder.Services);

        application = builder.Build();
        application.Use(guard.Admit);
        application.UseRouting();
        Routes.Map(application, sitting);
        application
            .MapRazorComponents<Shell>()
            .DisableAntiforgery()
            .AddInteractiveServerRenderMode(circuits =>
            {
                circuits.DisableWebSocketCompression = true;
                circuits.ContentSecurityFrameAncestorsPolicy = null;
            });
    }

    /// <summary>What to open in a browser. It holds the token, without which every request is refused.</summary>
    public Uri Address => new($"{Listeners[0]}{guard.PathBase}/");

    /// <summary>Where the server says that it listens.</summary>
    public IReadOnlyList<string> Listeners => [.. application.Urls];

    /// <summary>The problem's text, if it has changes that were neither saved nor downloaded.</summary>
    public string? UnsavedText => Sitting.HasUnsavedWork ? Sitting.Draft?.Text.Text : null;

    internal Sitting Sitting { get; }

    /// <summary>Starts to listen.</summary>
    /// <param name="file">What to open, and the only file that may be written; null for none.</param>
    /// <param name="port">0 for a free one.</param>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="PortException">The port cannot be had.</exception>
    public static async Task<WorkbenchServer> StartAsync(string? file, int port = 0)
    {
        WorkbenchServer server = new(new Sitting(file), port);
        try
        {
            await server.application.StartAsync();
            return server;
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            await server.DisposeAsync();
            throw new PortException(error.GetBaseException().Message);
        }
    }

    public async ValueTask DisposeAsync()
    {
        Sitting.Dispose();
        using CancellationTokenSource patience = new(TimeToClose);
        await application.StopAsync(patience.Token);
        await application.DisposeAsync();
    }

    private void AddServices(IServiceCollection services)
    {
        services.AddSingleton(Sitting);
        services.AddRoutingCore();
        services
            .AddRazorComponents()
            .AddInteractiveServerComponents(circuits => circuits.DisconnectedCircuitMaxRetained = 0)
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = Routes.MostUploadBytes);

        // Blazor signs its messages. The keys stay in memory, and the service that would store some is removed.
        services.AddDataProtection().UseEphemeralDataProtectionProvider();
        services.RemoveAll<IHostedService>();
        services.AddSingleton<IHostLifetime, CallersLifetime>();
    }

    /// <summary>Leaves Ctrl-C and other signals to the program that started the server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}

/// <summary>The server cannot listen on the port that was asked for.</summary>
public sealed class PortException(string cause) : Exception(cause);
