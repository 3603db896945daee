namespace Sephex.Formats.Tables;

/// <summary>What a cell or a label says a row is.</summary>
/// <param name="IsHot">Null when it does not say.</param>
/// <param name="IsUtility">Whether it says that the row is a utility.</param>
internal sealed record StreamKind(bool? IsHot, bool IsUtility)
{
    /// <summary>In characters. Longer text is a remark.</summary>
    private const int LongestLabel = 40;

    // "Heating" is in neither list: a stream that needs it is cold, and a utility for it is hot.
    private static readonly WordList HotWords = new(
        "hot h hs hu source sources releases condenser condensing condensation",
        "heis heiss heise heisse heiser heisser warm chaud chauds chaude chaudes caliente calientes"
    );
    private static readonly WordList ColdWords = new(
        "cold c cs cu sink sinks absorbs reboiler boiling evaporating evaporation",
        "kalt kalte kalter kaltes k froid froids froide froides frio frios fria frias"
    );
    private static readonly WordList UtilityWords = new(
        "hu cu utility utilities util betriebsmittel utilite utilites servicio servicios"
    );
    private static readonly WordList NeutralWords = new(
        "stream streams process latent heat heats both data table",
        "strom strome prozess courant courants corriente corrientes"
    );

    /// <summary>A utility that may be both used and raised.</summary>
    public bool IsBoth { get; init; }

    /// <summary>Null unless every word is about the kind, and they do not contradict each other.</summary>
    public static StreamKind? Read(string? text)
    {
        if (text is null || text.Length > LongestLabel)
        {
            return null;
        }

        string[] words = Vocabulary.Words(text);
        if (words.Length == 0 || !words.All(IsAboutKind))
        {
            return null;
        }

        bool saysHot = words.Any(HotWords.Contains);
        bool saysCold = words.Any(ColdWords.Contains);
        if (saysHot && saysCold)
        {
            return null;
        }

        bool? isHot = saysHot || saysCold ? saysHot : null;
        return new StreamKind(isHot, words.Any(UtilityWords.Contains)) { IsBoth = words.Contains("both") };
    }

    private static bool IsAboutKind(string word) =>
        HotWords.Contains(word)
        || ColdWords.Contains(word)
        || UtilityWords.Contains(word)
        || NeutralWords.Contains(word);
}
