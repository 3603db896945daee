using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables;

/// <summary>Settles which column of a table stands for what, in which unit and with which decimal mark, and says so.</summary>
internal sealed class ColumnPlan
{
    private readonly Table table;
    private readonly Reading reading;
    private readonly char? givenMark;
    private readonly Dictionary<Role, TableColumn[]> columns = [];
    private readonly Dictionary<int, char?> marks = [];
    private readonly SheetRow[] data;

    public ColumnPlan(Table table, Reading reading, char? givenMark)
    {
        (this.table, this.reading, this.givenMark) = (table, reading, givenMark);
        data = [.. table.Body.Where(row => row.Cells.Count(CellNumbers.IsNumber) >= 2)];
        List<TableColumn> claims = [.. table.Columns.Where(HoldsWhatItClaims).Select(SettleCp)];
        claims.RemoveAll(column => column.Heading.Role == Role.Kind);
        claims.AddRange(KindColumns(claims));
        claims.RemoveAll(column =>
            column.Heading.Role == Role.Name
            && claims.Any(other => other.Heading.Role == Role.Kind && other.Index == column.Index)
        );
        claims.AddRange(
            claims.Any(column => column.Heading.Role == Role.Name)
                ? []
                : Unclaimed(claims)
                    .Where(index => Share(index, cell => !CellNumbers.IsNumber(cell)) > 0.5)
                    .Take(1)
                    .Select(index => Claim(index, Role.Name))
        );
        foreach (IGrouping<Role, TableColumn> rivals in claims.GroupBy(column => column.Heading.Role))
        {
            // Columns that are equally sure must agree, as the same temperatures in °C and K do.
            int surest = rivals.Max(column => column.Heading.Sureness);
            columns[rivals.Key] =
            [
                .. rivals
                    .Where(column => column.Heading.Sureness == surest)
                    .Take(Heading.DimensionOf(rivals.Key) is null && rivals.Key != Role.Kind ? 1 : 9),
            ];
        }

        List<string> assumed = [];
        foreach (Role role in columns.Keys.Order().ToList())
        {
            columns[role] = [.. columns[role].Select(column => WithUnit(column, assumed))];
        }

        SettleMarks(assumed);
        Explain(assumed);
    }

    public IEnumerable<TableColumn> Numeric =>
        columns.Where(entry => Heading.DimensionOf(entry.Key) is not null).SelectMany(entry => entry.Value);

    public TableColumn[] this[Role role] => columns.GetValueOrDefault(role, []);

    public static string Describe(Role role) =>
        role switch
        {
            Role.Supply => "supply temperature",
            Role.Target => "target temperature",
            Role.HeatCapacityFlow => "heat capacity flow",
            Role.MassFlow => "mass flow",
            Role.SpecificHeat => "specific heat",
            Role.LatentHeat => "latent heat",
            Role.Film => "film coefficient",
            Role.Contribution => "approach contribution",
            Role.MinApproach => "least approach",
            Role.MaxDuty => "greatest duty",
            Role.Active => "whether to use the row",
            _ => role.ToString().ToLowerInvariant(),
        };

    /// <summary>A cell's number with its own unit, or else that in the cell to its right, or else its column's.</summary>
    /// <exception cref="QuantityException">The cell holds no number.</exception>
    public CellNumber Read(SheetRow row, TableColumn column)
    {
        CellNumber number = CellNumbers.Read(
            row[column.Index]!,
            givenMark ?? marks[column.Index],
            strict: givenMark is not null
        );
        string unit =
            number.Unit.Length > 0
            && !(number.Unit.Length == 1 && column.Heading.Unit.StartsWith(number.Unit, StringComparison.Ordinal))
                ? number.Unit
                : UnitBeside(row, column) ?? column.Heading.Unit;
        return number with { Unit = unit };
    }

    private string? UnitBeside(SheetRow row, TableColumn column) =>
        row[column.Index + 1] is { Number: null } next
        && table.Header.Any(header =>
            header[column.Index + 1]?.Text.ToLowerInvariant() is "unit" or "units" or "uom" or "einheit"
        )
            ? next.Text
            : null;

    private double Share(int index, Func<Cell, bool> holds)
    {
        Cell[] cells =
        [
            .. data.Take(200).Select(row => row[index]).OfType<Cell>().Where(cell => !CellNumbers.IsBlank(cell)),
        ];
        return cells.Length == 0 ? 0 : (double)cells.Count(holds) / cells.Length;
    }

