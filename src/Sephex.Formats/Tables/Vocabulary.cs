using System.Text;

namespace Sephex.Formats.Tables;

/// <summary>What the words of a heading speak of.</summary>
[Flags]
internal enum Notion : long
{
    None = 0,
    Temperature = 1 << 0,
    Supply = 1 << 1,
    Target = 1 << 2,
    Thermal = 1 << 3,
    Duty = 1 << 4,
    Enthalpy = 1 << 5,
    Capacity = 1 << 6,
    Flow = 1 << 7,
    Mass = 1 << 8,
    Specific = 1 << 9,
    Cp = 1 << 10,
    Film = 1 << 11,
    Coefficient = 1 << 12,
    Delta = 1 << 13,
    Contribution = 1 << 14,
    Approach = 1 << 15,
    Least = 1 << 16,
    Most = 1 << 17,
    Price = 1 << 18,
    Latent = 1 << 19,
    Name = 1 << 20,
    Fluid = 1 << 21,
    Number = 1 << 22,
    Utility = 1 << 23,
    Kind = 1 << 24,
    Optional = 1 << 25,
    Active = 1 << 26,
    LetterH = 1 << 27,

    /// <summary>A word that changes nothing, such as "of" or "rate".</summary>
    Filler = 1 << 28,

    /// <summary>A word that makes it some other quantity, such as "pressure" or "shifted".</summary>
    Other = 1 << 29,

    Unknown = 1 << 30,

    /// <summary>An unknown word that may be a unit, which must not be passed over.</summary>
    UnitLike = 1L << 31,
}

/// <summary>The words of stream tables, in English, German, French and Spanish. Words may run together, as in "Tsupply".</summary>
internal static class Vocabulary
{
    private static readonly Dictionary<string, Notion> Parts = Index(
        (Notion.Temperature, "temp temperature temperatures temperatur temperatura theta θ ϑ"),
        (
            Notion.Supply,
            "supply sup in inlet start starting initial init source src from begin entry ein eintritt eintritts eingang eingangs anfang anfangs vorlauf entree initiale depart entrada inicial suministro"
        ),
        (
            Notion.Target,
            "target targ tar tgt out outlet end final to return exit aus austritt austritts ausgang ausgangs ziel rucklauf sortie finale cible salida objetivo"
        ),
        (Notion.Thermal, "heat thermal warme chaleur thermique calor termica calorifica"),
        (Notion.Duty, "duty load power qdot leistung last puissance charge carga potencia"),
        (Notion.Enthalpy, "enthalpy energy enthalpie entalpia"),
        (Notion.Capacity, "capacity capacitance kapazitat kapazitats capacite calorifique capacidad"),
        (Notion.Flow, "flow flowrate rate flux strom fluss debit flujo caudal"),
        (Notion.Mass, "mass massen masse massique masico masa mdot"),
        (Notion.Specific, "specific spec spezifische spez specifique especifico"),
        (Notion.Cp, "cp"),
        (Notion.Cp | Notion.Mass, "mcp fcp wcp cpm"),
        (Notion.Film, "htc film alpha α transfer ubergang ubergangs transfert transferencia"),
        (Notion.Coefficient, "coefficient coeff coef koeffizient coeficiente"),
        (Notion.Delta, "delta δ change difference diff"),
        (Notion.Delta | Notion.Temperature, "dt"),
        (Notion.Contribution, "contribution contrib cont shift individual"),
        (Notion.Approach, "approach app"),
        (Notion.Least, "min minimum least"),
        (Notion.Most, "max maximum cap limit"),
        (Notion.Price, "price cost costs preis kosten prix cout precio costo"),
        (Notion.Latent, "latent vaporisation vaporization evaporation condensation lambda λ vap"),
        (
            Notion.Name,
            "name label description tag service title bezeichnung beschreibung nom nombre descripcion designation"
        ),
        (Notion.Fluid, "stream streams fluid medium courant corriente"),
        (Notion.Number, "number no nr num id index item"),
        (Notion.Utility, "utility utilities betriebsmittel utilite"),
        (Notion.Kind, "type kind category typ art tipo nature"),
        (Notion.Optional, "optional soft"),
        (Notion.Active, "active include included enabled aktiv"),
        (
            Notion.Filler,
            "of the de du la dot process hot cold value total net design avg average mean required available and or"
        ),
        (
            Notion.Other,
            "pressure press druck pression presion shifted adjusted corrected star fraction density viscosity volume volumetric molar area cumulative ambient annual hours time date"
        )
    );

