using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Layout;
using Sephex.Formats.Tables.Rows;
using Sephex.Formats.Tables.Settings;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Items;

/// <summary>
/// Finds the columns of a table that are not read, but look like something that a network must obey. A network that
/// broke them would look as good as any other, so the user is asked.
/// </summary>
internal sealed class UnreadConstraints(ReadTable table, NameIndex names, TableOptions options, Reading reading)
{
    /// <summary>Values enough to tell whether a column holds names.</summary>
    private const int SampleSize = 200;

    private static readonly Stems Matching = new("match partner pair compulsory mandatory allowed exchangewith");

    /// <summary>Reports each such column, and returns their positions.</summary>
    public List<int> Report()
    {
        List<int> reported = [];
        foreach (int index in table.Plan.Unused.Concat(DutiesOfUtilitiesAlone()))
        {
            if ((AsNames(index) ?? AsLimit(index) ?? AsCost(index)) is Suspicion suspicion)
            {
                reading.Doubt(
                    table.Plan.Data.HeadingCellAt(index).Place,
                    $"column {ColumnNotes.NameOf(table.Table, index)} is not used, but {suspicion.Why}",
                    $"{suspicion.Remedy}, or have the column ignored",
                    Setting.IgnoredColumns
                );
                reported.Add(index);
            }
        }

        WarnOfCellsNotUsed(reported);
        return reported;
    }

    private static bool IsSomething(Cell? cell) => !CellNumbers.IsBlank(cell) && !CellNumbers.IsZero(cell);

    /// <summary>A column of duties in which no stream has one is not used either.</summary>
    private IEnumerable<int> DutiesOfUtilitiesAlone()
    {
        IEnumerable<int> duties = table.Plan[Role.Duty].Select(column => column.Index);
        return duties.Where(index => table.Rows.All(row => row.IsUtility || CellNumbers.IsBlank(row.Source[index])));
    }

    private Suspicion? AsNames(int index)
    {
        TableRow[] sample = [.. table.Rows.Where(row => IsSomething(row.Source[index])).Take(SampleSize)];

        // Where streams are numbered, any column of small numbers holds their names.
        bool numbersMayBeNames = Matching.AreIn(table.Table.TitleAt(index));
        bool NamesOthers(TableRow row)
        {
            Cell cell = row.Source[index]!;
            bool mayBeName = numbersMayBeNames || !CellNumbers.IsMeantAsNumber(cell);
            List<NamedItem[]>? named = mayBeName ? names.Find(cell.Text) : null;
            return named is not null && named.Any(items => items[0].Row.Name?.Text != row.Name?.Text);
        }

        TableRow[] naming = Array.FindAll(sample, NamesOthers);

        // A remark may name a stream now and then, and so most values must, unless the heading speaks of matches.
        int fewest = numbersMayBeNames ? 1 : (sample.Length / 2) + 1;
        if (naming.Length < fewest)
        {
            return null;
        }

        Cell example = naming[0].Source[index]!;
        return new Suspicion(
            $"it holds the names of other streams, as {Quote(example.OneLine)} in {example.Place.Address}",
            "If these may not be matched, head it 'Forbidden matches'"
        );
    }

    private Suspicion? AsLimit(int index)
    {
        IEnumerable<Cell?> ofUtilities = table.Rows.Where(row => row.IsUtility).Select(row => row.Source[index]);
        Cell? example = ofUtilities.FirstOrDefault(cell =>
            IsSomething(cell) && (cell!.Number is not null || TypedNumber.Of(cell.Text).IsNumber)
        );
        if (example is null || options.UtilitiesAreGiven)
        {
            return null;
        }

        string[] texts = [.. table.Table.HeaderCellsAt(index).Select(cell => cell.Text)];
        HeadingText heading = HeadingText.Read(texts);
        bool isHeatFlow =
            Heading.Read(texts)?.Role is Role.Duty or Role.MaxDuty
            || Dimension.InTable(heading.AnyUnit) == Dimension.HeatFlow
            || CellNumbers.DimensionOf(example) == Dimension.HeatFlow;
        if (!isHeatFlow && !CapHeadings.SpeaksOfLimit(heading.Label))
        {
            return null;
        }

        return new Suspicion(
            $"it gives a utility {(isHeatFlow ? "a heat flow" : "a limit")}, "
                + $"as {Quote(example.Text)} in {example.Place.Address}",
            "If that is a cap, give it as a heat flow under 'Max duty'"
        );
    }

    private Suspicion? AsCost(int index)
    {
        bool isCost = !options.CostsAreGiven && SettingLabel.Read(table.Table.TitleAt(index)) is { IsCost: true };
        if (!isCost || !table.Rows.Any(row => IsSomething(row.Source[index])))
        {
            return null;
        }

        return new Suspicion(
            "it looks like a cost of exchangers",
            "Move it to a block of its own, apart from the streams"
        );
    }

    /// <summary>The columns that streams and utilities share have a meaning for only one of the two.</summary>
    private void WarnOfCellsNotUsed(List<int> reported)
    {
        IEnumerable<TableColumn> duties = table.Plan[Role.Duty].Where(column => !reported.Contains(column.Index));
        bool HasDutyButNoCap(TableRow row) =>
            row[Role.MaxDuty] is null && duties.Any(column => IsSomething(row.Source[column.Index]));

        List<TableRow> withDuty = table.Rows.FindAll(row => row.IsUtility && HasDutyButNoCap(row));
        if (withDuty.Count > 0 && !options.UtilitiesAreGiven)
        {
            reading.Warn(
                withDuty[0].Place,
                $"the duty of a utility is not used ({List(withDuty.Select(row => row.Title))}); "
                    + "for a cap, add a column Max duty"
            );
        }

        foreach (TableColumn caps in table.Plan[Role.MaxDuty])
        {
            TableRow[] capped =
            [
                .. table.Rows.Where(row => !row.IsUtility && CellNumbers.IsNumber(row.Source[caps.Index])),
            ];
            if (capped.Length > 0)
            {
                reading.Warn(
                    capped[0].Place,
                    $"only a utility can have a greatest duty, "
                        + $"and that of {List(capped.Select(row => row.Title))} is not used"
                );
            }
        }
    }

    private sealed record Suspicion(string Why, string Remedy);
}
