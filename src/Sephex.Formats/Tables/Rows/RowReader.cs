using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Layout;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Rows;

/// <summary>Reads the cells of one row that is a stream, a latent heat or a utility.</summary>
internal sealed class RowReader(ColumnPlan plan, CellReader cellReader, Reading reading)
{
    /// <summary>Null when a cell has a fault, which is then reported.</summary>
    /// <param name="row">The row.</param>
    /// <param name="setting">What its table, or a label above it, says that it is.</param>
    public TableRow? Read(SheetRow row, StreamKind setting)
    {
        StatedKind? stated = KindStatedIn(row);
        bool isUtility = setting.IsUtility || stated?.Kind.IsUtility == true;
        using IDisposable? scope = isUtility ? reading.OnlyForNetworks() : null;

        Dictionary<Role, Measured> values = [];
        ScalarNode? price = null;
        bool isSound = true;
        foreach (TableColumn column in plan.Numeric)
        {
            bool isForUtilities = column.Role is Role.Price or Role.MaxDuty;
            if (CellNumbers.IsBlank(row[column.Index]) || (isForUtilities && !isUtility))
            {
                continue;
            }

            if (cellReader.Measure(row, column) is not Measured value)
            {
                isSound = false;
            }
            else if (column.Role == Role.Price)
            {
                price = cellReader.PriceIn(row, column);
            }
            else if (!cellReader.TryAdd(values, column.Role, value))
            {
                isSound = false;
            }
        }

        if (!isSound)
        {
            return null;
        }

        // Any text is a name, even a dash or "NA".
        Cell? name = plan[Role.Name] is [TableColumn names] ? row[names.Index] : null;
        return new TableRow(row.Place, name, isUtility, values)
        {
            Stated = stated,
            IsHotByLabel = setting.IsHot,
            Price = price,
            Optional = ValuesOf(Role.Optional, row).FirstOrDefault(),
        };
    }

    /// <summary>One column may say "hot", and another "utility".</summary>
    private static StatedKind Combine(StatedKind earlier, StatedKind later)
    {
        StreamKind kind = later.Kind with
        {
            IsHot = later.Kind.IsHot ?? earlier.Kind.IsHot,
            IsUtility = later.Kind.IsUtility || earlier.Kind.IsUtility,
        };
        return new StatedKind(kind, later.Kind.IsHot is null ? earlier.Place : later.Place);
    }

    private IEnumerable<Cell> ValuesOf(Role role, SheetRow row) =>
        plan[role].Select(column => row[column.Index]).OfType<Cell>().Where(cell => !CellNumbers.IsBlank(cell));

    private StatedKind? KindStatedIn(SheetRow row)
    {
        StatedKind? stated = null;
        foreach (Cell cell in ValuesOf(Role.Kind, row))
        {
            if (StreamKind.Read(cell.Text) is StreamKind kind)
            {
                StatedKind here = new(kind, cell.Place);
                stated = stated is null ? here : Combine(stated, here);
            }
            else
            {
                reading.Note(cell.Place, $"{Quote(cell.Text)} says neither hot nor cold, and is passed over");
            }
        }

        return stated;
    }
}
