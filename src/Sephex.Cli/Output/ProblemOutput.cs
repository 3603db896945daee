using Sephex.Formats.Workbooks;
using Sephex.Problems;

namespace Sephex.Cli.Output;

/// <summary>Writes a problem in the format that the file's name asks for.</summary>
internal static class ProblemOutput
{
    public static void Write(OutputFile file, string yaml, Func<Problem> problem)
    {
        if (file.Extension is ".json" or ".csv" or ".tsv" or ".xls" or ".xlsb" or ".xlsm" or ".ods")
        {
            throw new InvalidInputException(
                null,
                $"a problem cannot be written as {file.Extension}",
                "End the name in .yaml or .xlsx"
            );
        }

        if (file.Extension == ".xlsx")
        {
            file.Write(stream => ProblemWorkbookWriter.Write(problem(), stream));
        }
        else
        {
            file.WriteText(yaml);
        }
    }
}