    /// <summary>Too short to be looked for inside other words.</summary>
    private static readonly Dictionary<string, Notion> Symbols = Index(
        (Notion.Temperature, "t"),
        (Notion.Temperature | Notion.Supply, "ts t1 ti"),
        (Notion.Temperature | Notion.Target, "tt t2 tf"),
        (Notion.Duty, "q dq"),
        (Notion.Delta | Notion.LetterH, "dh"),
        (Notion.LetterH, "h"),
        (Notion.Mass, "m"),
        (Notion.Flow, "f"),
        (Notion.Filler, "c 2 u a")
    );

    /// <summary>In lower case without accents or punctuation, and with a lone letter after T joined to it, as in "T_s".</summary>
    public static string[] Words(string text)
    {
        StringBuilder plain = new();
        foreach (char letter in text.ToLowerInvariant().Replace('∆', 'δ').Replace("*", " ", StringComparison.Ordinal))
        {
            int accented = "äáàâãéèêíîöóôüúñçṁṫ".IndexOf(letter, StringComparison.Ordinal);
            plain.Append(
                accented >= 0 ? "aaaaaeeeiiooouuncmt"[accented]
                : letter == 'ß' ? 's'
                : char.IsLetterOrDigit(letter) ? letter
                : letter is >= '\u0300' and < '\u0370' ? ""
                : ' '
            );
        }

        List<string> words = [];
        foreach (string word in plain.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (
                words.Count > 0
                && word.Length == 1
                && words[^1] + word
                    is "ts"
                        or "tt"
                        or "ti"
                        or "to"
                        or "tf"
                        or "t1"
                        or "t2"
                        or "cp"
                        or "dt"
                        or "dh"
                        or "mcp"
            )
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

    public static Notion NotionsOf(string text)
    {
        Notion all = text.TrimEnd().EndsWith('*') && text.Length < 8 ? Notion.Other : Notion.None;
        foreach (string word in Words(text.Length > 200 ? "?" : text))
        {
            all |= Symbols.TryGetValue(word, out Notion symbol)
                ? symbol
                : Split(word) ?? (LooksLikeUnit(word) ? Notion.Unknown | Notion.UnitLike : Notion.Unknown);
        }

        return all;
    }

    private static bool LooksLikeUnit(string word) =>
        (word.Length > 1 && Quantities.UnitNames.Find(word, null) is not null)
        || word is "hp" or "ton" or "tons" or "mbh" or "thousand" or "thousands" or "million" or "millions"
        || word.Contains("btu", StringComparison.Ordinal)
        || word.EndsWith("cal", StringComparison.Ordinal) && word.Length < 7
        || word.EndsWith("wh", StringComparison.Ordinal)
        || (word.Contains("10", StringComparison.Ordinal) && word.Length < 7 && word is not ['2', '0', _, _]);

    private static Notion? Split(string word)
    {
        if (word.Length == 0 || word.Length > 40)
        {
            return word.Length == 0 ? Notion.None : null;
        }

        for (int length = word.Length; length > 0; length--)
        {
            string head = word[..length];
            Notion? part =
                Parts.TryGetValue(head, out Notion known) ? known
                : head is "t" or "h" or "q" ? Symbols[head]
                : null;
            if (part is not null && Split(word[length..]) is Notion rest)
            {
                return part | rest;
            }
        }

        return null;
    }

    private static Dictionary<string, Notion> Index(params (Notion Notion, string Words)[] groups)
    {
        Dictionary<string, Notion> index = [];
        foreach ((Notion notion, string words) in groups)
        {
            Array.ForEach(words.Split(' '), word => index.Add(word, notion));
        }

        return index;
    }
}
