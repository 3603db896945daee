using System.Globalization;
using Sephex.Formats.Quantities;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Sheets;

/// <summary>A number from a cell, with the unit typed after it and half of its last digit.</summary>
internal sealed record CellNumber(double Value, string Unit, double Rounding);

/// <summary>
/// Reads numbers with a decimal point or comma and any thousands separator. Only a form such as 1,234 can be read both ways; the
/// column or the table must then show which is meant.
/// </summary>
internal static class CellNumbers
{
    private const string Groupers = " \u00A0\u202F\u2009'’";

    /// <summary>A dash or the like, which stands for no value.</summary>
    public static bool IsBlank(Cell? cell) =>
        cell is null
        || (
            cell.Number is null
            && cell.Text.ToLowerInvariant()
                is "-"
                    or "--"
                    or "–"
                    or "—"
                    or "n/a"
                    or "na"
                    or "n.a."
                    or "none"
                    or "null"
                    or "nan"
        );

    public static bool IsNumber(Cell? cell) =>
        cell?.Number is not null
        || (
            cell is { Defect: null }
            && Parts(cell.Text) is (string digits, string unit)
            && (Parse(digits, '.') ?? Parse(digits, ',')) is not null
            && (unit.Length == 0 || Dimension.InTable(unit) is not null)
        );

    /// <summary>The decimal mark that a column's cells show, or null. No temperature is above <paramref name="largest"/>.</summary>
    public static char? MarkShownBy(IEnumerable<Cell?> column, double largest = double.PositiveInfinity)
    {
        HashSet<char> shown = [];
        List<string> doubtful = [];
        List<string> whole = [];
        foreach (
            string digits in column.Where(cell => cell is { Number: null }).Select(cell => Parts(cell!.Text).Digits)
        )
        {
            (double? point, double? comma) = (Parse(digits, '.'), Parse(digits, ','));
            if (point is null != comma is null)
            {
                shown.Add(point is null ? ',' : '.');
            }
            else if (point is not null)
            {
                (point == comma ? whole : doubtful).Add(digits);
            }
        }

        // A spreadsheet formats a column alike: it groups all large numbers or none, and keeps trailing zeros on all or none.
        foreach (
            string digits in shown.Count == 0
                ? doubtful.DistinctBy(digits =>
                    (digits[^4], digits[^1] == '0', Math.Abs(Parse(digits, Other(digits[^4]))!.Value) > largest)
                )
                : []
        )
        {
            char mark = digits[^4];
            if (
                Math.Abs(Parse(digits, Other(mark))!.Value) > largest
                || whole.Any(number => number.TrimStart('-', '+').Length > 3)
            )
            {
                shown.Add(mark);
            }
            else if (digits[^1] == '0' && whole.Any(number => number != "0"))
            {
                shown.Add(Other(mark));
            }
        }

        return shown.Count == 1 ? shown.Single() : null;
    }

    public static bool IsDoubtful(Cell? cell) =>
        cell is { Number: null }
        && Parts(cell.Text).Digits is string digits
        && Parse(digits, '.') is double point
        && Parse(digits, ',') is double comma
        && point != comma;

    /// <summary>With <paramref name="strict"/>, the mark is the user's word, and a number with the other is refused.</summary>
    /// <exception cref="QuantityException">The cell holds no number, or one that can be read both ways.</exception>
    public static CellNumber Read(Cell cell, char? mark, bool strict)
    {
        if (cell.Defect is not null)
        {
            throw new QuantityException(
                $"the cell {cell.Defect}",
                "Type the number, or correct the cell and save the workbook in a spreadsheet program"
            );
        }

        (string digits, string unit) = cell.Number is null ? Parts(cell.Text) : (cell.Text, "");
        (double? point, double? comma) = cell.Number is null
            ? (Parse(digits, '.'), Parse(digits, ','))
            : (cell.Number, cell.Number);
        if (mark is null && point is not null && comma is not null && point != comma)
        {
            throw new QuantityException(
                $"{Quote(cell.Text)} may mean {Number(point.Value)} or {Number(comma.Value)}",
                "Say which with --decimal point or --decimal comma"
            );
        }

        bool byComma = strict ? mark == ',' : point is null || (mark == ',' && comma is not null);
        double value = (byComma ? comma : point)
            ?? throw new QuantityException(
                $"{Quote(cell.Text)} is not a number",
                strict ? "Correct the cell, or the decimal mark that was given" : "Type one number, or empty the cell"
            );
        int decimals = digits.LastIndexOf(byComma && cell.Number is null ? ',' : '.');
        return new CellNumber(
            value,
            unit,
            digits.AsSpan().ContainsAny('e', 'E')
                ? 0
                : 0.5 * Math.Pow(10, decimals < 0 ? 0 : decimals + 1 - digits.Length)
        );
    }

    private static char Other(char mark) => mark == '.' ? ',' : '.';

    /// <summary>Accountants write a negative number in brackets, and some programs with the sign behind.</summary>
    private static (string Digits, string Unit) Parts(string text) =>
        QuantityReader.Split(
            text.TrimStart('\'') switch
            {
                ['(', .. string inner, ')'] => "-" + inner,
                ['–', .. string rest] => "-" + rest,
                [>= '0' and <= '9', .., '-'] all => "-" + all[..^1],
                string plain => plain,
            }
        );

    /// <summary>Null unless the digits are a number with this decimal mark, grouped in threes (or as in India) if at all.</summary>
    private static double? Parse(string digits, char mark)
    {
        int end = digits.AsSpan().IndexOfAny(mark, 'e', 'E');
        string whole = end < 0 ? digits : digits[..end];
        if (whole.AsSpan().ContainsAny(Groupers + Other(mark)))
        {
            string[] groups = whole.TrimStart('-', '+').Split([.. Groupers, Other(mark)]);
            if (
                groups[0].Length is 0 or > 3
                || groups[0][0] == '0'
                || groups[^1].Length != 3
                || groups[1..^1].Any(group => group.Length is not (2 or 3))
            )
            {
                return null;
            }

            whole = (whole[0] == '-' ? "-" : "") + string.Concat(groups);
        }

        string rest = end < 0 ? "" : digits[end..];
        return
            !rest.Contains(Other(mark))
            && double.TryParse(
                whole + rest.Replace(mark, '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double value
            )
            ? value
            : null;
    }
}
