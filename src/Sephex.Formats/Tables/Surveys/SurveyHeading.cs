using System.Text.RegularExpressions;
using Sephex.Formats.Quantities;
using Sephex.Formats.Tables.Headings;

namespace Sephex.Formats.Tables.Surveys;

/// <summary>The side of the exchanger that a column speaks of. Shell and tubes may each be the hot one.</summary>
internal enum Side
{
    Both,
    Hot,
    Cold,
    Shell,
    Tubes,
}

/// <summary>What a column of a survey holds.</summary>
internal enum Datum
{
    Tag,
    Stream,
    Inlet,
    Outlet,
    Duty,
    HeatCapacityFlow,
    MassFlow,
    SpecificHeat,
    Film,
    Contribution,
    MinApproach,
    Area,
    U,
    Price,
    Case,
}

/// <summary>
/// The meaning of a heading in a survey. Once the word for its side is taken out, it is read like a stream table's.
/// </summary>
/// <param name="Datum">What the column holds.</param>
/// <param name="Side">Of which side, if the heading says.</param>
/// <param name="Unit">As typed; empty when there is none.</param>
internal sealed partial record SurveyHeading(Datum Datum, Side Side, string Unit)
{
    private static readonly (Side Side, WordList Words)[] SideWords =
    [
        (Side.Hot, new("hot hotside source heiss heis heisse heise heisser heiser warm warmer chaud chaude caliente")),
        (Side.Cold, new("cold coldside sink kalt kalte kalter froid froide frio fria")),
        (Side.Shell, new("shell shellside mantel mantelseite calandre carcasa")),
        (Side.Tubes, new("tube tubes tubeside rohr rohrseite tubos")),
    ];

    private static readonly WordList Fillers = new("side seite cote lado measured actual");
    private static readonly WordList Equipment = new(
        "exchanger exchangers hx hex equipment match apparat warmetauscher warmeubertrager echangeur intercambiador"
    );
    private static readonly WordList TagWords = new("heat name tag id no number nr item unit label");
    private static readonly WordList AreaWords = new("area surface flache superficie");

    /// <summary>Whether it says "exchanger" or the like, which no stream table does.</summary>
    public bool NamesEquipment { get; private init; }

    public Dimension? Dimension =>
        Datum switch
        {
            Datum.Inlet or Datum.Outlet => Dimension.Temperature,
            Datum.Duty => Dimension.HeatFlow,
            Datum.HeatCapacityFlow => Dimension.HeatCapacityFlow,
            Datum.MassFlow => Dimension.MassFlow,
            Datum.SpecificHeat => Dimension.SpecificHeat,
            Datum.Film or Datum.U => Dimension.HeatTransferCoefficient,
            Datum.Contribution or Datum.MinApproach => Dimension.TemperatureDifference,
            Datum.Area => Dimension.Area,
            Datum.Price => Dimension.HeatPrice,
            _ => null,
        };

    /// <summary>Reads the texts above one column, top first. Null when they name nothing that is of use.</summary>
    public static SurveyHeading? Read(IReadOnlyList<string> texts)
    {
        HeadingText text = HeadingText.Read(texts);
        List<string> words =
        [
            .. Vocabulary.Words(text.Label).SelectMany(Unfolded).Where(word => !Fillers.Contains(word)),
        ];
        Side own = SideWords.Where(side => words.Any(side.Words.Contains)).Select(side => side.Side).FirstOrDefault();
        words.RemoveAll(word => SideWords.Any(side => side.Words.Contains(word)));
        if (own == Side.Both && OfWholeExchanger(words, text, texts) is SurveyHeading whole)
        {
            return whole;
        }

        if (words.Count == 0 && text.AnyUnit.Length == 0)
        {
            return own == Side.Both ? null : new SurveyHeading(Datum.Stream, own, "");
        }

        if (HasLostItsIn(words, text, texts))
        {
            return new SurveyHeading(Datum.Inlet, own, text.Unit);
        }

        // Before a unit, "in" would be taken for a part of it.
        string label = string.Join(' ', words.Select(word => word == "in" ? "inlet" : word));
        Heading? heading = Heading.Read([text.AnyUnit.Length == 0 ? label : $"{label} ({text.AnyUnit})"]);

        // The words have lost their case and their brackets, so a unit that is only found among them cannot be trusted.
        string unit = text.AnyUnit.Length == 0 ? "" : heading?.Unit ?? "";
        return heading is not null && DatumOf(heading.Role) is Datum datum ? new SurveyHeading(datum, own, unit) : null;
    }

