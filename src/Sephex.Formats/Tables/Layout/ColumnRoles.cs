using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Layout;

/// <summary>Settles which columns of a table stand for what, from their headings and from what they hold.</summary>
internal sealed class ColumnRoles(Table table, TableData data, CaseChoice choice, Reading reading)
{
    /// <summary>More columns than this with one role are no repetition in other units.</summary>
    private const int MostColumnsInRole = 9;

    /// <summary>Parts of a plant may be called H or C, and units of measure are.</summary>
    private static readonly WordList HeadingsOfNoKind = new("unit units zone area plant site section");

    /// <summary>The columns of each role. Several must agree, as the same temperatures in °C and K do.</summary>
    public Dictionary<Role, TableColumn[]> Settle()
    {
        List<TableColumn> claims = [.. table.Columns.Where(HoldsWhatItClaims).Select(WithCpSettled)];
        ClaimKindsByContent(claims);
        ClaimCaps(claims);
        ClaimNamesIfNoneHas(claims);
        return claims.GroupBy(column => column.Role).ToDictionary(rivals => rivals.Key, SurestOf);
    }

    private static string WithoutDigits(TableColumn column) =>
        string.Concat(column.Title.Where(letter => !char.IsAsciiDigit(letter)));

    private static bool SaysUtility(Cell cell) => StreamKind.Read(cell.Text) is { IsUtility: true };

    private TableColumn[] SurestOf(IGrouping<Role, TableColumn> claims)
    {
        // As "Duty summer" beside "Duty winter".
        List<TableColumn> rivals = claims.Key.IsNumeric()
            ? choice.Narrow([.. claims], column => column.Title)
            : [.. claims];
        if (claims.Key is Role.Kind or Role.Forbidden or Role.Case)
        {
            return [.. rivals];
        }

        int surest = rivals.Max(column => column.Heading.Sureness);
        string[] surestTitles = [.. rivals.Where(column => column.Heading.Sureness == surest).Select(WithoutDigits)];

        // "CP 1" is as sure as "CP 2", whatever is known of the two digits.
        bool IsAsSure(TableColumn column) =>
            column.Heading.Sureness == surest
            || (claims.Key.IsNumeric() && surestTitles.Contains(WithoutDigits(column)));

        IEnumerable<TableColumn> winners = rivals.Where(IsAsSure);
        return [.. winners.Take(claims.Key.IsNumeric() ? MostColumnsInRole : 1)];
    }

    /// <summary>"From" and "To" may name equipment as well as temperatures.</summary>
    private bool HoldsWhatItClaims(TableColumn column) =>
        !column.Role.IsNumeric()
        || column.Heading.Sureness > Sureness.Likely
        || data.HasSome(column.Index, CellNumbers.IsMeantAsNumber);

    private TableColumn WithCpSettled(TableColumn column)
    {
        if (column.Role != Role.BareCp)
        {
            return column;
        }

        Role role = IsSpecificHeat(column) ? Role.SpecificHeat : Role.HeatCapacityFlow;
        return column with { Heading = column.Heading with { Role = role } };
    }

    /// <summary>By custom "Cp" is a specific heat and "CP" a heat capacity flow, but many tables mix them.</summary>
    private bool IsSpecificHeat(TableColumn cp)
    {
        Cell? first = data.CellsAt(cp.Index).FirstOrDefault(cell => cell is not null);
        if (CellNumbers.DimensionOf(first) is Dimension inCells)
        {
            return inCells == Dimension.SpecificHeat;
        }

        if (table.Has(Role.HeatCapacityFlow))
        {
            return true;
        }

        bool flowNeedsSpecificHeat = table.Has(Role.MassFlow) && !table.Has(Role.SpecificHeat);
        bool isInCapitals = cp.Title.Contains("CP", StringComparison.Ordinal);
        if (!flowNeedsSpecificHeat || !isInCapitals)
        {
            return flowNeedsSpecificHeat;
        }

        // Another "Cp" is then the specific heat, and a duty will show a wrong guess.
        bool standsTwice = table.Columns.Count(other => other.Role == Role.BareCp) > 1;
        if (standsTwice || table.Has(Role.Duty))
        {
            return false;
        }

        reading.Fail(
            cp.Cell.Place,
            $"beside a mass flow, {Quote(cp.Title)} may be a specific heat or a heat capacity flow",
            "Add its unit to the heading: kJ/(kg K) or kW/K"
        );
        return true;
    }

