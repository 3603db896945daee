using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using Sephex.Cli.Options;
using Sephex.Cli.Output;
using Sephex.Workbench;

namespace Sephex.Cli.Commands;

/// <summary>No type of the workbench stands in a field here, so no other command loads it or the web server.</summary>
internal sealed class ServeCommand : TerminalCommand
{
    private readonly Argument<string?> file = new("FILE")
    {
        Description = "A problem file to edit or to make, or a table or workbook to start from",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly NumberOption port = new("--port")
    {
        HelpName = "N",
        Description = "The port on this machine [default: a free one]",
        Most = IPEndPoint.MaxPort,
        IsWhole = true,
    };
    private readonly Option<bool> noBrowser = new("--no-browser") { Description = "Only prints the address" };

    public ServeCommand(Terminal terminal)
        : base(terminal, "serve", "Opens the workbench in a browser")
    {
        Add(file);
        Add(port);
        Add(noBrowser);
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        WorkbenchServer server = Start(parsed.GetValue(file), (int?)parsed.GetValue(port) ?? 0);
        Terminal.Say("The workbench is at this address, for this machine only. Ctrl-C ends it.");
        Terminal.Print(server.Address.AbsoluteUri);
        Terminal.Output.Flush();
        if (!parsed.GetValue(noBrowser))
        {
            OpenBrowser(server.Address);
        }

        Terminal.Interrupt.WaitHandle.WaitOne();
        TellUnsaved(server.UnsavedText);
        server.DisposeAsync().AsTask().GetAwaiter().GetResult();
        return ExitCode.Done;
    }

    private static WorkbenchServer Start(string? path, int number)
    {
        try
        {
            return WorkbenchServer.StartAsync(path, number).GetAwaiter().GetResult();
        }
        catch (PortException error)
        {
            string cause = error.Message.TrimEnd('.');
            throw new UsageException($"--port {number}", $"it cannot be used ({cause})", "Give another, or none");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            const string Remedy = "Name a file that can be read, or a new X.yaml in a folder that exists";
            throw new UsageException(path ?? "", error.Message.TrimEnd('.'), Remedy);
        }
    }

    private void OpenBrowser(Uri address)
    {
        try
        {
            using Process? browser = Process.Start(
                new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true }
            );
        }
        catch (Win32Exception)
        {
            Terminal.Say("note: no browser could be started, so open the address yourself.");
        }
    }

    /// <summary>The workbench may write no other file, so this is the one place left for it.</summary>
    private void TellUnsaved(string? text)
    {
        if (text is null)
        {
            return;
        }

        Terminal.Say("warning: the problem was not saved. This is its text:");
        foreach (string line in text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n'))
        {
            Terminal.Print(line);
        }

        Terminal.Output.Flush();
    }
}
