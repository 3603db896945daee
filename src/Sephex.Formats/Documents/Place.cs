namespace Sephex.Formats.Documents;

/// <summary>Where something stands in a file. Lines (or rows) and columns count from 1; 0 stands for none.</summary>
internal sealed record Place(string File, int Line = 0, int Column = 0)
{
    private const int LettersInAlphabet = 26;

    public string? Sheet { get; init; }

    /// <summary>Whether the column counts cells, not characters.</summary>
    public bool IsTable { get; init; }

    public bool HasLine => Line > 0;

    public bool HasColumn => Column > 0;

    /// <summary>The column as a spreadsheet names it: A to Z, then AA.</summary>
    public string ColumnName => LettersOf(Column);

    /// <summary>As "cell B4", "row 4" or "column B"; in a file that is no table, as "line 4".</summary>
    public string Address
    {
        get
        {
            if (!IsTable && HasLine)
            {
                return $"line {Line}";
            }

            if (!HasLine)
            {
                return $"column {ColumnName}";
            }

            return HasColumn ? $"cell {ColumnName}{Line}" : $"row {Line}";
        }
    }

    /// <summary>The number of the column with these capital letters.</summary>
    public static int ColumnNamed(IEnumerable<char> letters)
    {
        int column = 0;
        foreach (char letter in letters)
        {
            column = (LettersInAlphabet * column) + letter - 'A' + 1;
        }

        return column;
    }

    /// <summary>The address as a message about another place gives it: with its sheet, if that differs.</summary>
    public string AddressFrom(Place other) => Sheet == other.Sheet ? Address : $"sheet '{Sheet}', {Address}";

    public override string ToString()
    {
        string container = Sheet is null ? File : $"{File}, sheet '{Sheet}'";
        if (!HasLine && !HasColumn)
        {
            return container;
        }

        if (Sheet is not null || !HasLine)
        {
            return $"{container}, {Address}";
        }

        // In a text file, editors can jump to "file:line".
        if (!HasColumn)
        {
            return $"{File}:{Line}";
        }

        return IsTable ? $"{File}:{Line}, {Address}" : $"{File}:{Line}:{Column}";
    }

    private static string LettersOf(int column)
    {
        if (column <= 0)
        {
            return "";
        }

        char last = (char)('A' + ((column - 1) % LettersInAlphabet));
        return LettersOf((column - 1) / LettersInAlphabet) + last;
    }
}
