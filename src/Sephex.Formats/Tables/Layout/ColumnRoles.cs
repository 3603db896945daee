using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Layout;

/// <summary>Settles which columns of a table stand for what, from their headings and from what they hold.</summary>
internal sealed class ColumnRoles(Table table, TableData data, Reading reading)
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
        ClaimNamesIfNoneHas(claims);
        return claims.GroupBy(column => column.Role).ToDictionary(rivals => rivals.Key, SurestOf);
    }

    private static TableColumn[] SurestOf(IGrouping<Role, TableColumn> rivals)
    {
        int surest = rivals.Max(column => column.Heading.Sureness);
        bool mayRepeat = rivals.Key.IsNumeric() || rivals.Key == Role.Kind;
        IEnumerable<TableColumn> winners = rivals.Where(column => column.Heading.Sureness == surest);
        return [.. winners.Take(mayRepeat ? MostColumnsInRole : 1)];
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
        if (first is not null && Dimension.InTable(QuantityText.Split(first.Text).Unit) is Dimension inCells)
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
        claims.RemoveAll(column => column.Role == Role.Kind);
        List<int> candidates = data.IndicesBesides(claims).FindAll(MayHoldKinds);

        // The only column of names is not one of kinds, even if the streams are called H and C.
        List<TableColumn> names = claims.FindAll(column => column.Role == Role.Name);
        if (names.Count > 1)
        {
            candidates.AddRange(names.Select(column => column.Index));
        }

        foreach (int index in candidates)
        {
            if (data.HasMostly(index, cell => StreamKind.Read(cell.Text) is not null))
            {
                claims.RemoveAll(column => column.Index == index);
                claims.Add(data.ColumnAt(index, Role.Kind));
            }
        }
    }

    /// <summary>A column "Utility" says which utility serves a stream, not what the stream is.</summary>
    private bool MayHoldKinds(int index) =>
        !table
            .HeaderCellsAt(index)
            .Any(cell => Vocabulary.NotionsOf(cell.Text) == Notion.Utility || HeadingsOfNoKind.Matches(cell.Text));

    /// <summary>Without a heading for them, the names are in the first free column of text.</summary>
    private void ClaimNamesIfNoneHas(List<TableColumn> claims)
    {
        if (claims.Any(column => column.Role == Role.Name))
        {
            return;
        }

        foreach (int index in data.IndicesBesides(claims))
        {
            if (data.HasMostly(index, cell => !CellNumbers.IsNumber(cell)))
            {
                claims.Add(data.ColumnAt(index, Role.Name));
                return;
            }
        }
    }
}
