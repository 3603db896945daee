using System.Globalization;
using System.Text;

namespace Sephex.Reports.Summaries;

/// <summary>Makes text safe to print.</summary>
internal static class PlainText
{
    /// <summary>
    /// Spells out the characters with which a name could move the cursor, recolour or reorder a line.
    /// </summary>
    public static string Of(string text)
    {
        if (!text.Any(IsActive))
        {
            return text;
        }

        StringBuilder plain = new();
        foreach (char letter in text)
        {
            if (IsActive(letter))
            {
                plain.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}");
            }
            else
            {
                plain.Append(letter);
            }
        }

        return plain.ToString();
    }

    private static bool IsActive(char letter)
    {
        bool breaksLine = letter is '\u2028' or '\u2029';
        bool setsDirection = letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        return char.IsControl(letter) || breaksLine || setsDirection;
    }
}
