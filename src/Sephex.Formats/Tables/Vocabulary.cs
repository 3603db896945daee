using System.Text;
using Sephex.Formats.Quantities;

namespace Sephex.Formats.Tables;

/// <summary>
/// The words of stream tables, in English, German, French and Spanish. Words may run together, as in "Tsupply". They
/// are listed as <see cref="Words"/> gives them: in lower case, and without accents.
/// </summary>
internal static class Vocabulary
{
    /// <summary>In characters. Longer text is a remark, and no heading.</summary>
    public const int LongestHeading = 200;

    /// <summary>In characters. "Wärmekapazitätsstrom" has half as many.</summary>
    private const int LongestWord = 40;

    /// <summary>
    /// A star makes a symbol such as "Ts*" a shifted temperature. On longer text it marks a footnote.
    /// </summary>
    private const int LongestStarredSymbol = 7;

    /// <summary>As "mmkcal" or "x1000". Longer words, such as "chemical", only look like units.</summary>
    private const int LongestUnitLikeWord = 6;

    // Each letter of the first stands for the letter at the same position in the second.
    private const string AccentedLetters = "äáàâãéèêíîöóôüúûñçṁṫß";
    private const string PlainLetters = "aaaaaeeeiiooouuuncmts";

    /// <summary>Symbols whose last letter may be typed apart, as in "T_s" or "C p".</summary>
    private static readonly string[] Subscripted = ["ts", "tt", "ti", "to", "tf", "t1", "t2", "cp", "dt", "dh", "mcp"];

    /// <summary>Words that may stand alone or inside others.</summary>
    private static readonly WordIndex Parts = new()
    {
        { Notion.Temperature, "temp temperature temperatures temperatur temperatura theta θ ϑ" },
        { Notion.Supply, "supply sup in inlet start starting initial init source src from begin entry" },
        { Notion.Supply, "ein eintritt eintritts eingang eingangs anfang anfangs vorlauf" },
        { Notion.Supply, "entree initiale depart entrada inicial suministro" },
        { Notion.Target, "target targ tar tgt out outlet end final to return exit" },
        { Notion.Target, "aus austritt austritts ausgang ausgangs ziel rucklauf" },
        { Notion.Target, "sortie finale cible salida objetivo" },
        { Notion.Supply, "entering upstream zulauf debut inicio" },
        { Notion.Target, "leaving downstream ablauf ende arrivee fin" },
        { Notion.Supply | Notion.Port, "input" },
        { Notion.Target | Notion.Port, "output" },
        { Notion.Thermal, "heat thermal warme chaleur thermique calor termica calorifica" },
        { Notion.Duty, "duty load power qdot leistung last puissance charge carga potencia" },
        { Notion.Duty, "transferred exchanged echangee transferido intercambiado" },
        { Notion.Enthalpy, "enthalpy energy enthalpie entalpia" },
        { Notion.Capacity, "capacity capacitance kapazitat kapazitats capacite calorifique capacidad" },
        { Notion.Flow, "flow flowrate rate flux strom fluss debit flujo caudal" },
        { Notion.Mass, "mass massen masse massique masico masa mdot" },
        { Notion.Specific, "specific spec spezifische spez specifique especifico" },
        { Notion.Cp, "cp" },
        { Notion.Cp | Notion.Mass, "mcp fcp wcp cpm" },
        { Notion.Film, "htc film alpha α transfer ubergang ubergangs transfert transferencia" },
        { Notion.Coefficient, "coefficient coeff coef koeffizient coeficiente" },
        { Notion.Delta, "delta δ change difference diff" },
        { Notion.Delta | Notion.Temperature, "dt" },
        { Notion.Contribution, "contribution contrib cont shift individual" },
        { Notion.Approach, "approach app" },
        { Notion.Least, "min minimum least" },
        { Notion.Most, "max maximum cap limit maximal maximale maximo maxima limite obergrenze" },
        { Notion.Price, "price cost costs preis kosten prix cout precio costo coste" },
        { Notion.Latent, "latent vaporisation vaporization evaporation condensation lambda λ vap" },
        { Notion.Name, "name label description tag service title" },
        { Notion.Name, "bezeichnung beschreibung nom designation nombre descripcion" },
        { Notion.Fluid, "stream streams fluid medium courant corriente" },
        { Notion.Number, "number no nr num id index item" },
        { Notion.Utility, "utility utilities betriebsmittel utilite utilites" },
        { Notion.Kind, "type kind category typ art tipo nature" },
        { Notion.Optional, "optional soft" },
        { Notion.Active, "active include included enabled aktiv" },
        { Notion.Filler, "of the de du la and or dot process hot cold" },
        { Notion.Filler, "value total net design avg average mean required available range" },
        { Notion.Other, "pressure press druck pression presion shifted adjusted corrected star fraction" },
        { Notion.Other, "density viscosity volume volumetric molar cumulative ambient annual hours time date" },
        { Notion.Other | Notion.Zone, "area" },
    };

    /// <summary>Words that say nothing of a quantity, but tell what some other column or a title is about.</summary>
    private static readonly WordIndex Topics = new()
    {
        { Notion.Forbidden, "forbidden forbid forbids prohibited disallowed banned incompatible" },
        { Notion.Forbidden, "verboten verbotene verbot interdit interdits interdite interdites" },
        { Notion.Forbidden, "prohibido prohibidos prohibida prohibidas" },
        { Notion.Case, "case cases oc season seasons scenario scenarios campaign summer winter" },
        { Notion.Case, "fall betriebsfall lastfall jahreszeit saison szenario sommer cas ete hiver" },
        { Notion.Case, "caso escenario temporada estacion verano invierno" },
        { Notion.Period, "period periods mode operating operation timeslice slice month year" },
        { Notion.Period, "periode zeitraum betriebszustand betriebspunkt monat mois periodo modo mes" },
        { Notion.Zone, "zone plant site section subsystem location building factory department line train" },
        { Notion.Zone, "anlage werk bereich usine atelier secteur planta zona seccion" },
        { Notion.Capital, "fixed fix fixe fijo exponent capital capex investment installation exchanger hx" },
    };

