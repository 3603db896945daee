using Sephex.Formats.Quantities;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Sheets;

/// <summary>A number from a cell, with the unit typed after it and half of its last digit.</summary>
internal sealed record CellNumber(double Value, string Unit, double Rounding);

/// <summary>
/// Reads numbers with a decimal point or comma and any thousands separator. Only a form such as 1,234 can be read both
/// ways; the column or the table must then show which is meant.
/// </summary>
internal static class CellNumbers
{
    /// <summary>The digits after the mark of a doubtful number, and the most that need no grouping.</summary>
    private const int DigitsOfThousand = 3;

    private static readonly HashSet<string> WordsForNoValue = new(
        "- -- – — n/a na n.a. none null nan".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Empty, or a dash or the like, which stands for no value.</summary>
    public static bool IsBlank(Cell? cell) =>
        cell is null || (cell.Number is null && WordsForNoValue.Contains(cell.Text));

    /// <summary>Whether it holds a number, alone or with a unit that a table may have.</summary>
    public static bool IsNumber(Cell? cell)
    {
        if (cell?.Number is not null)
        {
            return true;
        }

        // These two quick answers serve nearly all cells.
        if (cell is null || cell.Defect is not null || cell.Text is [] or [>= 'A' and <= 'z', ..])
        {
            return false;
        }

        if (TypedNumber.IsPlain(cell.Text))
        {
            return true;
        }

        TypedNumber typed = TypedNumber.Of(cell.Text);
        return typed.IsNumber && (typed.Unit.Length == 0 || Dimension.InTable(typed.Unit) is not null);
    }

    /// <summary>A number, a range, or an error or the like that stands where one was meant.</summary>
    public static bool IsMeantAsNumber(Cell? cell) =>
        IsNumber(cell) || cell?.Defect is not null || CellRange.Read(cell) is not null;

    /// <summary>Whether it holds the number 0, in any unit or form.</summary>
    public static bool IsZero(Cell? cell)
    {
        if (cell is null || cell.Number is not null)
        {
            return cell?.Number == 0;
        }

        TypedNumber typed = TypedNumber.Of(cell.Text);
        return (typed.ByPoint ?? typed.ByComma) == 0 && IsNumber(cell);
    }

    /// <summary>The text typed after a cell's number, or the unit that its format shows; else empty.</summary>
    public static string UnitOf(Cell cell)
    {
        if (cell.Number is null)
        {
            return TypedNumber.Of(cell.Text).Unit;
        }

        // A format for money is put on any price, and says nothing of what the price is per.
        Dimension? shown = cell.FormatUnit.Length == 0 ? null : Dimension.InTable(cell.FormatUnit);
        bool isCurrency = shown == Dimension.Cost && !cell.FormatUnit.Contains('/');
        return shown is null || isCurrency ? "" : cell.FormatUnit;
    }

    /// <summary>What the unit of a cell's number measures; null when it has none that is understood.</summary>
    public static Dimension? DimensionOf(Cell? cell)
    {
        string unit = cell is null ? "" : UnitOf(cell);
        return unit.Length > 0 && IsNumber(cell) ? Dimension.InTable(unit) : null;
    }

    public static bool IsDoubtful(Cell? cell) => cell is { Number: null } && TypedNumber.Of(cell.Text).IsDoubtful;

    /// <summary>The decimal mark that a column's cells show; null when they show none, or both.</summary>
    /// <param name="column">The cells.</param>
    /// <param name="largest">No value of the column can be larger than this.</param>
    public static char? MarkShownBy(IEnumerable<Cell?> column, double largest = double.PositiveInfinity)
    {
        HashSet<char> shown = [];
        List<TypedNumber> doubtful = [];
        List<TypedNumber> whole = [];
        foreach (Cell? cell in column)
        {
            if (cell is null || cell.Number is not null)
            {
                continue;
            }

            TypedNumber typed = TypedNumber.Of(cell.Text);
            if (typed.IsDoubtful)
            {
                doubtful.Add(typed);
            }
            else if (typed is { ByPoint: not null, ByComma: not null })
            {
                whole.Add(typed);
            }
            else if (typed.IsNumber)
            {
                shown.Add(typed.ByPoint is null ? ',' : '.');
            }
        }

        if (shown.Count == 0)
        {
            shown = MarksShownByFormat(doubtful, whole, largest);
        }

        return shown.Count == 1 ? shown.Single() : null;
    }

    /// <summary>The number in a cell.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="mark">The decimal mark, where it is known.</param>
    /// <param name="strict">Whether the mark is the user's word, so that a number with the other is refused.</param>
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

        if (cell.Number is double stored)
        {
            return new CellNumber(stored, UnitOf(cell), HalfOfLastDigit(cell.Text, '.'));
        }

        TypedNumber typed = TypedNumber.Of(cell.Text);
        if (mark is null && typed.IsDoubtful)
        {
            throw new QuantityException(
                $"{Quote(cell.Text)} may mean {Number(typed.ByPoint!.Value)} or {Number(typed.ByComma!.Value)}",
                "Say whether the decimal mark is a point or a comma",
                Setting.DecimalMark
            );
        }

        char used = mark ?? '.';
        if (!strict && typed.By(used) is null)
        {
            used = TypedNumber.OtherMark(used);
        }

        if (typed.By(used) is not double value)
        {
            throw new QuantityException(
                $"{Quote(cell.Text)} is not a number",
                strict ? "Correct the cell, or the decimal mark that was given" : "Type one number, or empty the cell"
            );
        }

        return new CellNumber(value, typed.Unit, HalfOfLastDigit(typed.Digits, used));
    }

    /// <summary>
    /// A spreadsheet formats a column alike: it groups all large numbers or none, and keeps trailing zeros on all or on
    /// none.
    /// </summary>
    private static HashSet<char> MarksShownByFormat(List<TypedNumber> doubtful, List<TypedNumber> whole, double largest)
    {
        bool leavesThousandsUngrouped = whole.Any(number =>
            number.Digits.TrimStart('-', '+').Length > DigitsOfThousand
        );
        bool dropsTrailingZeros = whole.Any(number => number.Digits != "0");
        HashSet<char> shown = [];
        foreach (TypedNumber number in doubtful)
        {
            char mark = number.Digits[^(DigitsOfThousand + 1)];
            char other = TypedNumber.OtherMark(mark);
            bool tooLargeAsThousands = Math.Abs(number.By(other)!.Value) > largest;
            if (tooLargeAsThousands || leavesThousandsUngrouped)
            {
                shown.Add(mark);
            }
            else if (dropsTrailingZeros && number.Digits.EndsWith('0'))
            {
                shown.Add(other);
            }
        }

        return shown;
    }

    /// <summary>How far rounding may have moved the number. One with an exponent is taken as exact.</summary>
    private static double HalfOfLastDigit(string digits, char mark)
    {
        if (digits.AsSpan().ContainsAny('e', 'E'))
        {
            return 0;
        }

        int markIndex = digits.LastIndexOf(mark);
        int decimals = markIndex < 0 ? 0 : digits.Length - markIndex - 1;
        return 0.5 * Math.Pow(10, -decimals);
    }
}
