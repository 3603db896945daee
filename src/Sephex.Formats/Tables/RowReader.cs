using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables;

/// <summary>A quantity from a cell in its bare unit, and how far rounding may have moved it.</summary>
internal sealed record Measured(double Value, double Rounding, Place Place);

/// <summary>A stream, latent heat or utility as its row gives it.</summary>
internal sealed record TableRow(Place Place, Cell? Name, bool IsUtility, IReadOnlyDictionary<Role, Measured> Values)
{
    /// <summary>What the row itself says it is, and where.</summary>
    public (StreamKind Kind, Place Place)? Stated { get; init; }

    /// <summary>What the label above it or its sheet's name says.</summary>
    public bool? IsHotByLabel { get; init; }

    /// <summary>As text with its unit, since money is converted only when the problem's cost basis is known.</summary>
    public ScalarNode? Price { get; init; }

    public Cell? Optional { get; init; }

    public Measured? this[Role role] => Values.GetValueOrDefault(role);
}

/// <summary>Reads the rows of one table. Every row is either returned, or reported as a fault, or named as skipped.</summary>
internal sealed class RowReader(Table table, ColumnPlan plan, Reading reading, List<(Place Place, string Why)> skipped)
{
    private static readonly string[] Totals =
    [
        "total",
        "totals",
        "sum",
        "subtotal",
        "summe",
        "gesamt",
        "somme",
        "suma",
        "σ",
        "net",
        "balance",
    ];
    private static readonly string[] Statistics =
    [
        "average",
        "mean",
        "max",
        "maximum",
        "min",
        "minimum",
        "count",
        "pinch",
        "target",
        "targets",
        "note",
        "notes",
        "source",
        "page",
        "rev",
        "revision",
        "date",
    ];

    private readonly TableColumn[] numeric = [.. plan.Numeric];
    private readonly HashSet<string> reported = [];
    private StreamKind? label = StreamKind.Read(
        table.Above.Count > 0 && table.Above[^1].Filled.Count() == 1 ? table.Above[^1].Filled.First().Text : null
    ) ?? StreamKind.Read(table.Sheet.Name);

    /// <summary>A least approach that stands in a row of its own.</summary>
    public Measured? MinApproach { get; private set; }

    public List<TableRow> Read()
    {
        List<TableRow> rows = [];
        bool ofUtilities = table.IsOfUtilities;
        int width = table.Header.Max(row => row.Cells.Length);
        foreach (SheetRow row in table.Above.Where(row => !TakeSetting(row)))
        {
            skipped.Add((row.Place, "above the header"));
        }

        Place previous = table.Header[^1].Place;
        bool foreign = false;
        foreach (SheetRow row in table.Body)
        {
            Cell[] cells =
            [
                .. row
                    .Cells.Take(table.Span.End)
                    .Skip(table.Span.First)
                    .OfType<Cell>()
                    .Where(cell => !CellNumbers.IsBlank(cell)),
            ];
            bool hasNumber = numeric.Any(column =>
                CellNumbers.IsNumber(row[column.Index]) || row[column.Index]?.Defect is not null
            );
            bool afterGap = row.Place.Line > previous.Line + 1;
            previous = row.Place;
            if (cells.Length == 0 || TakeSetting(row))
            {
                continue;
            }

            // After a gap, a row of text across the temperature columns heads a table of something else.
            foreign |= !hasNumber && afterGap && rows.Count > 0 && cells.Length >= 3 && IsForeignHeader(row);
            label = !hasNumber && cells.Length == 1 ? StreamKind.Read(cells[0].Text) ?? label : label;
            if (
                (
                    foreign ? "in another table"
                    : hasNumber ? WhyNotAStream(row, cells, rows)
                    : $"no numbers: {Quote(cells[0].Text)}"
                )
                is string why
            )
            {
                skipped.Add((row.Place, why));
            }
            else if (
                row.Ragged || (table.Sheet.Delimiter is ',' or ' ' && row.Cells.Skip(width).Any(CellNumbers.IsNumber))
            )
            {
                reading.Fail(
                    "",
                    row.Place,
                    $"this row has {(row.Ragged ? "fewer" : "more")} values than the table has columns",
                    row.Ragged
                        ? "Write - for a missing value, and put names with spaces or numbers in quotes"
                        : "Put quotes around a name or number that holds a comma or a space"
                );
            }
            else if (ReadRow(row, ofUtilities) is TableRow read)
            {
                rows.Add(read);
            }
        }

        if (table.Body.Where(row => row.Hidden).ToList() is { Count: > 0 } hidden)
        {
            reading.Note(
                hidden[0].Place,
                $"{Count(hidden.Count, "hidden row")} from here on {(hidden.Count == 1 ? "is" : "are")} read like the others"
            );
        }

        return rows;
    }

