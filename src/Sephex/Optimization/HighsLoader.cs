using System.Reflection;
using System.Runtime.InteropServices;

namespace Sephex.Optimization;

/// <summary>Finds the build of HiGHS for this machine.</summary>
internal static class HighsLoader
{
    /// <summary>Looks first where the package puts it, and then wherever the system keeps libraries.</summary>
    public static nint Load(string name, Assembly assembly, DllImportSearchPath? searchPath)
    {
        Build build = BuildForThisSystem();
        string processor = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        string platform = $"{build.System}-{processor}";
        string shipped = Path.Combine(AppContext.BaseDirectory, "runtimes", platform, "native", build.File);
        if (NativeLibrary.TryLoad(shipped, out nint handle))
        {
            return handle;
        }

        if (NativeLibrary.TryLoad(build.File, assembly, searchPath, out handle))
        {
            return handle;
        }

        throw new DllNotFoundException(
            $"The HiGHS solver ({build.File}) could not be loaded on {platform}. "
                + "It ships for Linux (glibc) and macOS on x64 and arm64, "
                + "and for Windows on x64, where it needs the Microsoft Visual C++ runtime."
        );
    }

    private static Build BuildForThisSystem()
    {
        if (OperatingSystem.IsWindows())
        {
            return new Build("win", "highs.dll");
        }

        if (OperatingSystem.IsMacOS())
        {
            return new Build("osx", "libhighs.1.dylib");
        }

        return new Build("linux", "libhighs.so.1");
    }

    private sealed record Build(string System, string File);
}
