using System.CommandLine;
using Sephex.Cli.Output;

namespace Sephex.Cli.Options;

/// <summary>The files that a result goes to; null for those that were not asked for.</summary>
internal sealed record ResultOutput(OutputFile? Json, OutputFile? Workbook, PageOutput? Page)
{
    public bool WantsSummary => Json is not { IsStandardOutput: true };
}

/// <summary>The options that ask for a result as JSON, as a page and as a workbook.</summary>
internal sealed class ResultFlags(string result, string pageContents)
{
    private readonly Option<string> json = new(Flags.Json)
    {
        HelpName = "PATH",
        Description = $"Writes {result} as JSON; - is standard output, in place of the summary",
    };
    private readonly PageFlags pages = new(pageContents);
    private readonly Option<string> xlsx = new("--xlsx")
    {
        HelpName = "X.xlsx",
        Description = "Writes the report's tables as a workbook",
    };

    public Option[] All => [json, .. pages.All, xlsx];

    public ResultOutput Claim(ParseResult parsed, FilesInUse files) =>
        new(
            files.ClaimIfNamed(parsed.GetValue(json)),
            files.ClaimIfNamed(parsed.GetValue(xlsx)),
            pages.Claim(parsed, files)
        );
}
