namespace Sephex.Formats.Tables.Rows;

/// <summary>What the name of a utility says of it: steam is hot, and cooling water is cold.</summary>
internal static class UtilityNames
{
    /// <summary>In °C. Water or air that stays below this can only cool a process.</summary>
    public const double WarmestCoolant = 50;

    private static readonly WordList HotWords = new(
        "hot hu steam stm hps mps lps vhps fuel furnace fired flue heating heater boiler",
        "ofen vapeur chaud chaude four chauffage combustible vapor caliente horno"
    );
    private static readonly Stems HotCompounds = new(
        "dampf heiz heiswasser heisswasser thermool rauchgas thermaloil naturalgas"
    );

    private static readonly WordList ColdWords = new(
        "cold cu cw chw cooling chilled chiller coolant cooler refrigerant refrigeration brine",
        "sole refroidissement froid froide glacee enfriamiento refrigeracion refrigerante fria frio"
    );
    private static readonly Stems ColdCompounds = new("kuhl kalte kaltwasser coolingwater");

    /// <summary>These are hot or cold by their temperature.</summary>
    private static readonly WordList Carriers = new("water air seawater glycol wasser luft eau agua aire");

    /// <summary>Steam that the process raises is a cold utility.</summary>
    private static readonly Stems Raising = new("generat rais erzeug produc feedwater bfw");

    private static readonly WordList Qualifiers = new(
        "hp mp lp vhp high medium low pressure oil gas utility tower bar barg de d"
    );

    /// <summary>Null when the name does not say, or says both.</summary>
    /// <param name="name">The name, or a type such as "Steam".</param>
    /// <param name="warmest">The utility's higher temperature, in °C.</param>
    public static bool? IsHot(string name, double warmest)
    {
        string[] words = WordsOf(name);
        bool saysHot = words.Any(HotWords.Contains) || HotCompounds.AreIn(name);
        bool saysCold = words.Any(ColdWords.Contains) || ColdCompounds.AreIn(name);
        if (Raising.AreIn(name))
        {
            return saysHot && !saysCold ? false : null;
        }

        if (saysHot != saysCold)
        {
            return saysHot;
        }

        bool isCoolant = !saysHot && words.Any(Carriers.Contains) && warmest <= WarmestCoolant;
        return isCoolant ? false : null;
    }

    /// <summary>Whether all of the name is a utility's, as "HP steam" is and "Steam condensate" is not.</summary>
    public static bool IsPlain(string name)
    {
        string[] words = WordsOf(name);
        bool SaysKind(string word) =>
            HotWords.Contains(word) || ColdWords.Contains(word) || word is "dampf" or "kuhlwasser";

        // "Hot water", "Cold" or "Cooler 2" may as well be a stream whose heat was forgotten.
        bool SaysUtility(string word) => SaysKind(word) && word is not ("hot" or "cold" or "heater" or "cooler");

        return words.Any(SaysUtility)
            && words.All(word => SaysKind(word) || Carriers.Contains(word) || Qualifiers.Contains(word));
    }

    /// <summary>
    /// Whether one side of an exchanger is a utility by its name alone. Plain water or air is, on the cold side, while
    /// it stays as cold as a coolant.
    /// </summary>
    public static bool NamesUtilityOnly(string name, bool isHot, double warmest)
    {
        string[] words = WordsOf(name);
        bool isCoolant = !isHot && words.Length > 0 && words.All(Carriers.Contains) && warmest <= WarmestCoolant;
        return IsPlain(name) || isCoolant || words.Any(word => word is "utility" or "utilities");
    }

    /// <summary>Without the numbers, as in "HU1" or "Steam 40".</summary>
    private static string[] WordsOf(string name)
    {
        IEnumerable<string> words = Vocabulary.Words(name).Select(word => word.Trim("0123456789".ToCharArray()));
        return [.. words.Where(word => word.Length > 0)];
    }
}
