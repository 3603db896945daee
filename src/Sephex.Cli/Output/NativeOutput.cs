using System.Runtime.InteropServices;

namespace Sephex.Cli.Output;

/// <summary>
/// The solver now and then prints a line of its own, which no option of it stops. In the midst of JSON on standard
/// output that would spoil the file.
/// </summary>
internal static class NativeOutput
{
    private const int StandardOutput = 1;
    private const int StandardError = 2;

    /// <summary>Call after the tool has opened standard output, whose stream has a descriptor of its own.</summary>
    public static void SendToStandardError()
    {
        if (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS())
        {
            _ = Redirect(StandardError, StandardOutput);
        }
    }

    [DllImport("libc", EntryPoint = "dup2")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Redirect(int to, int from);
}