    /// <summary>In "Shell in (°C)" the word is the inlet, though in "Duty in kW" it only leads to the unit.</summary>
    private static bool HasLostItsIn(List<string> words, HeadingText text, IReadOnlyList<string> texts) =>
        words is [] or ["stream" or "fluid"]
        && text.Unit.Length > 0
        && Dimension.InTable(text.Unit) == Dimension.Temperature
        && texts.SelectMany(Vocabulary.Words).Contains("in");

    private static SurveyHeading? OfWholeExchanger(List<string> words, HeadingText text, IReadOnlyList<string> texts)
    {
        string? areaUnit = texts.Select(one => UnitOfArea().Match(one)).FirstOrDefault(match => match.Success)?.Value;
        if (text.Unit.Length == 0 && (words.Any(AreaWords.Contains) || (areaUnit is not null && words is ["a", ..])))
        {
            return words.Contains("cost") ? null : new SurveyHeading(Datum.Area, Side.Both, areaUnit ?? text.OddUnit);
        }

        bool isCoefficient = text.Unit.Length == 0 || Dimension.InTable(text.Unit) == Dimension.HeatTransferCoefficient;
        if (isCoefficient && (words is ["u" or "k", ..] || (words.Contains("overall") && words.Count > 1)))
        {
            return new SurveyHeading(Datum.U, Side.Both, text.AnyUnit);
        }

        bool isTag = words.Count > 0 && words.All(word => Equipment.Contains(word) || TagWords.Contains(word));
        return isTag && text.AnyUnit.Length == 0 && words is not ["heat"]
            ? new SurveyHeading(Datum.Tag, Side.Both, "") { NamesEquipment = words.Any(Equipment.Contains) }
            : null;
    }

    private static Datum? DatumOf(Role role) =>
        role switch
        {
            Role.Name => Datum.Stream,
            Role.Supply => Datum.Inlet,
            Role.Target => Datum.Outlet,
            Role.Duty => Datum.Duty,
            Role.HeatCapacityFlow or Role.BareCp => Datum.HeatCapacityFlow,
            Role.MassFlow => Datum.MassFlow,
            Role.SpecificHeat => Datum.SpecificHeat,
            Role.Film => Datum.Film,
            Role.Contribution => Datum.Contribution,
            Role.MinApproach => Datum.MinApproach,
            Role.Price => Datum.Price,
            Role.Case => Datum.Case,
            _ => null,
        };

    /// <summary>A symbol such as Thi, Tc or HotIn, as the words that it stands for.</summary>
    private static IEnumerable<string> Unfolded(string word)
    {
        Match symbol = Symbol().Match(word);
        if (!symbol.Success)
        {
            return [word];
        }

        string side = symbol.Groups["side"].Value[0] == 'h' ? "hot" : "cold";
        string[] words = [symbol.Groups["quantity"].Value, side, symbol.Groups["end"].Value];
        return words
            .Where(part => part.Length > 0)
            .Select(part =>
                part switch
                {
                    "i" or "1" => "in",
                    "o" or "2" => "out",
                    _ => part,
                }
            );
    }

    [GeneratedRegex(
        "^(?:(?<quantity>t|q|cp)(?<side>h|c|hot|cold)(?<end>in|out|i|o|1|2)?"
            + "|(?<side>hot|cold)(?<end>in|out|inlet|outlet|stream))$"
    )]
    private static partial Regex Symbol();

    [GeneratedRegex(@"\b(?:m|ft)(?:2|²|\^2)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitOfArea();
}