    private static readonly Stems PhrasesThatForbid = new(
        "forbidden notallowed notpermitted nomatch notmatch cannotexchange notexchange excludedmatch excludematch",
        "nichterlaubt nonautoris nopermitid"
    );

    /// <summary>Too short to be looked for inside other words.</summary>
    private static readonly WordIndex Symbols = new()
    {
        { Notion.Temperature, "t" },
        { Notion.Temperature | Notion.Supply, "ts t1 ti" },
        { Notion.Temperature | Notion.Target, "tt t2 tf" },
        { Notion.Duty, "q dq" },
        { Notion.Delta | Notion.LetterH, "dh" },
        { Notion.LetterH, "h" },
        { Notion.Mass, "m" },
        { Notion.Flow, "f" },
        { Notion.Filler, "c 2 u a" },
    };

    /// <summary>In lower case without accents or punctuation, and with a subscript joined to its symbol.</summary>
    public static string[] Words(string text)
    {
        List<string> words = [];
        foreach (string word in WithPlainLetters(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (words.Count > 0 && word.Length == 1 && Subscripted.Contains(words[^1] + word))
            {
                words[^1] += word;
            }
            else
            {
                words.Add(word);
            }
        }

        return [.. words];
    }

    /// <summary>The words of the text, with nothing between them.</summary>
    public static string Letters(string text) => WithPlainLetters(text).Replace(" ", "", StringComparison.Ordinal);

    /// <summary>Whether two texts have the same words, whatever their case, accents and punctuation.</summary>
    public static bool AreAlike(string first, string second) => Words(first).SequenceEqual(Words(second));

    /// <summary>All that the words of the text speak of.</summary>
    public static Notion NotionsOf(string text)
    {
        if (text.Length > LongestHeading)
        {
            return Notion.None;
        }

        bool isStarred = text.Length <= LongestStarredSymbol && text.TrimEnd().EndsWith('*');
        Notion all = isStarred ? Notion.Other : Notion.None;
        foreach (string word in Words(text))
        {
            all |= NotionsOfWord(word);
        }

        return PhrasesThatForbid.AreIn(text) ? all | Notion.Forbidden : all;
    }

    /// <summary>In lower case without accents, and with spaces for all that is no letter or digit.</summary>
    private static string WithPlainLetters(string text)
    {
        StringBuilder plain = new(text.Length);
        foreach (char letter in text.ToLowerInvariant().Replace('∆', 'δ'))
        {
            int accented = AccentedLetters.IndexOf(letter, StringComparison.Ordinal);
            bool isCombiningAccent = letter is >= '\u0300' and < '\u0370';
            if (accented >= 0)
            {
                plain.Append(PlainLetters[accented]);
            }
            else if (char.IsLetterOrDigit(letter))
            {
                plain.Append(letter);
            }
            else if (!isCombiningAccent)
            {
                plain.Append(' ');
            }
        }

        return plain.ToString();
    }

    private static Notion NotionsOfWord(string word)
    {
        if ((Symbols.Find(word) ?? NotionsOfCompound(word)) is Notion known)
        {
            return known;
        }

        Notion topic = Topics.Find(word) ?? Notion.None;
        return Notion.Unknown | topic | (LooksLikeUnit(word) ? Notion.UnitLike : Notion.None);
    }

    /// <summary>Null unless the whole word is made of known parts. The longest first part is tried first.</summary>
    private static Notion? NotionsOfCompound(string word)
    {
        if (word.Length == 0)
        {
            return Notion.None;
        }

        if (word.Length > LongestWord)
        {
            return null;
        }

        for (int length = word.Length; length > 0; length--)
        {
            if (NotionOfPart(word[..length]) is Notion first && NotionsOfCompound(word[length..]) is Notion rest)
            {
                return first | rest;
            }
        }

        return null;
    }

    /// <summary>Three symbols do take words as their subscripts, as in "Tin", "Hout" and "Qmax".</summary>
    private static Notion? NotionOfPart(string part) =>
        part is "t" or "h" or "q" ? Symbols.Find(part) : Parts.Find(part);

    /// <summary>A unit, something near one, or a factor such as "thousand" or "10^3".</summary>
    private static bool LooksLikeUnit(string word)
    {
        if (word.Length > 1 && UnitNames.Find(word, currency: null) is not null)
        {
            return true;
        }

        bool isShort = word.Length <= LongestUnitLikeWord;
        bool isOddUnit = word is "hp" or "ton" or "tons" or "mbh";
        bool isEnergy =
            word.Contains("btu", StringComparison.Ordinal)
            || word.EndsWith("wh", StringComparison.Ordinal)
            || (isShort && word.EndsWith("cal", StringComparison.Ordinal));
        bool isYear = word is ['2', '0', _, _];
        bool isPowerOfTen = isShort && !isYear && word.Contains("10", StringComparison.Ordinal);
        bool isFactor = isPowerOfTen || word is "thousand" or "thousands" or "million" or "millions";
        return isOddUnit || isEnergy || isFactor;
    }
}