    /// <summary>Columns of kinds are known by what they hold, whatever their headings.</summary>
    private void ClaimKindsByContent(List<TableColumn> claims)
    {
        int[] headedAsKind = [.. claims.Where(column => column.Role == Role.Kind).Select(column => column.Index)];
        claims.RemoveAll(column => column.Role == Role.Kind);
        List<int> candidates = data.IndicesBesides(claims.Where(column => column.Role != Role.Case))
            .FindAll(MayHoldKinds);

        // The only column of names is not one of kinds, even if the streams are called H and C.
        List<TableColumn> names = claims.FindAll(column => column.Role == Role.Name);
        if (names.Count > 1)
        {
            candidates.AddRange(names.Select(column => column.Index));
        }

        foreach (int index in candidates)
        {
            // Under "Type", most rows may say "liquid" or "gas", and the last two that they are utilities.
            bool marksUtilities = headedAsKind.Contains(index) && data.HasSome(index, SaysUtility);
            if (marksUtilities || data.HasMostly(index, cell => StreamKind.Read(cell.Text) is not null))
            {
                claims.RemoveAll(column => column.Index == index);
                claims.Add(data.ColumnAt(index, Role.Kind));
            }
        }
    }

    /// <summary>Caps have many headings, and are known by being a heat flow that only utilities have.</summary>
    private void ClaimCaps(List<TableColumn> claims)
    {
        IEnumerable<TableColumn> settled = claims.Where(column =>
            column.Role is not (Role.Duty or Role.HeatCapacityFlow)
        );
        foreach (int index in data.IndicesBesides(settled))
        {
            string[] texts = [.. table.HeaderCellsAt(index).Select(cell => cell.Text)];
            Dimension? inCells = CellNumbers.DimensionOf(data.CellsAt(index).FirstOrDefault(CellNumbers.IsNumber));
            if (CapHeadings.Read(texts, inCells) is Heading heading && OnlyUtilitiesFill(index, claims))
            {
                claims.RemoveAll(column => column.Index == index);
                claims.Add(new TableColumn(index, data.HeadingCellAt(index), data.TitleAt(index), heading));
            }
        }
    }

    private bool OnlyUtilitiesFill(int index, List<TableColumn> claims)
    {
        List<TableColumn> kinds = claims.FindAll(column => column.Role == Role.Kind);
        bool IsUtility(SheetRow row) => kinds.Any(kind => row[kind.Index] is Cell cell && SaysUtility(cell));

        return table.IsOfUtilities || data.Rows.Where(row => CellNumbers.IsNumber(row[index])).All(IsUtility);
    }

    /// <summary>A column "Utility" says which utility serves a stream, not what the stream is.</summary>
    private bool MayHoldKinds(int index) =>
        !table
            .HeaderCellsAt(index)
            .Any(cell =>
                Vocabulary.NotionsOf(cell.Text) == Notion.Utility
                || HeadingsOfNoKind.Matches(cell.Text)
                || Vocabulary.Words(cell.Text) is [.., "unit" or "units"]
            );

    /// <summary>Without a heading for them, the names are in the first free column of text.</summary>
    private void ClaimNamesIfNoneHas(List<TableColumn> claims)
    {
        if (claims.Any(column => column.Role == Role.Name))
        {
            return;
        }

        IEnumerable<int> ofText = data.IndicesBesides(claims)
            .Where(index => data.HasMostly(index, cell => !CellNumbers.IsMeantAsNumber(cell)));
        bool NamesZones(int index) => Vocabulary.NotionsOf(data.TitleAt(index)).HasAny(Notion.Zone);

        claims.AddRange(ofText.OrderBy(NamesZones).Take(1).Select(index => data.ColumnAt(index, Role.Name)));
    }
}