    /// <summary>"From" and "To" may name equipment as well as temperatures.</summary>
    private bool HoldsWhatItClaims(TableColumn column) =>
        Heading.DimensionOf(column.Heading.Role) is null
        || column.Heading.Sureness > 2
        || Share(column.Index, cell => CellNumbers.IsNumber(cell) || cell.Defect is not null) > 0;

    private TableColumn SettleCp(TableColumn column)
    {
        if (column.Heading.Role != Role.BareCp)
        {
            return column;
        }

        bool capitals = column.Title.Contains("CP", StringComparison.Ordinal);
        Dimension? inCells = data.Select(row => row[column.Index])
            .OfType<Cell>()
            .Take(1)
            .Select(cell => Dimension.InTable(QuantityReader.Split(cell.Text).Unit))
            .FirstOrDefault();
        bool besideFlow = table.Has(Role.MassFlow) && !table.Has(Role.SpecificHeat);
        bool twice = table.Columns.Count(other => other.Heading.Role == Role.BareCp) > 1;
        if (besideFlow && capitals && !twice && inCells is null && !table.Has(Role.HeatCapacityFlow, Role.Duty))
        {
            reading.Fail(
                "",
                column.Cell.Place,
                $"beside a mass flow, {Quote(column.Title)} may be a specific heat or a heat capacity flow",
                "Add its unit to the heading: kJ/(kg K) or kW/K"
            );
        }

        bool specific = inCells is not null
            ? inCells == Dimension.SpecificHeat
            : (besideFlow && (!capitals || !twice && !table.Has(Role.Duty))) || table.Has(Role.HeatCapacityFlow);
        return column with
        {
            Heading = column.Heading with { Role = specific ? Role.SpecificHeat : Role.HeatCapacityFlow },
        };
    }

    private IEnumerable<int> Unclaimed(List<TableColumn> claims) =>
        Enumerable
            .Range(
                table.Span.First,
                Math.Max(
                    0,
                    Math.Min(table.Span.End, data.Select(row => row.Cells.Length).DefaultIfEmpty().Max())
                        - table.Span.First
                )
            )
            .Where(index => claims.All(column => column.Index != index));

    /// <summary>Known by what they hold, whatever their headings. The only column of names is not one, even if the streams are H and C.</summary>
    private List<TableColumn> KindColumns(List<TableColumn> claims)
    {
        TableColumn[] names = [.. claims.Where(column => column.Heading.Role == Role.Name)];
        IEnumerable<int> open = Unclaimed(claims)
            .Where(index =>
                table.Header.All(row => Vocabulary.NotionsOf(row[index]?.Text ?? "") != Notion.Utility)
                && !IsUnitColumn(index)
            )
            .Concat(names.Length > 1 ? names.Select(column => column.Index) : []);
        return
        [
            .. open.Where(index => Share(index, cell => StreamKind.Read(cell.Text) is not null) > 0.5)
                .Select(index => Claim(index, Role.Kind)),
        ];
    }

    private bool IsUnitColumn(int index) =>
        table.Header.Any(row =>
            row[index]?.Text.ToLowerInvariant()
                is "unit"
                    or "units"
                    or "zone"
                    or "area"
                    or "plant"
                    or "site"
                    or "section"
        );

    private TableColumn Claim(int index, Role role)
    {
        Cell cell = table.Header.Select(row => row[index]).FirstOrDefault(cell => cell is not null)
            ?? new Cell(table.Header[0].Place with { Column = index + 1 }, "");
        return new TableColumn(index, cell, cell.Text, new Heading(role, 1, ""));
    }

