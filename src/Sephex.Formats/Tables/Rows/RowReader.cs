using Sephex.Formats.Documents;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Layout;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Rows;

/// <summary>Reads the cells of one row that is a stream, a latent heat or a utility.</summary>
internal sealed class RowReader(ColumnPlan plan, CellReader cellReader, Reading reading)
{
    private static readonly Stems NoLimit = new(
        "nolimit unlimit inf nocap unbound unrestrict unbegrenzt keine illimit ilimitad sinlimit sanslimit"
    );

    /// <summary>The columns of text that decide whether and how a row counts.</summary>
    private readonly TableColumn[] deciding =
    [
        .. plan[Role.Kind],
        .. plan[Role.Active],
        .. plan[Role.Case],
        .. plan[Role.Optional],
    ];

    private readonly TableColumn[] heats = [.. plan[Role.Duty], .. plan[Role.HeatCapacityFlow], .. plan[Role.MassFlow]];
    private readonly Dictionary<string, StreamKind?> kindsByText = [];
    private readonly List<Cell> unknownKinds = [];
    private readonly List<Cell> utilitiesByName = [];

    /// <summary>Null when a cell has a fault, which is then reported.</summary>
    /// <param name="row">The row.</param>
    /// <param name="setting">What its table, or a label above it, says that it is.</param>
    public TableRow? Read(SheetRow row, StreamKind setting)
    {
        if (!HasNoErrorInText(row))
        {
            return null;
        }

        StatedKind? stated = KindStatedIn(row);
        bool isUtility = setting.IsUtility || stated?.Kind.IsUtility == true || IsUtilityByLook(row);
        using IDisposable? scope = isUtility ? reading.OnlyForNetworks() : null;

        RowValues read = new();
        foreach (TableColumn column in plan.Numeric)
        {
            if (CellUnder(column, row, isUtility) is Cell cell)
            {
                ReadCell(cell, row, column, read);
            }
        }

        if (!read.IsSound)
        {
            return null;
        }

        return new TableRow(row, NameIn(row), isUtility, read.Values)
        {
            Stated = stated,
            IsHotByLabel = setting.IsHot,
            Price = read.Price,
            HasOpenRange = read.HasOpenRange,
            Optional = ValuesOf(Role.Optional, row).FirstOrDefault(),
            Forbidden = [.. ValuesOf(Role.Forbidden, row)],
        };
    }

    /// <summary>Any text is a name, even a dash or "NA".</summary>
    public Cell? NameIn(SheetRow row) => plan[Role.Name] is [TableColumn names] ? row[names.Index] : null;

    /// <summary>Says, once for the table, what was guessed or passed over in its rows.</summary>
    public void Warn()
    {
        if (unknownKinds.Count > 0)
        {
            string texts = List(unknownKinds.Select(cell => Quote(cell.Text)).Distinct());
            reading.Warn(unknownKinds[0].Place, $"passed over, since it says neither hot nor cold: {texts}");
        }

        if (utilitiesByName.Count > 0)
        {
            string names = List(utilitiesByName.Select(cell => Quote(cell.Text)));
            reading.Warn(utilitiesByName[0].Place, $"taken as a utility, by its name and for having no heat: {names}");
        }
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

    /// <summary>The cell to read for a column; null when it has no value for this row.</summary>
    private static Cell? CellUnder(TableColumn column, SheetRow row, bool isUtility)
    {
        // One temperature may be merged across both ends.
        Cell? cell = column.Role == Role.Target ? row.Covering(column.Index) : row[column.Index];
        bool isForUtilities = column.Role is Role.Price or Role.MaxDuty;
        if (CellNumbers.IsBlank(cell) || (isForUtilities && !isUtility))
        {
            return null;
        }

        bool saysNoLimit =
            column.Role == Role.MaxDuty
            && !cell!.Text.Any(char.IsAsciiDigit)
            && (cell.Text == "∞" || NoLimit.AreIn(cell.Text));
        return saysNoLimit ? null : cell;
    }

    private void ReadCell(Cell cell, SheetRow row, TableColumn column, RowValues read)
    {
        if (column.Role.IsTemperature() && CellRange.Read(cell) is CellRange range)
        {
            // It must agree with a temperature that has a cell of its own.
            read.HasOpenRange = !range.IsDirected;
            Add(Role.Supply, cellReader.Measure(range.From, row, column), read);
            Add(Role.Target, cellReader.Measure(range.To, row, column), read);
            return;
        }

        Measured? value = cellReader.Measure(cell, row, column);
        if (value is not null && column.Role == Role.Price)
        {
            read.Price = cellReader.PriceIn(cell, row, column);
        }
        else
        {
            Add(column.Role, value, read);
        }
    }

    private void Add(Role role, Measured? value, RowValues read)
    {
        if (value is null || !cellReader.TryAdd(read.Values, role, value))
        {
            read.IsSound = false;
        }
    }

    /// <summary>False, with a fault, when an error hides the row's kind or case. A date may well name a case.</summary>
    private bool HasNoErrorInText(SheetRow row)
    {
        foreach (TableColumn column in deciding)
        {
            if (row[column.Index] is { Defect: string defect, IsError: true } cell)
            {
                reading.Fail(cell.Place, $"{column.Role.Describe()}: the cell {defect}", "Correct the cell");
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// A row without any heat is a utility if it has a price, or if it is called "HP steam" or the like.
    /// </summary>
    private bool IsUtilityByLook(SheetRow row)
    {
        foreach (TableColumn column in heats)
        {
            if (!CellNumbers.IsBlank(row[column.Index]))
            {
                return false;
            }
        }

        if (ValuesOf(Role.Price, row).Any(cell => CellNumbers.IsNumber(cell) && !CellNumbers.IsZero(cell)))
        {
            return true;
        }

        if (NameIn(row) is not Cell name || !UtilityNames.IsPlain(name.Text))
        {
            return false;
        }

        utilitiesByName.Add(name);
        return true;
    }

    private IEnumerable<Cell> ValuesOf(Role role, SheetRow row) =>
        plan[role].Select(column => row[column.Index]).OfType<Cell>().Where(cell => !CellNumbers.IsBlank(cell));

    private StatedKind? KindStatedIn(SheetRow row)
    {
        StatedKind? stated = null;
        foreach (Cell cell in ValuesOf(Role.Kind, row))
        {
            if (KindOf(cell.Text) is StreamKind kind)
            {
                StatedKind here = new(kind, cell.Place);
                stated = stated is null ? here : Combine(stated, here);
            }
            else
            {
                unknownKinds.Add(cell);
            }
        }

        return stated;
    }

    /// <summary>A column of kinds has few different texts, so each is read once.</summary>
    private StreamKind? KindOf(string text)
    {
        if (!kindsByText.TryGetValue(text, out StreamKind? kind))
        {
            kind = StreamKind.Read(text);
            kindsByText[text] = kind;
        }

        return kind;
    }

    /// <summary>What the row's cells of numbers have given so far.</summary>
    private sealed class RowValues
    {
        public Dictionary<Role, Measured> Values { get; } = [];

        public ScalarNode? Price { get; set; }

        public bool HasOpenRange { get; set; }

        public bool IsSound { get; set; } = true;
    }
}
