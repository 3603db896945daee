using Sephex.Formats.Problems;
using Sephex.Problems;

namespace Sephex.Formats;

/// <summary>Reads problems from files.</summary>
public static class ProblemFile
{
    /// <summary>Reads and validates a problem file, a stream table or a workbook.</summary>
    /// <param name="path">The file. Streams alone may lack what only a solve needs, such as utilities.</param>
    /// <param name="note">Is told which column was taken for what, and what was assumed or skipped.</param>
    /// <exception cref="InvalidInputException">The file cannot be read or has faults; each is given with its place.</exception>
    public static Problem Read(string path, Action<string>? note = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Load(ProblemDocument.Open(path), note);
    }

    /// <summary>Reads and validates a problem from YAML or JSON text.</summary>
    /// <exception cref="InvalidInputException">The text has faults; each is given with its place.</exception>
    public static Problem Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Load(ProblemDocument.Parse(text, "text"), null);
    }

    private static Problem Load(ProblemDocument document, Action<string>? note)
    {
        LoadedProblem loaded = document.Load(purpose: document.MayBeDraft ? Purpose.Draft : Purpose.Network);
        document.Notes.Concat(loaded.Notes).ToList().ForEach(remark => note?.Invoke(remark.Text));
        return loaded.Problem;
    }
}
