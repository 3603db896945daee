namespace Sephex.Formats;

/// <summary>The files that the project file builds into this assembly.</summary>
internal static class EmbeddedText
{
    public static string[] Names => typeof(EmbeddedText).Assembly.GetManifestResourceNames();

    public static string Read(string name)
    {
        using StreamReader reader = new(typeof(EmbeddedText).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
