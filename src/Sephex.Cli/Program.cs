using System.Runtime.InteropServices;
using System.Text;
using Sephex.Cli;
using Sephex.Cli.Output;

UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = utf8;
}

using StreamWriter output = new(Console.OpenStandardOutput(), utf8) { NewLine = "\n" };
using StreamWriter error = new(Console.OpenStandardError(), utf8) { NewLine = "\n", AutoFlush = true };
using CancellationTokenSource interrupt = new();
if (args.Contains("-"))
{
    NativeOutput.SendToStandardError();
}

// The first Ctrl-C asks the work to stop and keep what it has; a second one ends the process.
using PosixSignalRegistration signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
{
    context.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
});
return Application.Run(args, new Terminal(output, error, showsProgress: !Console.IsErrorRedirected, interrupt.Token));
