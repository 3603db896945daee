using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Layout;

/// <summary>Says why there is no stream table where one should be.</summary>
internal static class MissingTable
{
    private const int RowsToSearch = 50;
    private const int MostHeadingsQuoted = 12;

    /// <summary>Any title may hold one word that is known.</summary>
    private const int FewestHeadings = 2;

    private const string HeaderRemedy =
        "Put a row of headings above the numbers, such as Name, Supply temperature (°C), Target temperature (°C), "
        + "Duty (kW)";

    /// <summary>Points at the row that comes nearest to being a header, and says what it lacks.</summary>
    public static InvalidInputException In(IEnumerable<Sheet> sheets, string location)
    {
        Table? nearest = sheets.SelectMany(FirstRowsAsHeaders).MaxBy(table => table.Columns.Count);
        if (nearest?.Columns.Count >= FewestHeadings)
        {
            return Incomplete(nearest);
        }

        return new InvalidInputException(
            location,
            "no stream table was found: no row names a supply temperature, a target temperature and a duty or "
                + "heat capacity flow",
            HeaderRemedy
        );
    }

    /// <summary>Says what a table lacks: a heading, or else its numbers.</summary>
    public static InvalidInputException Incomplete(Table table)
    {
        if (table.IsUsable)
        {
            return new InvalidInputException(
                table.Place.ToString(),
                "no row of numbers stands under this header, in the same columns",
                "Add the streams, with the same separator as in the header"
            );
        }

        string headings = List(table.Header[0].Filled.Select(cell => Quote(cell.Text)), most: MostHeadingsQuoted);
        return new InvalidInputException(
            table.Place.ToString(),
            $"among {headings}, no heading names {List(LackingIn(table), "or")}",
            HeaderRemedy
        );
    }

    private static IEnumerable<Table> FirstRowsAsHeaders(Sheet sheet) =>
        sheet.Rows.Take(RowsToSearch).Select(row => new Table(sheet, [], [row], HeaderFinder.ColumnsOf([row])));

    private static IEnumerable<string> LackingIn(Table table)
    {
        if (!table.Has(Role.Supply))
        {
            yield return "the supply temperature";
        }

        if (!table.Has(Role.Target))
        {
            yield return "the target temperature";
        }

        if (!table.HasHeat)
        {
            yield return "a duty, a heat capacity flow, or a mass flow with a specific heat";
        }
    }
}
