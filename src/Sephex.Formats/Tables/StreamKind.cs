namespace Sephex.Formats.Tables;

/// <summary>What a cell or a label says a row is. <paramref name="IsHot"/> is null when it does not say.</summary>
internal sealed record StreamKind(bool? IsHot, bool IsUtility)
{
    /// <summary>A utility that may be both used and raised.</summary>
    public bool IsBoth { get; init; }

    /// <summary>Null unless every word is about the kind. "Heating" is not: a stream that needs it is cold, and a utility for it is hot.</summary>
    public static StreamKind? Read(string? text)
    {
        string[] words = text is null || text.Length > 40 ? [] : Vocabulary.Words(text);
        StreamKind? kind = words.Length == 0 ? null : new(null, false);
        foreach (string word in words)
        {
            bool? hot = word switch
            {
                "hot"
                or "h"
                or "hs"
                or "hu"
                or "source"
                or "sources"
                or "releases"
                or "condenser"
                or "condensing"
                or "condensation"
                or "heis"
                or "heiss"
                or "warm"
                or "chaud"
                or "caliente" => true,
                "cold"
                or "c"
                or "cs"
                or "cu"
                or "sink"
                or "sinks"
                or "absorbs"
                or "reboiler"
                or "boiling"
                or "evaporating"
                or "evaporation"
                or "kalt"
                or "k"
                or "froid"
                or "frio"
                or "fria" => false,
                _ => null,
            };
            bool utility = word is "hu" or "cu" or "utility" or "utilities" or "betriebsmittel";
            bool filler =
                word
                is "stream"
                    or "streams"
                    or "process"
                    or "latent"
                    or "heat"
                    or "heats"
                    or "both"
                    or "data"
                    or "table";
            if ((hot is null && !utility && !filler) || (hot is not null && kind!.IsHot == !hot))
            {
                return null;
            }

            kind = new(hot ?? kind!.IsHot, utility || kind!.IsUtility) { IsBoth = word == "both" || kind!.IsBoth };
        }

        return kind;
    }
}
