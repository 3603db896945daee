namespace Sephex.Cli.Output;

/// <summary>Tells from a file's name how a problem is to be written.</summary>
internal static class ProblemOutput
{
    /// <summary>Otherwise it is YAML. A name that promises some other format is refused.</summary>
    public static bool IsWorkbook(OutputFile file)
    {
        if (file.Extension is ".json" or ".csv" or ".tsv" or ".xls" or ".xlsb" or ".xlsm" or ".ods")
        {
            throw new UsageException(
                null,
                $"a problem cannot be written as {file.Extension}",
                "End the name in .yaml or .xlsx"
            );
        }

        return file.Extension == ".xlsx";
    }
}
