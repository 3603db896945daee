using Sephex.Problems;
using Sephex.Reports.Summaries;
using Sephex.Text;

namespace Sephex.Reports;

/// <summary>
/// Text and numbers as the summaries show them, the same in every locale, for a front end's own lines.
/// </summary>
public static class Display
{
    /// <summary>A double holds no more.</summary>
    private const int MostDigits = 17;

    /// <summary>
    /// Text that is safe to print on a terminal: the characters with which a user's name could move the cursor,
    /// recolour or reorder a line are spelt out. It is not escaped for HTML.
    /// </summary>
    public static string Plain(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return PlainText.Of(text);
    }

    /// <summary>At most so many significant digits, from 1 to 17, but every digit before the point.</summary>
    public static string Number(double value, int digits = 6)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, MostDigits);
        return Wording.Number(value, digits);
    }

    /// <summary>0.125 is <c>12.5%</c>.</summary>
    public static string Percent(double fraction) => Wording.Percent(fraction);

    /// <summary>A cost with its unit, such as <c>12,600 $/year</c>.</summary>
    public static string Cost(double cost, CostBasis basis)
    {
        ArgumentNullException.ThrowIfNull(basis);
        return $"{Wording.Number(cost)} {basis.Unit}";
    }
}
