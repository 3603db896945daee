using Sephex.Formats.Documents;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Rows;

/// <summary>The operating cases of an input, and which of them each row runs in.</summary>
/// <param name="Place">What tells the cases apart: a heading, or the title of a block of rows.</param>
/// <param name="Source">That, in words.</param>
/// <param name="OtherRemedy">What to do if they are no cases.</param>
internal sealed record CaseDivision(Place Place, string Source, string OtherRemedy)
{
    public List<string> Names { get; } = [];

    /// <summary>A row that is not listed runs in every case.</summary>
    public Dictionary<TableRow, string[]> CasesOfRow { get; } = new(ReferenceEqualityComparer.Instance);
}

/// <summary>
/// Keeps the rows of one operating case. Streams of different cases never run together, and a network for all of them
/// would have summer heat winter.
/// </summary>
internal static class OperatingCases
{
    private const int MostCasesListed = 12;

    /// <exception cref="InvalidInputException">There are several cases, and none of them is chosen.</exception>
    public static void KeepChosen(List<ReadTable> tables, CaseChoice choice, Reading reading)
    {
        // A table may be divided twice, as by scenario and by season.
        while ((CaseColumns.Divide(tables) ?? CaseBlocks.Divide(tables)) is CaseDivision division)
        {
            string chosen = ChosenIn(division, choice);
            bool RunsInOtherCase(TableRow row) =>
                division.CasesOfRow.TryGetValue(row, out string[]? cases) && !cases.Contains(chosen);

            int leftOut = tables.Sum(table => table.Rows.RemoveAll(RunsInOtherCase));
            reading.Note(
                division.Place,
                $"the operating case is {Quote(chosen)}; left out: {Count(leftOut, "row")} of other cases"
            );

            TableRow[] inAll =
            [
                .. tables
                    .SelectMany(table => table.Rows)
                    .Where(row => !row.IsUtility && !division.CasesOfRow.ContainsKey(row)),
            ];
            if (inAll.Length > 0)
            {
                reading.Warn(inAll[0].Place, $"taken to run in every case: {List(inAll.Select(row => row.Title))}");
            }

            if (leftOut == 0)
            {
                break;
            }
        }

        // A table of one case may be asked for by its name.
        choice.Among(CaseColumns.NamesIn(tables));
    }

    private static string ChosenIn(CaseDivision division, CaseChoice choice)
    {
        if (choice.Among(division.Names) is string chosen)
        {
            return chosen;
        }

        string cases = List(division.Names.Select(Quote), most: MostCasesListed);
        if (choice.Name is not null && !choice.WasUsed)
        {
            throw new InvalidInputException(
                division.Place.ToString(),
                $"{Quote(choice.Name)} is not one of the operating cases {cases}",
                "Choose one of them",
                Setting.Case
            );
        }

        throw new InvalidInputException(
            division.Place.ToString(),
            $"{division.Source} {Count(division.Names.Count, "operating case")}, {cases}, "
                + "whose streams cannot heat each other",
            $"If they do run at the same time, {division.OtherRemedy}; otherwise choose one case",
            Setting.Case
        );
    }
}
