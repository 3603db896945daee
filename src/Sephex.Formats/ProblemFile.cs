using Sephex.Formats.Problems;
using Sephex.Formats.Workbooks;
using Sephex.Problems;
using Sephex.Problems.Validation;

namespace Sephex.Formats;

/// <summary>Reads and writes problems. <see cref="ProblemSource"/> reads them with options.</summary>
public static class ProblemFile
{
    /// <summary>The JSON Schema of the problem file, for editors.</summary>
    public static string Schema => ProblemSchema.Write();

    /// <summary>Reads and validates a problem file, a stream table or a workbook.</summary>
    /// <param name="path">The file. Streams alone may lack what only a solve needs, such as utilities.</param>
    /// <param name="note">Is told which column was taken for what, and what was assumed or skipped.</param>
    /// <exception cref="InvalidInputException">
    /// The file cannot be read or has faults; each is given with its place.
    /// </exception>
    public static Problem Read(string path, Action<string>? note = null)
    {
        ProblemSource source = ProblemSource.Open(path);
        LoadedProblem loaded = source.Load();
        foreach (Note remark in source.Notes.Concat(loaded.Notes).OrderBy(remark => remark.IsWarning))
        {
            note?.Invoke(remark.Text);
        }

        return loaded.Problem;
    }

    /// <summary>Reads and validates a problem from YAML or JSON text.</summary>
    /// <exception cref="InvalidInputException">The text has faults; each is given with its place.</exception>
    public static Problem Parse(string text) => ProblemSource.Parse(text).Load().Problem;

    /// <summary>
    /// The problem as a problem file in bare units. It may be a draft: comments marked <c>TO SUPPLY</c> then show what
    /// a solve still needs.
    /// </summary>
    /// <exception cref="InvalidInputException">The problem has faults.</exception>
    public static string ToYaml(Problem problem)
    {
        ProblemValidator.ThrowIfInvalid(problem, Purpose.Draft);
        return ProblemYamlWriter.Write(problem);
    }

    /// <summary>
    /// Writes the problem, which may be a draft, as an xlsx workbook that can be edited and read again.
    /// </summary>
    /// <exception cref="InvalidInputException">The problem has faults.</exception>
    public static void WriteWorkbook(Problem problem, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ProblemValidator.ThrowIfInvalid(problem, Purpose.Draft);
        ProblemWorkbookWriter.Write(problem, stream);
    }
}
