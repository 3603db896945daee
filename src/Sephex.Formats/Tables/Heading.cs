using Sephex.Formats.Quantities;
using static Sephex.Formats.Tables.Notion;

namespace Sephex.Formats.Tables;

/// <summary>What a column of a stream table holds.</summary>
internal enum Role
{
    Name,
    Kind,
    Supply,
    Target,

    /// <summary>The one temperature of a latent heat or a utility.</summary>
    Temperature,
    HeatCapacityFlow,
    Duty,
    MassFlow,
    SpecificHeat,

    /// <summary>"Cp" without a unit, which is a heat capacity flow unless there is a mass flow beside it.</summary>
    BareCp,
    LatentHeat,
    Film,
    Contribution,
    MinApproach,
    Price,
    MaxDuty,
    Optional,
    Active,
}

/// <summary>The meaning of a column's heading.</summary>
/// <param name="Role">What the column holds.</param>
/// <param name="Sureness">Where several columns claim a role, the surest has it.</param>
/// <param name="Unit">As typed, even if it is not understood; empty when there is none.</param>
internal sealed record Heading(Role Role, int Sureness, string Unit)
{
    public static Dimension? DimensionOf(Role role) =>
        role switch
        {
            Role.Supply or Role.Target or Role.Temperature => Dimension.Temperature,
            Role.HeatCapacityFlow or Role.BareCp => Dimension.HeatCapacityFlow,
            Role.Duty or Role.MaxDuty => Dimension.HeatFlow,
            Role.MassFlow => Dimension.MassFlow,
            Role.SpecificHeat => Dimension.SpecificHeat,
            Role.LatentHeat => Dimension.SpecificEnergy,
            Role.Film => Dimension.HeatTransferCoefficient,
            Role.Contribution or Role.MinApproach => Dimension.TemperatureDifference,
            Role.Price => Dimension.HeatPrice,
            _ => null,
        };

    /// <summary>Reads the texts above one column, top first. Null when they name nothing that is of use.</summary>
    public static Heading? Read(IReadOnlyList<string> texts)
    {
        List<string> labels = [];
        (string unit, string doubtful) = ("", "");
        foreach (string text in texts)
        {
            (string label, string found, string odd) = Split(
                text.ReplaceLineEndings(" "),
                mayBeBareUnit: labels.Count > 0
            );
            labels.AddRange(label.Any(char.IsLetterOrDigit) || label.Contains('#') ? [label] : []);
            (unit, doubtful) = (found.Length > 0 ? found : unit, odd.Length > 0 ? odd : doubtful);
        }

        Notion[] each = [.. labels.Select(label => label.Trim() == "#" ? Number : Vocabulary.NotionsOf(label))];
        Notion all = each.Aggregate(None, (sum, notions) => sum | notions);
        Heading? best = null;
        foreach (Notion notions in (all & Other) != 0 ? [] : each.Prepend(all))
        {
            if (
                Classify(notions, unit.Length > 0 ? Dimension.InTable(unit) : null) is (Role role, int sureness)
                && sureness > (best?.Sureness ?? 0)
            )
            {
                // Something that looks like a unit but is not understood stands as the unit, to be refused when a value is read.
                string odd =
                    doubtful.Length > 0 ? doubtful
                    : (all & UnitLike) != 0 ? string.Join(' ', labels)
                    : "";
                best = new Heading(
                    role,
                    sureness,
                    DimensionOf(role) is null ? ""
                        : unit.Length > 0 && (all & UnitLike) == 0 ? unit
                        : $"{odd} {unit}".Trim()
                );
            }
        }

        return best;
    }

    /// <summary>Takes the unit out of "Duty [kW]", "Duty, kW", "Duty in kW", "duty_kW" or "kW".</summary>
    private static (string Label, string Unit, string Doubtful) Split(string text, bool mayBeBareUnit)
    {
        text = QuantityReader.Narrow(text).Trim();
        string bare = text.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? text[3..] : text;
        if (
            Dimension.InTable(bare) is not null
            && (mayBeBareUnit || text.Length > 2 || text.ToUpperInvariant() is "KW" or "MW")
        )
        {
            return ("", bare is ['(' or '[', .., ')' or ']'] ? bare[1..^1] : bare, "");
        }

        for (int start = 1; start < text.Length && text.Length < 200; start++)
        {
            string label = text[..start].TrimEnd(' ', '_', ',', '/', ':', '-', '(', '[');
            if (label.Length == start || label.Length == 0 || text[start] == ' ')
            {
                continue;
            }

            int close = text[start - 1] is '(' or '['
                ? text.LastIndexOf(text[start - 1] == '(' ? ')' : ']')
                : text.Length;
            string tail = close > start ? text[start..close] : "";
            tail = close < text.Length && tail.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? tail[3..] : tail;

            // A template may offer "kW/°C or kW/K". Where the steps are of one size, the first serves.
            string[] choices = tail.Replace(" or ", "|", StringComparison.OrdinalIgnoreCase).Split('|');
            tail =
                choices is [string first, string second]
                && UnitParser.Parse(first) is Unit one
                && UnitParser.Parse(second) is Unit other
                && (one.Factor, one.Powers) == (other.Factor, other.Powers)
                    ? first
                    : tail;

            // In snake case the first underscore of a unit is its slash, as in kW_m2K.
            string[] readings =
                tail.Contains('_') && !tail.Contains('/') ? [tail, string.Join('/', tail.Split('_', 2))] : [tail];
            bool isSubscript =
                close == text.Length
                && tail.Length == 1
                && Vocabulary.NotionsOf(label) == Temperature
                && tail is "f"
                && label.Length == 1;
            if (
                !isSubscript
                && readings.FirstOrDefault(reading => Dimension.InTable(reading) is not null) is string unit
                && Vocabulary.NotionsOf(label) != Filler
            )
            {
                // "Target temperature in °C" does not make it an inlet, but "T in °C" does.
                bool dropIn =
                    label.EndsWith(" in", StringComparison.OrdinalIgnoreCase)
                    && (Vocabulary.NotionsOf(label[..^3]) & ~(Temperature | Filler | Fluid)) != None;
                return (
                    (dropIn ? label[..^3] : label) + (close < text.Length ? " " + text[(close + 1)..] : ""),
                    unit,
                    ""
                );
            }
        }

        // Brackets or a row of units may hold a unit that is not understood. A symbol, as in "Duty (Q)", or a remark is none.
        int open = text.IndexOfAny(['(', '[']);
        string inner =
            open >= 0 ? text[(open + 1)..].TrimEnd(')', ']')
            : mayBeBareUnit ? text
            : "";
        bool doubtful =
            inner.Contains('/')
                && (Vocabulary.NotionsOf(inner) & (Supply | Target | Contribution | Delta | Least | Temperature)) == 0
            || inner.Contains('°')
            || inner.Contains('%')
            || (Vocabulary.NotionsOf(inner) & UnitLike) != 0;
        return doubtful ? (text[..Math.Max(0, open)], "", inner) : (text, "", "");
    }