    /// <summary>A missing unit is that of the other temperatures, or the one that a title gives, or the bare unit.</summary>
    private TableColumn WithUnit(TableColumn column, List<string> assumed)
    {
        Role role = column.Heading.Role;
        if (
            Heading.DimensionOf(role) is not Dimension dimension
            || role == Role.Price
            || column.Heading.Unit.Length > 0
            || Share(column.Index, cell => QuantityReader.Split(cell.Text).Unit.Length == 0) == 0
            || data.Any(row => UnitBeside(row, column) is not null)
        )
        {
            return column;
        }

        string? degrees = new[] { Role.Supply, Role.Target, Role.Temperature }
            .SelectMany(other => this[other])
            .Select(other => other.Heading.Unit)
            .FirstOrDefault(unit => unit.Length > 0);
        bool isDegrees = dimension == Dimension.Temperature || dimension == Dimension.TemperatureDifference;
        string? unit = (isDegrees ? degrees : null) ?? UnitInTitles(dimension);
        if (unit is null && !isDegrees && degrees is not null && UnitParser.Parse(degrees)?.Factor < 1)
        {
            reading.Fail(
                "",
                column.Cell.Place,
                $"{Quote(column.Title)} has no unit, and with temperatures in {degrees} it need not be {dimension.Unit}",
                $"Add its unit to the heading, such as {dimension.Examples}"
            );
        }

        unit ??= dimension.Unit;
        assumed.Add($"{unit} for {Describe(role)}");
        return column with { Heading = column.Heading with { Unit = unit } };
    }

    /// <summary>As in "All temperatures in K" or "Duties [MW]".</summary>
    private string? UnitInTitles(Dimension dimension) =>
        table
            .Above.Concat(table.Body.Except(data).Take(50))
            .SelectMany(row => row.Filled)
            .SelectMany(cell =>
                $" {cell.Text}".Split([" in ", " In ", " IN ", "(", "[", ":", ", "], StringSplitOptions.None).Skip(1)
            )
            .Select(rest => rest.Split([',', ';', ']']).First().Trim().TrimEnd('.'))
            .SelectMany(rest => new[] { rest, rest.Split(')')[0], rest.Split(' ')[0] })
            .FirstOrDefault(unit => (unit.Length > 1 || unit == "K") && Dimension.InTable(unit) == dimension);

    private void SettleMarks(List<string> assumed)
    {
        foreach (TableColumn column in Numeric)
        {
            marks[column.Index] = CellNumbers.MarkShownBy(
                data.Select(row => row[column.Index]),
                Heading.DimensionOf(column.Heading.Role) == Dimension.Temperature ? 4000 : double.PositiveInfinity
            );
        }

        char[] shown = [.. marks.Values.OfType<char>().Distinct()];
        foreach (TableColumn column in Numeric.Where(_ => givenMark is null))
        {
            if (data.Select(row => row[column.Index]).FirstOrDefault(CellNumbers.IsDoubtful) is not Cell doubtful)
            {
                continue;
            }

            // Commas between values go with a decimal point, and semicolons with a decimal comma.
            bool comma = doubtful.Text.Contains(',');
            char? usual = table.Sheet.Delimiter switch
            {
                ',' => '.',
                ';' when comma => ',',
                ' ' or TextSheets.WideSpace when !comma => '.',
                _ => null,
            };
            marks[column.Index] ??=
                shown.Length == 1 ? shown[0]
                : shown.Length == 0 ? usual
                : null;
            if (marks[column.Index] is char mark && (comma || mark == ','))
            {
                assumed.Add(
                    $"that {Quote(doubtful.Text)} means {Number(CellNumbers.Read(doubtful, mark, strict: false).Value)}"
                );
            }
        }
    }

    private void Explain(List<string> assumed)
    {
        Place place = table.Header[0].Place;
        TableColumn[] used = [.. columns.Values.SelectMany(group => group).OrderBy(column => column.Index)];
        static string Unit(TableColumn column) => column.Heading.Unit.Length > 0 ? $" in {column.Heading.Unit}" : "";
        string Name(Cell cell) =>
            $"{(cell.Place.Line == place.Line || place.Line > 0 ? cell.Place.ColumnName : cell.Place.Address)} {Quote(cell.Text.ReplaceLineEndings(" "))}";
        reading.Note(
            place,
            $"columns: {string.Join("; ", used.Select(column => $"{Name(column.Cell with { Text = column.Title })} is {Describe(column.Heading.Role)}{Unit(column)}"))}"
        );
        if (
            Unclaimed([.. used])
                .Select(index => Claim(index, Role.Name).Cell)
                .Where(cell => cell.Text.Length > 0)
                .ToList() is
            { Count: > 0 } unused
        )
        {
            reading.Note(place, $"columns not used: {List(unused.Select(Name), most: 20)}");
        }

        if (assumed.Count > 0)
        {
            reading.Note(place, $"assumed {List(assumed, most: 20)}");
        }
    }
}
