using System.CommandLine;
using Sephex.Formats;

namespace Sephex.Cli.Options;

/// <summary>The options that say how to read a problem.</summary>
internal sealed class ReadingFlags
{
    private readonly NumberOption minApproach = new(Flags.MinApproach)
    {
        HelpName = "K",
        Description = "Overrides or supplies the least temperature difference in an exchanger",
        Most = NumberOption.MostDegrees,
    };
    private readonly Option<string[]> sheet = new(Flags.Sheet)
    {
        HelpName = "NAME",
        Description = "The sheet with the streams, where a workbook has several; may be repeated",
    };
    private readonly Option<string> operatingCase = new(Flags.Case)
    {
        HelpName = "NAME",
        Description = "The operating case, where a table holds several",
    };
    private readonly Option<string[]> ignoreColumn = new(Flags.IgnoreColumn)
    {
        HelpName = "HEADING",
        Description = "A column of a table that is not to be read; may be repeated",
    };
    private readonly Option<bool> joinSegments = new(Flags.JoinSegments)
    {
        Description = "Reads rows that share a name and continue each other as one stream",
    };
    private readonly Option<string> decimalMark = new Option<string>(Flags.Decimal)
    {
        Description = "The decimal mark, where a table does not show it",
    }.AcceptOnlyFromAmong("point", "comma");
    private readonly Option<string> encoding = new(Flags.Encoding)
    {
        HelpName = "NAME",
        Description = "The code page of text that is not Unicode [default: windows-1252]",
    };

    public Option[] All => [minApproach, sheet, operatingCase, ignoreColumn, joinSegments, decimalMark, encoding];

    public ReadOptions Read(ParseResult parsed) =>
        new()
        {
            MinApproach = parsed.GetValue(minApproach),
            Sheets = parsed.GetValue(sheet) ?? [],
            Case = parsed.GetValue(operatingCase),
            IgnoredColumns = parsed.GetValue(ignoreColumn) ?? [],
            JoinSegments = parsed.GetValue(joinSegments),
            DecimalMark = parsed.GetValue(decimalMark) switch
            {
                "point" => '.',
                "comma" => ',',
                _ => null,
            },
            Encoding = parsed.GetValue(encoding),
        };
}