    private static (Role, int)? Classify(Notion notions, Dimension? unit)
    {
        bool Has(Notion any) => (notions & any) != 0;
        bool Only(Notion allowed) => (notions & ~(allowed | Filler | Fluid)) == 0;
        int sure = Has(Unknown) ? 2 : 4;
        bool degrees = Has(Temperature) || unit == Dimension.Temperature;
        (Role, int)? byWords =
            Has(Price) ? (Role.Price, sure)
            : Has(Contribution) && (degrees || Has(Approach) || Only(Contribution)) ? (Role.Contribution, sure)
            : Has(Least) && (Has(Approach) || (Has(Delta) && degrees)) ? (Role.MinApproach, sure)
            : Has(Supply) != Has(Target)
            && !Has(Delta | Enthalpy | LetterH | Duty | Thermal | Cp | Flow | Mass | Name)
            && (degrees || (unit is null && Only(Supply | Target)))
                ? (Has(Supply) ? Role.Supply : Role.Target, degrees ? sure : 1)
            : Has(Temperature) ? (Only(Temperature | Latent) ? (Role.Temperature, 1) : null)
            : Has(Film) || (Has(Coefficient) && Has(Thermal | LetterH)) ? (Role.Film, sure)
            : Has(Most) ? (Has(Duty | Thermal | Capacity) || unit == Dimension.HeatFlow ? (Role.MaxDuty, sure) : null)
            : Has(Supply | Target) && Has(Enthalpy | LetterH | Cp) ? null
            : unit == Dimension.HeatFlow && !Has(Cp | Capacity)
                ? (Role.Duty, Has(Duty | Thermal | Enthalpy | LetterH) ? sure + 1 : 1)
            : unit == Dimension.HeatCapacityFlow && !Has(Duty)
                ? (Role.HeatCapacityFlow, Has(Cp | Capacity | Flow) ? sure + 1 : 1)
            : unit == Dimension.SpecificHeat ? (Role.SpecificHeat, Has(Cp | Capacity | Specific) ? sure + 1 : 1)
            : unit == Dimension.MassFlow && !Has(Thermal | Duty) ? (Role.MassFlow, Has(Mass | Flow) ? sure + 1 : 1)
            : unit == Dimension.HeatTransferCoefficient ? (Role.Film, Has(LetterH) ? sure : 1)
            : Has(Latent) && (unit is null || unit == Dimension.SpecificEnergy) ? (Role.LatentHeat, sure)
            : unit == Dimension.SpecificEnergy ? null
            : Has(Specific) ? (Has(Thermal | Cp) ? (Role.SpecificHeat, sure) : null)
            : Has(Cp | Capacity) ? (Has(Flow | Mass) ? Role.HeatCapacityFlow : Role.BareCp, sure)
            : Has(Duty)
            || (Has(Thermal) && (Has(Flow) || Only(Thermal)))
            || (Has(Enthalpy | LetterH) && Has(Delta | Flow))
                ? (Role.Duty, sure)
            : Has(Enthalpy) && Only(Enthalpy) ? (Role.Duty, 1)
            : Has(Mass) ? (Role.MassFlow, sure)
            : notions == LetterH ? (Role.Film, 1)
            : notions == Flow ? (Role.MassFlow, 1)
            : null;
        return byWords
            ?? (
                unit is not null ? null
                : Has(Optional) ? (Role.Optional, sure)
                : Has(Active) ? (Role.Active, sure)
                : Has(Kind) ? (Role.Kind, sure)
                : Has(Name) ? (Role.Name, sure + (Has(Fluid) ? 1 : 0))
                : Has(Number) ? (Role.Name, 1)
                : Has(Fluid) ? (Role.Name, sure)
                : Has(Utility) ? (Role.Name, sure - 1)
                : null
            );
    }
}