    private bool IsForeignHeader(SheetRow row) =>
        plan[Role.Supply].Concat(plan[Role.Target]).All(column => row[column.Index]?.Text.Length < 30)
        && row.Filled.All(cell => cell.Text.Split(' ').Length <= 4)
        && row.Filled.DistinctBy(cell => cell.Text).Count() == row.Filled.Count()
        && !row.Filled.First().Text.Contains(':')
        && StreamKind.Read(row.Filled.First().Text) is null
        && table.Sheet.Delimiter is not (' ' or TextSheets.WideSpace);

    private bool TakeSetting(SheetRow row)
    {
        Cell[] cells = [.. row.Filled.Take(4)];
        string[] parts = cells.Length == 1 ? cells[0].Text.Split('=', ':') : [.. cells.Select(cell => cell.Text)];
        if (
            parts.Length is not (2 or 3)
            || CellNumbers.IsNumber(cells[0])
            || Heading.Read([parts[0]]) is not { Role: Role.MinApproach } heading
        )
        {
            return false;
        }

        Cell value = cells.Length == 1 ? cells[0] with { Text = parts[1].Trim() } : cells[1];
        if (!CellNumbers.IsNumber(value) || CellNumbers.IsDoubtful(value))
        {
            return false;
        }

        CellNumber number = CellNumbers.Read(value, null, strict: false);
        string[] units =
        [
            number.Unit,
            parts.Length == 3 ? parts[2] : "",
            heading.Unit,
            .. plan[Role.Supply].Select(column => column.Heading.Unit),
        ];
        MinApproach = Convert(
            number with
            {
                Unit = units.FirstOrDefault(unit => Dimension.InTable(unit) == Dimension.Temperature) ?? "",
            },
            Dimension.TemperatureDifference,
            value.Place
        );
        return true;
    }

    private string? WhyNotAStream(SheetRow row, Cell[] cells, List<TableRow> earlier)
    {
        string[] words = Vocabulary.Words(cells.FirstOrDefault(cell => !CellNumbers.IsNumber(cell))?.Text ?? "");
        bool hasTemperatures =
            plan[Role.Temperature].Any(column => CellNumbers.IsNumber(row[column.Index]))
            || plan[Role.Supply].Concat(plan[Role.Target]).Count(column => CellNumbers.IsNumber(row[column.Index]))
                >= 2;
        bool anyTemperature =
            hasTemperatures
            || plan[Role.Supply].Concat(plan[Role.Target]).Any(column => CellNumbers.IsNumber(row[column.Index]));
        bool isTotal =
            words.Any(Totals.Contains)
            && (
                !anyTemperature
                || words.All(word => Totals.Contains(word) || word is "grand" or "hot" or "cold" or "streams" or "all")
            );
        return plan[Role.Active]
                .Any(column =>
                    row[column.Index]?.Text.ToLowerInvariant() is "no" or "n" or "false" or "0" or "off" or "nein"
                )
                ? "marked as not in use"
            : table.Sheet.Delimiter is not null && row[0]?.Text is ['#', ..] or ['/', '/', ..] && !hasTemperatures
                ? "a comment"
            : isTotal || (words.Length == 0 && !anyTemperature && IsSumOf(row, earlier)) ? "a total"
            : words.Length > 0
            && Statistics.Contains(words[0])
            && (!hasTemperatures || words.Length == 1 && words[0] is "average" or "mean" or "max" or "min")
                ? $"no stream: {Quote(string.Join(' ', words))}"
            : earlier.Count == 0
            && cells.Length > 3
            && cells.Index().All(cell => cell.Item.Text.Trim('(', ')') == $"{cell.Index + 1}")
                ? "the columns' numbers"
            : words.Length == 0 && cells.All(cell => cell.Text == "0") ? "only zeros"
            : null;
    }

    private bool IsSumOf(SheetRow row, List<TableRow> earlier) =>
        numeric.Any(column =>
            CellNumbers.IsNumber(row[column.Index])
            && Measure(row, column) is Measured sum
            && earlier.Count > 1
            && Math.Abs(sum.Value - earlier.Sum(other => other[column.Heading.Role]?.Value ?? 0))
                <= sum.Rounding + (1e-3 * Math.Abs(sum.Value))
        );

