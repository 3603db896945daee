namespace Sephex.Formats.Tables;

/// <summary>
/// Pieces of words to look for in a label, wherever its spaces stand: "fixedcost" is in "Fixed costs" and in
/// "fixed_cost". They are in lower case without accents, and are given in groups with spaces between them.
/// </summary>
internal sealed class Stems(params string[] groups)
{
    private readonly string[] stems = string.Join(' ', groups).Split(' ');

    public bool AreIn(string text) => AreAmong(Vocabulary.Letters(text));

    /// <summary>
    /// For a text that is asked many questions, and so has been through <see cref="Vocabulary.Letters"/>.
    /// </summary>
    public bool AreAmong(string letters)
    {
        foreach (string stem in stems)
        {
            if (letters.Contains(stem, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }
}
