using Sephex.Formats.Sheets;

namespace Sephex.Formats.Tables.Surveys;

/// <summary>A column of a survey. Its index counts from 0, and its cell is the lowest of its heading.</summary>
internal sealed record SurveyColumn(int Index, Cell Cell, string Title, SurveyHeading Heading)
{
    public Datum Datum => Heading.Datum;

    public Side Side => Heading.Side;

    public SurveyColumn As(Datum datum, Side side) =>
        this with
        {
            Heading = Heading with { Datum = datum, Side = side },
        };
}

/// <summary>A table with a row for each exchanger: its header, what its columns hold, and the rows below.</summary>
internal sealed record SurveyTable(Sheet Sheet, SheetRow[] Header, List<SurveyColumn> Columns)
{
    private const int RowsToSearch = 40;
    private const int MostHeaderRows = 3;

    public IEnumerable<SheetRow> Body => Sheet.Rows.SkipWhile(row => row != Header[^1]).Skip(1);

    /// <summary>The two sides that have both temperatures, hot or shell first; empty unless there are two.</summary>
    public Side[] Sides
    {
        get
        {
            bool HasEnds(Side side) => Find(Datum.Inlet, side) is not null && Find(Datum.Outlet, side) is not null;

            Side[][] pairs =
            [
                [Side.Hot, Side.Cold],
                [Side.Shell, Side.Tubes],
            ];
            return Array.Find(pairs, pair => pair.All(HasEnds)) ?? [];
        }
    }

    /// <summary>Tables of hot and of cold streams may stand side by side too, but have neither of these.</summary>
    public bool IsSurelySurvey =>
        Columns.Exists(column => column.Heading.NamesEquipment) || Find(Datum.Duty, Side.Both) is not null;

    /// <summary>Null unless some rows near the top name both temperatures of both sides.</summary>
    public static SurveyTable? In(Sheet sheet)
    {
        SheetRow[] top = [.. sheet.Rows.Take(RowsToSearch)];
        List<SurveyTable> tables = [];
        for (int count = 1; count <= MostHeaderRows; count++)
        {
            for (int first = 0; first + count <= top.Length; first++)
            {
                SheetRow[] header = top[first..(first + count)];
                if (header.All(row => row.LoneCell is null && !row.Cells.Any(CellNumbers.IsNumber)))
                {
                    tables.Add(new SurveyTable(sheet, header, ColumnsOf(header)));
                }
            }
        }

        // Ties go to the fewest rows, and then to the first.
        return tables
            .Where(table => table.Sides.Length > 0)
            .MaxBy(table => table.Columns.Count + table.Columns.Count(column => column.Heading.Unit.Length > 0));
    }

    public SurveyColumn? Find(Datum datum, Side side) =>
        Columns.Find(column => column.Datum == datum && column.Side == side);

    /// <summary>What stands above a column, top first.</summary>
    public string[] TextsAt(int index) => TextsAt(Header, index);

    private static string[] TextsAt(SheetRow[] header, int index) =>
        [
            .. header
                .Select(row => row.Covering(index))
                .OfType<Cell>()
                .Where(cell => !CellNumbers.IsBlank(cell))
                .Select(cell => cell.OneLine),
        ];

    private static List<SurveyColumn> ColumnsOf(SheetRow[] header)
    {
        List<SurveyColumn> columns = [];
        for (int index = 0; index < header.Max(row => row.Cells.Length); index++)
        {
            string[] texts = TextsAt(header, index);
            Cell? own = header.Select(row => row[index]).LastOrDefault(cell => !CellNumbers.IsBlank(cell));
            if (own is not null && SurveyHeading.Read(texts) is SurveyHeading heading)
            {
                columns.Add(new SurveyColumn(index, own, string.Join(' ', texts), heading));
            }
        }

        return
        [
            .. columns
                .Select(column => WithSideByPlace(column, columns))
                .Select(column => WithTrueDatum(column, columns)),
        ];
    }

    /// <summary>
    /// A heading that comes once for each side, and names none, belongs to the side that was last named.
    /// </summary>
    private static SurveyColumn WithSideByPlace(SurveyColumn column, List<SurveyColumn> all)
    {
        bool mayHaveSide = column.Datum is not (Datum.Tag or Datum.Area or Datum.U or Datum.Price or Datum.Case);
        bool hasTwin = all.Count(other => other.Datum == column.Datum) > 1;
        bool isThirdDuty =
            column.Datum == Datum.Duty && all.Count(other => other.Datum == Datum.Duty && other.Side == Side.Both) != 2;
        if (column.Side != Side.Both || !mayHaveSide || !hasTwin || isThirdDuty)
        {
            return column;
        }

        SurveyColumn? named = all.FindLast(other => other.Index < column.Index && other.Side != Side.Both);
        return column.As(column.Datum, named?.Side ?? Side.Both);
    }

    /// <summary>
    /// One film coefficient is the exchanger's U, and a bare Cp beside a mass flow is a specific heat.
    /// </summary>
    private static SurveyColumn WithTrueDatum(SurveyColumn column, List<SurveyColumn> all) =>
        column switch
        {
            { Datum: Datum.Film, Side: Side.Both } => column.As(Datum.U, Side.Both),
            { Datum: Datum.HeatCapacityFlow, Heading.Unit: "" }
                when all.Exists(other => other.Datum == Datum.MassFlow) => column.As(Datum.SpecificHeat, column.Side),
            _ => column,
        };
}