    private TableRow? ReadRow(SheetRow row, bool ofUtilities)
    {
        (StreamKind Kind, Place Place)? stated = null;
        foreach (
            Cell cell in plan[Role.Kind]
                .Select(column => row[column.Index])
                .OfType<Cell>()
                .Where(cell => !CellNumbers.IsBlank(cell))
        )
        {
            if (StreamKind.Read(cell.Text) is not StreamKind kind)
            {
                reading.Note(cell.Place, $"{Quote(cell.Text)} says neither hot nor cold, and is passed over");
                continue;
            }

            stated = (
                kind with
                {
                    IsHot = kind.IsHot ?? stated?.Kind.IsHot,
                    IsUtility = kind.IsUtility || stated?.Kind.IsUtility == true,
                },
                kind.IsHot is null && stated is not null ? stated.Value.Place : cell.Place
            );
        }

        bool isUtility = ofUtilities || label?.IsUtility == true || stated?.Kind.IsUtility == true;
        Dictionary<Role, Measured> values = [];
        ScalarNode? price = null;
        bool sound = true;
        using IDisposable? scope = isUtility ? reading.OnlyForNetworks() : null;
        foreach (
            TableColumn column in numeric.Where(column =>
                !CellNumbers.IsBlank(row[column.Index])
                && (isUtility || column.Heading.Role is not (Role.Price or Role.MaxDuty))
            )
        )
        {
            Role role = column.Heading.Role;
            if (Measure(row, column) is not Measured value)
            {
                sound = false;
            }
            else if (role == Role.Price)
            {
                price = ScalarNode.Quantity(value.Place, value.Value, PriceUnit(plan.Read(row, column).Unit));
            }
            else if (
                !values.TryAdd(role, value)
                && Math.Abs(values[role].Value - value.Value)
                    > values[role].Rounding + value.Rounding + (1e-6 * Math.Abs(value.Value))
            )
            {
                Fail(
                    value.Place,
                    $"two columns give the {ColumnPlan.Describe(role)}, here {Number(value.Value)} and in {values[role].Place.Address} {Number(values[role].Value)}",
                    "Remove or rename one of the columns",
                    once: $"{role}"
                );
                sound = false;
            }
        }

        Cell? Text(Role role) =>
            plan[role]
                .Select(column => row[column.Index])
                .FirstOrDefault(cell => role == Role.Name ? cell is not null : !CellNumbers.IsBlank(cell));
        return sound
            ? new TableRow(row.Place, Text(Role.Name), isUtility, values)
            {
                Stated = stated,
                IsHotByLabel = label?.IsHot,
                Price = price,
                Optional = Text(Role.Optional),
            }
            : null;
    }

    /// <summary>"per kW" is the bare unit, and a currency alone is that per kW.</summary>
    private static string PriceUnit(string unit) =>
        unit.Replace("per ", "/", StringComparison.OrdinalIgnoreCase).Trim() is "/kW" ? ""
        : Dimension.InTable(unit) == Dimension.Cost && !unit.Contains('/') ? unit + "/kW"
        : unit;

    private Measured? Measure(SheetRow row, TableColumn column)
    {
        Place place = row[column.Index]!.Place;
        CellNumber? number = null;
        try
        {
            number = plan.Read(row, column);
            return column.Heading.Role == Role.Price
                ? new Measured(number.Value, 0, place)
                : Convert(number, Heading.DimensionOf(column.Heading.Role)!, place);
        }
        catch (QuantityException error)
        {
            bool inHeading = number?.Unit == column.Heading.Unit;
            Fail(
                inHeading ? column.Cell.Place : place,
                $"{ColumnPlan.Describe(column.Heading.Role)}: {error.Message}",
                error.Remedy,
                once: inHeading ? $"{column.Index}" : null
            );
            return null;
        }
    }

    private Measured Convert(CellNumber number, Dimension dimension, Place place)
    {
        double value = reading.Quantities.Convert(number.Value, number.Unit, dimension);
        return new Measured(
            value,
            Math.Abs(reading.Quantities.Convert(number.Value + number.Rounding, number.Unit, dimension) - value),
            place
        );
    }

    private void Fail(Place place, string message, string remedy, string? once)
    {
        if (once is null || reported.Add(once))
        {
            reading.Fail("", place, message, remedy);
        }
    }
}
