using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Layout;
using Sephex.Formats.Tables.Rows;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Surveys;

/// <summary>Reads the cells of a survey, each in its own unit or its heading's.</summary>
internal sealed class SurveyCells(SurveyTable table, char? givenMark, Reading reading)
{
    /// <summary>In °C, K or °F. No process is hotter, so "4.500" among temperatures is not 4500.</summary>
    private const double HighestTemperature = 4000;

    private readonly Dictionary<int, char?> marks = table.Columns.ToDictionary(
        column => column.Index,
        column => MarkOf(table, column)
    );
    private readonly HashSet<int> reported = [];
    private readonly List<string> assumed = [];

    /// <summary>The unit of the first column of temperatures that has one.</summary>
    public string? Degrees { get; } =
        table
            .Columns.Find(column => column.Heading is { Datum: Datum.Inlet or Datum.Outlet, Unit.Length: > 0 })
            ?.Heading.Unit;

    /// <summary>Null where there is no such column, or the cell is blank.</summary>
    public Cell? CellOf(SheetRow row, Datum datum, Side side = Side.Both) =>
        table.Find(datum, side) is SurveyColumn column && !CellNumbers.IsBlank(row[column.Index])
            ? row[column.Index]
            : null;

    /// <summary>Null also after a fault.</summary>
    public Measured? Measure(SheetRow row, Datum datum, Side side = Side.Both)
    {
        if (CellOf(row, datum, side) is not Cell cell)
        {
            return null;
        }

        SurveyColumn column = table.Find(datum, side)!;
        try
        {
            if (cell.IsFromAbove && datum is Datum.Duty or Datum.Area)
            {
                throw new QuantityException("the cell is merged over several rows", "Give each row its own");
            }

            CellNumber number = NumberIn(cell, column);
            Dimension dimension = column.Heading.Dimension!;
            return datum == Datum.Price
                ? new(number.Value, 0, cell.Place)
                : Measured.Of(number, dimension, cell.Place, reading.Quantities);
        }
        catch (QuantityException error)
        {
            reading.Fail(cell.Place, $"under {Quote(column.Title)}: {error.Message}", error.Remedy, error.Setting);
            return null;
        }
    }

    /// <summary>As text with its unit, since money is converted only when the cost basis is known.</summary>
    public ScalarNode? PriceIn(SheetRow row)
    {
        if (Measure(row, Datum.Price) is not Measured price)
        {
            return null;
        }

        string unit = NumberIn(CellOf(row, Datum.Price)!, table.Find(Datum.Price, Side.Both)!).Unit;
        return ScalarNode.Quantity(price.Place, price.Value, CellReader.PriceUnit(unit));
    }

    public void WarnOfAssumptions()
    {
        if (assumed.Count > 0)
        {
            reading.Warn(table.Header[0].Place, $"assumed {List(assumed)}");
        }
    }

    private static char? MarkOf(SurveyTable table, SurveyColumn column)
    {
        double largest =
            column.Heading.Dimension == Dimension.Temperature ? HighestTemperature : double.PositiveInfinity;
        IEnumerable<Cell?> cells = column.Heading.Dimension is null ? [] : table.Body.Select(row => row[column.Index]);
        return table.Sheet.DecimalMark ?? CellNumbers.MarkShownBy(cells, largest);
    }

    private CellNumber NumberIn(Cell cell, SurveyColumn column)
    {
        char? mark = givenMark ?? marks[column.Index];
        if (mark is null && CellNumbers.IsDoubtful(cell))
        {
            mark = DecimalMarks.MarkFromElsewhere([.. marks.Values.OfType<char>().Distinct()], table.Sheet, cell);
        }

        CellNumber number = CellNumbers.Read(cell, mark, strict: givenMark is not null);
        return number.Unit.Length > 0 ? number : number with { Unit = UnitOf(column) };
    }

    private string UnitOf(SurveyColumn column)
    {
        Dimension dimension = column.Heading.Dimension!;
        bool isInDegrees = dimension == Dimension.Temperature || dimension == Dimension.TemperatureDifference;
        if (column.Heading.Unit.Length > 0 || column.Datum == Datum.Price)
        {
            return column.Heading.Unit;
        }

        string unit = isInDegrees ? Degrees ?? dimension.Unit : dimension.Unit;
        if (!reported.Add(column.Index))
        {
            return unit;
        }

        if (!isInDegrees && Degrees is not null && ColumnUnits.IsUnitedStatesCustomary(Degrees))
        {
            string message =
                $"{Quote(column.Title)} has no unit, and with temperatures in {Degrees} it need not be {unit}";
            reading.Fail(column.Cell.Place, message, $"Add its unit to the heading, such as {dimension.Examples}");
        }

        assumed.Add($"{unit} for {Quote(column.Title)}");
        return unit;
    }
}
